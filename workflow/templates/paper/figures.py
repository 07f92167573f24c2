"""Draw the figures that experiments.py lists, each in a function of its own."""

from matplotlib.figure import Figure

from inpaintbench.study import Panel, Results, image_table


def fig01(results: Results) -> Figure:
    (image,) = results.images
    rows = {
        case: [
            Panel(results.degraded(image, case)),
            *(Panel.restored(results, image, case, solver) for solver in results.solvers),
        ]
        for case in results.cases
    }
    return image_table(rows, ["Degraded", *map(results.label, results.solvers)])
