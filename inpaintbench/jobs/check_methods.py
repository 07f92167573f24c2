"""End a run with the names of the parts that have failed, and of their pictures."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.lists import read_lists
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.suite.running.receipts import failure_lines


def main(words: list[str]) -> None:
    """Run the job `check_methods` with the options that its rule passes."""
    given = parse(words, problems=FILES, runs=FILES, scores=FILES, root=FILE, output=FILE)
    failures = failure_lines([*given.runs, *given.problems, *given.scores], given.root)
    require_none([*failures, *_unfit_cases(given.problems)])
    write_atomically(given.output, "No method failed.\n")


def require_none(lines: Sequence[str]) -> None:
    """Fail with these lines, if there are any."""
    require(not lines, "\ninpaintbench: ".join(lines))


def _unfit_cases(problems: Sequence[Path]) -> list[str]:
    reasons = defaultdict(list)
    for metadata in (x.metadata for listed in read_lists(problems) for x in listed.read()):
        reason = "" if metadata.get("is_failure") else metadata.get("unusable", "")
        reasons[metadata["case"]].append(reason)
    return [f"{case} fits no picture: {why[0]}" for case, why in reasons.items() if all(why)]
