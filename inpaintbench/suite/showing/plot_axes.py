"""Make the axes of the usual plots: one pair for each set and case."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import PAGE_INCHES
from inpaintbench.suite.showing.style import width_asked


class Plot(NamedTuple):
    """Say what one pair of axes shows: a case, on the results of one set."""

    title: str
    case: str
    results: Results


def plots_of(results: Results) -> list[Plot]:
    """List a plot for each set and each case that could be drawn on it."""
    return [
        Plot(f"{name}: {case}" if name else case, case, own)
        for name, own in results.by_set.items()
        for case in filter(own.usable, results.cases)
    ]


def axes_for(
    panels: Sequence[Plot], x: str, y: str, sharex: bool = False
) -> tuple[Figure, list[Axes]]:
    """Make a figure with axes for each panel, as many in a row as have room."""
    count = max(len(panels), 1)
    width = width_asked() or min(3.6 * count, PAGE_INCHES)
    most = min(max(int(width / 1.55), 1), 4 if count % 4 == 0 and width_asked() else 3)
    rows = math.ceil(count / most)
    columns = math.ceil(count / rows)
    height = min(max(0.65 * width / columns, 1.45), 2.6)
    figure = Figure((width, rows * height + 0.4), layout="constrained")
    grid: list[Axes] = []
    for place, panel in enumerate(panels):
        shared = grid[0] if sharex and grid else None
        grid.append(axes := figure.add_subplot(rows, columns, place + 1, sharex=shared))
        axes.set_title(panel.title)
        axes.set_xlabel(x if place + columns >= count else "")
        axes.set_ylabel("" if place % columns else y)
    if not panels:
        figure.text(0.5, 0.5, "No picture could be used.", ha="center")
    return figure, grid
