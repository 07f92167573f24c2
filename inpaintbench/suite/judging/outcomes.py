"""The file `outcomes.csv`, in which `readings` keeps how each claim fares under other readings."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.showing.wording import listed

CLAIM = ("item", "image", "case", "method", "published")
COLUMNS = (*CLAIM, "adopted", "point", "reading", "reproduced", "verdict")
_VERBS = {"holds": "holds", "fails": "fails", "tie": "is a tie"}

# For each claim, a row for every other reading that bears on it. `adopted` is its verdict without.
Outcomes = dict[tuple[str, ...], list[Row]]


def claim_of(row: Row) -> tuple[str, ...]:
    return tuple(row[column] for column in CLAIM)


def read_outcomes(*paths: Path) -> Outcomes:
    outcomes = defaultdict(list)
    for row in read_rows(filter(Path.exists, paths)):
        outcomes[claim_of(row)].append(row)
    return dict(outcomes)


def under_readings(verdict: str, others: Sequence[Row]) -> str:
    """One sentence on how a claim with this adopted `verdict` fares under each reading."""
    names: dict[str, list[str]] = {verdict: ["the adopted readings"]}
    for row in others:
        names.setdefault(row["verdict"], []).append(f"{row['point']}={row['reading']}")
    clauses: Iterable[str] = (f"{_VERBS[x]} under {listed(each)}" for x, each in names.items())
    return f"It {'; it '.join(clauses)}" + ("." if others else "; no other bears on it.")
