"""Write a table as CSV, Markdown and HTML. Text stays text in all three."""

import csv
import html
import io
import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby

from inpaintbench.errors import require
from inpaintbench.files.rows import is_number, no_formula
from inpaintbench.suite.cells import Cell


class Table:
    """Lay out a table, which the workflow writes as CSV, Markdown, LaTeX and HTML.

    Parameters
    ----------
    caption : str
        What it shows. Notes on stand-ins and tuning are added.
    columns : list
        Each is a heading, or a tuple of the headings of its groups and then its own.
    blocks : list
        Each is a list of rows, with a rule between blocks. A row has a text for each column.
    wide : bool
        Whether LaTeX sets it across both columns of a page. By default its width decides.
    labels : int
        How many columns name a row. LaTeX then prints no outer label twice running.
    """

    def __init__(
        self,
        caption: str,
        columns: Iterable[str | tuple[str, ...]],
        blocks: Sequence[Sequence[Sequence[str]]],
        *,
        wide: bool | None = None,
        labels: int = 0,
    ) -> None:
        self.caption, self.blocks, self.wide, self.labels = caption, blocks, wide, labels
        given = [(each,) if isinstance(each, str) else tuple(each) for each in columns]
        depth = max(map(len, given), default=1)
        self.columns = [("",) * (depth - len(each)) + each for each in given]
        for row in self.rows:
            fits = not isinstance(row, str) and len(row) == len(self.columns)
            require(fits, f"a table needs blocks of rows of {len(self.columns)} cells, not {row!r}")
            require(
                all(isinstance(x, str) for x in row), f"each cell must be text, unlike in {row!r}"
            )

    @property
    def headings(self) -> list[str]:
        """List each column's heading, preceded by those of its groups."""
        return [" ".join(filter(None, column)) for column in self.columns]

    @property
    def rows(self) -> list[Sequence[str]]:
        """List the rows of all blocks."""
        return [row for block in self.blocks for row in block]

    @property
    def groups(self) -> list[list[tuple[str, int]]]:
        """List the lines of headings above the columns' own. Each has its count of columns."""
        lines = (
            [(above[-1], len(list(run))) for above, run in groupby(x[:n] for x in self.columns)]
            for n in range(1, len(self.columns[0]))
        )
        return [line for line in lines if any(heading for heading, _ in line)]

    @property
    def numeric(self) -> list[bool]:
        """Tell for each column whether it holds only numbers."""
        places = range(len(self.columns))
        return [all(is_number(row[k]) for row in self.rows if row[k]) for k in places]


def marked(cell: str, text: str, bold: str, underlined: str) -> str:
    """Put `text` into the pattern for `bold` or for `underlined`, if its cell is so."""
    if isinstance(cell, Cell) and (cell.bold or cell.underlined):
        return (bold if cell.bold else underlined).format(text)
    return text


def mark_of(cell: str) -> str:
    """Return the mark that follows a cell, such as an asterisk, if it has one."""
    return cell.mark if isinstance(cell, Cell) else ""


def spread_of(cell: str, sign: str = "±") -> str:
    """Return a cell's spread with its sign, if it has one."""
    return f" {sign} {cell.spread}" if isinstance(cell, Cell) and cell.spread else ""


def as_csv(table: Table, caveats: Sequence[str] = ()) -> str:
    """Write a table as CSV.

    Spreads and caveats get columns at the end, so that the file stays one rectangle.
    """
    places = [k for k in range(len(table.columns)) if any(spread_of(r[k]) for r in table.rows)]
    note = [" ".join(caveats)] if caveats else []
    header = [
        *table.headings,
        *(f"{table.headings[k]} SD" for k in places),
        *(["Note"] if note else []),
    ]
    rows = ([*row, *(getattr(row[k], "spread", "") for k in places), *note] for row in table.rows)
    return csv_text([header, *rows])


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    """Write rows as CSV text that a spreadsheet will not run as formulas."""
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(no_formula, row) for row in rows)
    return text.getvalue()


def as_markdown(table: Table, caveats: Sequence[str] = ()) -> str:
    """Write a table as Markdown, with its caption above and the caveats below."""

    def line(cells: Iterable[str]) -> str:
        texts = (
            marked(c, as_markdown_text(c), "**{}**", "<u>{}</u>")
            + spread_of(c)
            + as_markdown_text(mark_of(c))
            for c in cells
        )
        return f"| {' | '.join(texts)} |"

    rule = "|" + "".join("--:|" if numeric else ":--|" for numeric in table.numeric)
    body = "\n".join([line(table.headings), rule, *map(line, table.rows)])
    return (
        "\n\n".join([as_markdown_text(table.caption), body, *map(as_markdown_text, caveats)]) + "\n"
    )


def as_html(table: Table, caveats: Sequence[str] = ()) -> str:
    """Write a table as an HTML fragment. It is in ASCII, so that it also reads well by itself."""
    sides = [' class="number"' if numeric else "" for numeric in table.numeric]

    def line(cells: Iterable[str], tag: str = "td") -> str:
        return f"<tr>{''.join(map(partial(_html_cell, tag), sides, cells))}</tr>"

    groups = (
        "".join(f'<th colspan="{span}">{html.escape(group)}</th>' for group, span in each)
        for each in table.groups
    )
    lines = [
        f"<p>{html.escape(' '.join([table.caption, *caveats]))}</p>",
        '<div class="wide"><table><thead>',
        *(f'<tr class="groups">{each}</tr>' for each in groups),
        line((column[-1] for column in table.columns), "th") + "</thead>",
        *(f"<tbody>{''.join(map(line, block))}</tbody>" for block in table.blocks),
        "</table></div>\n",
    ]
    return "\n".join(lines).encode("ascii", "xmlcharrefreplace").decode()


def _html_cell(tag: str, side: str, cell: str) -> str:
    text = marked(cell, html.escape(cell), "<b>{}</b>", "<u>{}</u>")
    data = cell.html_data if isinstance(cell, Cell) else {}
    attributes = "".join(f' data-{name}="{html.escape(value)}"' for name, value in data.items())
    return f"<{tag}{side}{attributes}>{text}{html.escape(spread_of(cell) + mark_of(cell))}</{tag}>"


def as_markdown_text(text: str) -> str:
    """Escape text so that Markdown shows it as it is."""
    # An underscore inside a word starts no emphasis, and names read better without escapes.
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))
