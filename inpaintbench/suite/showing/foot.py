"""Word the foot of a report's page: what wrote it, and where its results come from."""

import json
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from importlib.metadata import PackageNotFoundError, distribution

from inpaintbench.files.locations import IS_CHECKOUT, ROOT
from inpaintbench.files.version import __version__
from inpaintbench.wording import listed


def foot(runs: Iterable[Mapping[str, Sequence[str]]]) -> list[str]:
    """Write the sentences of a page's foot, given the `provenance` of each study's Results."""
    facts: dict[str, dict[str, None]] = {"dates": {}, "machines": {}, "versions": {}}
    for run in runs:
        for name, values in run.items():
            facts[name] |= dict.fromkeys(values)
    at = f" at commit {_commit()}" if _commit() else ""
    sentences = [f"Written on {datetime.now(UTC).date()} by inpaintbench {__version__}{at}."]
    if dates := sorted(facts["dates"]):
        when = f"on {dates[0]}" if len(dates) == 1 else f"from {dates[0]} to {dates[-1]}"
        sentences.append(f"The results were computed {when}, on {'; '.join(facts['machines'])}.")
    if facts["versions"]:
        sentences.append(
            f"The methods ran with {listed(sorted(facts['versions'], key=str.lower))}."
        )
    return sentences


@cache
def _commit() -> str:
    """Return the commit of the checkout, or the one that pip installed from. A wheel has none."""
    if IS_CHECKOUT and (ROOT / ".git").exists():
        command = ["git", "describe", "--always", "--exclude=*", "--dirty=, with changes"]
        with suppress(OSError, subprocess.CalledProcessError):
            done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
            return done.stdout.strip()
    with suppress(PackageNotFoundError, KeyError):
        origin = json.loads(distribution("inpaintbench").read_text("direct_url.json") or "{}")
        return origin["vcs_info"]["commit_id"][:7]
    return ""
