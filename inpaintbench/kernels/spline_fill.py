"""Fill wide holes with a smooth surface, from coarse to fine."""

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.filling import block_sums, enlarged, smooth_fill

_SMOOTHING_STEPS = 20
_MOST_SMOOTHED = 2**19  # pixels; on larger levels the steps would cost more than a method does


def spline_fill(image: Array, missing: Mask, reach: float, direct: int = 2000) -> Array:
    """Minimise |laplacian u|^2 + |gradient u|^2 / reach^2 in the holes: a spline in tension.

    Slopes at a hole's edge go on for about `reach` pixels. Beyond that, the fill is harmonic. The
    first level that has no more than `direct` unknowns is solved exactly.
    """
    tension = reach**-2
    if np.count_nonzero(missing) <= direct:
        return _solved(image, missing, tension) if missing.any() else image.copy()
    counts, rough = block_sums(np.ones_like(image)), smooth_fill(image, missing)
    holes = block_sums(missing.astype(image.dtype))
    # A partly known block would bend the slope, so it counts as lost while enough others are whole.
    lost = holes > 0 if (holes == 0).mean() > (holes < counts).mean() / 2 else holes == counts
    coarse = spline_fill(block_sums(rough) / counts, lost, reach / 2, direct)
    u = np.where(missing, enlarged(coarse, image.shape), image)
    return _smoothed(u, missing, tension) if u.size <= _MOST_SMOOTHED else u


def _energy_gradient(u: Array, tension: float) -> Array:
    curvature = _laplacian(u)
    return _laplacian(curvature) - tension * curvature


def _laplacian(u: Array) -> Array:
    padded = np.pad(u, 1, "edge")
    return padded[:-2, 1:-1] + padded[2:, 1:-1] + padded[1:-1, :-2] + padded[1:-1, 2:] - 4 * u


def _solved(image: Array, missing: Mask, tension: float) -> Array:
    def second_difference(size: int) -> sparse.csr_array:
        steps = sparse.eye_array(size - 1, size, k=1) - sparse.eye_array(size - 1, size)
        return -(steps.T @ steps)

    height, width = image.shape
    laplacian = sparse.kronsum(second_difference(width), second_difference(height), "csr")
    unknown = np.flatnonzero(missing)
    rows = laplacian[unknown]
    system = rows @ rows.T - tension * rows[:, unknown]
    filled = np.where(missing, 0, image).astype(float)
    filled[missing] = splu(system.tocsc()).solve(-_energy_gradient(filled, tension)[missing])
    return filled.astype(image.dtype)


def _smoothed(u: Array, missing: Mask, tension: float) -> Array:
    """Take a few steps of conjugate gradients, to mend what the coarser level could not see."""
    direction = residual = -_energy_gradient(u, tension) * missing
    size = float(np.sum(residual**2))
    for _ in range(_SMOOTHING_STEPS):
        change = _energy_gradient(direction, tension) * missing
        if (curvature := float(np.sum(direction * change))) <= 1e-12:
            break
        u, residual = u + size / curvature * direction, residual - size / curvature * change
        size, previous = float(np.sum(residual**2)), size
        direction = residual + size / previous * direction
    return u
