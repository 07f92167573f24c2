"""The fused collaborative filter: 3D transform, a rule, and the way back, group by group.

The DCT across a patch's rows is shared by all the patches that contain that row, so it is done once
per pixel, into a ring of image rows that moves down with the references and stays in the cache.
The way back is summed in a second ring. Per group there remain the DCT down each patch and the Haar
transform along the group, and neither needs a shuffle.
"""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    Offsets,
    Vectors,
    add,
    aligned_zeros,
    butterflies,
    divide,
    filled,
    gather_halves,
    hard_threshold,
    inlined,
    is_nonzero,
    kernel,
    lane_sum,
    load_half,
    maximum,
    minimum,
    product,
    replaced,
    scatter,
    spaced,
    store,
    transposed,
)

PATCH, AREA, GROUP = 8, 64, 16
ANALYSE, SYNTHESISE, SHRINK, BREGMAN, WIENER = range(5)
_PILOT = GROUP * AREA  # where a stack's second half starts, which holds the pilot's patches

_k, _n = np.ogrid[:PATCH, :PATCH]
DCT = np.cos(np.pi * _k * (2 * _n + 1) / (2 * PATCH)) * np.sqrt(np.where(_k, 2, 1) / PATCH)


def _spline_wavelet() -> Array:
    """Three periodic levels of the biorthogonal wavelet 1.5, with rows of length one."""
    taps, whole = np.array([3, -3, -22, 22, 128, 128, 22, -22, -3, 3]), np.eye(PATCH)
    for count in (8, 4, 2):
        low, high = np.zeros((count // 2, count)), np.kron(np.eye(count // 2), [1, -1])
        for k, row in enumerate(low):
            np.add.at(row, (2 * k - 4 + np.arange(len(taps))) % count, taps)
        whole[:count] = np.vstack([low, high]) @ whole[:count]
    return whole / np.linalg.norm(whole, axis=1, keepdims=True)


SPLINE = _spline_wavelet()
_SPLINE_INVERSE = np.linalg.inv(SPLINE)


def _haar_factors(size: int) -> list[Array]:
    """Sums and differences, level by level, and then one scaling that makes them orthonormal."""
    factors, whole = [], np.eye(size)
    for count in (count for count in (16, 8, 4, 2) if count <= size):
        stage, pairs = np.eye(size), np.eye(count // 2)
        stage[:count, :count] = np.vstack([np.kron(pairs, [1, 1]), np.kron(pairs, [1, -1])])
        factors.append(stage)
        whole = stage @ whole
    return [*factors, np.diag(1 / np.linalg.norm(whole, axis=1))]


_HAAR = [_haar_factors(size) for size in (1, 2, 4, 8, 16)]
_haar, _inverse_haar = product(*_HAAR), product(*map(transposed, _HAAR))
_dct, _inverse_dct = product(butterflies(DCT)), product(transposed(butterflies(DCT)))
_spline, _inverse_spline = product([SPLINE]), product([_SPLINE_INVERSE])
_1, _2, _4, _8, _16 = ((0,) * size for size in (1, 2, 4, 8, 16))


@inlined
def _shrunk(values: Vectors, limit: Vectors, hard: bool) -> Vectors:
    if hard:
        return hard_threshold(values, limit)
    return values - minimum(maximum(values, -limit), limit)


@inlined
def _along_group(
    stack: Array, size: Offsets, rule: int, hard: bool, limits: Array, state: Array, start: int
) -> float:
    """Apply the rule to a stack of 2D spectra, in place; return the sum of the squared gains."""
    patches = spaced(AREA, size)
    survivors = others = filled(load_half(stack, 0), 0)
    # One row of each patch at a time, since two rows of sixteen do not fit into the registers.
    for at in range(0, AREA, PATCH):
        survivors, others = others, survivors  # two sums, so that a row need not wait for the last
        a = _haar(gather_halves(stack, at, patches))
        limit = replaced(filled(a, limits[1]), 0, load_half(limits, at))
        if rule == SHRINK:
            a = _shrunk(a, limit, hard)
            for flag in is_nonzero(a, 1):
                survivors += flag
        elif rule == WIENER:
            pilot, variance = _haar(gather_halves(stack, _PILOT + at, patches)), limit * limit
            gains = 1 - divide(variance, add(pilot * pilot, add(variance, 1e-20)))
            a = a * gains
            for gain in gains:
                survivors += gain * gain
        elif rule == BREGMAN:
            x = add(a, gather_halves(state, start + at, patches))
            d = _shrunk(x, limit, hard)
            scatter(state, start + at, patches, x - d)
            a = d - (x - d)
        elif rule == ANALYSE:
            scatter(state, start + at, patches, a)
        else:
            a = gather_halves(state, start + at, patches)
        scatter(stack, at, patches, _inverse_haar(a))
    return lane_sum(survivors + others)


@kernel
def sweep(
    image: Array,
    pilot: Array,
    corners: Array,
    sizes: Array,
    rule: int,
    hard: bool,
    threshold: float,
    window: Array,
    by_sparsity: bool,
    in_wavelets: bool,
    state: Array,
) -> tuple[Array, Array]:
    """The sum of all filtered patches in their places, and the weight put on each corner.

    `corners[i, j, n]` is the (row, column) of patch n of a group; the rows i go down the image.
    Patches are weighted by `window` down and across and, `by_sparsity`, by one over the sum of
    their group's squared gains, which for a hard threshold counts the survivors. A group's mean is
    never shrunk. `state` holds GROUP x AREA coefficients per group. WIENER takes its gains from
    `pilot`, with `threshold` as the noise. `in_wavelets` puts SPLINE in the place of the DCT.
    """
    (height, width), dtype = image.shape, image.dtype
    places = width - PATCH + 1
    first_rows, last_rows, depth = _rows_in_reach(corners, sizes, height)
    # An odd number of cache lines, so that the rows of a patch do not evict each other.
    pitch = (places // 2 | 1) * LANES + 2 * LANES
    ring = np.arange(height) % depth * pitch
    spectra, sums = aligned_zeros(depth * pitch, dtype), aligned_zeros(depth * pitch, dtype)
    pilot_spectra = aligned_zeros(depth * pitch if rule == WIENER else 0, dtype)
    stack, limits = aligned_zeros(2 * _PILOT, dtype), aligned_zeros(AREA, dtype)
    limits[1:] = threshold
    total, weights = np.zeros_like(image), np.zeros_like(image)
    across = (SPLINE if in_wavelets else DCT).T.astype(dtype).copy()
    back = ((_SPLINE_INVERSE.T.copy() if in_wavelets else DCT.copy()) * window).astype(dtype)
    patch = spaced(PATCH, _8)
    taper = filled(gather_halves(stack, 0, patch), 0)
    for r in range(PATCH):
        taper = replaced(taper, r, filled(taper[0], window[r]))

    entered = left = 0
    for i in range(len(sizes)):
        for y in range(left, first_rows[i]):
            _leave(sums, ring[y], back, total[y])
        for y in range(max(entered, first_rows[i]), last_rows[i]):
            _enter(image[y], across, spectra, ring[y])
            if rule == WIENER:
                _enter(pilot[y], across, pilot_spectra, ring[y])
        left, entered = first_rows[i], last_rows[i]
        for j in range(sizes.shape[1]):
            size = sizes[i, j]
            for n in range(size):
                rows, at = _rows_of(ring, corners[i, j, n, 0]), corners[i, j, n, 1] * PATCH
                lines = gather_halves(spectra, at, rows)
                scatter(stack, n * AREA, patch, _spline(lines) if in_wavelets else _dct(lines))
                if rule == WIENER:
                    spectrum = _dct(gather_halves(pilot_spectra, at, rows))
                    scatter(stack, _PILOT + n * AREA, patch, spectrum)
            start = (i * sizes.shape[1] + j) * GROUP * AREA
            survivors = _filter_stack(stack, size, rule, hard, limits, state, start)
            weight = 1 / max(survivors, 1) if by_sparsity else 1.0
            tapered = taper * weight
            for n in range(size):
                y, x = corners[i, j, n, 0], corners[i, j, n, 1]
                rows, lines = _rows_of(ring, y), gather_halves(stack, n * AREA, patch)
                filtered = (
                    _inverse_spline(lines) if in_wavelets else _inverse_dct(lines)
                ) * tapered
                scatter(sums, x * PATCH, rows, add(gather_halves(sums, x * PATCH, rows), filtered))
                weights[y, x] += weight
    for y in range(left, entered):
        _leave(sums, ring[y], back, total[y])
    return total, weights


@inlined
def _filter_stack(
    stack: Array, size: int, rule: int, hard: bool, limits: Array, state: Array, start: int
) -> float:
    if size == 16:
        return _along_group(stack, _16, rule, hard, limits, state, start)
    if size == 8:
        return _along_group(stack, _8, rule, hard, limits, state, start)
    if size == 4:
        return _along_group(stack, _4, rule, hard, limits, state, start)
    if size == 2:
        return _along_group(stack, _2, rule, hard, limits, state, start)
    return _along_group(stack, _1, rule, hard, limits, state, start)


@inlined
def _rows_of(ring: Array, top: int) -> Offsets:
    rows = _8
    for r in range(PATCH):
        rows = replaced(rows, r, ring[np.uint64(top + r)])
    return rows


@inlined
def _enter(row: Array, across: Array, spectra: Array, start: int) -> None:
    """The DCT of every eight neighbouring pixels of a row."""
    basis = gather_halves(across, 0, spaced(PATCH, _8))
    for x in range(len(row) - PATCH + 1):
        spectrum = basis[0] * row[x]
        for t in range(1, PATCH):
            spectrum += basis[t] * row[np.uint64(x + t)]
        store(spectra, start + x * PATCH, spectrum)


@inlined
def _leave(sums: Array, start: int, back: Array, row: Array) -> None:
    """The adjoint of `_enter`, which also clears its place in the ring."""
    basis = gather_halves(back, 0, spaced(PATCH, _8))
    # Eight apart, since a load that overlaps the last store would wait for it.
    for phase in range(PATCH):
        for x in range(phase, len(row) - PATCH + 1, PATCH):
            pixels = load_half(row, x)
            for k in range(PATCH):
                pixels += basis[k] * sums[np.uint64(start + x * PATCH + k)]
            store(row, x, pixels)
            store(sums, start + x * PATCH, filled(pixels, 0))


@kernel
def _rows_in_reach(corners: Array, sizes: Array, height: int) -> tuple[Array, Array, int]:
    """For each row of groups, the image rows that have to be in the ring; and the most at once."""
    first, last = np.full(len(sizes) + 1, height), np.zeros(len(sizes) + 1, np.int64)
    for i in range(len(sizes)):
        low, high = height, 0
        for j in range(sizes.shape[1]):
            for n in range(sizes[i, j]):
                low, high = min(low, corners[i, j, n, 0]), max(high, corners[i, j, n, 0])
        first[i], last[i] = low, max(high + PATCH, last[i - 1])
    depth = 0
    for i in range(len(sizes) - 1, -1, -1):
        first[i] = min(first[i], first[i + 1])
        depth = max(depth, last[i] - first[i])
    return first, last, depth


@kernel
def spread(weights: Array, window: Array) -> Array:
    """The weight on each pixel, from the weights on the patches' corners."""
    height, width = weights.shape
    line, result = np.zeros(width, weights.dtype), np.zeros_like(weights)
    for y in range(height - PATCH + 1):
        line[:] = 0
        for t in range(PATCH):
            shifted, factor = line[t:], window[t]
            for x in range(width - PATCH + 1):
                shifted[x] += factor * weights[y, x]
        for r in range(PATCH):
            row, factor = result[y + r], window[r]
            for x in range(width):
                row[x] += factor * line[x]
    return result
