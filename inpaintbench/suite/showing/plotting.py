"""The parts that all figures are made of."""

import textwrap
import zlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import cycle
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import matplotlib.style
import numpy as np
import yaml
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.rcsetup import cycler
from matplotlib.ticker import LogFormatter, NullFormatter
from matplotlib.transforms import Bbox

from inpaintbench.files.atomic import atomic_file
from inpaintbench.files.locations import FIGURE_STYLE, METHOD_STYLES
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.fonts import find_fonts

# In inches. At the style's resolution a pixel of a 256x256 image is exactly two dots wide.
_PANEL, _GAP = 2.56, 0.1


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
        return cls(results.restoration(image, case, solver).image, f"{psnr:.2f} dB")

    @classmethod
    def blank(cls, like: Array, caption: str) -> "Panel":
        """Leave a light grey gap of an image's size, as for a method that could not be run."""
        return cls(np.full_like(like, 0.93 * PEAK), caption)

    @classmethod
    def stretched(cls, values: Array, caption: str = "") -> "Panel":
        """Show any values as grey levels, from black at the lowest to white at the highest."""
        return cls((values - values.min()) * (PEAK / (np.ptp(values) or 1)), caption)


def image_grid(
    rows: Sequence[Sequence[Panel]], *, columns: int | None = None, lettered: bool = True
) -> Figure:
    """Arrange rows of panels on one grey scale, and letter them in reading order.

    A row with more panels than `columns` goes on in the next line.
    """
    if columns:
        rows = [row[n : n + columns] for row in rows for n in range(0, len(row), columns)]
    if not lettered:
        return _arranged(rows)
    letters = (letter * (1 + n // 26) for n, letter in enumerate(cycle(ascii_lowercase)))
    return _arranged(
        [[replace(p, caption=f"({next(letters)}) {p.caption}") for p in row] for row in rows]
    )


def image_table(rows: Mapping[str, Sequence[Panel]], columns: Sequence[str]) -> Figure:
    """Arrange panels as a table, with a title for each row and each column."""
    figure = _arranged(list(rows.values()))
    wrapped = textwrap.TextWrapper(34 if len(columns) <= 3 else 17, break_on_hyphens=False).fill
    for axes, title in zip(figure.axes, columns, strict=False):
        axes.set_title(wrapped(title), pad=4)
    for axes, title in zip(figure.axes[:: len(columns)], rows, strict=True):
        axes.set_ylabel(wrapped(title))
    return figure


def _arranged(rows: Sequence[Sequence[Panel]]) -> Figure:
    count = max(map(len, rows))
    # Wide grids are drawn at half size, so that their text stays legible on a page.
    side, gap, font = (_PANEL, _GAP, 9) if count <= 3 else (_PANEL / 2, _GAP / 2, 7)
    lines = [max(len(panel.caption.splitlines()) for panel in row) for row in rows]
    heights = [side + gap + (n and n * 1.25 * font / 72 + gap) for n in lines]
    width, height = count * (side + gap) - gap, sum(heights) - gap
    figure, top = Figure((width, height)), height
    for row, step in zip(rows, heights, strict=True):
        for place, panel in enumerate(row):
            box = place * (side + gap) / width, (top - side) / height, side / width, side / height
            axes = figure.add_axes(box, xticks=[], yticks=[], frame_on=False)
            is_colour = panel.pixels.ndim == 3
            pixels = panel.pixels.round().clip(0, PEAK).astype("u1") if is_colour else panel.pixels
            axes.imshow(pixels, cmap="gray", vmin=0, vmax=PEAK, interpolation="none")
            axes.set_xlabel(panel.caption, fontsize=font, labelpad=font / 2.5)
            if panel.marked:
                down, across = panel.marked.within(panel.pixels)
                corner, length = (across.start - 0.5, down.start - 0.5), down.stop - down.start
                axes.add_patch(Rectangle(corner, length, length, fill=False, color="red"))
        top -= step
    return figure


def plot_grid(rows: int, columns: int, height: float = 2.4, **sharing: Any) -> tuple[Figure, Any]:
    """Make a page-wide figure and its two-dimensional array of axes, each `height` inches high.

    Further arguments, such as `sharex`, go to Matplotlib's `subplots`.
    """
    figure = Figure((7.2, rows * height + 0.3), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **sharing)


def _use_plain_numbers(figure: Figure) -> None:
    """Label logarithmic axes without the mathtext that the style turns off."""
    for axis in (axis for axes in figure.axes for axis in (axes.xaxis, axes.yaxis)):
        if isinstance(axis.get_major_formatter(), LogFormatter):
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(NullFormatter())


def shared_legend(figure: Figure, columns: int = 5) -> None:
    """Put one legend above all the axes of a figure, with each label once."""
    entries = {str(line.get_label()): line for axes in figure.axes for line in axes.get_lines()}
    entries = {label: line for label, line in entries.items() if not label.startswith("_child")}
    if entries:
        place: Any = "outside upper center"
        figure.legend(list(entries.values()), list(entries), loc=place, ncols=columns)


def use_style() -> None:
    """Ours, whatever the user's own settings of Matplotlib are."""
    matplotlib.style.use(["default", FIGURE_STYLE])
    colours = [colour for colour, _, _ in _looks()["palette"]]
    matplotlib.rcParams["axes.prop_cycle"] = cycler(color=colours)


def save(figure: Figure, paths: Iterable[Path], caveats: Sequence[str] = ()) -> None:
    """In the format of each path, with `caveats` in red below."""
    if caveats:
        below = -0.12 / figure.get_figheight()
        width = max(int(16 * figure.get_figwidth()), 60)
        text = "\n".join(textwrap.fill(caveat, width) for caveat in caveats)
        figure.text(0.5, below, text, ha="center", va="top", color="#b00020")
    _use_plain_numbers(figure)
    find_fonts(figure)
    box = _laid_out(figure)
    for path in paths:
        kind = path.suffix[1:]
        undated = {"CreationDate": None} if kind == "pdf" else {}
        with atomic_file(path) as file:
            figure.savefig(file, format=kind, metadata=undated, bbox_inches=box)
        print("wrote", path)


def _laid_out(figure: Figure) -> Bbox:
    """Fix the layout and give its bounds, which Matplotlib would work out anew for each file."""
    if engine := figure.get_layout_engine():
        engine.execute(figure)
    figure.set_layout_engine(None)
    return figure.get_tightbbox().padded(matplotlib.rcParams["savefig.pad_inches"])


def shades(count: int) -> Array:
    """Return colours from light to dark, for lines that differ by a number."""
    return colormaps["viridis"](np.linspace(0.8, 0, count))


def marker_style(place: int) -> dict[str, Any]:
    """Keyword arguments of `plot` for points that do not stand for methods."""
    colour, _, marker = _looks()["palette"][place % len(_looks()["palette"])]
    return {"color": colour, "marker": marker, "linestyle": "none", "markeredgewidth": 0.8}


def line_styles(solvers: Iterable[str], *, markers: bool = False) -> dict[str, dict[str, Any]]:
    """Return the keyword arguments of `plot` for each solver: its colour, dashes and marker.

    A method that the style lists has its colour in every figure; if two share one, their dashes
    and markers differ. Variants, and all other methods, take the colours that are left.
    """
    palette, listed, styles = _looks()["palette"], _looks()["methods"], {}
    taken: Counter[int] = Counter()
    for solver in sorted(solvers, key=lambda solver: solver not in listed):
        method = solver.partition("-")[0]
        own = listed.get(method, zlib.crc32(method.encode()))
        places = [own] if solver in listed else np.roll(range(len(palette)), -own).tolist()
        place = min(places, key=taken.__getitem__)
        _, dashes, marker = palette[(place + taken[place]) % len(palette)]
        styles[solver] = {
            "color": palette[place][0],
            "linestyle": dashes,
            "marker": marker if markers else "",
        }
        taken[place] += 1
    return styles


@cache
def _looks() -> dict[str, Any]:
    return yaml.safe_load(METHOD_STYLES.read_bytes())
