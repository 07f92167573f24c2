"""Plot every published value against its reproduction."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from inpaintbench.files.rows import Row
from inpaintbench.suite.judging.verdicts import (
    ABSOLUTE_TOLERANCE,
    RELATIVE_TOLERANCE,
)
from inpaintbench.suite.showing.plotting import legend_above, plot_grid
from inpaintbench.suite.showing.style import marker_style

# The metrics of one column share their tolerance.
COLUMNS = {
    "PSNR, SNR and gains (dB)": ("psnr", "snr", "gain"),
    "SSIM": ("ssim",),
    "Iterations and ratios": ("iterations", "ratio"),
}
BAND = "0.85"


def overview(rows: Sequence[Row], note: str) -> Figure:
    """Plot the reproduced values against the published ones, with a column for each metric."""
    figure, grid = plot_grid(2, len(COLUMNS), height=2.35, sharex="col")
    papers = list(dict.fromkeys(row["paper"] for row in rows))
    for (title, metrics), (upper, lower) in zip(COLUMNS.items(), grid.T, strict=True):
        upper.set_title(title)
        lower.set_xlabel("Published")
        if own := [row for row in rows if row["metric"] in metrics]:
            _draw(upper, lower, own, metrics[0], papers)
    grid[0, 0].set_ylabel("Reproduced")
    marks = [Line2D([], [], label=key, **marker_style(place)) for place, key in enumerate(papers)]
    band = Patch(color=BAND, label="Tolerance")
    legend_above(figure, {str(each.get_label()): each for each in (*marks, band)}, columns=6)
    figure.supxlabel(note, fontsize="medium", color="0.35")
    return figure


def _draw(upper: Axes, lower: Axes, rows: Sequence[Row], metric: str, papers: list[str]) -> None:
    """Draw the values above, and their differences below, where a narrow band can be seen."""
    published, reproduced = (
        np.array([float(row[column]) for row in rows]) for column in ("published", "reproduced")
    )
    ends = np.array([published.min(), published.max()])
    if share := RELATIVE_TOLERANCE.get(metric):
        ends *= [0.8, 1.25]
        upper.set(xscale="log", yscale="log")
        slack, limit, differences = share * ends, 100 * share, 100 * (reproduced / published - 1)
        lower.set_ylabel("Difference (%)")
    else:
        limit, differences = ABSOLUTE_TOLERANCE[metric], reproduced - published
        ends += [-2 * limit, 2 * limit]
        slack = np.full(2, limit)
        lower.set_ylabel("Difference")
    upper.fill_between(ends, ends - slack, ends + slack, color=BAND)
    lower.fill_between(ends, -limit, limit, color=BAND)
    lower.set_xlim(*ends)
    for place, paper in enumerate(papers):
        own = np.array([row["paper"] == paper for row in rows])
        upper.plot(published[own], reproduced[own], **marker_style(place))
        lower.plot(published[own], differences[own], **marker_style(place))
