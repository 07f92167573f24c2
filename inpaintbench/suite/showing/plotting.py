"""Provide the helpers that all plots share."""

import math
from typing import Any

import numpy as np
from matplotlib import rcParams
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from inpaintbench.suite.showing.style import width_asked
from inpaintbench.suite.showing.wrapping import inches_of, wrapped

PAGE_INCHES = 7.2


def plot_grid(rows: int, columns: int, height: float = 2.4, **sharing: Any) -> tuple[Figure, Any]:
    """Make a page-wide figure and its two-dimensional array of axes, each `height` inches high.

    Further arguments, such as `sharex`, go to Matplotlib's `subplots`.
    """
    figure = Figure((PAGE_INCHES, rows * height + 0.3), layout="constrained")
    take_width(figure)
    return figure, figure.subplots(rows, columns, squeeze=False, **sharing)


def take_width(figure: Figure) -> None:
    """Give a plot the width that is asked for. Its height follows only in part, as text stays."""
    if width := width_asked():
        factor = min(max(width / figure.get_figwidth(), 0.75), 1.3)
        figure.set_size_inches(width, factor * figure.get_figheight())


def shared_legend(figure: Figure, columns: int = 5) -> None:
    """Put one legend above all the axes of a figure, with each label once.

    It has fewer `columns` if those do not fit, and the figure grows to hold its lines.
    """
    entries = {str(line.get_label()): line for axes in figure.axes for line in axes.get_lines()}
    entries = {label: line for label, line in entries.items() if not label.startswith("_child")}
    legend_above(figure, entries, columns)


def legend_above(figure: Figure, entries: dict[str, Any], columns: int) -> None:
    """Put a legend above a figure's axes. `entries` maps each label to what it stands for."""
    if not entries:
        return
    font = FontProperties(size=rcParams["legend.fontsize"])
    em = font.get_size_in_points() / 72
    has_lines = any(
        getattr(x, "get_linestyle", str)() not in ("None", "") for x in entries.values()
    )
    length = rcParams["legend.handlelength"] if has_lines else 1
    handle = em * (length + rcParams["legend.handletextpad"])
    room, spacing = figure.get_figwidth() - 2 * em, em * rcParams["legend.columnspacing"]
    labels = [wrapped(label, font, room - handle) for label in entries]
    widths = [handle + max(inches_of(x, font) for x in label.split("\n")) for label in labels]

    def width_with(count: int) -> float:
        # Matplotlib fills a column at a time, and gives the first ones the odd entries.
        parts = np.array_split(widths, count)
        return sum(map(max, parts)) + spacing * (count - 1)

    counts = range(1, min(columns, len(labels)) + 1)
    rows = math.ceil(len(labels) / max((n for n in counts if width_with(n) <= room), default=1))
    count = math.ceil(len(labels) / rows)
    count = count if width_with(count) <= room else 1
    place: Any = "outside upper center"
    figure.legend(list(entries.values()), labels, loc=place, ncols=count, handlelength=length)
    lines = max(sum(x.count("\n") + 1 for x in part) for part in np.array_split(labels, count))
    figure.set_figheight(figure.get_figheight() + 1.5 * em * (lines - 1))
