"""The figures of a user's benchmark: `fig_curves`, and `fig_<image>` for each image."""

from collections.abc import Callable
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
    image_table,
    line_styles,
    plot_grid,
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
            *(Panel.restored(results, image, case, solver) for solver in results.solvers),
        ]
        for case in filter(results.usable, results.cases)
    }
    if not rows:
        return image_grid([[Panel.blank(np.zeros((1, 1)), "Left out")]], lettered=False)
    return image_table(
        rows, [results.title(image), "Degraded", *map(results.label, results.solvers)]
    )


def fig_curves(results: Results) -> Figure:
    figure, grid = plot_grid(len(results.cases), 1, height=2.8)
    for case, (axes,) in zip(results.cases, grid, strict=True):
        images, styles = results.usable(case), line_styles(results.solvers, markers=True)
        drawn = {
            solver: {
                image: [
                    results.psnr_trace(image, case, solver, x)
                    for x in results.draws(image, case, solver)
                ]
                for image in images
            }
            for solver in results.solvers
            if images and not any(results.why_absent(image, case, solver) for image in images)
        }
        # A perfect result has an infinite PSNR, which would end its curve.
        perfect = [
            {x for x in images if np.isinf(np.concatenate(own[x])).any()} for own in drawn.values()
        ]
        unfit = set().union(*(own for own in perfect if len(own) < len(images)))
        for solver, own in drawn.items():
            if not (traces := [trace for x in images if x not in unfit for trace in own[x]]):
                continue
            length = max(map(len, traces))
            mean = np.mean([np.pad(trace, (0, length - len(trace)), "edge") for trace in traces], 0)
            axes.plot(
                range(1, length + 1),
                mean,
                markevery=[-1],
                label=results.label(solver),
                **styles[solver],
            )
        axes.set(title=case, xscale="log", xlabel="Iteration", ylabel="Mean PSNR (dB)")
    shared_legend(figure, columns=3)
    return figure
