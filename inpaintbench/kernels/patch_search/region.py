"""Find the nearest patches of a region for each of its patches, by running sums."""

from itertools import product
from typing import Any

import numpy as np
from llvmlite import ir
from numba.cpython.unsafe.numbers import trailing_zeros

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search.shared import FOUR, replace_worst
from inpaintbench.kernels.vectors import (
    LANES,
    Vector,
    aligned_zeros,
    filled,
    gather,
    inlined,
    kernel,
    lanes_below,
    lanewise,
    load,
    minimum,
    spaced,
    splat,
    store,
)

Box = tuple[int, int, int, int]  # top, bottom, left, right


def _emit_larger(builder: Any, a: Any, b: Any) -> Any:
    """Emit the larger of two vectors by comparing bits.

    Positive numbers have the order of their bits, and NaN's bits are the highest.
    """
    bits = [builder.bitcast(each, ir.VectorType(ir.IntType(32), LANES)) for each in (a, b)]
    return builder.bitcast(builder.select(builder.icmp_signed(">", *bits), *bits), a.type)


def _emit_larger_number(builder: Any, a: Any, b: Any) -> Any:
    is_a = builder.or_(builder.fcmp_ordered(">", a, b), builder.fcmp_unordered("uno", b, b))
    return builder.select(is_a, a, b)


_larger_or_nan, _larger_number = lanewise(_emit_larger), lanewise(_emit_larger_number)
_lowest_bit: Any = trailing_zeros
_FOUR_COLUMNS = (0,) * FOUR


def nearest_centres(values: Array, region: Mask, size: int, count: int, reach: int) -> Array:
    """Return for each pixel of `region` the centres of the `count` patches nearest to its own.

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
    # A distance has to be below this to be kept. Outside the region it is NaN, which none is below.
    worst = np.where(inside, distances[..., -1], np.float32(np.nan))
    worst = np.pad(worst, [(0, 1), (0, 0)], constant_values=np.nan)  # room for the last vectors
    for ours, theirs in product(_boxes(inside) if count > 1 else (), repeat=2):
        _compare(padded, ours, theirs, size, reach, distances, centres, worst)
    nearest_first = np.argsort(distances[inside], axis=1, kind="stable")
    return np.take_along_axis(centres[inside], nearest_first, axis=1)


def _boxes(mask: Mask) -> list[Box]:
    """Cover `mask` with disjoint boxes, by cutting it at empty rows and then at empty columns."""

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
    ours: Box,
    theirs: Box,
    size: int,
    reach: int,
    distances: Array,
    centres: Array,
    worst: Array,
) -> None:
    """Compare the patches of `ours` with those of `theirs` that follow them in raster order.

    Pairs are met by displacement, so that a distance is a running sum down and across.
    """
    width, pitch, half = worst.shape[1], padded.shape[1], size // 2
    columns = min(ours[2], theirs[2]) - LANES, max(ours[3], theirs[3]) + LANES
    sums, close = aligned_zeros(pitch * LANES, np.float32), aligned_zeros(width * LANES, np.float32)
    found, loosest = np.empty((width, 2), np.int64), np.empty_like(worst)
    for down in range(max(theirs[0] - ours[1] + 1, 0), min(reach + 1, theirs[1] - ours[0])):
        top, bottom = max(ours[0], theirs[0] - down), min(ours[1], theirs[1] - down)
        _loosen(worst, loosest, (top, bottom + down, *columns))
        leftmost = max(-reach if down else 1, theirs[2] - ours[3] + 1)
        for across in range(leftmost, min(reach + 1, theirs[3] - ours[2]), LANES):
            first = max(ours[2], theirs[2] - across - LANES + 1)
            last, shift = min(ours[3], theirs[3] - across), down * pitch + across
            sums[:] = 0
            for y in range(top - 1, top + size - 1):
                for x in range(first, last + size - 1):
                    new = _difference(padded, max(y, 0) * pitch + x, shift)
                    store(sums, x * LANES, load(sums, x * LANES) + new * new)
            for y in range(top, bottom):
                span, other = (first, last), down * width + across
                limits = worst, loosest
                count = _scan(padded, sums, limits, size, y, span, shift, other, close, found)
                for n in range(count):
                    x, lanes = found[n, 0], found[n, 1]
                    while lanes:
                        lane, lanes = _lowest_bit(lanes), lanes & (lanes - 1)
                        v, u, distance = y + down, x + across + lane, close[n * LANES + lane]
                        if theirs[2] <= u < theirs[3]:
                            own, its = padded[y + half, x + half], padded[v + half, u + half]
                            _offer(distances, centres, worst, (y, x), distance, its)
                            _offer(distances, centres, worst, (v, u), distance, own)


@inlined
def _scan(
    padded: Array,
    sums: Array,
    limits: tuple[Array, Array],
    size: int,
    y: int,
    span: tuple[int, int],
    shift: int,
    other: int,
    close: Array,
    found: Array,
) -> int:
    """Move `sums` down to row y, and count the columns with a distance that a patch would keep.

    Their distances go to `close`, and the column and the bits of those lanes to `found`.
    """
    (first, last), (worst, loosest) = span, limits
    rows = (y + size - 1) * padded.shape[1], max(y - 1, 0) * padded.shape[1]
    total, here, count = filled(load(sums, 0), 0), y * worst.shape[1], 0
    for x in range(first, first + size - 1):
        total += _moved_down(padded, sums, rows, x, shift)
    rest = last - (last - first) % FOUR
    for x in range(first, rest, FOUR):
        a = total + _moved_down(padded, sums, rows, x + size - 1, shift)
        b = a - load(sums, x * LANES) + _moved_down(padded, sums, rows, x + size, shift)
        c = b - load(sums, (x + 1) * LANES) + _moved_down(padded, sums, rows, x + size + 1, shift)
        d = c - load(sums, (x + 2) * LANES) + _moved_down(padded, sums, rows, x + size + 2, shift)
        total = d - load(sums, (x + 3) * LANES)
        # Nearly all distances are too large, and one test shows that for four columns.
        if _would_keep(minimum(minimum(a, b), minimum(c, d)), loosest, here + x, other):
            for k, each in enumerate((a, b, c, d)):
                count = _note(each, worst, here, x + k, other, close, found, count)
    for x in range(rest, last):
        total += _moved_down(padded, sums, rows, x + size - 1, shift)
        count = _note(total, worst, here, x, other, close, found, count)
        total -= load(sums, x * LANES)
    return count


@inlined
def _would_keep(distances: Vector, limits: Array, at: int, other: int) -> int:
    """Return a bit for each lane whose distance is below the limit of either of its patches."""
    return lanes_below(distances, _larger_or_nan(load(limits, at + other), splat(limits, at)))


@inlined
def _note(
    distances: Vector,
    worst: Array,
    row: int,
    x: int,
    other: int,
    close: Array,
    found: Array,
    count: int,
) -> int:
    """Add column x to the `count` that `_scan` has found, if a patch would keep a distance."""
    lanes = _would_keep(distances, worst, row + x, other)
    store(close, count * LANES, distances)
    found[np.uint64(count), 0], found[np.uint64(count), 1] = x, lanes
    return count + (lanes != 0)


@inlined
def _loosen(worst: Array, loosest: Array, box: Box) -> None:
    """Give each pixel of a box the largest `worst` of itself and the next three, or else NaN."""
    for y in range(box[0], box[1]):
        for at in range(y * worst.shape[1] + box[2], y * worst.shape[1] + box[3], LANES):
            a, b, c, d = gather(worst, at, spaced(1, _FOUR_COLUMNS))
            store(loosest, at, _larger_number(_larger_number(a, b), _larger_number(c, d)))


@inlined
def _moved_down(padded: Array, sums: Array, rows: tuple[int, int], x: int, shift: int) -> Vector:
    """Add one row to a column's sum of squared differences, and take another away."""
    new, old = _difference(padded, rows[0] + x, shift), _difference(padded, rows[1] + x, shift)
    column = load(sums, x * LANES) + new * new - old * old
    store(sums, x * LANES, column)
    return column


@inlined
def _difference(padded: Array, at: int, shift: int) -> Vector:
    return splat(padded, at) - load(padded, at + shift)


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
