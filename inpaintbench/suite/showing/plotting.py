"""The parts that all figures are made of."""

import math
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
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import NullFormatter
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
    """A square, in pixels of a 256x256 image. It scales with images of other sizes."""

    top: int
    left: int
    side: int = 64

    def within(self, pixels: Array) -> tuple[slice, slice]:
        height, width = pixels.shape
        top, left = self.top * height // 256, self.left * width // 256
        side = self.side * min(height, width) // 256
        return slice(top, top + side), slice(left, left + side)

    def zoom(self, pixels: Array, caption: str = "") -> "Panel":
        return Panel(pixels[self.within(pixels)], caption)


@dataclass(frozen=True)
class Panel:
    """An image with lines of text below it, and perhaps a region marked."""

    pixels: Array
    caption: str = ""
    marked: Region | None = None


def image_grid(rows: Sequence[Sequence[Panel]], *, lettered: bool = True) -> Figure:
    """Panels on one grey scale, lettered in reading order."""
    if not lettered:
        return _arranged(rows)
    letters = (letter * (1 + n // 26) for n, letter in enumerate(cycle(ascii_lowercase)))
    return _arranged(
        [[replace(p, caption=f"({next(letters)}) {p.caption}") for p in row] for row in rows]
    )


def image_table(rows: Mapping[str, Sequence[Panel]], columns: Sequence[str]) -> Figure:
    """Panels with a title for each row and each column."""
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


def absent(like: Array, caption: str) -> Panel:
    """A blank panel, for a method that could not be run."""
    return Panel(np.full_like(like, 0.93 * PEAK), caption)


def restored_panel(results: Results, image: str, case: str, solver: str) -> Panel:
    """The first draw's restoration over its PSNR, or a blank."""
    if results.why_absent(image, case, solver):
        return absent(results.clean(image), "Not run")
    _, psnr, _, _ = results.summary(image, case, solver)
    return Panel(results.restoration(image, case, solver).image, f"{psnr:.2f} dB")


def in_rows(panels: Sequence[Panel], length: int = 3) -> list[Sequence[Panel]]:
    return [panels[first : first + length] for first in range(0, len(panels), length)]


def stretched(values: Array) -> Array:
    """Any values as grey levels, from black at the lowest to white at the highest."""
    return (values - values.min()) * (PEAK / (np.ptp(values) or 1))


def run_caption(label: str, psnr: float, iterations: int, seconds: float) -> str:
    """Two lines for under a restoration."""
    count = f"{iterations} iterations, " if iterations > 1 else ""
    decimals = 3 if seconds < 0.1 else 2 if seconds < 10 else 1
    took = "under 0.001 s" if seconds < 0.001 else f"{seconds:.{decimals}f} s"
    took = "" if math.isnan(seconds) else took
    return f"{label}: {psnr:.2f} dB\n{count}{took}"


def plot_grid(rows: int, columns: int, height: float = 2.4, **sharing: Any) -> tuple[Figure, Any]:
    """A page-wide figure and its two-dimensional array of axes, each `height` inches high."""
    figure = Figure((7.2, rows * height + 0.3), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **sharing)


def plain_numbers(axis: Axis) -> None:
    """Label a logarithmic axis without the mathtext that the style turns off."""
    axis.set_major_formatter("{x:g}")
    axis.set_minor_formatter(NullFormatter())


def shared_legend(figure: Figure, columns: int = 5) -> None:
    """One legend above all axes, with each label once."""
    entries = {str(line.get_label()): line for axes in figure.axes for line in axes.get_lines()}
    entries = {label: line for label, line in entries.items() if not label.startswith("_child")}
    if entries:
        place: Any = "outside upper center"
        figure.legend(list(entries.values()), list(entries), loc=place, ncols=columns)


def use_style() -> None:
    """Ours, whatever the user's own settings of Matplotlib are."""
    matplotlib.style.use(["default", FIGURE_STYLE])


def save(figure: Figure, paths: Iterable[Path], caveats: Sequence[str] = ()) -> None:
    """In the format of each path, with `caveats` in red below."""
    if caveats:
        below = -0.12 / figure.get_figheight()
        width = max(int(16 * figure.get_figwidth()), 60)
        text = "\n".join(textwrap.fill(caveat, width) for caveat in caveats)
        figure.text(0.5, below, text, ha="center", va="top", color="#b00020")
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
    """Colours from light to dark, for lines that differ by a number."""
    return colormaps["viridis"](np.linspace(0.8, 0, count))


def palette(place: int) -> str:
    """A colour for lines that do not stand for methods."""
    return _looks()["palette"][place][0]


def marker_style(place: int) -> dict[str, Any]:
    """Keyword arguments of `plot` for points that do not stand for methods."""
    colour, _, marker = _looks()["palette"][place % len(_looks()["palette"])]
    return {"color": colour, "marker": marker, "linestyle": "none", "markeredgewidth": 0.8}


def line_styles(solvers: Iterable[str], *, markers: bool = False) -> dict[str, dict[str, Any]]:
    """Keyword arguments of `plot` for each solver.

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
            "marker": marker * markers,
        }
        taken[place] += 1
    return styles


@cache
def _looks() -> dict[str, Any]:
    return yaml.safe_load(METHOD_STYLES.read_bytes())
