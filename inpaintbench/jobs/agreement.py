"""Say whether a scorecard agrees with the committed one of an earlier full run."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.suite.judging.verdicts import TIMED
from inpaintbench.suite.showing.tables import Table, as_markdown

KEY = ("paper", "item", "image", "case", "method", "metric", "published")
# Processors round differently, which can move a stopping rule by an iteration.
SLACK = {"psnr": 0.02, "snr": 0.02, "gain": 0.02, "ssim": 0.001}
RELATIVE_SLACK = 0.02


def main(words: list[str]) -> None:
    """Run the job `agreement` with the options that its rule passes."""
    given = parse(words, scorecard=FILE, reference=FILES, output=FILE)
    write_agreement(given.scorecard, given.reference, given.output)


def write_agreement(scorecard: Path, reference: Sequence[Path], output: Path) -> None:
    """Write how far a scorecard agrees with the reference, or that there is no reference."""
    if reference:
        text = agreement(read_rows([scorecard]), read_rows(reference))
    else:
        text = "There is no results/reference/scorecard.csv to compare this run with.\n"
    write_atomically(output, text)
    print(text)


def agreement(rows: list[Row], reference: list[Row]) -> str:
    """Compare the rows with the reference in a sentence, and tabulate any that differ."""
    papers = {row["paper"] for row in reference}
    # The reference has no rows for the user's own papers.
    rows = [row for row in rows if row["paper"] in papers]
    now, then = ({_identity(row): row for row in each} for each in (rows, reference))
    keys = [key for key in now | then if _is_comparable(now.get(key), then.get(key))]
    differing = [key for key in keys if not _agree(now.get(key), then.get(key))]
    left_out = (
        f"{len(now | then) - len(keys)} more rest on timings, or on other images or packages."
    )
    if not keys:
        return "No row of this run can be compared with the reference run.\n"
    if not differing:
        return (
            f"This run agrees with the reference run in all {len(keys)} rows compared; {left_out}\n"
        )
    table = Table(
        f"This run differs from the reference run in {len(differing)} of {len(keys)} rows; "
        + left_out,
        [*KEY, "this run", "reference"],
        [[[*key, _said(now.get(key)), _said(then.get(key))] for key in differing]],
    )
    return as_markdown(table)


def _identity(row: Row) -> tuple[str, ...]:
    return tuple(row[column] for column in KEY)


def _is_comparable(row: Row | None, other: Row | None) -> bool:
    if not (row and other):
        return True
    # A stand-in, or a method that could not be run, is named in the note.
    reasons = [
        each["note"].partition(" On what was run")[0]
        if "is a stand-in" in each["note"] or not each["reproduced"]
        else ""
        for each in (row, other)
    ]
    return reasons[0] == reasons[1] and TIMED not in row["note"] + other["note"]


def _agree(row: Row | None, other: Row | None) -> bool:
    if not (row and other) or any(row.get(x) != other.get(x) for x in ("verdict", "outcome")):
        return False
    if row["metric"] == "claim" or not row["reproduced"]:
        return True
    ours, theirs = float(row["reproduced"]), float(other["reproduced"])
    return round(abs(ours - theirs), 9) <= SLACK.get(row["metric"], RELATIVE_SLACK * abs(theirs))


def _said(row: Row | None) -> str:
    return f"{row['reproduced']} ({row['verdict']})" if row else "no such row"
