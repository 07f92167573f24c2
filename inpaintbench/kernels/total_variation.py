"""Compute the costly step of Chambolle and Pock's method for total variation."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import kernel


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


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    image = np.zeros((2, 2), np.float32)
    dual_step(np.stack([image, image]), image, image, image[0])
