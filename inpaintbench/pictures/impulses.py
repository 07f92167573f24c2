"""Find the impulses in a user's picture, at whatever levels they have."""

import numpy as np
from scipy import ndimage

from inpaintbench.kernels.arrays import PEAK, Array, Mask
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.kernels.impulses import adaptive_median, scattered
from inpaintbench.pictures.scaling import Scale

# These two are in grey levels.
_STANDS_OUT, _SPIKE = 20, 60
_MANY_SPIKES = 0.002  # of the pixels; photographs have far fewer of their own
_SAMPLE = 2**20  # pixels


def impulses_in(plane: Array, ignored: Mask) -> tuple[Mask, Array]:
    """Find the impulses in one channel, and return them with the median around each."""
    values = plane.astype(np.promote_types(plane.dtype, np.float32))
    if ignored.all():
        return ~ignored, values
    values = smooth_fill(values, ignored)
    marks = _common_levels(plane, values)
    struck = np.isin(plane, marks) & ~ignored
    scale = Scale.of(plane, unknown=None if (struck | ignored).all() else struck | ignored)
    levels = scale.to_levels(values)
    found, filtered = _at_levels(plane, levels, marks, ignored)
    if (others := (_hot(filtered) | _smeared(filtered, struck, found.mean())) & ~ignored).any():
        found, filtered = found | others, np.where(others, _median(filtered), filtered)
    return found, scale.from_levels(filtered, values.dtype)


def _common_levels(plane: Array, values: Array) -> list[float]:
    """List the likely levels of impulses: the extremes, and up to two that outliers share."""
    marks = {0, 255} if plane.dtype == np.uint8 else {values.min(), values.max()}
    part = _middle(values)
    least = np.ptp(np.percentile(part, [1, 99])) * _STANDS_OUT / PEAK
    # Only a value that lies all alone among its neighbours can tell a level of noise.
    gaps = np.abs(_neighbours(part) - part)
    alone = ((gaps > least) | (gaps == 0)).all(axis=0) & (np.count_nonzero(gaps, axis=0) >= 5)
    levels, counts = np.unique(part[alone], return_counts=True)
    ranked = np.argsort(-counts)
    chance = counts[ranked[2]] if len(ranked) > 2 else 0
    return sorted(marks | {levels[k] for k in ranked[:2] if counts[k] >= 4 * chance + 4})


def _at_levels(
    plane: Array, levels: Array, marks: list[float], ignored: Mask
) -> tuple[Mask, Array]:
    """Apply the adaptive median filter to the scattered pixels that have these levels."""
    stark, suspects = levels.copy(), np.zeros(plane.shape, bool)
    middle = np.median(_middle(levels))
    for mark in marks:
        if (same := (plane == mark) & ~ignored).any():
            is_dark = levels[same][0] <= (middle if marks[0] < mark < marks[-1] else PEAK / 2)
            own = scattered(same, levels if is_dark else PEAK - levels)
            # The filter replaces only what is an extreme of its window.
            stark[own], suspects = levels.min() if is_dark else levels.max(), suspects | own
    filtered = adaptive_median(stark, only=suspects)
    found = filtered != stark
    return found, np.where(found, filtered, levels)


def _hot(levels: Array) -> Mask:
    """Mark single pixels that lie far beyond all others, whatever their level."""
    far = (levels > 2 * PEAK) | (levels < -PEAK)
    if not far.any():
        return far
    return far & (abs(levels - _median(levels)) > abs(levels - PEAK / 2) * 0.8)


def _smeared(levels: Array, is_judged: Mask, share_found: float) -> Mask:
    """Mark impulses of no fixed level, as JPEG leaves them, but only if there are many."""
    part, is_new = _middle(levels), ~_middle(is_judged)
    around = _neighbours(part)
    bright = part[is_new & (part > around.max(axis=0) + _SPIKE)]
    dark = part[is_new & (part < around.min(axis=0) - _SPIKE)]
    if bright.size + dark.size <= max(part.size * max(_MANY_SPIKES, share_found / 20), 8):
        return np.zeros(levels.shape, bool)
    # Only what is about as bright or as dark as those spikes is suspect.
    low = np.percentile(dark, 98) + _STANDS_OUT / 2 if dark.size else -np.inf
    high = np.percentile(bright, 2) - _STANDS_OUT / 2 if bright.size else np.inf
    estimate = levels
    for least in (_SPIKE, _STANDS_OUT, _STANDS_OUT):
        median = _median(estimate)
        found = (levels > np.maximum(median + least, high)) | (
            levels < np.minimum(median - least, low)
        )
        estimate = np.where(found, median, levels)
    return found


def _median(levels: Array) -> Array:
    return ndimage.median_filter(levels, 3, mode="mirror")


def _neighbours(image: Array) -> Array:
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(image, 1, "reflect"), image.shape)
    return np.delete(windows.reshape(9, *image.shape), 4, axis=0)


def _middle(image: Array) -> Array:
    """Sample a large picture by strips from top to bottom, which make up about a megapixel."""
    step = -(-image.size // _SAMPLE)
    return image[np.arange(len(image)) // 32 % step == 0]
