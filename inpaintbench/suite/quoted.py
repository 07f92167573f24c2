"""Read the numbers that a table quotes from other papers."""

from dataclasses import astuple, dataclass, fields
from os import PathLike
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.typed_tables import read_typed
from inpaintbench.suite.describing.mistakes import mistakes_in


@dataclass(frozen=True)
class Quoted:
    """Hold a `value` as its `source` prints it. `set` is empty if the pictures are just one set."""

    method: str
    set: str
    case: str
    metric: str
    value: str
    source: str


def read_quoted(file: str | PathLike[str]) -> list[Quoted]:
    """Read a CSV file with the columns `method,set,case,metric,value,source`, for a MeansTable."""
    path, found = Path(file), dict[tuple[str, ...], Quoted]()
    with mistakes_in(path):
        columns = [each.name for each in fields(Quoted)]
        for row in read_typed(path, columns, numbers=["value"], optional=["set"]):
            quoted = Quoted(**row)
            place = astuple(quoted)[:4]
            twice = f"it has two values for {', '.join(filter(None, place))}"
            require(found.setdefault(place, quoted) == quoted, twice)
        require(found, "it holds no value")
    return list(found.values())
