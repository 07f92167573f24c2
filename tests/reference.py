"""Plain statements of the maths, sharing no code with the library."""

from functools import cache

import numpy as np

FILTERS = {
    "linear": [
        np.array([1, 2, 1]) / 4,
        np.array([1, 0, -1]) * np.sqrt(2) / 4,
        np.array([-1, 2, -1]) / 4,
    ],
    "cubic": [
        np.array([1, 4, 6, 4, 1]) / 16,
        np.array([1, 2, 0, -2, -1]) / 8,
        np.array([-1, 0, 2, 0, -1]) * np.sqrt(6) / 16,
        np.array([-1, 2, 0, -2, 1]) / 8,
        np.array([1, -4, 6, -4, 1]) / 16,
    ],
}


def filter_matrix(taps, size, step, boundary="symmetric"):
    reach = len(taps) // 2 * step
    mirrored = np.pad(np.eye(size), [(reach, reach), (0, 0)], mode=boundary)
    return sum(tap * mirrored[t * step : t * step + size] for t, tap in enumerate(taps))


@cache
def framelet_matrix(spline, levels, shape, boundary="symmetric"):
    """A, for images flattened row by row: the low-pass band, then the levels from the finest."""
    low, high = np.eye(shape[0] * shape[1]), []
    for level in range(levels):
        down, across = (
            [filter_matrix(h, n, 2**level, boundary) for h in FILTERS[spline]] for n in shape
        )
        low, *bands = [np.kron(p, q) @ low for p in down for q in across]
        high += bands
    return np.vstack([low, *high])


def per_coefficient(per_level, spline, shape):
    """One value per row of A from one per level, with zeros for the low-pass band."""
    size, bands = shape[0] * shape[1], len(FILTERS[spline]) ** 2 - 1
    return np.concatenate([np.zeros(size), np.repeat(per_level, bands * size)])


def soft(x, threshold):
    return np.sign(x) * np.maximum(abs(x) - threshold, 0)
