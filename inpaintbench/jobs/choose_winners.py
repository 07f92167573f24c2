"""Pick the best point of each search."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.job_settings import Choice
from inpaintbench.suite.judging.tuning import OTHER_KIND, choose, pooled
from inpaintbench.suite.planning.winners import Winners, read_winners, write_winners


def choose_winners(
    choice: Choice, searches: Sequence[Path], committed: Sequence[Path], output: Path
) -> None:
    """For `tune`. A search on a stand-in keeps the winner that is `committed`."""
    trials = [row for row in read_rows(searches) if row["not_run"] != OTHER_KIND]
    _write(choice, trials, read_winners(committed[0]) if committed else {}, output)


def choose_own_winners(choice: Choice, searches: Sequence[Path], output: Path) -> None:
    """For a user's grid: with `tune_on`, in `add_to_papers` or on the leaderboard."""
    rows = read_rows(searches)
    trials = [row for row in rows if not row["unusable"]]
    cases = {row["case"] for row in trials}
    for row in rows:
        case = row["case"]
        require(case in cases, f"{case} fits no picture to tune on; {row['unusable']}")
    _write(choice, trials, {}, output)


def _write(choice: Choice, trials: list[Row], earlier: Winners, output: Path) -> None:
    trials = trials if choice.for_each_image else pooled(trials, choice.metric)
    write_winners(
        output, winners := choose(trials, earlier, choice.metric, choice.higher_is_better)
    )
    print(winners)
