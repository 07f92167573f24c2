"""Tables as pdflatex sets them."""

import pytest
from articles import compiled, needs_latex, words_in

from inpaintbench.suite.latex_text import _LATEX
from inpaintbench.suite.showing.latex import as_latex, as_tabular
from inpaintbench.suite.showing.tables import Table

pytestmark = [pytest.mark.slow, needs_latex]
# Four digits and a point of Computer Modern at 8 pt, in a PDF file's points.
WIDTH_AT_8_PT = 19.3


def set_in_article(tmp_path, latex, columns="twocolumn"):
    opening = rf"\documentclass[{columns}]{{article}}\usepackage{{booktabs,graphicx}}"
    (tmp_path / "a.tex").write_text(rf"{opening}\begin{{document}}{latex}\end{{document}}", "utf-8")
    return compiled(tmp_path / "a.tex"), words_in(tmp_path / "a.pdf")


def numbers(rows, groups, wide=None):
    """Make a table in which no two cells are alike."""
    columns = [(f"Group {n}", x) for n in range(groups) for x in ("PSNR", "SNR", "Time")]
    cells = iter(f"{number / 100:.2f}" for number in range(1000, 10_000))
    body = [[f"Row{row}", *(next(cells) for _ in columns)] for row in range(rows)]
    return Table("Scores.", ["Method", *columns], [body], wide=wide)


@pytest.mark.parametrize(
    ("table", "columns"),
    [
        (numbers(5, 1), "twocolumn"),
        (numbers(5, 5, wide=False), "twocolumn"),
        (numbers(5, 9, wide=True), "twocolumn"),
        (numbers(30, 12), "twocolumn"),
        (numbers(30, 12), "onecolumn"),
        (numbers(2900, 1), "twocolumn"),
    ],
)
def test_every_number_is_set_once_within_the_page_and_above_6_pt(tmp_path, table, columns):
    log, words = set_in_article(tmp_path, as_latex(table, label="tab:a") + r"\ref{tab:a}", columns)
    assert not [line for line in log.splitlines() if "Overfull" in line or "Warning" in line]
    cells = {cell for row in table.rows for cell in row[1:]}
    widths = [width for word, width in words if word in cells]
    assert len(widths) == len(cells)
    assert 8 * min(widths) / WIDTH_AT_8_PT >= 6


def test_what_cannot_be_split_stays_at_6_pt_and_is_warned_of(tmp_path):
    table = Table("", ["PSNR", "Method"], [[["12.34", "m" * 90]]], wide=False)
    log, words = set_in_article(tmp_path, as_latex(table))
    assert "too wide for its line even at 6 pt" in log
    assert 8 * dict(words)["12.34"] / WIDTH_AT_8_PT == pytest.approx(6.1, abs=0.1)


def test_every_sign_that_we_spell_compiles_and_text_stays_text(tmp_path):
    quoted = 'say "no" \N{GREEK SMALL LETTER SIGMA} ≤ 5 \\input{x}'
    table = Table(" ".join([*_LATEX, quoted]), [quoted], [[[sign] for sign in "[*%&"]])
    log, words = set_in_article(tmp_path, as_latex(table) + as_tabular(table))
    assert "Missing character" not in log
    assert {"“no”", "\N{GREEK SMALL LETTER SIGMA}", "≤"} <= {word for word, _ in words}
