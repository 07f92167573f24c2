"""Draw figures of pictures, as panels in a grid."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import cycle
from string import ascii_lowercase
from typing import TypeVar

import numpy as np
from matplotlib import rcParams
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.text import Text

from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.style import is_styled, width_asked
from inpaintbench.suite.showing.wrapping import height_of, wrap

# In inches. At the style's resolution a pixel of a 256x256 image is exactly two dots wide.
_PANEL, _GAP, _PAD = 2.56, 0.1, 0.05
# Where the width is given, a panel is at least so many times as wide as the text is high.
_LEAST_EMS = 6.5
Item = TypeVar("Item")


@dataclass(frozen=True)
class Region:
    """Name a square to enlarge, in pixels of a 256x256 image. It scales with other sizes."""

    top: int
    left: int
    side: int = 64

    def within(self, pixels: Array) -> tuple[slice, slice]:
        """Return the rows and the columns that it covers of an image."""
        height, width = pixels.shape[:2]
        top, left = self.top * height // 256, self.left * width // 256
        side = self.side * min(height, width) // 256
        return slice(top, top + side), slice(left, left + side)

    def zoom(self, pixels: Array, caption: str = "") -> "Panel":
        """Make a panel of what it covers of an image."""
        return Panel(pixels[self.within(pixels)], caption)


@dataclass(frozen=True)
class Panel:
    """Show an image, with lines of text below it and perhaps a region marked."""

    pixels: Array
    caption: str = ""
    marked: Region | None = None

    @classmethod
    def restored(cls, results: Results, image: str, case: str, solver: str) -> "Panel":
        """Show the first draw's restoration over its PSNR, or a blank if there is none."""
        if results.why_absent(image, case, solver):
            return cls.blank(results.clean(image), "Not run")
        _, psnr, _, _ = results.summary(image, case, solver)
        return cls(results.restoration(image, case, solver).image, f"{psnr:z.2f} dB")

    @classmethod
    def blank(cls, like: Array, caption: str) -> "Panel":
        """Leave a light grey gap of an image's size, as for a method that could not be run."""
        return cls(np.full_like(like, 0.93 * PEAK), caption)

    @classmethod
    def stretched(cls, values: Array, caption: str = "") -> "Panel":
        """Show any values as grey levels, from black at the lowest to white at the highest."""
        return cls((values - values.min()) * (PEAK / (np.ptp(values) or 1)), caption)


class PanelFigure(Figure):
    """Hold a figure of panels. Their text keeps its size, and they take the room that is left."""

    lines_of_panels: Sequence[Sequence[Axes]] = ()

    def arrange(self) -> None:
        """Wrap the text, place the panels, and give the figure the size that they need."""
        lines, asked = self.lines_of_panels, width_asked()
        count, left = max(map(len, lines)), 0.0
        # Unless a width is asked for, wide grids are drawn at half size, to stay legible on a page.
        side, gap = (_PANEL, _GAP) if count <= 3 and not asked else (_PANEL / 2, _GAP / 2)
        # The panels' size and the lines of the rows' titles depend on each other.
        for _ in range(3):
            side = (asked - left + gap) / count - gap if asked else side
            for line in lines:
                wrap(line[0].yaxis.label, side * min(_shape_of(line[0]), 1))
            left = max(_room_for(line[0].yaxis.label) for line in lines)
        side = (asked - left + gap) / count - gap if asked else side
        tops, depth = [], 0.0
        for line in lines:
            for text in (x for axes in line for x in (axes.title, axes.xaxis.label)):
                wrap(text, 0.98 * side)
            tall = side * min(max(map(_shape_of, line)), 1.5 if asked else 1)
            tops.append((depth + max(_room_for(axes.title) for axes in line), tall))
            below = max(_room_for(axes.xaxis.label) for axes in line)
            depth = sum(tops[-1]) + below + (1.5 * gap if below else gap)
        width, height = left + count * (side + gap) - gap, depth - gap
        self.set_size_inches(width, height)
        for line, (top, tall) in zip(lines, tops, strict=True):
            for place, axes in enumerate(line):
                corner = (left + place * (side + gap)) / width, 1 - (top + tall) / height
                axes.set_position((*corner, side / width, tall / height))


def image_grid(
    rows: Sequence[Sequence[Panel]], *, columns: int | None = None, lettered: bool = True
) -> Figure:
    """Arrange rows of panels on one grey scale, and letter them in reading order.

    A row with more panels than `columns` goes on in the next line.
    """
    if lettered:
        letters = (letter * (1 + n // 26) for n, letter in enumerate(cycle(ascii_lowercase)))
        rows = [[replace(p, caption=f"({next(letters)}) {p.caption}") for p in row] for row in rows]
    per_line = _per_line(min(columns or math.inf, max(map(len, rows))))
    figure, lines = _with_panels([line for row in rows for line in _cut(row, per_line)])
    figure.lines_of_panels = lines
    return figure


def image_table(rows: Mapping[str, Sequence[Panel]], columns: Sequence[str]) -> Figure:
    """Arrange panels as a table, with a title for each row and each column."""
    return titled_table(list(rows.values()), columns, list(rows))


def titled_table(
    rows: Sequence[Sequence[Panel]], columns: Sequence[str], titles: Sequence[str] = ()
) -> Figure:
    """Arrange rows of panels under the titles of `columns`. What does not fit goes on below."""
    figure, grid = _with_panels(rows)
    for axes, title in zip(grid[0], columns, strict=False):
        axes.set_title(title, pad=72 * _PAD, fontsize=axes.xaxis.label.get_fontsize())
    cut = [_cut(row, _per_line(len(columns), margin=0.2 if titles else 0)) for row in grid]
    for lines, title in zip(cut, titles, strict=False):
        for line in lines:
            line[0].set_ylabel(
                title, labelpad=36 * _PAD, fontsize=line[0].xaxis.label.get_fontsize()
            )
    figure.lines_of_panels = [x[n] for n in range(max(map(len, cut))) for x in cut if n < len(x)]
    return figure


def _per_line(count: float, margin: float = 0) -> int:
    """Return how many panels of a row go into a line, so that the lines are about equally full."""
    if not (width := width_asked()):
        return int(count)
    most = max((width - margin) // (_LEAST_EMS * rcParams["font.size"] / 72), 1)
    return math.ceil(count / math.ceil(count / most))


def _cut(row: Sequence[Item], length: int) -> list[Sequence[Item]]:
    return [row[start : start + length] for start in range(0, len(row), length)]


def _with_panels(rows: Sequence[Sequence[Panel]]) -> tuple[PanelFigure, list[list[Axes]]]:
    is_small = max(map(len, rows)) > 3 and not is_styled()
    figure, size = PanelFigure(), 7 if is_small else rcParams["font.size"]
    return figure, [[_drawn(figure, panel, size) for panel in row] for row in rows]


def _drawn(figure: Figure, panel: Panel, size: float) -> Axes:
    axes = figure.add_axes((0, 0, 1, 1), xticks=[], yticks=[], frame_on=False)
    is_colour = panel.pixels.ndim == 3
    pixels = panel.pixels.round().clip(0, PEAK).astype("u1") if is_colour else panel.pixels
    axes.imshow(
        pixels, "gray", vmin=0, vmax=PEAK, interpolation="none", aspect="equal", origin="upper"
    )
    axes.set_xlabel(panel.caption, fontsize=size, labelpad=72 * _PAD)
    if panel.marked:
        down, across = panel.marked.within(panel.pixels)
        corner, length = (across.start - 0.5, down.start - 0.5), down.stop - down.start
        axes.add_patch(Rectangle(corner, length, length, fill=False, color="red"))
    return axes


def _shape_of(axes: Axes) -> float:
    """Return the height of a panel's image over its width."""
    rows, columns = axes.images[0].get_size()
    return rows / columns


def _room_for(text: Text) -> float:
    return height_of(text) + _PAD if text.get_text() else 0
