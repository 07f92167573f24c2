"""Plot a method's score against one of its parameters."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from inpaintbench.averages import mean_of
from inpaintbench.errors import require
from inpaintbench.suite.judging.tuning import left_out, pooled
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plot_axes import Plot, axes_for, plots_of
from inpaintbench.suite.showing.plotting import shared_legend
from inpaintbench.suite.showing.style import line_styles, marker_style

_MOST_LINES = 6
# The score at each value of the parameter, for each setting of the method's other parameters.
_Sweep = dict[str, dict[Any, float]]


@dataclass(frozen=True, kw_only=True)
class Sensitivity:
    """Describe a plot of a method's mean score against one parameter. Call it with `Results`.

    It shows the method's solvers, or tuning's trials if the Output names an experiment for tuning.
    Each setting of the other parameters that differ is a line.

    Parameters
    ----------
    method, parameter : str
        Their names.
    metric : str
        The default is the first, which is the only one that trials have.
    """

    method: str
    parameter: str
    metric: str = ""

    def __call__(self, results: Results) -> Figure:
        """Draw the figure from the results."""
        metric, trials = results.metric(self.metric), results.trials
        solvers = [x for x in results.solvers if x.partition("-")[0] == self.method]
        require(solvers, f"it reads {self.method}, which its Output does not declare")
        panels = [Plot(x, x, results) for x in results.cases] if trials else plots_of(results)
        sweeps = [
            self._swept(_tried(trials, panel.case, metric["name"]))
            if trials
            else self._swept(_scored(panel, solvers, metric["name"]))
            for panel in panels
        ]
        figure, grid = axes_for(panels, self.parameter, metric["label"])
        values = list(dict.fromkeys(x for sweep in sweeps for own in sweep.values() for x in own))
        lines, left = _best_lines(sweeps, metric["higher_is_better"])
        (own_style,) = line_styles([self.method] if solvers[1:] else solvers, markers=True).values()
        for axes, sweep in zip(grid, sweeps, strict=True):
            places = _marked_values(axes, values)
            for number, name in ((n, x) for n, x in enumerate(lines) if x in sweep):
                style = marker_style(number) if len(lines) > 1 else {}
                points = sorted((places[value], score) for value, score in sweep[name].items())
                # All lines are the method's, so they keep its colour.
                look = own_style | {"marker": style.get("marker", own_style["marker"])}
                look["linestyle"] = ("solid", "dashed", "dotted")[number % 3]
                axes.plot(*zip(*points, strict=True), label=name or None, **look)
        shared_legend(figure, columns=3)
        label = results.label(solvers[0]).partition(" (")[0]
        figure.set_label(
            f"Mean {metric['label']} of {label} against its parameter {self.parameter}"
            + (", on the pictures that it was tuned on." if trials else ".")
            + (f" Of its other settings, the {left} worst are left out." if left else "")
        )
        return figure

    def _swept(self, points: Iterator[tuple[Mapping[str, Any], float]]) -> _Sweep:
        found = [(x, score) for x, score in points if self.parameter in x and math.isfinite(score)]
        names = dict.fromkeys(
            name for point, _ in found for name in point if name != self.parameter
        )
        varied = [name for name in names if len({str(point.get(name)) for point, _ in found}) > 1]
        sweep: _Sweep = defaultdict(dict)
        for point, score in found:
            value, line = point[self.parameter], ", ".join(f"{x}={point.get(x)}" for x in varied)
            sweep[line][value if isinstance(value, Real) else str(value)] = score
        return sweep


def _tried(
    trials: Sequence[dict[str, str]], case: str, metric: str
) -> Iterator[tuple[Mapping[str, Any], float]]:
    """Yield each point of a grid with the mean score by which tuning ranked it."""
    unfit = left_out(trials, metric)
    own = [x for x in trials if x["case"] == case and (case, x["image"]) not in unfit]
    for row in pooled(own, metric):
        yield json.loads(row["parameters"]), float(row[metric])


def _scored(
    panel: Plot, solvers: Sequence[str], metric: str
) -> Iterator[tuple[Mapping[str, Any], float]]:
    """Yield the parameters of each solver, less the tuned ones, with its mean score."""
    _, case, results = panel
    scores, image = results.by_picture([case], metric), results.usable(case)[0]
    for solver in solvers:
        given, tuned = results.parameters(image, case, solver), results.winner(image, case, solver)
        yield {x: given[x] for x in given if x not in tuned}, mean_of(scores[solver].tolist())


def _best_lines(sweeps: Sequence[_Sweep], is_higher_better: bool) -> tuple[list[str], int]:
    """Return as many lines as can be told apart, and count the worse ones that are left."""
    scores = defaultdict(list)
    for name, own in (pair for sweep in sweeps for pair in sweep.items()):
        scores[name].append((max if is_higher_better else min)(own.values()))
    best = sorted(scores, key=lambda name: mean_of(scores[name]), reverse=is_higher_better)
    return [name for name in scores if name in best[:_MOST_LINES]], len(best[_MOST_LINES:])


def _marked_values(axes: Axes, values: Sequence[Any]) -> dict[Any, float]:
    """Put a tick at each value of a parameter, and return their places along the axis."""
    are_numbers = all(isinstance(x, Real) and not isinstance(x, bool) for x in values)
    places = {x: x for x in sorted(values)} if are_numbers else {x: n for n, x in enumerate(values)}
    if are_numbers and values and 0 < 8 * min(values) <= max(values):
        axes.set_xscale("log")
    axes.set_xticks(list(places.values()), [f"{x:g}" if are_numbers else str(x) for x in places])
    axes.xaxis.set_minor_locator(NullLocator())
    return places
