"""Finish a figure: its text is made to fit, and its files get the width that was asked for."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

from matplotlib import rcParams
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import LogFormatter, LogLocator, MaxNLocator, NullFormatter, NullLocator
from matplotlib.transforms import Bbox

from inpaintbench.files.atomic import atomic_file, write_atomically
from inpaintbench.suite.latex_text import as_latex_text
from inpaintbench.suite.showing.fonts import find_fonts
from inpaintbench.suite.showing.latex import as_figure
from inpaintbench.suite.showing.panels import PanelFigure
from inpaintbench.suite.showing.plotting import take_width
from inpaintbench.suite.showing.style import labels_in_use, latex_name, width_asked
from inpaintbench.suite.showing.wrapping import wrap


def save(
    figure: Figure, paths: Iterable[Path], warnings: Sequence[str] = (), caption: str = ""
) -> None:
    """Write a figure in the format of each path, with the `warnings` in red below it.

    The `caption` goes into a LaTeX float, and into the description of a PNG file.
    """
    if not isinstance(figure, PanelFigure):
        take_width(figure)
        _use_plain_numbers(figure)
    box = _laid_out(figure, warnings)
    for path in paths:
        if (kind := path.suffix[1:]) == "tex":
            pdf, is_exact = path.with_suffix(".pdf"), bool(width_asked())
            write_atomically(path, as_figure(pdf, caption, labels_in_use(), box.width, is_exact))
        else:
            metadata = {"CreationDate": None} if kind == "pdf" else {"Description": caption}
            with atomic_file(path) as file:
                figure.savefig(file, format=kind, metadata=metadata, bbox_inches=box)
        print("wrote", path)


def _laid_out(figure: Figure, warnings: Sequence[str]) -> Bbox:
    """Fix the layout and give its bounds, which Matplotlib would work out anew for each file."""
    width, pad = width_asked(), rcParams["savefig.pad_inches"]
    find_fonts(figure)
    if isinstance(figure, PanelFigure):
        figure.arrange()
    else:
        _fit_text(figure)
    if warnings:
        below = -0.12 / figure.get_figheight()
        text = figure.text(0.5, below, "\n".join(warnings), ha="center", va="top", color="#b00020")
        wrap(text, 0.97 * (width or max(figure.get_figwidth(), 4)))
        find_fonts(text)
    _set_names(figure)
    for _ in range(5):
        if engine := figure.get_layout_engine():
            engine.execute(figure)
        box = figure.get_tightbbox()
        if not width or box.width < width + 0.002:
            break
        figure.set_figwidth(figure.get_figwidth() - (box.width - width))
    figure.set_layout_engine(None)
    if not width:
        return box.padded(pad)
    for axes in (each for each in figure.axes if each.name != "3d"):
        _thin_numbers(axes.xaxis)
    # Without the nudge, a rounding error could cost the PNG file a column of dots.
    left = (box.x0 + box.x1 - width) / 2
    return Bbox.from_bounds(left, box.y0 - 0.02, width + 1e-9, box.height + 0.04)


def _fit_text(figure: Figure) -> None:
    """Wrap the titles and labels of plots to the room that they have."""
    if not (engine := figure.get_layout_engine()):
        return
    width, height = figure.get_size_inches()
    for text in figure.texts:
        wrap(text, 0.97 * width)
    for axes in figure.axes:
        for text in legend.get_texts() if (legend := axes.get_legend()) and width < 5 else ():
            wrap(text, 0.3 * width)
    # Long titles would squeeze the axes to nothing, so they are first wrapped by guess.
    grids = (x.get_subplotspec() for x in figure.axes)
    shares = [len(x.colspan) / x.get_gridspec().ncols if x else 1 for x in grids]
    for axes, share in zip(figure.axes, shares, strict=True):
        wrap(axes.title, share * width - 0.1)
    engine.execute(figure)
    for axes, share in zip(figure.axes, shares, strict=True):
        place = axes.get_position(original=True)
        for text in (axes.title, axes.xaxis.label):
            wrap(text, place.width * width + 0.15, for_a_word=0.85 * share * width)
        wrap(axes.yaxis.label, place.height * height + 0.3)


def _thin_numbers(axis: Axis) -> None:
    """Hide every other label of an axis, and again, until none touches the next."""
    low, high = sorted(axis.get_view_interval())
    ticks = zip(axis.get_majorticklocs(), axis.get_majorticklabels(), strict=False)
    labels = [label for place, label in ticks if low <= place <= high]
    while any(
        a.get_window_extent().padded(axis.figure.dpi / 30, 0).overlaps(b.get_window_extent())
        for a, b in pairwise(labels)
    ):
        for label in labels[1::2]:
            label.set_visible(False)
        labels = labels[::2]


def _set_names(figure: Figure) -> None:
    """Set each line that is a method's label as its LaTeX. All other text stays text."""
    is_tex = rcParams["text.usetex"]
    for text in figure.findobj(Text):
        lines = text.get_text().split("\n")
        if is_tex or any(map(latex_name, lines)):
            plain: Any = as_latex_text if is_tex else lambda line: line.replace("$", r"\$")
            text.set(text="\n".join(latex_name(x) or plain(x) for x in lines), parse_math=True)


def _use_plain_numbers(figure: Figure) -> None:
    """Label logarithmic axes without the mathtext that the style turns off."""
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), LogFormatter):
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(NullFormatter())
            low, high = sorted(axis.get_view_interval())
            for locator in (None, LogLocator(subs=(1, 2, 5)), MaxNLocator(3)):
                if locator:
                    axis.set_major_locator(locator)
                    axis.set_minor_locator(NullLocator())
                if sum(low <= place <= high for place in axis.get_majorticklocs()) > 1:
                    break
