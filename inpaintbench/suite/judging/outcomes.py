"""Handle `outcomes.csv`, in which `readings` keeps how each check fares under other readings."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.wording import listed

CHECK = ("item", "image", "case", "method", "published")
COLUMNS = (*CHECK, "adopted", "point", "reading", "reproduced", "verdict")
# The words for each outcome: for one claim, and for several.
VERBS = {
    "holds": ("holds", "hold"),
    "tie": ("is a tie", "are ties"),
    "mixed": ("is mixed", "are mixed"),
    "fails": ("fails", "fail"),
    "not comparable": ("cannot be compared", "cannot be compared"),
}

# For each check, a row for every reading that bears on it and is not ruled out. The column
# `adopted` has the check's outcome under the adopted readings.
Outcomes = dict[tuple[str, ...], list[Row]]


def check_of(row: Row) -> tuple[str, ...]:
    """Return the columns that identify the check of a row."""
    return tuple(row[column] for column in CHECK)


def reading_of(row: Row) -> str:
    """Return the name of a row's reading, as `point=reading`."""
    return f"{row['point']}={row['reading']}"


def read_outcomes(*paths: Path) -> Outcomes:
    """Read those of the given `outcomes.csv` files that exist, and group their rows by check."""
    outcomes = defaultdict(list)
    for row in read_rows(filter(Path.exists, paths)):
        outcomes[check_of(row)].append(row)
    return dict(outcomes)


def under_readings(outcome: str, others: Sequence[Row]) -> str:
    """Say in one sentence how a check with this adopted `outcome` fares under each reading."""
    fares = {"the adopted readings": outcome} | {reading_of(x): x["verdict"] for x in others}
    return f"It {how_it_fares(fares)}" + ("." if others else "; no other bears on it.")


def how_it_fares(outcomes: Mapping[str, str]) -> str:
    """Describe the outcome under each of some readings, in words that can follow "It"."""
    names = defaultdict(list)
    for reading, outcome in outcomes.items():
        names[outcome].append(reading)
    clauses: Iterable[str] = (f"{VERBS[x][0]} under {listed(each)}" for x, each in names.items())
    return "; it ".join(clauses)
