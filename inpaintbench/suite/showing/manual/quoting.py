"""Rewrite what stands between `<!-- reference: KIND ARGUMENTS -->` and `<!-- end -->` in a page.

KIND is one of the functions that are listed here, and each argument is `name=value`.
"""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from inpaintbench.suite.showing.manual import comparisons, docstrings, papers

_BLOCK = re.compile(r"^(<!-- reference: (.+?) -->\n).*?^(<!-- end -->)", re.MULTILINE | re.DOTALL)
_FROM_RESULTS: tuple[Callable[..., str], ...] = (
    *(papers.glance, papers.summary, papers.values, papers.findings),
    *(comparisons.table, comparisons.standing, comparisons.test_sets, comparisons.speed),
)
_FROM_CODE: tuple[Callable[..., str], ...] = (
    *(papers.idea, papers.causes),
    *(docstrings.interface, docstrings.study, docstrings.methods, docstrings.degradations),
)


def pages(root: Path) -> list[Path]:
    """List the pages of the manual, the README first."""
    return [*root.glob("README.md"), *sorted(root.glob("docs/*.md"))]


def requoted(text: str, reference: Path) -> str:
    """Return a page's text with each generated block made anew."""
    kinds = {kind.__name__: kind for kind in _FROM_CODE}
    kinds |= {kind.__name__: partial(kind, reference) for kind in _FROM_RESULTS}

    def quoted(block: re.Match[str]) -> str:
        kind, *arguments = block[2].split()
        settings = dict(argument.split("=") for argument in arguments)
        return f"{block[1]}\n{kinds[kind](**settings).strip()}\n\n{block[3]}"

    return _BLOCK.sub(quoted, text)
