"""One table, written as CSV, Markdown, HTML and LaTeX. Text stays text in all four."""

import csv
import html
import io
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

_ROWS_PER_PAGE = 50
_TIGHT = r"\scriptsize\setlength{\tabcolsep}{2pt}"


class Best(str):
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
    """Caveats get a last column, so that the file stays one rectangle."""
    note = [" ".join(caveats)] if caveats else []
    header = table.headings + (["Note"] if caveats else [])
    return csv_text([header, *([*row, *note] for row in table.rows)])


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_no_formula, row) for row in rows)
    return text.getvalue()


def as_markdown(table: Table, caveats: Sequence[str] = ()) -> str:
    def line(cells: Iterable[str]) -> str:
        texts = (f"**{_markdown(c)}**" if isinstance(c, Best) else _markdown(c) for c in cells)
        return f"| {' | '.join(texts)} |"

    rule = "|" + "".join("--:|" if numeric else ":--|" for numeric in _numeric_columns(table))
    body = "\n".join([line(table.headings), rule, *map(line, table.rows)])
    return "\n\n".join([_markdown(table.caption), body, *map(_markdown, caveats)]) + "\n"


def as_html(table: Table, caveats: Sequence[str] = ()) -> str:
    """A fragment, in ASCII so that it also reads well by itself."""
    sides = [' class="number"' if numeric else "" for numeric in _numeric_columns(table)]

    def line(cells: Iterable[str], tag: str = "td") -> str:
        texts = (
            f"<b>{html.escape(c)}</b>" if isinstance(c, Best) else html.escape(c) for c in cells
        )
        pairs = zip(sides, texts, strict=True)
        return f"<tr>{''.join(f'<{tag}{side}>{text}</{tag}>' for side, text in pairs)}</tr>"

    groups = "".join(
        f'<th colspan="{span}">{html.escape(group)}</th>' for group, span in _groups(table)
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


def as_latex(table: Table, caveats: Sequence[str] = ()) -> str:
    def line(cells: Iterable[str]) -> str:
        texts = (rf"\textbf{{{_latex(c)}}}" if isinstance(c, Best) else _latex(c) for c in cells)
        return " & ".join(texts) + r" \\"

    alignment = "".join("r" if numeric else "l" for numeric in _numeric_columns(table))
    if len(table.rows) > _ROWS_PER_PAGE:
        return _long_latex(table, caveats, alignment, line)
    lines = [
        r"% Needs \usepackage{booktabs}.",
        r"\begin{table}",
        r"\centering" + (_TIGHT if len(table.columns) > 10 else r"\footnotesize"),
        rf"\caption{{{_latex(' '.join([table.caption, *caveats]))}}}",
        rf"\begin{{tabular}}{{{alignment}}}",
        r"\toprule",
        *_latex_groups(table),
        line(heading for _, heading in table.columns),
        *(text for block in table.blocks for text in (r"\midrule", *map(line, block))),
        r"\bottomrule",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _long_latex(
    table: Table, caveats: Sequence[str], alignment: str, line: Callable[[Iterable[str]], str]
) -> str:
    head = [r"\toprule", *_latex_groups(table), line(heading for _, heading in table.columns)]
    lines = [
        r"% Needs \usepackage{booktabs,longtable}.",
        r"{\footnotesize\setlength{\tabcolsep}{4pt}",
        rf"\begin{{longtable}}{{{alignment}}}",
        rf"\caption{{{_latex(' '.join([table.caption, *caveats]))}}} \\",
        *(*head, r"\endfirsthead", *head, r"\midrule", r"\endhead"),
        *(text for block in table.blocks for text in (r"\midrule", *map(line, block))),
        r"\bottomrule",
        r"\end{longtable}}",
    ]
    return "\n".join(lines) + "\n"


def _latex_groups(table: Table) -> list[str]:
    cells, rules, first = [], [], 1
    for group, span in _groups(table):
        cells.append(rf"\multicolumn{{{span}}}{{c}}{{{_latex(group)}}}")
        if group:
            rules.append(rf"\cmidrule(lr){{{first}-{first + span - 1}}}")
        first += span
    return [" & ".join(cells) + r" \\", " ".join(rules)] if rules else []


def _groups(table: Table) -> list[tuple[str, int]]:
    return [(group, len(list(run))) for group, run in groupby(group for group, _ in table.columns)]


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+]?(\d+\.?\d*|inf)%?", cell))


def _numeric_columns(table: Table) -> list[bool]:
    columns = zip(*table.rows, strict=True)
    return [all(_is_number(cell) for cell in column if cell) for column in columns]


def _no_formula(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    is_formula = cell.startswith(("=", "+", "-", "@", "\t", "\r")) and not _is_number(cell)
    return f"'{cell}" if is_formula else cell


def _markdown(text: str) -> str:
    # An underscore inside a word starts no emphasis, and names read better without escapes.
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))


_LATEX = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "*": "{*}",
    "∇": r"$\nabla$",
}


def _latex(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in " ".join(text.split()))
