"""Draw the figures that show curves. All of them use the first draw."""

from functools import partial
from itertools import cycle, product

import numpy as np
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from inpaintbench.kernels.framelet import Framelet
from inpaintbench.study import (
    Results,
    line_styles,
    plot_grid,
    shades,
    shared_legend,
)

from .experiments import (
    FEWEST,
    IMAGES,
    METHODS,
    NOISE_SWEEP,
    NOISES,
    SHARES,
    SWEEPS,
    SWEPT_IMAGES,
    case_name,
    swept,
)
from .stage_scores import stage_scores

AXES = {"snr": "SNR (dB)", "ssim_range1": "SSIM (range 1)"}
SYMBOLS = {"mu": "μ", "beta": "β", "rho": "ρ", "eta": "η"}  # noqa: RUF001


def fig04(results: Results) -> Figure:
    """Plot how the sorted high-pass coefficients decay, singly and in joint-level groups."""
    figure, (pair,) = plot_grid(1, 2, height=3.0, sharey=True)
    for place, image in enumerate(IMAGES):
        high = Framelet("linear", 4).analyse(results.clean(image))[1:]
        groups = np.linalg.norm(high.reshape(4, -1), axis=0)
        for axes, sizes in zip(pair, (abs(high), groups), strict=True):
            shares = np.linspace(0, 1, 2001)
            falling = np.sort(sizes, axis=None)[::-1][(shares * (sizes.size - 1)).astype(int)]
            axes.semilogy(100 * shares, falling, color=f"C{place}", label=results.title(image))
    for axes, title in zip(pair, ("Coefficients", "Joint-level groups"), strict=True):
        axes.set(title=title, xlabel="Rank (% of all)", ylim=(0.01, 300))
    pair[0].set_ylabel("Magnitude")
    shared_legend(figure, columns=3)
    return figure


def _ticks_at(axes: Axes, parameter: str, scale: str) -> None:
    values = SWEEPS[parameter]
    axes.set(xscale=scale, xlabel=SYMBOLS[parameter])
    axes.set_xticks(values, [f"{value:g}" for value in values])
    axes.minorticks_off()


def _sensitivity(parameter: str, results: Results) -> Figure:
    """Plot ISD-SB's scores against mu or beta, with the other one at its default."""
    figure, grid = plot_grid(len(SWEPT_IMAGES) * len(NOISES), 2, height=1.9)
    solvers = [swept(parameter, value).name for value in SWEEPS[parameter]]
    for (image, noise), pair in zip(product(SWEPT_IMAGES, NOISES), grid, strict=True):
        for axes, (column, name) in zip(pair, AXES.items(), strict=True):
            for share, shade in zip(SHARES, shades(len(SHARES)), strict=True):
                case = case_name(share, noise)
                scores = [results.scores(image, case, solver, column)[1] for solver in solvers]
                axes.plot(SWEEPS[parameter], scores, "o-", color=shade, label=f"PR = {share}%")
            axes.set(title=f"ISD-SB on {results.title(image)}, noise {noise}", ylabel=name)
            _ticks_at(axes, parameter, "log")
    shared_legend(figure)
    return figure


def _against_noise(column: str, results: Results) -> Figure:
    """Plot the five methods' scores against the noise, at PR = 30%."""
    figure, grid = plot_grid(-(-len(IMAGES) // 3), 3, sharex=True)
    for image, axes in zip(IMAGES, grid.flat, strict=False):
        solvers = results.present(image, case_name(FEWEST, 5), METHODS)
        for method, style in line_styles(solvers, markers=True).items():
            scores = [
                results.scores(image, case_name(FEWEST, n), method, column)[1] for n in NOISE_SWEEP
            ]
            axes.plot(NOISE_SWEEP, scores, label=results.label(method), **style)
        axes.set(title=results.title(image), xticks=NOISE_SWEEP)
    for axes in grid[:, 0]:
        axes.set_ylabel(AXES[column])
    for axes in grid[-1]:
        axes.set_xlabel("Noise deviation")
    shared_legend(figure)
    return figure


def _greed(parameter: str, results: Results) -> Figure:
    """Plot each stage's scores against rho or eta, at PR = 30% and noise 5."""
    figure, grid = plot_grid(len(SWEPT_IMAGES), 2, height=2.6)
    solvers = [swept(parameter, value).name for value in SWEEPS[parameter]]
    for axes, (image, (column, name)) in zip(
        grid.flat, product(SWEPT_IMAGES, AXES.items()), strict=True
    ):
        runs = [
            stage_scores(results, image, case_name(FEWEST, 5), each, column) for each in solvers
        ]
        by_stage = np.transpose(runs)
        for stage, (scores, marker) in enumerate(zip(by_stage, cycle("os^vD<>x"))):
            style = {"color": colormaps["Dark2"](stage), "marker": marker}
            axes.plot(SWEEPS[parameter], scores, label=f"Stage {stage + 1}")[0].set(**style)
        axes.set(title=f"{results.label(solvers[0])} on {results.title(image)}", ylabel=name)
        _ticks_at(axes, parameter, "linear")
    shared_legend(figure, columns=4)
    return figure


fig05, fig06 = partial(_sensitivity, "mu"), partial(_sensitivity, "beta")
fig14, fig15 = partial(_against_noise, "snr"), partial(_against_noise, "ssim_range1")
fig16, fig17 = partial(_greed, "rho"), partial(_greed, "eta")
