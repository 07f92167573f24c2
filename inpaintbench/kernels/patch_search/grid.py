"""Find the 15 nearest neighbours of each reference patch in a 39x39 window.

References lie on a grid of step 3, and a vector holds a run of them. For one displacement, the
squared differences are summed over 3x3 blocks, which the overlapping references then share
(8 = 3 + 3 + 2). The best so far are kept by a sorting network, with each displacement's number in
the low bits of its distance. Nothing branches on the data.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    NATIVE_LANES,
    Offsets,
    Vectors,
    add,
    aligned_zeros,
    filled,
    gather_native,
    inlined,
    intrinsic,
    kernel,
    lanewise,
    load_native,
    minimum,
    replaced,
    scatter,
    store,
)

PATCH, STEP, RADIUS, GROUP = 8, 3, 19, 16
BLOCK = LANES - 2  # references to a side that are matched at once; their pixels stay in the cache

# Nearest first, so that among equal patches the nearest win and the reference itself leads.
_WINDOW = np.argwhere(np.ones((2 * RADIUS + 1, 2 * RADIUS + 1))) - RADIUS
_DISPLACEMENTS = _WINDOW[np.argsort((_WINDOW**2).sum(axis=1), kind="stable")].astype(np.int8)
_NUMBER_BITS = 2**11 - 1
_MARGIN = 24  # RADIUS, rounded up to STEP times half a vector, so that the references are aligned
_OUTSIDE = 1e15  # a pixel that no patch of the image is near
_PLANE, _AREA = 2 * LANES, (BLOCK + 1) * LANES
_RANKS = tuple(range(0, GROUP * _AREA, _AREA))


def _merge_exchanges(low: int, count: int, stride: int) -> Iterator[tuple[int, int]]:
    if 2 * stride < count:
        yield from _merge_exchanges(low, count, 2 * stride)
        yield from _merge_exchanges(low + stride, count, 2 * stride)
        yield from ((i, i + stride) for i in range(low + stride, low + count - stride, 2 * stride))
    else:
        yield low, low + stride


def _sort_exchanges(low: int, count: int) -> Iterator[tuple[int, int]]:
    """Yield the pairs that Batcher's odd-even merge sort compares."""
    if count > 1:
        yield from _sort_exchanges(low, count // 2)
        yield from _sort_exchanges(low + count // 2, count // 2)
        yield from _merge_exchanges(low, count, 1)


def _network(exchanges: list[tuple[int, int]]) -> Any:
    """Make an intrinsic that, for each pair of places in turn, puts the smaller value first."""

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
    bits = ir.VectorType(ir.IntType(32), distance.type.count)
    high = builder.and_(builder.bitcast(distance, bits), bits(~_NUMBER_BITS))
    return builder.bitcast(builder.or_(high, builder.fptosi(number, bits)), distance.type)


_numbered = lanewise(_emit_numbered)


@kernel
def match(
    image: Array, top: int, left: int, max_distance: float, corners: Array, sizes: Array
) -> None:
    """Fill in the groups of a grid of references, the first of which is at pixel (top, left).

    For column j and row i of the grid, `corners[j, i]` gets the (row, column) of each patch, best
    first, and `sizes[j, i]` the largest power of two of them whose mean squared difference is at
    most `max_distance`.
    """
    limit = min(max_distance * PATCH**2, _OUTSIDE) + 2
    for first_j in range(0, sizes.shape[0], BLOCK):
        for first_i in range(0, sizes.shape[1], BLOCK):
            y, x = top + first_i * STEP, left + first_j * STEP
            rows = min(BLOCK, sizes.shape[1] - first_i)
            best = _best_keys(_by_phase(image, y, x), rows)
            bits = best.view(np.int32)
            for j in range(min(BLOCK, sizes.shape[0] - first_j)):
                for i in range(rows):
                    size = GROUP
                    while size > 1 and not best[(size - 1) * _AREA + i * LANES + j] <= limit:
                        size //= 2
                    sizes[first_j + j, first_i + i] = size
                    for n in range(size):
                        number = bits[n * _AREA + i * LANES + j] & _NUMBER_BITS
                        down, across = _DISPLACEMENTS[number, 0], _DISPLACEMENTS[number, 1]
                        corners[first_j + j, first_i + i, n, 0] = y + i * STEP + down
                        corners[first_j + j, first_i + i, n, 1] = x + j * STEP + across


@kernel
def _by_phase(image: Array, top: int, left: int) -> Array:
    """Copy a block and its margin, splitting each row into three by the column modulo STEP."""
    height = STEP * (BLOCK + 2) + 2 * RADIUS
    planes = aligned_zeros(height * STEP * _PLANE, np.float32)
    planes[:] = _OUTSIDE
    for y in range(max(top - RADIUS, 0), min(top - RADIUS + height, image.shape[0])):
        for x in range(max(left - _MARGIN, 0), min(left - _MARGIN + STEP * _PLANE, image.shape[1])):
            column = x - left + _MARGIN
            line = (y - top + RADIUS) * STEP + column % STEP
            planes[line * _PLANE + column // STEP] = image[y, x]
    return planes


@kernel
def _best_keys(planes: Array, rows: int) -> Array:
    """Return the numbered distances of a block's groups, with the axes (rank, row, column)."""
    threes, twos = aligned_zeros(_AREA, np.float32), aligned_zeros(_AREA, np.float32)
    keys, best = aligned_zeros(GROUP * _AREA, np.float32), aligned_zeros(GROUP * _AREA, np.float32)
    best[_AREA:] = np.inf
    for first in range(1, len(_DISPLACEMENTS), GROUP):
        for number in range(first, first + GROUP):
            down, across = _DISPLACEMENTS[number, 0], _DISPLACEMENTS[number, 1]
            _column_sums(planes, down, across, rows, threes, twos)
            for at in range(0, rows * LANES, NATIVE_LANES):
                sums = load_native(threes, at) + load_native(threes, at + 1)
                # Plus one, so that no key is a denormal number.
                distances = sums + load_native(twos, at + 2) + 1
                store(keys, (number - first) * _AREA + at, _numbered(distances, number))
        for at in range(0, rows * LANES, NATIVE_LANES):
            falling = _sort_falling(gather_native(keys, at, _RANKS))
            merged = minimum(gather_native(best, at, _RANKS), falling)
            scatter(best, at, _RANKS, _sort_bitonic(merged))
    return best


@inlined
def _column_sums(
    planes: Array, down: int, across: int, rows: int, threes: Array, twos: Array
) -> None:
    """Sum the squared differences over each reference's 8 rows and first three or two columns."""
    line = STEP * _PLANE
    here = there = (0, 0, 0)
    for c in range(STEP):
        x, shifted = _MARGIN + c, _MARGIN + c + across
        here = replaced(here, c, RADIUS * line + x % STEP * _PLANE + x // STEP)
        there = replaced(
            there, c, (RADIUS + down) * line + shifted % STEP * _PLANE + shifted // STEP
        )
    for j in range(0, LANES, NATIVE_LANES):
        one_block = two_blocks = filled(gather_native(planes, 0, (0, 0)), 0)
        for i in range(rows + 2):
            at = i * STEP * line + j
            d0 = _differences(planes, at, here, there)
            d1 = _differences(planes, at + line, here, there)
            d2 = _differences(planes, at + 2 * line, here, there)
            upper = add(d0 * d0, d1 * d1)
            whole = add(upper, d2 * d2)
            if i >= 2:
                two = upper[0] + upper[1]
                store(twos, (i - 2) * LANES + j, two_blocks[0] + two)
                store(threes, (i - 2) * LANES + j, two_blocks[1] + (two + upper[2]))
            block = whole[0] + whole[1], whole[0] + whole[1] + whole[2]
            one_block, two_blocks = block, add(one_block, block)


@inlined
def _differences(planes: Array, at: int, here: Offsets, there: Offsets) -> Vectors:
    return gather_native(planes, at, here) - gather_native(planes, at, there)
