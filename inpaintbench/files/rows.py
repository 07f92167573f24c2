"""Read and write CSV files as lists of dictionaries, so that short jobs need not import pandas."""

import csv
import io
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically

Row = dict[str, str]
# These columns may start with a user's own text.
NAMES = ("set", "case", "picture", "mask_file", "not_run", "unusable")


def is_number(cell: str) -> bool:
    """Tell whether the text of a cell is a number, perhaps with a per cent sign."""
    return bool(re.fullmatch(r"[-+]?((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|inf)%?", cell))


def no_formula(cell: str) -> str:
    """Put a quote before a cell that starts like a formula, which a spreadsheet would run."""
    bare = cell.lstrip("'")
    is_formula = bare.startswith(("=", "+", "-", "@", "\t", "\r")) and not is_number(bare)
    return f"'{cell}" if is_formula else cell


def as_typed(cell: str) -> str:
    """Undo `no_formula`, and return the text as it was typed."""
    return cell[1:] if cell.startswith("'") and no_formula(cell[1:]) == cell else cell


def read_rows(paths: Iterable[Path]) -> list[Row]:
    """Read the rows of several CSV files into one list."""
    rows: list[Row] = []
    for path in paths:
        with path.open(newline="", encoding="utf-8-sig") as file:
            rows += (_with_names(row, as_typed) for row in csv.DictReader(file))
    return rows


def write_rows(path: Path, rows: Sequence[Mapping[str, Any]], first: Sequence[str] = ()) -> None:
    """Write rows as a CSV file. The columns in `first` come first, even if no row has them."""
    text = io.StringIO()
    columns = dict.fromkeys([*first, *(column for row in rows for column in row)])
    writer = csv.DictWriter(text, list(columns), lineterminator="\n")
    writer.writeheader()
    writer.writerows(_with_names(row, no_formula) for row in rows)
    write_atomically(path, text.getvalue())


def _with_names(row: Mapping[str, Any], change: Callable[[str], str]) -> Row:
    return {**row, **{name: change(row[name]) for name in NAMES if isinstance(row.get(name), str)}}
