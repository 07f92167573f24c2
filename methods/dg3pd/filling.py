"""Inpaint texture from a dictionary of the image's own patches, after Efros and Leung."""

import math
from collections.abc import Iterator

import numpy as np
from scipy.ndimage import uniform_filter

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search import PatchDictionary

# The paper's p1, p2 and p3.
LEAST_KNOWN, LEAST_NONZERO, LEAST_OVERLAP = 0.7, 0.6, 0.3
FEWEST_PATCHES = 500


def dictionary_members(v: Array, known: Mask, missing: Mask, size: int) -> Mask:
    """Mark the centres of patches that are mostly known and mostly texture.

    Under heavy noise few patches are that dense, so the demand falls until there are enough.
    """
    seen, nonzero = _counts(known, size), _counts(known & (v != 0), size)
    usable = known & ~missing & (seen >= LEAST_KNOWN * size**2)
    for percent in range(round(100 * LEAST_NONZERO), 0, -10):
        members = usable & (100 * nonzero >= percent * seen)
        if members.sum() >= FEWEST_PATCHES:
            break
    return members


def fill(
    v: Array, region: Mask, to_fill: Mask, missing: Mask, size: int, reach: int
) -> tuple[Array, Array]:
    """Fill the texture, and return it with each pixel's turn: 1, 2, ..., or 0 if not filled.

    Pixels whose patches are at least 90% known go first, in raster order, then 85%, and so on.
    Patches are compared within `region` only: the zeros beyond it would favour the wrong texture.
    """
    v, turns, half = np.where(to_fill | missing, 0, v), np.zeros(v.shape, np.int32), size // 2
    members = dictionary_members(v, ~to_fill, missing, size)
    if not members.any():
        return v, turns
    dictionary = PatchDictionary(v, region & ~to_fill, members, size)
    values, known = np.pad(v, half), np.pad(region & ~to_fill, half)
    seen, waiting = np.pad(_counts(~to_fill, size), half), np.pad(to_fill, half)
    turn, total, percent, overlap = 0, to_fill.sum(), 90, LEAST_OVERLAP * size**2
    while turn < total and percent >= 5:
        before, least_seen = turn, math.ceil(percent * size**2 / 100)
        ready = np.ascontiguousarray(waiting & (seen >= least_seen))
        for centre in _in_raster_order(ready):
            y, x = centre[0] - half, centre[1] - half
            patch = np.s_[y : y + size, x : x + size]
            value = dictionary.best_centre(values[patch], known[patch], overlap, (y, x), reach)
            if not math.isnan(value):
                turn += 1
                values[centre], known[centre], turns[y, x] = value, True, turn
                waiting[centre] = False
                seen[patch] += 1
                ready[patch] = waiting[patch] & (seen[patch] >= least_seen)
        percent -= 5 if turn == before else 0
    return values[half : half + v.shape[0], half : half + v.shape[1]], turns


def _in_raster_order(mask: Mask) -> Iterator[tuple[int, int]]:
    """Yield the true pixels in raster order, even those that turn true on the way."""
    flat, at = mask.ravel(), 0
    # On booleans, argmax stops at the first that is true.
    while at < len(flat) and flat[at := at + int(flat[at:].argmax())]:
        yield divmod(at, mask.shape[1])
        at += 1


def _counts(mask: Mask, size: int) -> Array:
    """Count the true pixels in each patch. Those outside the image count as false."""
    return np.rint(uniform_filter(mask.astype(float), size, mode="constant") * size**2).astype(int)
