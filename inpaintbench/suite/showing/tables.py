"""One table, written as CSV, Markdown and HTML. Text stays text in all three."""

import csv
import html
import io
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from inpaintbench.files.rows import is_number, no_formula


class Cell(str):
    """Text that may have a `spread` after it, and another form for `latex`."""

    spread = latex = ""

    @classmethod
    def of(cls, text: str, *, spread: str = "", latex: str = "") -> "Cell":
        cell = (type(text) if isinstance(text, Cell) else cls)(text)
        cell.spread, cell.latex = spread, latex
        return cell


class Best(Cell):
    """A cell that is set in bold."""


@dataclass(frozen=True)
class Table:
    """`columns` are (group, heading) pairs. Rows come in blocks, with a rule between blocks."""

    caption: str
    columns: Sequence[tuple[str, str]]
    blocks: Sequence[Sequence[Sequence[str]]]

    @property
    def headings(self) -> list[str]:
        return [f"{group} {heading}".strip() for group, heading in self.columns]

    @property
    def rows(self) -> list[Sequence[str]]:
        return [row for block in self.blocks for row in block]

    @property
    def groups(self) -> list[tuple[str, int]]:
        """Each group of columns, with their count."""
        return [(group, len(list(run))) for group, run in groupby(x for x, _ in self.columns)]

    @property
    def numeric(self) -> list[bool]:
        places = range(len(self.columns))
        return [all(is_number(row[k]) for row in self.rows if row[k]) for k in places]


def ungrouped(headings: Iterable[str]) -> list[tuple[str, str]]:
    """Columns that are in no group."""
    return [("", heading) for heading in headings]


def marked(cell: str, text: str, bold: str) -> str:
    return bold.format(text) if isinstance(cell, Best) else text


def spread_of(cell: str, sign: str = "±") -> str:
    return f" {sign} {cell.spread}" if isinstance(cell, Cell) and cell.spread else ""


def with_best(
    values: Sequence[float],
    decimals: int,
    best: Callable[[Iterable[float]], float],
    ranked: Sequence[bool],
) -> list[str]:
    """`values` as cells, NaN as a blank. The `ranked` that print like their best are bold."""
    cells = ["" if math.isnan(value) else f"{value:.{decimals}f}" for value in values]
    rivals = [float(cell) for cell, counts in zip(cells, ranked, strict=True) if cell and counts]
    return [
        Best(cell) if cell and counts and float(cell) == best(rivals) else cell
        for cell, counts in zip(cells, ranked, strict=True)
    ]


def as_csv(table: Table, caveats: Sequence[str] = ()) -> str:
    """Spreads and caveats get last columns, so that the file stays one rectangle of numbers."""
    places = [k for k in range(len(table.columns)) if any(spread_of(r[k]) for r in table.rows)]
    note = [" ".join(caveats)] if caveats else []
    header = [*table.headings, *(f"{table.headings[k]} SD" for k in places), *["Note"] * len(note)]
    rows = ([*row, *(getattr(row[k], "spread", "") for k in places), *note] for row in table.rows)
    return csv_text([header, *rows])


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(no_formula, row) for row in rows)
    return text.getvalue()


def as_markdown(table: Table, caveats: Sequence[str] = ()) -> str:
    def line(cells: Iterable[str]) -> str:
        texts = (marked(c, _markdown(c), "**{}**") + spread_of(c) for c in cells)
        return f"| {' | '.join(texts)} |"

    rule = "|" + "".join("--:|" if numeric else ":--|" for numeric in table.numeric)
    body = "\n".join([line(table.headings), rule, *map(line, table.rows)])
    return "\n\n".join([_markdown(table.caption), body, *map(_markdown, caveats)]) + "\n"


def as_html(table: Table, caveats: Sequence[str] = ()) -> str:
    """A fragment, in ASCII so that it also reads well by itself."""
    sides = [' class="number"' if numeric else "" for numeric in table.numeric]

    def line(cells: Iterable[str], tag: str = "td") -> str:
        texts = (marked(c, html.escape(c), "<b>{}</b>") + spread_of(c) for c in cells)
        pairs = zip(sides, texts, strict=True)
        return f"<tr>{''.join(f'<{tag}{side}>{text}</{tag}>' for side, text in pairs)}</tr>"

    groups = "".join(
        f'<th colspan="{span}">{html.escape(group)}</th>' for group, span in table.groups
    )
    lines = [
        f"<p>{html.escape(' '.join([table.caption, *caveats]))}</p>",
        '<div class="wide"><table><thead>',
        f'<tr class="groups">{groups}</tr>' if any(group for group, _ in table.columns) else "",
        line((heading for _, heading in table.columns), "th") + "</thead>",
        *(f"<tbody>{''.join(map(line, block))}</tbody>" for block in table.blocks),
        "</table></div>\n",
    ]
    return "\n".join(lines).encode("ascii", "xmlcharrefreplace").decode()


def _markdown(text: str) -> str:
    # An underscore inside a word starts no emphasis, and names read better without escapes.
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))
