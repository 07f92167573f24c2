"""Report the failures of the user's methods and degradations, once all else has been made."""

from pathlib import Path
from typing import cast

from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.files.atomic import write_atomically
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import BatchFile, Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    paths = catalogue.files(layout.RUNS, w, study.open_experiments, study.tolerated)
    runs = cast(list[BatchFile], paths)
    return Job(
        {"logs": [each.log for each in runs]},
        {"runs": runs, "receipts": [each.receipt for each in runs]},
        after=catalogue.products(w.paper, w.tier),
    )


RULE = Rule(plan, [layout.CHECKED], is_local=True)


def main(logs: list[str], runs: list[Path], receipts: list[Path], output: Path) -> None:
    failures: dict[str, str] = {}
    reasons: dict[str, list[str]] = {}
    for path, log, receipt in zip(runs, logs, receipts, strict=True):
        abouts = [record.metadata for record in store.read(path, "results")]
        for metadata in abouts:
            reasons.setdefault(metadata["case"], []).append(metadata.get("unusable", ""))
        if failed := [metadata for metadata in abouts if "failed" in metadata]:
            solver, cause = failed[0]["solver"], failed[0]["failed"]
            failures.setdefault(solver, f"{solver} failed: {cause}; see {log}")
            # So that the next call tries again: the cause may lie outside the method's file.
            receipt.unlink(missing_ok=True)
    failures |= {x: f"{x} fits no picture: {why[0]}" for x, why in reasons.items() if all(why)}
    require(not failures, "\ninpaintbench: ".join(failures.values()))
    write_atomically(output, "No method failed.\n")
