"""The file `outcomes.csv`, in which `readings` keeps how each check fares under other readings."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.wording import listed

CHECK = ("item", "image", "case", "method", "published")
COLUMNS = (*CHECK, "adopted", "point", "reading", "reproduced", "verdict")
# For one claim, and for several.
VERBS = {
    "holds": ("holds", "hold"),
    "tie": ("is a tie", "are ties"),
    "mixed": ("is mixed", "are mixed"),
    "fails": ("fails", "fail"),
    "not comparable": ("cannot be compared", "cannot be compared"),
}

# For each check, a row for every standing reading that bears on it. `adopted` is its own outcome.
Outcomes = dict[tuple[str, ...], list[Row]]


def check_of(row: Row) -> tuple[str, ...]:
    return tuple(row[column] for column in CHECK)


def reading_of(row: Row) -> str:
    return f"{row['point']}={row['reading']}"


def read_outcomes(*paths: Path) -> Outcomes:
    outcomes = defaultdict(list)
    for row in read_rows(filter(Path.exists, paths)):
        outcomes[check_of(row)].append(row)
    return dict(outcomes)


def under_readings(outcome: str, others: Sequence[Row]) -> str:
    """One sentence on how a check with this adopted `outcome` fares under each reading."""
    fares = {"the adopted readings": outcome} | {reading_of(x): x["verdict"] for x in others}
    return f"It {how_it_fares(fares)}" + ("." if others else "; no other bears on it.")


def how_it_fares(outcomes: Mapping[str, str]) -> str:
    """What follows "It", given the outcome under each of some readings."""
    names = defaultdict(list)
    for reading, outcome in outcomes.items():
        names[outcome].append(reading)
    clauses: Iterable[str] = (f"{VERBS[x][0]} under {listed(each)}" for x, each in names.items())
    return "; it ".join(clauses)
