"""Exhaustive searches for square patches of any odd size, with 16 candidates to a vector."""

from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    aligned_zeros,
    any_below,
    filled,
    gather,
    inlined,
    kernel,
    load,
    maximum,
    minimum,
    splat,
    store,
)

Box = tuple[int, int, int, int]  # top, bottom, left, right

_FOUR = 4  # runs of candidates scored at once, which hides the latency of the sums


class PatchDictionary:
    """The patches of `values` centred where `members` is true. Only `known` pixels are compared."""

    def __init__(self, values: Array, known: Mask, members: Mask, size: int) -> None:
        padding = [(size // 2, size // 2), (size // 2, size // 2 + LANES)]
        self._values = np.pad(np.where(known, values, 0).astype(np.float32), padding)
        self._known = np.pad(known.astype(np.float32), padding)
        self._barred = np.pad(
            ~members, [(0, size - 1), (0, size - 1 + LANES)], constant_values=True
        )
        # Corners of runs of LANES patches that together cover the members.
        runs, last = [], (-1, 0)
        for y, x in np.argwhere(members).tolist():
            if y != last[0] or x >= last[1] + LANES:
                runs.append(last := (y, x))
        self._runs = np.array(runs, np.int64).reshape(-1, 2)

    def best_centre(
        self, patch: Array, known: Mask, least_overlap: float, near: tuple[int, int], reach: int
    ) -> float:
        """The centre of the member with the least mean squared difference on shared known pixels.

        Members that share fewer than `least_overlap`, or lie more than about `reach` from `near`,
        are passed over. NaN if none is left.
        """
        target = np.ascontiguousarray(patch, np.float32), np.ascontiguousarray(known)
        source = self._values, self._known, self._barred, self._runs
        return _best_centre(*source, *target, float(least_overlap), near, reach)


@kernel
def _best_centre(
    values: Array,
    known: Array,
    barred: Mask,
    runs: Array,
    patch: Array,
    patch_known: Mask,
    least_overlap: float,
    near: tuple[int, int],
    reach: int,
) -> float:
    size, pitch = len(patch), values.shape[1]
    offsets, targets, count = np.empty(size * size, np.int64), np.empty(size * size, np.float32), 0
    for r, c in np.ndindex(size, size):
        if patch_known[r, c]:
            offsets[count], targets[count] = r * pitch + c, patch[r, c]
            count += 1
    if count < least_overlap:
        return np.nan
    starts, found = np.zeros(len(runs) + _FOUR, np.int64), 0
    for run in range(len(runs)):
        if abs(runs[run, 0] - near[0]) <= reach and abs(runs[run, 1] - near[1]) <= reach + LANES:
            starts[found] = runs[run, 0] * pitch + runs[run, 1]
            found += 1
    lanes, flat_barred = np.empty((2, LANES), np.float32), barred.ravel()
    best, winner = np.inf, -1
    for first in range(0, found, _FOUR):
        four = starts[first], starts[first + 1], starts[first + 2], starts[first + 3]
        sums = overlaps = filled(gather(known, 0, four), 0)
        for n in range(count):
            shared, difference = (
                gather(known, offsets[n], four),
                gather(values, offsets[n], four) - targets[n],
            )
            sums, overlaps = add(sums, difference * shared * difference), add(overlaps, shared)
            if n % 8 == 7:
                least = minimum(minimum(sums[0], sums[1]), minimum(sums[2], sums[3]))
                if not any_below(least, filled(least, best * count)):
                    overlaps = filled(overlaps, 0)  # none of these can win any more
                    break
        if not any_below(filled(sums[0], 0), overlaps[0] + overlaps[1] + overlaps[2] + overlaps[3]):
            continue
        for k in range(min(_FOUR, found - first)):
            store(lanes, 0, sums[k])
            store(lanes, LANES, overlaps[k])
            for lane in range(LANES):
                total, overlap = lanes[0, lane], lanes[1, lane]
                if (
                    total < best * overlap
                    and overlap >= least_overlap
                    and not flat_barred[four[k] + lane]
                ):
                    best, winner = total / overlap, four[k] + lane
    return values.ravel()[winner + size // 2 * (pitch + 1)] if winner >= 0 else np.nan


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
    for ours, theirs in product(_boxes(inside), repeat=2):
        _compare(padded, penalty, ours, theirs, size, reach, distances, centres, worst)
    return centres[inside]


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
        (y, x), place = pixel, distances.shape[2] - 1
        while place > 0 and distances[y, x, place - 1] > distance:
            distances[y, x, place] = distances[y, x, place - 1]
            centres[y, x, place] = centres[y, x, place - 1]
            place -= 1
        distances[y, x, place], centres[y, x, place] = distance, centre
        worst[pixel] = distances[y, x, -1]


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    values, everywhere = np.zeros((3, 3), np.float32), np.ones((3, 3), bool)
    PatchDictionary(values, everywhere, everywhere, 3).best_centre(values, everywhere, 1, (1, 1), 1)
    nearest_centres(values, everywhere, 3, 2, 1)
