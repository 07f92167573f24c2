"""Draw Figures 1 to 8."""

from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator
from scipy.interpolate import BSpline

from inpaintbench.kernels.arrays import PEAK
from inpaintbench.kernels.framelet.kernels import FILTERS
from inpaintbench.study import (
    Panel,
    Region,
    Results,
    image_grid,
    line_styles,
    plot_grid,
    shared_legend,
)

from .curves import psnrs, ratio, ratios
from .experiments import (
    IMAGES,
    LENA,
    NAMES,
    OURS,
    PEPPERS,
    PLAIN,
    PRINTED_RATIOS,
    THRESHOLDS,
    TRANSFORMS,
    WITH_TV,
    swept_case,
)

# Where the text looks: Lena's shoulder, and the body of the peppers.
REGIONS = {LENA: Region(175, 140), PEPPERS: Region(95, 95)}


def fig01(results: Results) -> Figure:
    """Plot the cubic B-spline and its framelets, 2 sum_k h[k] phi(2x - k)."""
    figure, (row,) = plot_grid(1, 5, height=1.6, sharey=True)
    x, phi = np.linspace(-2, 2, 401), BSpline.basis_element(np.arange(-2, 3), extrapolate=False)
    shifted = np.nan_to_num([phi(2 * x - k) for k in range(-2, 3)])
    for number, (axes, taps) in enumerate(zip(row, FILTERS["cubic"], strict=True)):
        axes.plot(x, 2 * taps @ shifted, color="C1")
        axes.set(title=f"Framelet {number}" if number else "Refinable function", xlabel="x")
    return figure


def fig02(results: Results) -> Figure:
    """Show the test images, and the regions that Figures 4 and 5 enlarge."""
    return image_grid([[Panel(results.clean(i), results.title(i), REGIONS[i]) for i in IMAGES]])


def _ratio_axis(axes: Axes) -> None:
    axes.set(xscale="log", xlabel="Compression ratio")
    left, right = axes.get_xlim()
    # A short axis gets more ticks, or none would lie in the judged range.
    steps = (1, 2, 3, 5) if right > 15 * left else (1, 1.5, 2, 3, 4, 6, 8)
    axes.xaxis.set_major_locator(LogLocator(subs=steps))
    axes.minorticks_off()
    axes.axvspan(*PRINTED_RATIOS, color="0.93", zorder=0)
    axes.set_xlim(left, right)


def _curves(
    axes: Axes, results: Results, image: str, transform: str, *solvers: str, gain: bool = False
) -> None:
    base = psnrs(results, image, transform, PLAIN) if gain else 0
    shown = results.present(image, swept_case(transform, THRESHOLDS[transform][0]), solvers)
    for solver, style in line_styles(shown, markers=True).items():
        scores = psnrs(results, image, transform, solver)
        axes.plot(
            ratios(results, image, transform), scores - base, label=results.label(solver), **style
        )
    axes.set_title(f"{results.title(image)}, {NAMES[transform]}")
    axes.set_ylabel("Gain over half-bit (dB)" if gain else "PSNR (dB)")
    _ratio_axis(axes)


def fig03(results: Results) -> Figure:
    """Plot the PSNR against the ratio, with and without inpainting."""
    figure, grid = plot_grid(2, 2, height=2.7)
    for transform, row in zip(TRANSFORMS, grid, strict=True):
        for image, axes in zip(IMAGES, row, strict=True):
            _curves(axes, results, image, transform, OURS, PLAIN)
    shared_legend(figure)
    return figure


def fig06(results: Results) -> Figure:
    """Plot framelets against TV, with the gains below, as the curves lie close together."""
    figure, grid = plot_grid(2, 2, height=2.7)
    solvers = [*(solver.name for solver in WITH_TV[1:]), PLAIN]
    for image, (upper, lower) in zip(IMAGES, grid.T, strict=True):
        _curves(upper, results, image, "wavelet", *solvers)
        _curves(lower, results, image, "wavelet", *solvers, gain=True)
    shared_legend(figure)
    return figure


def _restored(results: Results, image: str, case: str, solver: str) -> Panel:
    label, psnr, iterations, _ = results.summary(image, case, solver)
    if solver == PLAIN:
        detail = f"\nratio {ratio(results, image, case):.0f}"
    else:
        detail = f"\n{iterations} iterations" if iterations > 1 else ""
    return Panel(results.restoration(image, case, solver).image, f"{label}: {psnr:.2f} dB{detail}")


def _before_and_after(case: str, results: Results) -> Figure:
    """Show both decoded images, both restored ones and the enlargements, in the paper's order."""
    plain, ours = ([_restored(results, i, case, s) for i in IMAGES] for s in (PLAIN, OURS))
    enlarged = []
    for image, pair, letters in zip(
        IMAGES, zip(plain, ours, strict=True), ("ac", "bd"), strict=True
    ):
        before, after = (REGIONS[image].zoom(panel.pixels).pixels for panel in pair)
        half = slice(len(before) // 4, len(before) // 4 * 3)
        gutter = np.full_like(before[:, :1], PEAK)
        beside = np.hstack([before[:, half], gutter, after[:, half][:, 1:]])
        enlarged.append(Panel(beside, "Enlarged: ({}) at left, ({}) at right".format(*letters)))
    return image_grid([plain, ours, enlarged])


def _rivals(image: str, case: str, product: str, results: Results) -> Figure:
    clean = results.clean(image)
    plain, ours, tv, *others = (
        _restored(results, image, case, solver)
        for solver in results.solvers
        if solver not in results.added
    )
    topaz = Panel.blank(clean, f"Topaz {product}:\ncommercial software, not rerun")
    added = [_restored(results, image, case, each) for each in results.present(image, case, ())]
    panels = [Panel(clean, results.title(image)), plain, *others, topaz, tv, ours, *added]
    return image_grid([panels], columns=3)


fig04, fig05 = partial(_before_and_after, "dct"), partial(_before_and_after, "wavelet")
fig07 = partial(_rivals, LENA, "dct", "DeJPEG")
fig08 = partial(_rivals, PEPPERS, "wavelet", "DeJPEG2000")
