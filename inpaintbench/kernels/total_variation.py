"""The two costly steps of minimising total variation over wavelet coefficients."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import LANES, filled, kernel, load, store
from inpaintbench.transforms import Transform, Wavelet


@kernel
def dual_step(p: Array, u: Array, previous: Array, step: Array) -> Array:
    """Add `step[0]` D (2 u - previous) to p, shorten each pair to 1 at most, and return D^T p.

    D takes differences down and across, of which the last are zero.
    """
    (height, width), one = u.shape, np.ones(1, u.dtype)[0]
    ahead, result = (u + u - previous) * step[0], np.empty_like(u)
    for y in range(height):
        down, across, here, below = p[0, y], p[1, y], ahead[y], ahead[min(y + 1, height - 1)]
        for x in range(width - 1):
            across[x] += here[x + 1] - here[x]
        for x in range(width):
            down[x] += below[x] - here[x]
            length = max(np.sqrt(down[x] * down[x] + across[x] * across[x]), one)
            down[x] /= length
            across[x] /= length
        # The last row of p[0] stays zero, so it serves as the row above the first.
        line, above = result[y], p[0, y - 1]
        for x in range(width):
            line[x] = above[x] - down[x] - across[x]
        for x in range(width - 1):
            line[x + 1] += across[x]
    return result


def compiled_if_wavelet(transform: Transform) -> Transform:
    """The same transform. A wavelet gets faster, which repays loading Numba over many calls."""
    return _CompiledWavelet(**vars(transform)) if type(transform) is Wavelet else transform


@dataclass(frozen=True)
class _CompiledWavelet(Wavelet):
    @staticmethod
    def _between(down: Any, corner: Array, across: Any) -> Array:
        height, width = corner.shape
        padded = np.zeros((height, width + -width % LANES), corner.dtype)
        padded[:, :width] = corner
        _multiply(*((x.indptr, x.indices, x.data) for x in (down, across)), padded)
        return padded[:, :width]


@kernel
def _multiply(down: tuple[Array, ...], across: tuple[Array, ...], image: Array) -> None:
    """Replace X by down X across^T, for matrices by compressed rows. X has whole vectors."""
    (height, pitch), width = image.shape, len(across[0]) - 1
    source = image.copy()
    columns, products = np.zeros((pitch, LANES), image.dtype), np.zeros((pitch, LANES), image.dtype)
    zero = filled(load(source, 0), 0)
    for top in range(0, height, LANES):
        strip = image[top : top + LANES]
        for y in range(len(strip)):
            for x in range(0, pitch, LANES):
                total = zero
                for k in range(np.uint64(down[0][top + y]), np.uint64(down[0][top + y + 1])):
                    total += load(source, down[1][k] * pitch + x) * down[2][k]
                store(strip, y * pitch + x, total)
            for x in range(width):
                columns[x, y] = strip[y, x]
        # Turned, so that a vector holds one column of the strip.
        for x in range(width):
            total = zero
            for k in range(np.uint64(across[0][x]), np.uint64(across[0][x + 1])):
                total += load(columns, across[1][k] * LANES) * across[2][k]
            store(products, x * LANES, total)
        for y in range(len(strip)):
            for x in range(width):
                strip[y, x] = products[x, y]


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    image = np.zeros((2, 2), np.float32)
    dual_step(np.stack([image, image]), image, image, image[0])
    _CompiledWavelet("haar", 1).forward(image)
