"""Pick the best points of a grid that has no committed winners, for this run to use."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.suite.describing.winners import write_winners
from inpaintbench.suite.job_settings import Choice
from inpaintbench.suite.judging.tuning import choose, left_out, pooled
from inpaintbench.wording import some_of


def main(words: list[str]) -> None:
    """Run the job `choose_own_winners` with the options that its rule passes."""
    given = parse(words, settings=JSON, searches=FILES, output=FILE)
    choose_own_winners(Choice(**given.settings), given.searches, given.output)


def choose_own_winners(choice: Choice, searches: Sequence[Path], output: Path) -> None:
    """Write the best point of each search, with notes on the pictures or points that failed."""
    rows = read_rows(searches)
    usable = [row for row in rows if not row["unusable"]]
    cases = {row["case"] for row in usable}
    for row in rows:
        case = row["case"]
        require(case in cases, f"{case} fits no picture to tune on; {row['unusable']}")
    unfit = set() if choice.for_each_image else left_out(rows, choice.metric)
    trials = [row for row in usable if (row["case"], row["image"]) not in unfit]
    notes = {}
    for row in (each for each in trials if each["not_run"] and not each["declined"]):
        notes[row["case"]] = f"a point failed on {row['picture']} ({row['not_run']})"
    for case in {case for case, _ in unfit}:
        names = {
            x["picture"]: None for x in rows if x["case"] == case and (case, x["image"]) in unfit
        }
        omitted = f"{some_of(list(names))} had to be left out"
        notes[case] = "; ".join(filter(None, [omitted, notes.get(case)]))
    means = pooled(trials, choice.metric, choice.for_each_image)
    write_winners(output, choose(means, {}, choice.metric, choice.higher_is_better), notes)
