"""Split a large picture so that time and memory follow the damage, and no seam shows."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask

Box = tuple[slice, slice]

WHOLE = 512 * 512  # a picture of up to this many pixels is one tile
SIDE = 384
BLEND = 12  # neighbouring tiles fade into each other this far to either side of their border
CONTEXT = 40  # what a method sees around the pixels that it is asked for


@dataclass(frozen=True)
class Tile:
    """Describe one tile: a method runs on `window`, and is asked for the pixels in `core`.

    Its result counts with weights that add up to 1 over all tiles.
    """

    window: Box
    core: Box
    down: Array
    across: Array

    @property
    def weights(self) -> Array:
        """Return the weight of the tile's result at each pixel."""
        return np.outer(self.down, self.across)


def tiles(wanted: Mask) -> Iterator[Tile]:
    """Yield the tiles that together cover every `wanted` pixel."""
    height, width = wanted.shape
    if wanted.size <= WHOLE:
        whole = np.s_[0:height, 0:width]
        yield Tile(whole, whole, np.ones(height, np.float32), np.ones(width, np.float32))
        return
    for (rows, down), (columns, across) in product(_shares(height), _shares(width)):
        if box := bounding_box(wanted[rows, columns]):
            inner = (
                slice(a.start + b.start, a.start + b.stop)
                for a, b in zip((rows, columns), box, strict=True)
            )
            window = widened(core := (next(inner), next(inner)), CONTEXT, wanted.shape)
            yield Tile(window, core, down[window[0]], across[window[1]])


def bounding_box(mask: Mask) -> Box | None:
    """Return the smallest box that holds a mask's marks, or None if it has none."""
    rows, columns = np.flatnonzero(mask.any(axis=1)), np.flatnonzero(mask.any(axis=0))
    return np.s_[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1] if len(rows) else None


def widened(box: Box, margin: int, shape: tuple[int, ...]) -> Box:
    """Widen a box by a margin, but not beyond the image."""
    rows, columns = (
        slice(max(s.start - margin, 0), min(s.stop + margin, side))
        for s, side in zip(box, shape, strict=True)
    )
    return rows, columns


def _shares(length: int) -> list[tuple[slice, Array]]:
    """Divide one axis among tiles, and return each one's range and its weight at every place."""
    count, places = -(-length // SIDE), np.arange(length, dtype=np.float32) + 0.5
    borders = [length * n // count for n in range(count + 1)]
    passed = [((places - border + BLEND) / (2 * BLEND)).clip(0, 1) for border in borders[1:-1]]
    steps = [np.ones_like(places), *passed, np.zeros_like(places)]
    return [
        (slice(max(start - BLEND, 0), min(stop + BLEND, length)), before - after)
        for (start, stop), (before, after) in zip(pairwise(borders), pairwise(steps), strict=True)
    ]
