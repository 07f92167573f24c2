"""Figures have the width, the text and the colours that their style asks for."""

import re
from itertools import combinations

import matplotlib
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.font_manager import FontProperties
from PIL import Image

from inpaintbench.study import Cell, Panel, image_table, line_styles, plot_grid, shared_legend
from inpaintbench.suite.job_settings import Style
from inpaintbench.suite.showing.saving import save
from inpaintbench.suite.showing.style import use_style
from inpaintbench.suite.showing.wrapping import inches_of, wrapped

LABELS = [f"A method with quite a long name (parameter_{n}=0.125) for $5 or $6" for n in range(5)]


@pytest.fixture(autouse=True)
def usual_style():
    with matplotlib.rc_context():
        use_style(Style())
        yield
        use_style(Style())


def plots():
    figure, grid = plot_grid(2, 2)
    for axes, label in zip(grid.flat, LABELS, strict=False):
        axes.plot(np.arange(9) * 1000, label=label)
        axes.set(title=label, xlabel="Iteration", xticks=np.arange(0, 8, 0.5))
    shared_legend(figure)
    return figure


def pictures():
    row = [Panel(np.zeros((8, 12)), "12.34 dB")] * len(LABELS)
    return image_table({"A case with a long name": row, "Short": row}, LABELS)


def texts_of(figure):
    texts = [*figure.texts, *(text for legend in figure.legends for text in legend.get_texts())]
    for axes in figure.axes:
        texts += [axes.title, axes.xaxis.label, axes.yaxis.label, *axes.get_xticklabels()]
    return [text for text in texts if text.get_text() and text.get_visible()]


@pytest.mark.parametrize("width", [3.17, 7.16])
@pytest.mark.parametrize("draw", [plots, pictures])
def test_the_width_is_exact_and_text_keeps_its_size_and_its_distance(tmp_path, draw, width):
    (tmp_path / "own.mplstyle").write_text("font.size: 8\nsavefig.bbox: tight\n")
    use_style(Style(str(tmp_path / "own.mplstyle"), width=width))
    save(figure := draw(), [tmp_path / "a.png", tmp_path / "a.pdf"], ["A stand-in. " * 12])
    assert Image.open(tmp_path / "a.png").width == round(200 * width)
    box = re.search(rb"/MediaBox \[ 0 0 (\S+)", (tmp_path / "a.pdf").read_bytes())
    assert float(box[1]) == pytest.approx(72 * width, abs=1e-3)
    figure.draw_without_rendering()
    assert figure.get_tightbbox().width < width + 0.005
    assert {text.get_fontsize() for text in texts_of(figure)} == {8}
    for first, second in combinations(texts_of(figure), 2):
        assert not first.get_window_extent().overlaps(second.get_window_extent()), (first, second)


@given(st.text("ab_W= ", max_size=60), st.floats(0.2, 2))
def test_wrapping_loses_no_letter_and_leaves_no_line_too_long(text, inches):
    font = FontProperties(size=9)
    lines = wrapped(text, font, inches).split("\n")
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(inches_of(line, font) <= inches for line in lines)


@pytest.mark.parametrize(
    ("latex", "shown"),
    [(r"Ours, $\tau$", r"Ours, $\tau$"), (r"Ours~\cite{x}", "Mine"), ("$\\no$", "Mine")],
)
def test_a_legend_has_the_latex_name_if_matplotlib_can_set_it(tmp_path, latex, shown):
    use_style(Style(), [Cell("Mine", latex=latex)])
    figure, ((axes,),) = plot_grid(1, 1)
    axes.plot([1, 2], label="Mine")
    shared_legend(figure)
    save(figure, [tmp_path / "a.tex"], caption="Mine wins 100%.")
    assert [text.get_text() for text in figure.legends[0].get_texts()] == [shown]
    assert rf"\caption{{{latex} wins 100\%.}}" in (tmp_path / "a.tex").read_text()


def test_a_chosen_colour_wins():
    use_style(Style(colours={"fia": "#d62728"}, places={"fia": 0}))
    assert line_styles(["fia", "sb"])["fia"]["color"] == "#d62728"


def test_a_method_keeps_its_colour_in_any_company_and_no_two_look_alike():
    built_in = ["framelet_sb", "idtdi_bm3d", "jlisd_sb", "sb", "fia"]
    solvers = ["mine", "framelet_sb-levels_2", *built_in]
    styles = line_styles(solvers, markers=True)
    for name in built_in:
        assert styles[name]["color"] == line_styles([name])[name]["color"]
    assert len({tuple(style.values()) for style in styles.values()}) == len(solvers)
    colours = [style["color"] for style in styles.values()]
    assert colours.count(styles["mine"]["color"]) == 1
