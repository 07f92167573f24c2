"""Report the failures of the user's methods and degradations, once all else has been made."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.lists import read_lists


def check_methods(runs: Sequence[Path], root: Path, output: Path) -> None:
    reasons = defaultdict(list)
    for record in (record for listed in read_lists(runs) for record in listed.read()):
        reasons[record.metadata["case"]].append(record.metadata.get("unusable", ""))
    unfit = [f"{case} fits no picture: {why[0]}" for case, why in reasons.items() if all(why)]
    require_no_failure(runs, root, unfit)
    write_atomically(output, "No method failed.\n")


def require_no_failure(lists: Sequence[Path], root: Path, others: Sequence[str] = ()) -> None:
    failures: dict[str, str] = {}
    for path in lists:
        for listed in read_lists([path]):
            if listed.failed:
                log = root / "results/logs" / path.relative_to(root / "results").with_suffix(".log")
                failures.setdefault(path.stem, f"{path.stem} failed: {listed.failed}; see {log}")
    lines = [*failures.values(), *others]
    require(not lines, "\ninpaintbench: ".join(lines))
