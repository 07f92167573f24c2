"""Find where there is texture, and where it has to be filled in."""

import numpy as np
from scipy import ndimage

from inpaintbench.kernels.arrays import Array, Mask

WINDOW, LEAST_NONZERO = 9, 0.2
CLOSING, OPENING, OUTLINE = 10, 5, 40  # radii
SMALLEST_REGION = 400
MARGIN = 5  # around a hole, where v is not to be trusted


def texture_region(v: Array, known: Mask) -> Mask:
    """Find the texture region R, by morphology on the known pixels amid enough non-zeros of v."""
    window = np.ones((WINDOW, WINDOW), int)
    nonzero, seen = (ndimage.convolve(x.astype(int), window) for x in (known & (v != 0), known))
    border = 2 * CLOSING
    padded = np.pad(known & (nonzero >= LEAST_NONZERO * seen), border, mode="edge")
    closed = _eroded(dilated(padded, CLOSING), CLOSING)
    opened = dilated(_eroded(closed, OPENING), OPENING)[border:-border, border:-border]
    labels, _ = ndimage.label(ndimage.binary_fill_holes(opened))
    labels[(np.bincount(labels.ravel()) < SMALLEST_REGION)[labels]] = 0
    return (labels > 0) | (_smoothed_outlines(labels) & dilated(~known, MARGIN))


def _smoothed_outlines(labels: Array) -> Mask:
    """Close each region by itself with a large disc, since a hole on its border leaves a notch."""
    outlines = np.zeros(labels.shape, bool)
    for label, box in enumerate(ndimage.find_objects(labels), 1):
        if box:
            padded = np.pad(labels[box] == label, OUTLINE + 1)
            closed = _eroded(dilated(padded, OUTLINE), OUTLINE)
            outlines[box] |= closed[OUTLINE + 1 : -OUTLINE - 1, OUTLINE + 1 : -OUTLINE - 1]
    return outlines


def pixels_to_fill(region: Mask, missing: Mask) -> Mask:
    """Mark the paper's set I: the pixels of the texture region in or near a hole."""
    return region & dilated(missing, MARGIN)


def dilated(mask: Mask, radius: int) -> Mask:
    """Dilate a mask by a disc."""
    return ndimage.distance_transform_edt(~mask) <= radius if mask.any() else mask


def _eroded(mask: Mask, radius: int) -> Mask:
    return ~dilated(~mask, radius)
