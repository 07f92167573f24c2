"""Texture inpainting from a dictionary of the image's own patches, after Efros and Leung."""

import math

import numpy as np
from scipy.ndimage import uniform_filter

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search import PatchDictionary

# The paper's p1, p2 and p3.
LEAST_KNOWN, LEAST_NONZERO, LEAST_OVERLAP = 0.7, 0.6, 0.3
FEWEST_PATCHES = 500


def dictionary_members(v: Array, known: Mask, missing: Mask, size: int) -> Mask:
    """Centres of patches that are mostly known and mostly texture.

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
    """The filled texture, and for each pixel its turn: 1, 2, ..., or 0 if it was not filled.

    Pixels whose patches are at least 90% known go first, in raster order, then 85%, and so on.
    Patches are compared within `region` only: the zeros beyond it would favour the wrong texture.
    """
    v, turns, half = np.where(to_fill | missing, 0, v), np.zeros(v.shape, np.int32), size // 2
    members = dictionary_members(v, ~to_fill, missing, size)
    if not members.any():
        return v, turns
    dictionary = PatchDictionary(v, region & ~to_fill, members, size)
    values, known = np.pad(v, half), np.pad(region & ~to_fill, half)
    seen = np.pad(_counts(~to_fill, size), half)
    waiting, turn, percent = np.argwhere(to_fill).tolist(), 0, 90
    while waiting and percent >= 5:
        left, least_seen, overlap = [], percent * size**2 / 100, LEAST_OVERLAP * size**2
        for y, x in waiting:
            centre, value = (y + half, x + half), math.nan
            if seen.item(centre) >= least_seen:
                patch = np.s_[y : y + size, x : x + size]
                value = dictionary.best_centre(values[patch], known[patch], overlap, (y, x), reach)
            if math.isnan(value):
                left.append([y, x])
                continue
            turn += 1
            values[centre], known[centre], turns[y, x] = value, True, turn
            seen[patch] += 1
        percent -= 5 if len(left) == len(waiting) else 0
        waiting = left
    return values[half : half + v.shape[0], half : half + v.shape[1]], turns


def _counts(mask: Mask, size: int) -> Array:
    """How many pixels of each patch are true. Those outside the image are not."""
    return np.rint(uniform_filter(mask.astype(float), size, mode="constant") * size**2).astype(int)
