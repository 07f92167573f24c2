"""Draw Figures 1 to 12."""

from collections.abc import Mapping
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from inpaintbench.kernels.arrays import PEAK
from inpaintbench.problems import MissingCoefficients
from inpaintbench.study import (
    Panel,
    Region,
    Results,
    image_grid,
    line_styles,
    plot_grid,
    shades,
)

from .experiments import (
    BARBARA,
    BEST,
    BY_TAU,
    CAMERAMAN,
    IMAGES,
    LOCAL,
    LONG_RUNS,
    ON_THE_FRAME,
    SLOPE,
)

# Where the text looks: Slope's horizontal edge, the camera, and Barbara's scarf.
REGIONS = {SLOPE: Region(145, 60), CAMERAMAN: Region(45, 110), BARBARA: Region(150, 90)}
TAU_LABELS = {x.name: f"τ = {tau}" for tau, x in BY_TAU.items()} | {LONG_RUNS[BEST]: "Varying τ"}


def fig01(results: Results) -> Figure:
    """Show the test images, and the regions that the other figures enlarge."""
    return image_grid([[Panel(results.clean(i), results.title(i), REGIONS[i]) for i in IMAGES]])


def fig02(results: Results) -> Figure:
    """Show the masks, with what is missing in black. Each image and draw has its own."""
    panels = []
    for case, place in (("wavelet", np.asarray), ("fourier", np.fft.fftshift)):
        problem = results.problem(BARBARA, case)
        assert isinstance(problem, MissingCoefficients)
        known = place(~problem.missing)
        panels.append(Panel(PEAK * known, f"{case.title()} domain: {known.mean():.2%} known"))
    return image_grid([panels])


def _with_zooms(results: Results, image: str, case: str, labels: Mapping[str, str]) -> Figure:
    """Show the result of each solver in `labels`, in rows of three with their close-ups below."""
    whole, enlarged = [], []
    for solver, label in labels.items():
        pixels = results.restoration(image, case, solver).image
        whole.append(Panel(pixels, results.caption(image, case, solver, label)))
        enlarged.append(REGIONS[image].zoom(pixels, f"{label}, enlarged"))
    return image_grid([x[n : n + 3] for n in range(0, len(whole), 3) for x in (whole, enlarged)])


def _comparison(image: str, case: str, results: Results) -> Figure:
    """Show the results of six methods on one image, each where it stops."""
    solvers = results.present(image, case, [x for x in results.solvers if x not in results.added])
    return _with_zooms(results, image, case, {solver: results.label(solver) for solver in solvers})


fig03, fig04, fig05 = (partial(_comparison, image, "wavelet") for image in IMAGES)
fig06, fig07, fig08 = (partial(_comparison, image, "fourier") for image in IMAGES)


def fig09(results: Results) -> Figure:
    """Show the three algorithms on the BM3D frame, after 3000 iterations."""
    solvers = (LONG_RUNS[method] for method in ON_THE_FRAME)
    return _with_zooms(results, BARBARA, "fourier", {x: results.label(x) for x in solvers})


def fig11(results: Results) -> Figure:
    """Show IDTDI-BM3D with each fixed tau, and with the schedule, after 3000 iterations."""
    return _with_zooms(results, BARBARA, "fourier", TAU_LABELS)


def _plot(
    axes: Axes, results: Results, run: tuple[str, str, str], label: str, **style: object
) -> None:
    trace = results.restoration(*run).psnr_trace
    axes.plot(np.arange(1, len(trace) + 1), trace, label=label)[0].set(**style)
    axes.set(xlabel="Iteration", ylabel="PSNR (dB)", xlim=(0, len(trace)))


def _legend_beside(axes: Axes) -> None:
    axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5))


def fig10(results: Results) -> Figure:
    """Plot the convergence of IDTDI-BM3D in all six cases, and of seven methods in one."""
    figure, ((cases,), (methods,)) = plot_grid(2, 1, height=3.0)
    for case, dashes in (("wavelet", "solid"), ("fourier", "dashed")):
        for place, image in enumerate(IMAGES):
            label, run = f"{results.title(image)}, {case.title()}", (image, case, LONG_RUNS[BEST])
            _plot(cases, results, run, label, color=f"C{place}", linestyle=dashes)
    shown = [x for x in (*reversed(ON_THE_FRAME), "nltv", *LOCAL) if x in LONG_RUNS]
    for method, style in line_styles(shown).items():
        solver = LONG_RUNS[method]
        _plot(methods, results, (BARBARA, "fourier", solver), results.label(solver), **style)
    cases.set_title(f"(a) {results.label(LONG_RUNS[BEST])}")
    methods.set_title(f"(b) {results.title(BARBARA)}, Fourier domain")
    _legend_beside(cases)
    _legend_beside(methods)
    return figure


def fig12(results: Results) -> Figure:
    """Plot the convergence of IDTDI-BM3D for each tau."""
    figure, ((axes,),) = plot_grid(1, 1, height=3.4)
    styles = [{"color": shade, "linestyle": "dashed"} for shade in shades(len(BY_TAU))] + [
        *line_styles([BEST]).values()
    ]
    for (solver, label), style in zip(TAU_LABELS.items(), styles, strict=True):
        _plot(axes, results, (BARBARA, "fourier", solver), label, **style)
    axes.set_title(f"{results.label(LONG_RUNS[BEST])} on {results.title(BARBARA)}, Fourier domain")
    _legend_beside(axes)
    return figure
