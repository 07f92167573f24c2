"""Block matching: for each reference patch, its 15 nearest neighbours in a 39x39 window.

References lie on a grid of step 3, and a vector holds 16 of them. For one displacement, the squared
differences are summed over 3x3 blocks, which the overlapping references then share (8 = 3 + 3 + 2).
The best so far are kept by a sorting network, with each displacement's number in the low bits of
its distance. Nothing branches on the data.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    aligned_zeros,
    filled,
    gather,
    intrinsic,
    kernel,
    lanewise,
    minimum,
    replaced,
    scatter,
    spaced,
    store,
    whole_vectors,
)

PATCH, STEP, RADIUS, GROUP = 8, 3, 19, 16

# Nearest first, so that among equal patches the nearest win and the reference itself leads.
_WINDOW = np.argwhere(np.ones((2 * RADIUS + 1, 2 * RADIUS + 1))) - RADIUS
DISPLACEMENTS = _WINDOW[np.argsort((_WINDOW**2).sum(axis=1), kind="stable")]
_NUMBER_BITS = 2**11 - 1
_MARGIN = 21  # RADIUS, rounded up to a multiple of STEP
_OUTSIDE = 1e15  # a pixel that no patch of the image is near
_SIXTEEN = (0,) * GROUP


def _merge_exchanges(low: int, count: int, stride: int) -> Iterator[tuple[int, int]]:
    if 2 * stride < count:
        yield from _merge_exchanges(low, count, 2 * stride)
        yield from _merge_exchanges(low + stride, count, 2 * stride)
        yield from ((i, i + stride) for i in range(low + stride, low + count - stride, 2 * stride))
    else:
        yield low, low + stride


def _sort_exchanges(low: int, count: int) -> Iterator[tuple[int, int]]:
    """Batcher's odd-even merge sort."""
    if count > 1:
        yield from _sort_exchanges(low, count // 2)
        yield from _sort_exchanges(low + count // 2, count // 2)
        yield from _merge_exchanges(low, count, 1)


def _network(exchanges: list[tuple[int, int]]) -> Any:
    """An intrinsic that, for each pair of places in turn, puts the smaller value in the first."""

    @intrinsic
    def apply(typing: Any, vectors: Any) -> Any:
        def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            values = cgutils.unpack_tuple(builder, arguments[0])
            for i, j in exchanges:
                a, b = values[i], values[j]
                values[i] = builder.select(builder.fcmp_ordered("<", a, b), a, b)
                values[j] = builder.select(builder.fcmp_ordered(">", a, b), a, b)
            return context.make_tuple(builder, vectors, values)

        return vectors(vectors), build

    return apply


_sort_falling = _network([(j, i) for i, j in _sort_exchanges(0, GROUP)])
_sort_bitonic = _network(
    [(i, i + gap) for gap in (8, 4, 2, 1) for i in range(GROUP) if not i & gap]
)


def _emit_numbered(builder: Any, distance: Any, number: Any) -> Any:
    bits = ir.VectorType(ir.IntType(32), LANES)
    high = builder.and_(builder.bitcast(distance, bits), bits(~_NUMBER_BITS))
    return builder.bitcast(builder.or_(high, builder.fptosi(number, bits)), distance.type)


_numbered = lanewise(_emit_numbered)


@kernel
def match(
    image: Array, top: int, left: int, max_distance: float, members: Array, sizes: Array
) -> None:
    """Fill in the groups of a tile of references, the first of which is at pixel (top, left).

    `members[i, j]` gets the rows of DISPLACEMENTS, best first, and `sizes[i, j]` the largest power
    of two of them whose mean squared difference is at most `max_distance`.
    """
    rows, columns = sizes.shape
    pitch = whole_vectors(columns + 2)
    area = rows * pitch + LANES
    planes, plane_pitch = _by_phase(image, top, left, rows, pitch)
    threes, twos = aligned_zeros(GROUP * area, np.float32), aligned_zeros(GROUP * area, np.float32)
    best = aligned_zeros(GROUP * area, np.float32)
    best[area:] = np.inf
    layers = spaced(area, _SIXTEEN)
    for first in range(1, len(DISPLACEMENTS), GROUP):
        for n in range(GROUP):
            down, across = DISPLACEMENTS[first + n]
            _column_sums(planes, plane_pitch, down, across, rows, pitch, threes, twos, n * area)
        numbers = filled(gather(best, 0, layers), 0)
        for n in range(GROUP):
            numbers = replaced(numbers, n, filled(numbers[0], first + n))
        for at in range(0, rows * pitch, LANES):
            sums = add(gather(threes, at, layers), gather(threes, at + 1, layers))
            # Plus one, so that no key is a denormal number.
            keys = _numbered(add(add(sums, gather(twos, at + 2, layers)), 1), numbers)
            merged = minimum(gather(best, at, layers), _sort_falling(keys))
            scatter(best, at, layers, _sort_bitonic(merged))
    bits, limit = best.view(np.int32), min(max_distance * PATCH**2, _OUTSIDE) + 2
    for i in range(rows):
        for j in range(columns):
            for n in range(GROUP):
                members[i, j, n] = bits[n * area + i * pitch + j] & _NUMBER_BITS
            size = GROUP
            while size > 1 and not best[(size - 1) * area + i * pitch + j] <= limit:
                size //= 2
            sizes[i, j] = size


@kernel
def _by_phase(image: Array, top: int, left: int, rows: int, pitch: int) -> tuple[Array, int]:
    """The tile and its margin, with each row split into three by the column modulo STEP."""
    plane_pitch = pitch + LANES
    height = STEP * (rows + 2) + 2 * RADIUS
    planes = aligned_zeros(height * STEP * plane_pitch, np.float32)
    planes[:] = _OUTSIDE
    for y in range(max(top - RADIUS, 0), min(top - RADIUS + height, image.shape[0])):
        for x in range(
            max(left - _MARGIN, 0), min(left - _MARGIN + STEP * plane_pitch, image.shape[1])
        ):
            column = x - left + _MARGIN
            line = (y - top + RADIUS) * STEP + column % STEP
            planes[line * plane_pitch + column // STEP] = image[y, x]
    return planes, plane_pitch


@kernel
def _column_sums(
    planes: Array,
    plane_pitch: int,
    down: int,
    across: int,
    rows: int,
    pitch: int,
    threes: Array,
    twos: Array,
    start: int,
) -> None:
    """Squared differences over each reference's 8 rows, and its first three or two columns."""
    line = STEP * plane_pitch
    here = there = (0, 0, 0)
    for c in range(STEP):
        x, shifted = _MARGIN + c, _MARGIN + c + across
        here = replaced(here, c, RADIUS * line + x % STEP * plane_pitch + x // STEP)
        there = replaced(
            there, c, (RADIUS + down) * line + shifted % STEP * plane_pitch + shifted // STEP
        )
    for j in range(0, pitch, LANES):
        one_block = two_blocks = filled(gather(planes, 0, (0, 0)), 0)
        for i in range(rows + 2):
            at = i * STEP * line + j
            d0 = gather(planes, at, here) - gather(planes, at, there)
            d1 = gather(planes, at + line, here) - gather(planes, at + line, there)
            d2 = gather(planes, at + 2 * line, here) - gather(planes, at + 2 * line, there)
            upper = add(d0 * d0, d1 * d1)
            whole = add(upper, d2 * d2)
            if i >= 2:
                two = upper[0] + upper[1]
                store(twos, start + (i - 2) * pitch + j, two_blocks[0] + two)
                store(threes, start + (i - 2) * pitch + j, two_blocks[1] + (two + upper[2]))
            block = whole[0] + whole[1], whole[0] + whole[1] + whole[2]
            one_block, two_blocks = block, add(one_block, block)
