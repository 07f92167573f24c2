"""Report the failures of the user's methods, once all else has been made."""

from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.files.atomic import write_atomically
from inpaintbench.suite.planning.layout import log_of


def main(runs: list[Path], output: Path) -> None:
    failures: dict[str, str] = {}
    for path in runs:
        if failed := [each.about for each in store.read(path, "results") if "failed" in each.about]:
            about, log = failed[0], log_of(path.as_posix())
            failures.setdefault(
                about["solver"], f"{about['solver']} failed: {about['failed']}; see {log}"
            )
            # So that the next call tries again: the cause may lie outside the method's file.
            path.unlink()
    require(not failures, "\ninpaintbench: ".join(failures.values()))
    write_atomically(output, "No method failed.\n")
