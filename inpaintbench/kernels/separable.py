"""Apply sparse matrices down and across an image, as one level of a wavelet transform does."""

from typing import Any

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    Vectors,
    add,
    aligned_zeros,
    filled,
    gather,
    gather_halves,
    inlined,
    kernel,
    scatter,
    spaced,
    turned,
)

Matrix = tuple[Array, ...]  # by compressed rows: where each starts, the columns, the entries
# Two vectors at a time, which hides the latency of the sums.
_PAIR, _SPAN = (0, LANES), 2 * LANES
_SQUARE = (0,) * (LANES // 2)


def multiply_corner(array: Array, down: Any, across: Any) -> None:
    """Replace X, at the top left of `array`, by down X across^T. Both are SciPy's CSR arrays."""
    _multiply(array, *((x.indptr, x.indices, x.data) for x in (down, across)))


@kernel
def _multiply(array: Array, down: Matrix, across: Matrix) -> None:
    """Apply the two matrices to an array in place, a strip of rows at a time."""
    height, width = len(down[0]) - 1, len(across[0]) - 1
    # The pitch is an odd number of cache lines, so that rows do not evict each other.
    pitch = -(-width // _SPAN) * _SPAN + LANES
    source = aligned_zeros((height + 2 * _SPAN) * pitch, array.dtype)
    strip, columns = source[height * pitch :], source[(height + _SPAN) * pitch :]
    for y in range(height):
        _copy(array[y], source[y * pitch :], width)
    for top in range(0, height, _SPAN):
        rows = min(_SPAN, height - top)
        for y in range(rows):
            for x in range(0, width, _SPAN):
                scatter(strip, y * pitch + x, _PAIR, _row_times(down, top + y, source, x, pitch))
        _turn(strip, pitch, columns, _SPAN, rows, width)
        for x in range(width):
            scatter(strip, x * _SPAN, _PAIR, _row_times(across, x, columns, 0, _SPAN))
        _turn(strip, _SPAN, columns, pitch, width, rows)
        for y in range(rows):
            _copy(columns[y * pitch :], array[top + y], width)


@inlined
def _row_times(matrix: Matrix, row: int, values: Array, first: int, pitch: int) -> Vectors:
    starts, columns, entries = matrix
    total = filled(gather(values, first, _PAIR), 0)
    for k in range(np.uint64(starts[row]), np.uint64(starts[row + 1])):
        total = add(total, gather(values, first + columns[k] * pitch, _PAIR) * entries[k])
    return total


@inlined
def _turn(
    source: Array, pitch: int, target: Array, target_pitch: int, height: int, width: int
) -> None:
    rows, target_rows = spaced(pitch, _SQUARE), spaced(target_pitch, _SQUARE)
    for y in range(0, height, len(_SQUARE)):
        for x in range(0, width, len(_SQUARE)):
            square = turned(gather_halves(source, y * pitch + x, rows))
            scatter(target, x * target_pitch + y, target_rows, square)


@inlined
def _copy(source: Array, target: Array, count: int) -> None:
    for x in range(count):
        target[x] = source[x]


def warm_up() -> None:
    """Compile the kernel into Numba's cache."""
    one = np.arange(2, dtype=np.int32), np.zeros(1, np.int32), np.ones(1, np.float32)
    _multiply(np.zeros((2, 2), np.float32), one, one)
