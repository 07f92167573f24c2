"""How Snakemake learns that a result is stale, with or without its own records.

A job's *order* is a file that holds all that its result rests on, and is one of its inputs. The job
leaves a *receipt* with the order's digest among the results. While the two agree and the job's
files are there, the order is dated long ago. Otherwise it is new, and Snakemake runs the job.
"""

import hashlib
import json
import os
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically
from inpaintbench.suite.planning import layout

_LONG_AGO = 1.0


@dataclass(frozen=True)
class Orders:
    """`placed` gives a path the prefix of a workflow that uses ours as a module.

    `forced` holds the rules and files that this call is to make anew, or `*`. `is_main` is false in
    the calls by which Snakemake runs a single job, which only follow the orders that are there.
    """

    placed: Callable[[str], str]
    forced: Collection[str]
    is_main: bool

    def issue(self, rule: str, order: dict[str, Any]) -> str:
        """Write an order, whose own paths are placed already, and give its path."""
        digest = hashlib.sha256(json.dumps(order, default=str).encode()).hexdigest()[:20]
        name = layout.ORDER.format(digest=digest)
        path = Path(self.placed(name))
        if self.is_main or not path.exists():
            afresh = self._is_forced(rule, [*order["output"], order["receipt"]])
            is_done = not afresh and _is_carried_out(order, digest)
            # Snakemake overlooks a newer input whose content it has seen.
            issued = _LONG_AGO if is_done else time.time()
            order = order | {"digest": digest, "afresh": afresh, "issued": issued}
            write_atomically(path, json.dumps(order, default=str))
            if is_done:
                os.utime(path, (issued, issued))
        return name

    def _is_forced(self, rule: str, outputs: list[str]) -> bool:
        # Another workflow may have put a word before the rule's name.
        return any(
            each in ("*", rule, *outputs) or each.endswith(f"_{rule}") for each in self.forced
        )


def _is_carried_out(order: dict[str, Any], digest: str) -> bool:
    with suppress(OSError, ValueError, KeyError):
        receipt = json.loads(Path(order["receipt"]).read_bytes())
        return receipt["digest"] == digest and all(map(os.path.exists, order["output"]))
    return False
