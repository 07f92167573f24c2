"""Draw the figures of section 7, on filters. Spectra have the zero frequency at their centre."""

from collections.abc import Mapping
from functools import partial
from string import ascii_lowercase
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from scipy import fft

from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.kernels.directional import cartoon_bank, texture_bank
from inpaintbench.study import (
    Panel,
    Results,
    image_grid,
)

from .experiments import FINGERPRINTS
from .own_filters import components, filters, smoothed_gains, transferred, unity_error
from .shown import signed

SHAPE = (256, 256)
RATIO = 1.0  # beta1 = beta4 = 0.04 and beta2 = beta3 = 0.3
MOST_GAIN = 1.2
FIRST, SECOND = FINGERPRINTS


def _spectra(named: Mapping[str, Array]) -> list[Panel]:
    """Make a panel of each spectrum's magnitude, from black at zero to white at the largest."""
    panels = []
    for name, spectrum in named.items():
        size = fft.fftshift(abs(spectrum))
        if name.startswith("Unity"):
            panels.append(Panel(PEAK / 2 * size, f"{name}\n1 ± {abs(spectrum - 1).max():.0e}"))
        else:
            panels.append(Panel(PEAK * size / size.max(), f"{name}\nup to {size.max():.2f}"))
    return panels


def _numbered(name: str, stack: Array) -> dict[str, Array]:
    return {f"{name} {number}": each for number, each in enumerate(stack)}


def _unlettered(panels: list[Panel], length: int = 4) -> Figure:
    return image_grid([panels], columns=length, lettered=False)


def _banks(count: int, results: Results) -> Figure:
    """Show both filter banks. With eight directions, Figure 13 has the rest of the g-problem's."""
    u, g = cartoon_bank(SHAPE, count, RATIO), texture_bank(SHAPE, count, RATIO)
    named = {
        "u: scaling function, its dual": np.sqrt(u.low),
        "u: interpolant Φ": u.low,
        "u: sum of frame times dual": u.unity - u.low,
        "Unity of the u-problem": u.unity,
        **_numbered("u, g: frame Ψ", u.frames),
        **_numbered("u: dual frame", u.duals),
    }
    if count == 4:
        named |= _numbered("g: low-pass Ξ", g.low) | _numbered("g: dual frame", g.duals)
        named |= _numbered("Unity, direction", g.unity)
    else:
        named |= {
            "g: low-pass Ξ 0": g.low[0],
            "g: dual frame 0": g.duals[0],
            "Unity, direction 0": g.unity[0],
        }
    return _unlettered(_spectra(named))


fig11, fig12 = partial(_banks, 4), partial(_banks, 8)


def fig13(results: Results) -> Figure:
    """Show the whole bank of the g-problem, for eight directions."""
    g = texture_bank(SHAPE, 8, RATIO)
    stacks = {"Ξ": g.low, "Ψ": g.frames, "Dual": g.duals, "Unity": g.unity}
    rows = [_spectra({f"{name} {s}": stack[s] for name, stack in stacks.items()}) for s in range(8)]
    return _unlettered([panel for row in rows for panel in row], 8)


def _surface(figure: Figure, place: Any, title: str, gains: Array) -> None:
    heights = gains[::2, ::2].clip(0, MOST_GAIN)
    sides = (np.linspace(-0.5, 0.5, side) for side in heights.shape)
    down, across = np.meshgrid(*sides, indexing="ij")
    axes: Any = figure.add_subplot(place, projection="3d")
    colours = {"cmap": "viridis", "vmin": 0, "vmax": MOST_GAIN}
    axes.plot_surface(across, down, heights, rstride=1, cstride=1, rasterized=True, **colours)
    axes.set(title=title, xticks=(-0.5, 0, 0.5), yticks=(-0.5, 0, 0.5))
    axes.set(zticks=(0, 0.5, 1), zlim=(0, MOST_GAIN))
    axes.tick_params(pad=-3, labelsize=6)
    axes.view_init(elev=45)
    axes.set_box_aspect(None, zoom=0.95)


def _unity_title(results: Results, image: str, bank: dict[str, Array]) -> str:
    error = np.mean(unity_error(bank) ** 2)
    return f"{results.title(image)}: unity MSE {error:.1e}. Frequencies are in units of π."


def fig16(results: Results) -> Figure:
    """Plot the second fingerprint's own filters."""
    figure, bank = Figure((7.2, 5.0), layout="constrained"), filters(results, SECOND)
    grid = figure.add_gridspec(2, 3)
    for n, (name, gains) in enumerate(smoothed_gains(results, SECOND).items()):
        _surface(figure, grid[n], f"({ascii_lowercase[n]}) |{name}|", gains)
    figure.suptitle(_unity_title(results, SECOND, bank), fontsize="medium")
    return figure


def _decomposition(parts: dict[str, Array], clean: Array, source: str) -> list[Panel]:
    total, (u, *rest) = np.sum(list(parts.values()), axis=0), parts.items()
    error = np.mean((total - clean) ** 2)
    cartoon = [Panel(total, f"Sum, {source}\nMSE {error:.2g}"), Panel(u[1], u[0])]
    return [*cartoon, *(signed(part, name) for name, part in rest)]


def fig17(results: Results) -> Figure:
    """Show the second fingerprint, split by the first one's filters and then by DG3PD itself."""
    clean = results.clean(SECOND)
    borrowed = _decomposition(transferred(results, FIRST, SECOND), clean, "borrowed")
    own = _decomposition(components(results, SECOND), clean, "own")
    return image_grid([[Panel(clean, results.title(SECOND)), *borrowed], own], columns=4)


def fig18(results: Results) -> Figure:
    """Show the decomposition of the first fingerprint, with nothing missing."""
    parts, v = components(results, FIRST), results.restoration(FIRST, "whole", "dg3pd").parts["v"]
    panels = [Panel(results.clean(FIRST), results.title(FIRST)), Panel(parts.pop("u"), "Cartoon u")]
    panels += [signed(v, "Texture v"), signed(parts.pop("ε"), "Residual ε")]
    panels += [signed(part, f"Texture {name}") for name, part in parts.items()]
    return image_grid([panels], columns=3)


def fig19(results: Results) -> Figure:
    """Show the spectra of those parts, the filters as images and surfaces, and the unity error."""
    figure, bank = Figure((7.2, 8.6), layout="constrained"), filters(results, FIRST)
    grid = figure.add_gridspec(5, 6, height_ratios=[1, 1, 1.7, 1.7, 1.5])

    def show(place: Any, title: str, values: Array, top: float) -> Any:
        axes = figure.add_subplot(place, title=title)
        axes.set_axis_off()
        return axes.imshow(values, cmap="gray", vmin=0, vmax=top, interpolation="none")

    # The letters are the paper's: a to f, g to l, m to r, and s.
    for n, (name, part) in enumerate(components(results, FIRST).items()):
        spectrum = Panel.stretched(fft.fftshift(np.log1p(abs(fft.fft2(part))))).pixels
        show(grid[0, n], f"({ascii_lowercase[n]}) {name}", spectrum, PEAK)
    for n, (name, gains) in enumerate(smoothed_gains(results, FIRST).items()):
        show(grid[1, n], f"({ascii_lowercase[6 + n]}) |{name}|", gains, 1)
        place = grid[2 + n // 3, n % 3 * 2 : n % 3 * 2 + 2]
        _surface(figure, place, f"({ascii_lowercase[12 + n]}) |{name}|", gains)
    error = fft.fftshift(unity_error(bank))
    picture = show(grid[4, :], "(s) Unity error", error, float(np.quantile(error, 0.99)))
    figure.colorbar(picture, cax=picture.axes.inset_axes((1.05, 0, 0.06, 1)), extend="max")
    figure.suptitle(_unity_title(results, FIRST, bank), fontsize="medium")
    return figure
