"""Draw a benchmark's figures: those that the config describes, and one for each picture."""

from collections.abc import Callable

import numpy as np
from matplotlib.figure import Figure

from inpaintbench.study import (
    Convergence,
    Panel,
    Panels,
    QualityTime,
    Results,
    Sensitivity,
    image_grid,
    image_table,
)

_KINDS = {
    "quality_time": QualityTime,
    "convergence": Convergence,
    "sensitivity": Sensitivity,
    "panels": Panels,
}


def __getattr__(name: str) -> Callable[[Results], Figure]:
    if not name.startswith("fig_"):
        raise AttributeError(name)
    return _figure


def _figure(results: Results) -> Figure:
    if not (entry := results.entry):
        return _of_picture(results)
    return _KINDS[entry["kind"]](**entry["options"])(results)


def _of_picture(results: Results) -> Figure:
    (image,) = results.images
    rows = {
        case: [
            Panel(results.clean(image)),
            Panel(results.degraded(image, case)),
            *(Panel.restored(results, image, case, solver) for solver in results.solvers),
        ]
        for case in filter(results.usable, results.cases)
    }
    if rows:
        labels = map(results.label, results.solvers)
        figure = image_table(rows, [results.title(image), "Degraded", *labels])
    else:
        figure = image_grid([[Panel.blank(np.zeros((1, 1)), "Left out")]], lettered=False)
    figure.set_label(f"{results.full_title(image)}, in its first draw.")
    return figure
