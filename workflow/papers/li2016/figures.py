"""Figures 1 to 12."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.problems import MissingCoefficients
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import (
    Panel,
    Region,
    image_grid,
    line_styles,
    palette,
    plot_grid,
    run_caption,
    shades,
)

from .experiments import BARBARA, FIXED_TAUS, FOURIER, IMAGES, LOCAL, LONG, ON_THE_FRAME, WAVELET

# Where the text looks: Slope's horizontal edge, the camera, and Barbara's scarf.
REGIONS = {"slope": Region(145, 60), "cameraman": Region(45, 110), BARBARA: Region(150, 90)}
BY_TAU = {f"idtdi_bm3d-tau{tau}": f"τ = {tau}" for tau in FIXED_TAUS} | {"idtdi_bm3d": "Varying τ"}


def fig01(results: Results) -> Figure:
    """The test images, and the regions that the other figures enlarge."""
    return image_grid([[Panel(results.clean(i), results.title(i), REGIONS[i]) for i in IMAGES]])


def fig02(results: Results) -> Figure:
    """The masks, with what is missing in black. Each image and draw has its own."""
    panels = []
    for case, place in (("wavelet", np.asarray), ("fourier", np.fft.fftshift)):
        problem = results.problem(BARBARA, case)
        assert isinstance(problem, MissingCoefficients)
        known = place(~problem.missing)
        panels.append(Panel(PEAK * known, f"{case.title()} domain: {known.mean():.2%} known"))
    return image_grid([panels])


def _with_zooms(image: str, restorations: Sequence[tuple[Array, str]]) -> Figure:
    rows = []
    for first in range(0, len(restorations), 3):
        three = restorations[first : first + 3]
        rows.append([Panel(pixels, caption) for pixels, caption in three])
        rows.append(
            [REGIONS[image].zoom(x, f"{text.split(':')[0]}, enlarged") for x, text in three]
        )
    return image_grid(rows)


def _comparison(image: str, case: str, results: Results) -> Figure:
    """Six methods on one image, each where it stops."""
    solvers = [solver.name for solver in (WAVELET if case == "wavelet" else FOURIER).solvers]
    runs = [(image, case, solver) for solver in results.present(image, case, solvers)]
    return _with_zooms(
        image,
        [(results.restoration(*run).image, run_caption(*results.summary(*run))) for run in runs],
    )


fig03, fig04, fig05 = (partial(_comparison, image, "wavelet") for image in IMAGES)
fig06, fig07, fig08 = (partial(_comparison, image, "fourier") for image in IMAGES)


def _long_comparison(results: Results, labels: dict[str, str]) -> Figure:
    restorations = []
    for solver, label in labels.items():
        run = results.restoration(BARBARA, "fourier", solver)
        caption = run_caption(label, run.psnr_trace[-1], len(run.psnr_trace), run.seconds_trace[-1])
        restorations.append((run.checkpoints.get(LONG, run.image), caption))
    return _with_zooms(BARBARA, restorations)


def fig09(results: Results) -> Figure:
    """The three algorithms on the BM3D frame, after 3000 iterations."""
    return _long_comparison(results, {solver: results.label(solver) for solver in ON_THE_FRAME})


def fig11(results: Results) -> Figure:
    """IDTDI-BM3D with each fixed tau, and with the schedule, after 3000 iterations."""
    return _long_comparison(results, BY_TAU)


def _plot(
    axes: Axes, results: Results, run: tuple[str, str, str], label: str, **style: object
) -> None:
    trace = results.restoration(*run).psnr_trace
    axes.plot(np.arange(1, len(trace) + 1), trace, label=label)[0].set(**style)
    axes.set(xlabel="Iteration", ylabel="PSNR (dB)", xlim=(0, len(trace)))


def _legend_beside(axes: Axes) -> None:
    axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5))


def fig10(results: Results) -> Figure:
    """Convergence of IDTDI-BM3D in all six cases, and of seven methods in one."""
    figure, ((cases,), (methods,)) = plot_grid(2, 1, height=3.0)
    for case, dashes in (("wavelet", "solid"), ("fourier", "dashed")):
        for place, image in enumerate(IMAGES):
            label, run = f"{results.title(image)}, {case.title()}", (image, case, "idtdi_bm3d")
            _plot(cases, results, run, label, color=palette(place), linestyle=dashes)
    for solver, style in line_styles([*reversed(ON_THE_FRAME), "nltv", *LOCAL]).items():
        run = BARBARA, "fourier", solver
        _plot(methods, results, run, results.label(solver), **style)
    cases.set_title(f"(a) {results.label('idtdi_bm3d')}")
    methods.set_title(f"(b) {results.title(BARBARA)}, Fourier domain")
    _legend_beside(cases)
    _legend_beside(methods)
    return figure


def fig12(results: Results) -> Figure:
    """Convergence of IDTDI-BM3D for each tau."""
    figure, ((axes,),) = plot_grid(1, 1, height=3.4)
    styles = [{"color": shade, "linestyle": "dashed"} for shade in shades(len(FIXED_TAUS))] + [
        *line_styles(["idtdi_bm3d"]).values()
    ]
    for (solver, label), style in zip(BY_TAU.items(), styles, strict=True):
        _plot(axes, results, (BARBARA, "fourier", solver), label, **style)
    axes.set_title(f"{results.label('idtdi_bm3d')} on {results.title(BARBARA)}, Fourier domain")
    _legend_beside(axes)
    return figure
