"""Read a CSV file that a person has typed, or that a spreadsheet has saved."""

import codecs
import csv
import io
import re
import unicodedata
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files.rows import Row, as_typed

_DELIMITERS = ",;\t|"
_NUMBER = r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|[-+]?inf"


def read_typed(
    path: Path, columns: Sequence[str], numbers: Collection[str], optional: Collection[str] = ()
) -> list[Row]:
    """Read the `columns` of a table. Those among `numbers` come back with a decimal point.

    Lines above the heading, blank ones, remarks after a `#` and further columns are passed over.
    The `optional` columns may be blank or absent.
    """
    delimiter, lines = _lines_from_heading(_text_of(path), columns, optional)
    (_, heading), rows = lines[0], []
    names = [cell.lower() for cell in heading]
    for name in columns:
        require(names.count(name) <= 1, f"it has two columns called {name}")
    for number, cells in lines[1:]:
        if not any(cells) or cells[0].startswith("#") or [*map(str.lower, cells)] == names:
            continue
        is_shifted = any(cells[len(names) :]) or _is_split_number(cells, names, numbers, delimiter)
        require(not is_shifted, f"row {number} has too many cells; write 0.5, not 0,5")
        found = dict(zip(names, cells, strict=False))
        row = {name: as_typed(found.get(name, "")) for name in columns}
        for name in (each for each in columns if each not in (*numbers, *optional)):
            require(row[name], f"row {number} has no {name}")
        rows.append(row | {name: _number(row[name], delimiter, number) for name in numbers})
    return rows


def _text_of(path: Path) -> str:
    content = path.read_bytes()
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    try:
        return content.decode("utf-8-sig").removesuffix("\x1a")
    except UnicodeDecodeError:  # as Excel saves it on Windows
        return content.decode("cp1252", "replace")


def _lines_from_heading(
    text: str, columns: Sequence[str], optional: Collection[str]
) -> tuple[str, list[tuple[int, list[str]]]]:
    """Find the delimiter under which a line has all the columns, and number the lines from it."""
    for delimiter in _DELIMITERS:
        lines = list(_split(text, delimiter))
        for place, (_, cells) in enumerate(lines):
            if {*map(str.lower, cells), *optional} >= {*columns}:
                return delimiter, lines[place:]
    raise InpaintbenchError(f"its first line must be {','.join(columns)}")


def _split(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, [_tidied(cell) for cell in cells]
    except csv.Error as error:
        raise InpaintbenchError(f"row {reader.line_num} cannot be read: {error}") from None


def _tidied(cell: str) -> str:
    """Take out what cannot be seen: outer spaces, and characters without a width."""
    visible = re.sub("[\N{ZERO WIDTH SPACE}\N{ZERO WIDTH NO-BREAK SPACE}\N{SOFT HYPHEN}]", "", cell)
    return unicodedata.normalize("NFC", visible.replace("\N{NO-BREAK SPACE}", " ")).strip()


def _is_split_number(
    cells: Sequence[str], names: Sequence[str], numbers: Collection[str], delimiter: str
) -> bool:
    """Tell whether a decimal comma seems to have moved digits into a column without a name."""
    pairs = zip(names, cells, names[1:], cells[1:], strict=False)
    return delimiter == "," and any(
        name in numbers and cell.isdigit() and following.isdigit() and not next_name
        for name, cell, next_name, following in pairs
    )


def _number(cell: str, delimiter: str, row: int) -> str:
    text = cell.replace("\N{MINUS SIGN}", "-")
    if re.fullmatch(r"[-+]?\d+,\d+", text):
        # 1,234 may mean over a thousand. It is surely a decimal comma only where semicolons divide
        # the cells.
        is_clear = delimiter == ";" or not re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", text)
        either = f"{text.replace(',', '.')} or {text.replace(',', '')}"
        require(is_clear, f"row {row} has {cell!r}; write {either}")
        text = text.replace(",", ".")
    require(re.fullmatch(_NUMBER, text, re.ASCII), f"row {row} has {cell!r} for a number")
    return text
