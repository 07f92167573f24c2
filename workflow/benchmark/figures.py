"""The figures of a user's benchmark: `fig_curves`, and `fig_<image>` for each image."""

from collections.abc import Callable
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import (
    Panel,
    absent,
    image_grid,
    image_table,
    line_styles,
    plain_numbers,
    plot_grid,
    restored_panel,
    shared_legend,
)


def __getattr__(name: str) -> Callable[[Results], Figure]:
    if not name.startswith("fig_"):
        raise AttributeError(name)
    return partial(_panels, name.removeprefix("fig_"))


def _panels(image: str, results: Results) -> Figure:
    rows = {
        case: [
            Panel(results.clean(image)),
            Panel(results.degraded(image, case)),
            *(restored_panel(results, image, case, solver) for solver in results.solvers),
        ]
        for case in filter(results.usable, results.cases)
    }
    if not rows:
        return image_grid([[absent(np.zeros((1, 1)), "Left out")]], lettered=False)
    return image_table(
        rows, [results.title(image), "Degraded", *map(results.label, results.solvers)]
    )


def fig_curves(results: Results) -> Figure:
    figure, grid = plot_grid(len(results.cases), 1, height=2.8)
    for case, (axes,) in zip(results.cases, grid, strict=True):
        images = results.usable(case)
        for solver, style in line_styles(results.solvers, markers=True).items():
            if not images or any(results.why_absent(image, case, solver) for image in images):
                continue
            traces = [
                results.psnr_trace(image, case, solver, draw)
                for image in images
                for draw in results.draws(image, case, solver)
            ]
            length = max(map(len, traces))
            mean = np.mean([np.pad(trace, (0, length - len(trace)), "edge") for trace in traces], 0)
            axes.plot(
                range(1, length + 1), mean, markevery=[-1], label=results.label(solver), **style
            )
        axes.set(title=case, xscale="log", xlabel="Iteration", ylabel="Mean PSNR (dB)")
        plain_numbers(axes.xaxis)
    shared_legend(figure, columns=3)
    return figure
