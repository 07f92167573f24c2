"""Plot quality against time, and convergence. A figure's label opens its caption."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.averages import mean_of
from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plot_axes import Plot, axes_for, plots_of
from inpaintbench.suite.showing.plotting import legend_above, shared_legend
from inpaintbench.suite.showing.style import line_styles
from inpaintbench.wording import listed


class Point(NamedTuple):
    """Hold a solver's mean time and mean score."""

    solver: str
    seconds: float
    score: float


@dataclass(frozen=True, kw_only=True)
class QualityTime:
    """Describe a plot of each method's mean score against its mean time. Call it with `Results`.

    Parameters
    ----------
    metric : str
        The default is the first.
    entrants : dict
        For each case, the solvers to show. The default is all.
    by_name : bool
        Whether the legend has the solvers' names, and not their labels.
    only_leaders : bool
        Whether it names only the two best of each panel and those on the steps.
    """

    metric: str = ""
    entrants: Mapping[str, Sequence[str]] = field(default_factory=dict)
    by_name: bool = False
    only_leaders: bool = False

    def __call__(self, results: Results) -> Figure:
        """Draw the figure from the results."""
        metric, panels = results.metric(self.metric), plots_of(results)
        figure, grid = axes_for(panels, "Time (s)", metric["label"], sharex=True)
        found = [self._points(panel, metric) for panel in panels]
        timed = [[x for x in points if x.seconds > 0] for points in found]
        fronts = [unbeaten([x for x in own if not results.is_oracle(x.solver)]) for own in timed]
        named = [
            [*x[:2], *front] if self.only_leaders else x
            for x, front in zip(timed, fronts, strict=True)
        ]
        shown = {x.solver for points in named for x in points}
        styles = line_styles((x for x in results.solvers if x in shown), markers=True)
        entries = {}
        for axes, points, front, notable in zip(grid, timed, fronts, named, strict=True):
            axes.step(
                [x.seconds for x in front], [x.score for x in front], color="0.75", linewidth=1
            )
            if rest := [x for x in points if x not in notable]:
                times, scores = [x.seconds for x in rest], [x.score for x in rest]
                (entries[""],) = axes.plot(times, scores, ".", color="0.65")
            for each in dict.fromkeys(notable):
                look: dict[str, Any] = styles[each.solver] | {"linestyle": "none", "markersize": 6}
                (entries[each.solver],) = axes.plot(each.seconds, each.score, **look)
            axes.set(xscale="log", xmargin=0.1, ymargin=0.12)
        names = {x: x if self.by_name else results.label(x) for x in results.solvers} | {
            "": "others"
        }
        legend_above(
            figure, {name: entries[x] for x, name in names.items() if x in entries}, columns=4
        )
        sentences = [
            f"Mean {metric['label']} against the mean time for a picture. The steps follow the "
            "methods that no better one beats in time."
        ]
        if self.only_leaders:
            sentences.append("These and the two best of each panel are named.")
        if untimed := {
            results.label(x.solver): 0 for own in found for x in own if not x.seconds > 0
        }:
            sentences.append(f"Left out, for want of a time: {listed(untimed)}.")
        figure.set_label(" ".join(sentences))
        return figure

    def _points(self, panel: Plot, metric: Mapping[str, Any]) -> list[Point]:
        """List the solvers that have a finite score, the best first."""
        results = panel.results.within(solvers=self.entrants.get(panel.case))
        seconds, scores = (results.by_picture([panel.case], x) for x in ("seconds", metric["name"]))
        points = (Point(x, seconds[x].mean(), mean_of(scores[x].tolist())) for x in scores)
        finite = (point for point in points if math.isfinite(point.score))
        return sorted(finite, key=lambda point: point.score, reverse=metric["higher_is_better"])


def unbeaten(points: Sequence[Point]) -> list[Point]:
    """List those of some points, given the best first, that no better one beats in time as well."""
    return [x for n, x in enumerate(points) if all(y.seconds > x.seconds for y in points[:n])]


@dataclass(frozen=True, kw_only=True)
class Convergence:
    """Describe a plot of each method's mean PSNR as it iterates. Call it with `Results`.

    Parameters
    ----------
    x : str
        Either `iterations` or `seconds`.
    """

    x: Literal["iterations", "seconds"] = "iterations"

    def __call__(self, results: Results) -> Figure:
        """Draw the figure from the results."""
        panels, is_timed = plots_of(results), self.x == "seconds"
        figure, grid = axes_for(panels, "Time (s)" if is_timed else "Iteration", "Mean PSNR (dB)")
        styles, untimed = line_styles(results.solvers, markers=True), dict[str, None]()
        for axes, (_, case, own) in zip(grid, panels, strict=True):
            for solver, runs in _runs_with_finite_traces(own, case).items():
                scores = _mean_trace([own.psnr_trace(x, case, solver, n) for x, n in runs])
                steps = np.arange(1.0, len(scores) + 1)
                if is_timed:
                    steps = _mean_trace([own.seconds_trace(x, case, solver, n) for x, n in runs])
                if steps[-1] > 0:
                    label = results.label(solver)
                    axes.plot(steps, scores, markevery=[-1], label=label, **styles[solver])
                else:
                    untimed[results.label(solver)] = None
            axes.set_xscale("log")
        shared_legend(figure, columns=3)
        against = "after each iteration, against the mean time until then"
        over = results.title(results.images[0]) if len(results.images) == 1 else "all pictures"
        figure.set_label(
            f"PSNR {against if is_timed else 'against the iteration'}, as a mean over the draws of "
            f"{over}. A run that has ended keeps its last value, and a marker shows where the "
            "longest ends. It is taken on the whole, unrounded image, and pictures on which it is "
            "infinite are left out."
            + (f" Left out, for want of a time: {listed(untimed)}." if untimed else "")
        )
        return figure


def _runs_with_finite_traces(results: Results, case: str) -> dict[str, list[tuple[str, int]]]:
    """List the pictures and draws of each solver that has restored them all."""
    images = results.usable(case)
    runs = {
        solver: [(image, n) for image in images for n in results.draws(image, case, solver)]
        for solver in results.solvers
        if not any(results.why_absent(image, case, solver) for image in images)
    }
    # A perfect result has an infinite PSNR, which would end its curve.
    perfect = [
        {x for x, n in own if np.isinf(results.psnr_trace(x, case, solver, n)).any()}
        for solver, own in runs.items()
    ]
    unfit = set().union(*(own for own in perfect if len(own) < len(images)))
    kept = {solver: [run for run in own if run[0] not in unfit] for solver, own in runs.items()}
    return {solver: own for solver, own in kept.items() if own}


def _mean_trace(traces: Sequence[Array]) -> Array:
    length = max(map(len, traces))
    return np.mean([np.pad(trace, (0, length - len(trace)), "edge") for trace in traces], axis=0)
