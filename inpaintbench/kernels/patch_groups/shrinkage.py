"""Shrink groups of patches toward a low rank, without a singular value decomposition.

For a group Y, P = t^2 (Y Y^T + t^2 I)^-1 has the eigenvalue p = t^2 / (s^2 + t^2) for each singular
value s. So P Y, or a polynomial in P times Y, is the part of Y that lies below the threshold t, and
takes only products and one inverse. Each lane of a vector works on a group of its own.
"""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    NATIVE_LANES,
    Offsets,
    add,
    aligned_zeros,
    filled,
    gather_halves,
    gather_native,
    inlined,
    kernel,
    load_half,
    load_native,
    over_root,
    replaced,
    scatter,
    spaced,
    store,
    turned,
)

BATCH = NATIVE_LANES
_FOUR, _EIGHT = (0,) * 4, (0,) * 8
# t^2 is at least this share of the group's energy, so that single precision can invert.
_LEAST_THRESHOLD = 2e-7


@kernel
def removed_parts(
    image: Array,
    places: Array,
    window: Array,
    threshold: float,
    steepenings: int,
    power: float,
    levelled: bool,
) -> tuple[Array, Array]:
    """Sum what shrinkage takes from all patches, and return that with the weight at each place.

    A patch counts by `window`, times (1 + the rank that its group keeps) to the `power`. Each of
    the `steepenings` turns p into 3 p^2 - 2 p^3. The mean patch of a group is spared and, if
    `levelled`, so is the brightness of each patch.
    """
    patch, pitch = len(window), image.shape[1]
    taper = np.zeros((patch, patch + 8), np.float32)
    taper[:, :patch] = window
    (groups, count), area = places.shape, patch * patch
    # The Gram matrix is that of the shorter side.
    rows, columns = -(-min(count, area) // 4) * 4, -(-max(count, area) // 4) * 4
    wide, narrow = (columns + 1) * BATCH, (rows + 1) * BATCH
    per_patch, per_pixel = (wide, BATCH) if count <= area else (BATCH, wide)
    Y, R = aligned_zeros(rows * wide, np.float32), aligned_zeros(rows * wide, np.float32)
    P, P2, P3 = (
        aligned_zeros(rows * narrow, np.float32),
        aligned_zeros(rows * narrow, np.float32),
        aligned_zeros(rows * narrow, np.float32),
    )
    flat, total, weights = (
        image.ravel(),
        np.zeros(image.size, np.float32),
        np.zeros(image.size, np.float32),
    )
    lanes = np.empty(BATCH, np.float32)
    for first in range(0, groups, BATCH):
        batch = min(BATCH, groups - first)
        for n in range(count):
            for lane in range(0, batch, 8):
                corners, at = _corners(places, first + lane, n), n * per_patch + lane
                _collect(flat, pitch, corners, patch, Y, at, per_pixel)
        _centre(Y, area, per_pixel, count, per_patch)
        if levelled:
            _centre(Y, count, per_patch, area, per_pixel)
        _symmetric_product(Y, Y, wide, columns, P, narrow, rows)
        _resolvent(P, narrow, rows, threshold**2, P2)
        for _ in range(steepenings):
            _symmetric_product(P, P, narrow, rows, P2, narrow, rows)
            _symmetric_product(P, P2, narrow, rows, P3, narrow, rows)
            for at in range(0, len(P), BATCH):
                store(P, at, load_native(P2, at) * 3 - load_native(P3, at) * 2)
        _product(P, narrow, Y, R, wide, rows, columns)
        rank = filled(load_native(P, 0), rows + 1)
        for i in range(rows):
            rank -= load_native(P, i * (narrow + BATCH))
        store(lanes, 0, rank)
        for lane in range(BATCH):
            lanes[lane] = lanes[lane] ** power if lane < batch else 0
        for n in range(count):
            for lane in range(batch):
                weights[places[first + lane, n]] += lanes[lane]
            for lane in range(0, batch, 8):
                corners, at = _corners(places, first + lane, n), n * per_patch + lane
                _return(R, at, per_pixel, lanes, lane, taper, total, pitch, corners)
    return total.reshape(image.shape), weights.reshape(image.shape)


@inlined
def _corners(places: Array, first: int, n: int) -> Offsets:
    """Return where patch n of eight groups begins. Past the last group, that one is repeated."""
    corners = _EIGHT
    for k in range(8):
        corners = replaced(corners, k, places[min(first + k, len(places) - 1), n])
    return corners


@inlined
def _collect(
    flat: Array, pitch: int, corners: Offsets, patch: int, Y: Array, at: int, per_pixel: int
) -> None:
    """Copy eight patches into eight lanes of Y.

    Transposing whole rows is quicker than moving single pixels.
    """
    for row in range(patch):
        for left in range(0, patch, 8):
            pixels = turned(gather_halves(flat, row * pitch + left, corners))
            for k in range(8):
                if left + k < patch:
                    store(Y, at + (row * patch + left + k) * per_pixel, pixels[k])


@inlined
def _return(
    R: Array,
    at: int,
    per_pixel: int,
    weights: Array,
    lane: int,
    taper: Array,
    total: Array,
    pitch: int,
    corners: Offsets,
) -> None:
    """Invert `_collect`, and add the weighted patches to `total`. `taper` ends in zeros."""
    patch, weight = len(taper), load_half(weights, lane)
    for left in range(0, patch, 8):
        columns = _EIGHT
        for k in range(8):
            columns = replaced(columns, k, min(left + k, patch - 1) * per_pixel)
        for row in range(patch):
            rows = turned(gather_halves(R, at + row * patch * per_pixel, columns) * weight)
            window = load_half(taper, row * taper.shape[1] + left)
            for k in range(8):
                place = corners[k] + row * pitch + left
                store(total, place, load_half(total, place) + rows[k] * window)


@inlined
def _centre(Y: Array, lines: int, per_line: int, length: int, per_entry: int) -> None:
    """Take from each line its mean."""
    for start in range(0, lines * per_line, per_line):
        mean = filled(load_native(Y, 0), 0)
        for n in range(length):
            mean += load_native(Y, start + n * per_entry)
        mean *= 1 / length
        for n in range(length):
            store(Y, start + n * per_entry, load_native(Y, start + n * per_entry) - mean)


@inlined
def _symmetric_product(
    A: Array, B: Array, pitch: int, length: int, C: Array, narrow: int, rows: int
) -> None:
    """Compute C = A B^T, which has to be symmetric."""
    four, down, across = spaced(pitch, _FOUR), spaced(narrow, _FOUR), spaced(BATCH, _FOUR)
    for i in range(0, rows, 4):
        for j in range(0, i + 4, 2):
            first = second = filled(gather_native(A, 0, four), 0)
            for at in range(0, length * BATCH, BATCH):
                a = gather_native(A, i * pitch + at, four)
                first = add(first, a * load_native(B, j * pitch + at))
                second = add(second, a * load_native(B, (j + 1) * pitch + at))
            for column, values in ((j, first), (j + 1, second)):
                scatter(C, i * narrow + column * BATCH, down, values)
                scatter(C, column * narrow + i * BATCH, across, values)


@inlined
def _product(P: Array, narrow: int, Y: Array, R: Array, wide: int, rows: int, columns: int) -> None:
    """Compute R = P Y."""
    four = spaced(BATCH, _FOUR)
    for start in range(0, columns * BATCH, 4 * BATCH):
        for i in range(0, rows, 2):
            first = second = filled(gather_native(Y, 0, four), 0)
            for k in range(rows):
                y = gather_native(Y, k * wide + start, four)
                first = add(first, y * load_native(P, i * narrow + k * BATCH))
                second = add(second, y * load_native(P, (i + 1) * narrow + k * BATCH))
            scatter(R, i * wide + start, four, first)
            scatter(R, (i + 1) * wide + start, four, second)


@inlined
def _resolvent(G: Array, narrow: int, rows: int, shift: float, line: Array) -> None:
    """Replace G by shift (G + shift I)^-1, with Beaton's sweep operator on the lower triangle."""
    diagonal, four = narrow + BATCH, spaced(BATCH, _FOUR)
    added = filled(load_native(G, 0), shift)
    for i in range(rows):
        added += load_native(G, i * diagonal) * _LEAST_THRESHOLD
    for i in range(rows):
        store(G, i * diagonal, load_native(G, i * diagonal) + added)
    for k in range(rows):
        pivot = load_native(G, k * diagonal)
        inverse = over_root(1, pivot * pivot)
        for i in range(rows):
            store(line, i * BATCH, load_native(G, max(i, k) * narrow + min(i, k) * BATCH))
        for i in range(rows):
            factor = load_native(line, i * BATCH) * inverse
            for at in range(0, (i + 1) * BATCH, 4 * BATCH):
                entries = gather_native(G, i * narrow + at, four)
                scatter(G, i * narrow + at, four, entries - gather_native(line, at, four) * factor)
        for i in range(rows):
            at = max(i, k) * narrow + min(i, k) * BATCH
            store(G, at, load_native(line, i * BATCH) * inverse)
        store(G, k * diagonal, -inverse)
    for i in range(rows):
        for j in range(i + 1):
            entry = load_native(G, i * narrow + j * BATCH) * -added
            store(G, i * narrow + j * BATCH, entry)
            store(G, j * narrow + i * BATCH, entry)
