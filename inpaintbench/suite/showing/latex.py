"""Write tables and figures as LaTeX floats. Text is escaped, unless a cell brings its own LaTeX."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from pathlib import Path

from inpaintbench.suite.latex_text import as_latex_text
from inpaintbench.suite.showing.splitting import GAP, Stacked, pages_of, width_of
from inpaintbench.suite.showing.tables import Table, mark_of, marked, spread_of

# In points: a column of LaTeX's two-column article, both of them, and the text of its plain one.
_COLUMN, _BOTH_COLUMNS, _PLAIN_PAGE = 229, 469, 345
# Tables are set in 8 pt. They are split to stay above 6.5 pt, which allows for a poor estimate.
_SHRINKAGE = 6.5 / 8
_FONT = rf"\fontsize{{8}}{{9.5}}\selectfont\setlength{{\tabcolsep}}{{{GAP / 2:g}pt}}"
_FITTED = r"""\ifdim\wd0>\linewidth\ifdefined\resizebox
  \ifdim0.76\wd0>\linewidth
    \PackageWarning{inpaintbench}{This table is too wide for its line even at 6 pt}%
    \sbox0{\resizebox{0.76\wd0}{!}{\usebox0}}%
  \else\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
\fi\fi
\usebox0"""
# LaTeX can hold only so many floats back.
_MOST_FLOATS = 12
_WIDEST_COLUMN_INCHES = 4.5


def label_of(output: Path) -> str:
    """Return the label of a figure or a table, as in tab:main:results for table_results."""
    kind = "tab" if output.stem.startswith("table") else "fig"
    return f"{kind}:{output.parent.name}:{re.sub('^(table|fig)_', '', output.stem)}"


def as_latex(table: Table, caveats: Sequence[str] = (), label: str = "tab:table") -> str:
    """Set a table as a float. A wide one is split into pieces, and a long one into more floats."""
    is_wide = width_of(table) * 7 / 8 > _COLUMN if table.wide is None else table.wide
    line = _BOTH_COLUMNS if table.wide else _PLAIN_PAGE if is_wide else _COLUMN
    name, caption = "table*" if is_wide else "table", " ".join([table.caption, *caveats])
    names = chain(*table.columns, *table.rows) if table.labels else ()
    lines = [
        r"% Needs \usepackage{booktabs}. With graphicx too, it shrinks to fit, but not below 6 pt."
    ]
    for number, pieces in enumerate(pages_of(table, line / _SHRINKAGE)):
        if number and number % _MOST_FLOATS == 0:
            lines.append(r"\clearpage")
        lines += [rf"\begin{{{name}}}", r"\centering"]
        if number:
            lines.append(rf"\tablename~\ref{{{label}}}, continued\par\smallskip")
        else:
            lines += [_caption(caption, names), rf"\label{{{label}}}", r"\medskip"]
        body = " \\\\ \\addlinespace[8pt]\n".join(as_tabular(piece).strip() for piece in pieces)
        # The pieces go into one box, so that they all shrink alike.
        if len(pieces) > 1:
            body = "\n".join([r"\begin{tabular}{@{}l@{}}", body, r"\end{tabular}"])
        lines += [rf"\sbox0{{{_FONT}%", f"{body}}}%", _FITTED, rf"\end{{{name}}}"]
    return "\n".join(lines) + "\n"


def as_tabular(table: Table) -> str:
    """Set a table as a bare tabular, in one piece."""
    alignment = "".join("r" if numeric else "l" for numeric in table.numeric)
    # A mark hangs out of its column, so that the digits stay aligned.
    end = "" if any(mark_of(row[-1]) for row in table.rows) else "@{}"
    lines = [rf"\begin{{tabular}}{{@{{}}{alignment}{end}}}", r"\toprule", *_groups(table)]
    headings = zip(table.columns, alignment, strict=True)
    lines.append(" & ".join(_cell(column[-1], "b", side) for column, side in headings) + r" \\")
    for block in table.blocks:
        lines += [r"\midrule", *map(_line, _without_repeats(block, table.labels - 1))]
    return "\n".join([*lines, r"\bottomrule", r"\end{tabular}"]) + "\n"


def as_figure(pdf: Path, caption: str, names: Iterable[str], inches: float, is_exact: bool) -> str:
    """Set a figure as a float. It is scaled to the line, unless its width `is_exact`."""
    name = "figure*" if inches > _WIDEST_COLUMN_INCHES else "figure"
    scaled = "" if is_exact else r"[width=\linewidth,height=0.75\textheight,keepaspectratio]"
    lines = [
        r"% Needs \usepackage{graphicx}.",
        rf"\begin{{{name}}}",
        r"\centering",
        rf"\includegraphics{scaled}{{{pdf.as_posix()}}}",
        _caption(caption, names),
        rf"\label{{{label_of(pdf)}}}",
        rf"\end{{{name}}}",
    ]
    return "\n".join(lines) + "\n"


def _caption(caption: str, names: Iterable[str]) -> str:
    """Set a caption, in which those of the `names` that have their own LaTeX appear as that."""
    # A name of a letter or two is too easily taken for a word.
    own = {str(x): _cell(x) for x in names if getattr(x, "latex", "") and len(x) > 2}
    choices = "|".join(map(re.escape, sorted(own, key=len, reverse=True))) or "(?!)"
    parts = re.split(rf"(?<!\w)({choices})(?!\w)", " ".join(caption.split()))
    return rf"\caption{{{''.join(own.get(part) or as_latex_text(part) for part in parts)}}}"


def _groups(table: Table) -> Iterator[str]:
    for groups in table.groups:
        cells, rules, first = [], [], 1
        for group, span in groups:
            cells.append(rf"\multicolumn{{{span}}}{{c}}{{{_cell(group, 'b', 'c')}}}")
            if group:
                trimmed = "l" if first + span > len(table.columns) else "lr"
                rules.append(rf"\cmidrule({trimmed}){{{first}-{first + span - 1}}}")
            first += span
        yield from (" & ".join(cells) + r" \\", " ".join(rules))


def _without_repeats(block: Sequence[Sequence[str]], count: int) -> Iterator[list[str]]:
    """Blank those of a row's first `count` labels that the row above has too."""
    for above, row in zip([(), *block], block, strict=False):
        yield ["" if n <= count and above[:n] == row[:n] else x for n, x in enumerate(row, 1)]


def _line(cells: Iterable[str]) -> str:
    return " & ".join(map(_with_marks, cells)) + r" \\"


def _with_marks(cell: str) -> str:
    text = marked(cell, _cell(cell), r"\textbf{{{}}}", r"\underline{{{}}}")
    mark = "$^*$".join(map(_text, mark_of(cell).split("*")))
    return text + spread_of(cell, r"$\pm$") + (rf"\rlap{{{mark}}}" if mark else "")


def _cell(cell: str, level: str = "t", side: str = "l") -> str:
    """Set a cell. If it has several lines, they are aligned at that `level` and to that `side`."""
    if isinstance(cell, Stacked):
        lines = r"\\".join(map(_text, cell.lines))
        return rf"\begin{{tabular}}[{level}]{{@{{}}{side}@{{}}}}{lines}\end{{tabular}}"
    if re.fullmatch(r"[-+\d.,\[\] ]+", cell):
        return _text(cell).replace("-", "$-$")
    return getattr(cell, "latex", "") or _text(cell)


def _text(text: str) -> str:
    return as_latex_text(" ".join(text.split()))
