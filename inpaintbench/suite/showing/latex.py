"""A table as LaTeX. Text stays text, unless a cell brings its own LaTeX."""

import re
from collections.abc import Callable, Iterable, Sequence

from inpaintbench.suite.showing.tables import Table, marked, spread_of

_ROWS_PER_PAGE = 50
_TIGHT = r"\scriptsize\setlength{\tabcolsep}{2pt}"
_FITTED = (
    r"\makebox[\linewidth]{\ifdim\wd0>\linewidth\ifdefined\resizebox"
    r"\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\else\usebox0\fi}"
)


def as_latex(table: Table, caveats: Sequence[str] = ()) -> str:
    def line(cells: Iterable[str]) -> str:
        texts = (marked(c, _cell(c), r"\textbf{{{}}}") + spread_of(c, r"$\pm$") for c in cells)
        return " & ".join(texts) + r" \\"

    alignment = "".join("r" if numeric else "l" for numeric in table.numeric)
    if len(table.rows) > _ROWS_PER_PAGE:
        return _long_latex(table, caveats, alignment, line)
    lines = [
        r"% Needs \usepackage{booktabs}. With graphicx too, a wide table shrinks to fit.",
        r"\begin{table}",
        r"\centering" + (_TIGHT if _is_wide(table) else r"\footnotesize"),
        rf"\caption{{{_latex(' '.join([table.caption, *caveats]))}}}",
        r"\sbox0{%",
        rf"\begin{{tabular}}{{{alignment}}}",
        r"\toprule",
        *_latex_groups(table),
        line(heading for _, heading in table.columns),
        *(text for block in table.blocks for text in (r"\midrule", *map(line, block))),
        r"\bottomrule",
        r"\end{tabular}}%",
        _FITTED,
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _is_wide(table: Table) -> bool:
    columns = zip((heading for _, heading in table.columns), *table.rows, strict=True)
    letters = sum(3 + max(len(cell + spread_of(cell)) for cell in column) for column in columns)
    return len(table.columns) > 10 or letters > 90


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
    for group, span in table.groups:
        cells.append(rf"\multicolumn{{{span}}}{{c}}{{{_latex(group)}}}")
        if group:
            rules.append(rf"\cmidrule(lr){{{first}-{first + span - 1}}}")
        first += span
    return [" & ".join(cells) + r" \\", " ".join(rules)] if rules else []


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


def _cell(cell: str) -> str:
    if re.fullmatch(r"[-+\d.,\[\] ]+", cell):
        return _latex(cell).replace("-", "$-$")
    return getattr(cell, "latex", "") or _latex(cell)


def _latex(text: str) -> str:
    return as_latex_text(" ".join(text.split()))


def as_latex_text(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in text)
