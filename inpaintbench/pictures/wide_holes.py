"""Handle holes that are so wide that a method would stop before it has crossed them."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from inpaintbench.kernels.arrays import Array, Mask, by_channel, in_any_channel
from inpaintbench.kernels.spline_fill import spline_fill
from inpaintbench.pictures.tiles import CONTEXT, Box, widened

_CELL = 8  # a hole is wide if it covers a whole cell of this grid
_SHORT, _ENDLESS = 1.0, 1e4  # how far slopes go on, in pixels
_RING = 6  # pixels wide
_EXACT = 12_000  # unknowns


@dataclass(frozen=True)
class WideHole:
    """Hold the `fill` of the pixels `region` of `box`. `is_smooth` describes their surroundings."""

    box: Box
    region: Mask
    fill: Array
    is_smooth: bool

    def paste(self, window: Box, image: Array, bands: slice) -> None:
        """Paste the fill into `image`, which holds `bands` of a window of the picture."""
        pairs = list(zip(self.box, window, strict=True))
        common = [(max(a.start, b.start), min(a.stop, b.stop)) for a, b in pairs]
        if all(start < stop for start, stop in common):
            here, there = (
                tuple(
                    slice(x - s.start, y - s.start) for (x, y), s in zip(common, box, strict=True)
                )
                for box in (self.box, window)
            )
            np.copyto(image[there], self.fill[here][..., bands], where=self.region[here][..., None])


def wide_regions(unknown: Mask, wanted: Mask) -> Iterator[tuple[Box, Mask]]:
    """Yield for each wide, `wanted` hole a box with its surroundings, and its pixels in that."""
    cells = _cells(unknown)
    if not cells.any():
        return
    labels, _ = ndimage.label(ndimage.binary_dilation(cells, np.ones((5, 5))))
    for number, found in enumerate(ndimage.find_objects(labels), 1):
        rows, columns = (slice(each.start * _CELL, each.stop * _CELL) for each in found)
        box = widened((rows, columns), CONTEXT - 2 * _CELL, unknown.shape)
        places = np.ix_(*(np.arange(each.start, each.stop) // _CELL for each in box))
        region = (labels[places] == number) & unknown[box]
        if (region & wanted[box]).any():
            yield box, region


def filled(box: Box, region: Mask, levels: Array, unknown: Mask) -> WideHole:
    """Fill a wide hole smoothly.

    Slopes are carried across it only if that would restore the ring around it far better.
    """
    is_smooth = _is_smooth(levels.mean(axis=2), in_any_channel(unknown), region)
    settings = (_ENDLESS, _EXACT) if is_smooth else (_SHORT,)
    unknown = np.broadcast_to(unknown, levels.shape)
    fill = by_channel(lambda plane, lost: spline_fill(plane, lost, *settings), levels, unknown)
    return WideHole(box, region, fill, is_smooth)


def _is_smooth(image: Array, unknown: Mask, region: Mask) -> bool:
    ring = ndimage.maximum_filter(region, 2 * _RING + 1) & ~unknown
    if not ring.any() or (ring | unknown).all():
        return False
    endless, short = (
        np.abs(spline_fill(image, ring | unknown, reach, 1000) - image)[ring].mean()
        for reach in (_ENDLESS, _SHORT)
    )
    return bool(endless < 0.8 * short)


def _cells(mask: Mask) -> Mask:
    """Mark the cells of the grid that are all true. Those at the far edges may be smaller."""
    height, width = mask.shape
    padded = np.pad(mask, [(0, -height % _CELL), (0, -width % _CELL)], "symmetric")
    strips = np.logical_and.reduce(padded.reshape(-1, _CELL, padded.shape[1]), axis=1)
    return np.logical_and.reduce(strips.reshape(len(strips), -1, _CELL), axis=2)
