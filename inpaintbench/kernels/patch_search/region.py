"""For every patch of a region, the patches of it that are nearest, by running sums."""

from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search.shared import replace_worst
from inpaintbench.kernels.vectors import (
    LANES,
    aligned_zeros,
    any_below,
    filled,
    inlined,
    kernel,
    load,
    maximum,
    splat,
    store,
)

Box = tuple[int, int, int, int]  # top, bottom, left, right


def nearest_centres(values: Array, region: Mask, size: int, count: int, reach: int) -> Array:
    """For each pixel of `region`, the centres of the `count` patches of it nearest to its own.

    A patch is its own nearest, and borders are mirrored. Patches more than about `reach` away are
    not looked at. Where too few are left, the pixel's own value stands in. The result has the
    shape (pixels of the region, count).
    """
    beside = [(0, 0), (LANES, LANES)]
    padded = np.pad(np.pad(values.astype(np.float32), size // 2, mode="symmetric"), beside)
    inside = np.pad(region, beside)
    centres = np.repeat(np.pad(values.astype(np.float32), beside)[..., None], count, axis=2)
    distances = np.full_like(centres, np.inf)
    distances[..., 0] = -1
    # What a distance has to beat: nothing does outside the region. And what it is raised by there.
    worst = np.where(inside, distances[..., -1], np.float32(-np.inf))
    penalty = np.where(inside, np.float32(0), np.float32(np.inf))
    for ours, theirs in product(_boxes(inside) if count > 1 else (), repeat=2):
        _compare(padded, penalty, ours, theirs, size, reach, distances, centres, worst)
    nearest_first = np.argsort(distances[inside], axis=1, kind="stable")
    return np.take_along_axis(centres[inside], nearest_first, axis=1)


def _boxes(mask: Mask) -> list[Box]:
    """Disjoint boxes that cover `mask`, from cutting it at empty rows and then columns."""

    def runs(flags: Mask | np.bool_) -> list[list[int]]:
        return np.flatnonzero(np.diff(flags, prepend=False, append=False)).reshape(-1, 2).tolist()

    return [
        (top, bottom, left, right)
        for top, bottom in runs(mask.any(axis=1))
        for left, right in runs(mask[top:bottom].any(axis=0))
    ]


@kernel
def _compare(
    padded: Array,
    penalty: Array,
    ours: Box,
    theirs: Box,
    size: int,
    reach: int,
    distances: Array,
    centres: Array,
    worst: Array,
) -> None:
    """Offer to each other the patches of `ours` and those of `theirs` that follow in raster order.

    Pairs are met by displacement, so that a distance is a running sum down and across.
    """
    width, pitch, half = penalty.shape[1], padded.shape[1], size // 2
    sums, lanes = aligned_zeros(pitch * LANES, np.float32), np.empty(LANES, np.float32)
    for down in range(max(theirs[0] - ours[1] + 1, 0), min(reach + 1, theirs[1] - ours[0])):
        top, bottom = max(ours[0], theirs[0] - down), min(ours[1], theirs[1] - down)
        leftmost = max(-reach if down else 1, theirs[2] - ours[3] + 1)
        for across in range(leftmost, min(reach + 1, theirs[3] - ours[2]), LANES):
            first = max(ours[2], theirs[2] - across - LANES + 1)
            last, shift = min(ours[3], theirs[3] - across), down * pitch + across
            sums[:], end = 0, last + size - 1
            for y in range(top - size + 1, bottom):
                _move_down(padded, sums, y + size - 1, y - 1 if y > top else -1, first, end, shift)
                x, other = first, (y + down) * width + across
                while y >= top and x < last:
                    x = _next_close(sums, size, penalty, worst, y * width, other, x, last, lanes)
                    for lane in range(LANES if x < last else 0):
                        v, u = y + down, x + across + lane
                        if theirs[2] <= u < theirs[3] and not penalty[v, u]:
                            own, its = padded[y + half, x + half], padded[v + half, u + half]
                            _offer(distances, centres, worst, (y, x), lanes[lane], its)
                            _offer(distances, centres, worst, (v, u), lanes[lane], own)
                    x += 1


@inlined
def _move_down(
    padded: Array, sums: Array, entering: int, leaving: int, first: int, end: int, shift: int
) -> None:
    """Add one row's squared differences to the sums down each column, and take another's away."""
    new, old = entering * padded.shape[1], max(leaving, 0) * padded.shape[1]
    weight = np.float32(leaving >= 0)
    for x in range(first, end):
        a = load(padded, new + x + shift) - splat(padded, new + x)
        b = load(padded, old + x + shift) - splat(padded, old + x)
        store(sums, x * LANES, load(sums, x * LANES) + a * a - b * weight * b)


@inlined
def _next_close(
    sums: Array,
    size: int,
    penalty: Array,
    worst: Array,
    here: int,
    other: int,
    first: int,
    last: int,
    lanes: Array,
) -> int:
    """The next column with a distance that some patch would keep, and in `lanes` its distances."""
    total = filled(load(sums, 0), 0)
    for x in range(first, first + size - 1):
        total += load(sums, x * LANES)
    for x in range(first, last):
        newest = load(sums, (x + size - 1) * LANES)
        mine = splat(worst, here + x) - load(penalty, other + x)
        theirs = load(worst, other + x) - splat(penalty, here + x)
        if any_below(total + newest, maximum(mine, theirs)):
            store(lanes, 0, total + newest)
            return x
        total += newest - load(sums, x * LANES)
    return last


@inlined
def _offer(
    distances: Array,
    centres: Array,
    worst: Array,
    pixel: tuple[int, int],
    distance: float,
    centre: float,
) -> None:
    if distance < worst[pixel]:
        replace_worst(distances[pixel], centres[pixel], distance, centre)
        worst[pixel] = distances[pixel][1]


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    nearest_centres(np.zeros((3, 3), np.float32), np.ones((3, 3), bool), 3, 2, 1)
