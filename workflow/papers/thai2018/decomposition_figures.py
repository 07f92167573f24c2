"""Draw the figures on the parts of the decomposition."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.special import ndtri

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
    plot_grid,
)

from .experiments import NOISE, SHOWN
from .shown import CASE, problem_of, shown_parts, signed

ROW = 0.28  # of the height: through the disc, and stripes both lost and known


def fig01(results: Results) -> Figure:
    """Show the steps from the input to the result."""
    parts, (_, psnr, _, _) = shown_parts(results), results.summary(SHOWN, CASE, "dg3pd")
    return image_grid(
        [
            [
                Panel(problem_of(results).observed, f"Input f, noise {NOISE}"),
                Panel(parts["u"], "Cartoon u"),
                signed(parts["v"], "Texture v"),
            ],
            [
                signed(parts["eps"], "Residual ε"),
                signed(parts["texture"], "Texture, filled and denoised"),
                Panel(parts["u"] + parts["texture"], f"Result (b) + (e): {psnr:.2f} dB"),
            ],
        ]
    )


def fig02(results: Results) -> Figure:
    """Show the cancelling effect: what crosses the holes in e2 is taken out again in e."""
    parts = shown_parts(results)
    panels = {
        "e1 = Kε - λ5/β5": parts["e1"],
        "e2, its curvelet shrinkage": parts["e2"],
        "e = e1 - e2": parts["e"],
        "Estimated texture v + e2": parts["v"] + parts["e2"],
    }
    shown = [
        Panel.stretched(x, f"{name}\nfrom {x.min():.0f} to {x.max():.0f}")
        for name, x in panels.items()
    ]
    return image_grid([shown[:2], shown[2:]])


def _with_line(axes: Axes, pixels: Array, title: str, low: float = 0, high: float = 255) -> None:
    axes.imshow(pixels, cmap="gray", vmin=low, vmax=high, interpolation="none")
    axes.axhline(int(ROW * len(pixels)), color="red", linewidth=0.8)
    axes.set_title(title)
    axes.set_axis_off()


def _profile(axes: Axes, pixels: Array, missing: Array | None, title: str) -> None:
    """Plot one row of an image, on a grey ground where it is missing."""
    row, columns = int(ROW * len(pixels)), np.arange(pixels.shape[1])
    axes.plot(columns, pixels[row], color="C1", linewidth=0.8)
    if missing is not None:
        axes.fill_between(
            columns,
            0,
            1,
            where=missing[row],
            color="0.85",
            linewidth=0,
            transform=axes.get_xaxis_transform(),
        )
    axes.set(title=title, xlim=(0, columns[-1]), xlabel="Column")
    axes.grid(False)


def fig03(results: Results) -> Figure:
    """Plot one row of each part. Grey bands mark the holes."""
    parts, problem, clean = shown_parts(results), problem_of(results), results.clean(SHOWN)
    figure, grid = plot_grid(3, 3, height=2.2)
    first, second, third, *rest = grid.flat
    _with_line(first, clean, "(a) Clean")
    _with_line(second, problem.observed, f"(b) Degraded, noise {NOISE}")
    _profile(third, clean, None, "(c) Row of (a)")
    total = parts["u"] + parts["v"]
    profiles = {
        "(d) Row of (b)": problem.observed,
        "(e) Cartoon u": parts["u"],
        "(f) Texture v": parts["v"],
        "(g) Residual ε": parts["eps"],
        "(h) u + v": total,
        "(i) u + v in 8 bits": total.round().clip(0, 255),
    }
    for axes, (title, pixels) in zip(rest, profiles.items(), strict=True):
        _profile(axes, pixels, problem.missing, title)
    for axes in (third, rest[1], *rest[4:]):
        axes.set_ylim(-10, 280)
    return figure


def fig09(results: Results) -> Figure:
    """Plot the parts' densities, and the residual against a normal law, on the known pixels."""
    parts, known = shown_parts(results), ~problem_of(results).missing
    figure, grid = plot_grid(2, 4, height=2.1)
    *densities, quantiles, unused = grid.flat
    names = {"u": "u", "v": "v", "eps": "ε", "r_0": "r0", "g_0": "g0", "w_0": "w0"}
    for axes, letter, (key, name) in zip(densities, "abcdef", names.items(), strict=True):
        axes.hist(parts[key][known], 61, density=True, log=True, histtype="stepfilled", color="C1")
        axes.set(title=f"({letter}) {name}", xlabel="Value")
    for axes in grid[:, 0]:
        axes.set_ylabel("Density")
    residual, shares = parts["eps"][known], np.linspace(0.0005, 0.9995, 1000)
    normal = ndtri(shares)
    quantiles.plot(normal, residual.mean() + residual.std() * normal, color="C0", linewidth=0.8)
    quantiles.plot(normal, np.quantile(residual, shares), ".", color="C1", markersize=1.5)
    quantiles.set(title="(g) QQ-plot of ε", xlabel="Normal quantile", ylabel="Quantile of ε")
    unused.set_axis_off()
    return figure


def fig14(results: Results) -> Figure:
    """Show e1, e2 and e at iterations 20 and 100, each with one row. A preview may end sooner."""
    parts, missing = shown_parts(results), problem_of(results).missing
    figure, grid = plot_grid(4, 3, height=1.95, height_ratios=[3, 2, 3, 2])
    for k, images, rows in zip((20, 100), grid[::2], grid[1::2], strict=True):
        ending, when = (f"_at_{k}", f"iteration {k}") if f"e_at_{k}" in parts else ("", "the end")
        for name, upper, lower in zip(("e1", "e2", "e"), images, rows, strict=True):
            values = parts[name + ending]
            reach = float(np.quantile(abs(values), 0.999))
            _with_line(upper, values, f"{name} at {when}", -reach, reach)
            _profile(lower, values, missing, "")
    return figure
