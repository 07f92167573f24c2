"""Fill holes of any size quickly and smoothly, to give methods a start."""

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask


def smooth_fill(image: Array, missing: Mask) -> Array:
    """Fill each hole from a half-size image of the known pixels, itself filled the same way."""
    if not missing.any():
        return image.copy()
    counts = block_sums((~missing).astype(image.dtype))
    means = block_sums(np.where(missing, 0, image)) / np.maximum(counts, 1)
    coarse = smooth_fill(means, counts == 0)
    return np.where(missing, enlarged(coarse, image.shape), image)


def enlarged(half: Array, shape: tuple[int, ...]) -> Array:
    """Enlarge an image of half the size to `shape`, by linear interpolation."""
    return _double_rows(_double_rows(half).T).T[: shape[0], : shape[1]]


def block_sums(array: Array) -> Array:
    """Sum each block of 2x2 values. An odd side is padded with zeros."""
    even = np.pad(array, [(0, side % 2) for side in array.shape])
    return even[::2, ::2] + even[1::2, ::2] + even[::2, 1::2] + even[1::2, 1::2]


def _double_rows(array: Array) -> Array:
    """Double the rows by linear interpolation.

    It uses differences, so that a flat image stays exactly flat.
    """
    doubled = np.repeat(array, 2, axis=0)
    slope = np.diff(array, axis=0) / 4
    doubled[1:-1:2] += slope
    doubled[2::2] -= slope
    return doubled
