"""Filter each group in one pass: a 3D transform, a shrinkage rule, and the inverse transform.

The transform across a patch's rows is shared by all the patches that contain that row, so it is
done once per pixel, into a ring of image columns that moves right with the references. There a
patch is one run of memory. The way back is summed in a second ring. Per group there remain the Haar
transform along the group and the transform down each of its layers, and neither needs a shuffle.

A stack holds its layers in pairs, row beside row, so that a wide vector transforms two at once.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d.bases import (
    AREA,
    GROUP,
    PATCH,
    basis,
    down,
    down_back,
    haar,
    haar_back,
)
from inpaintbench.kernels.patch_search.grid import RADIUS
from inpaintbench.kernels.vectors import (
    LANES,
    NATIVE_LANES,
    Offsets,
    Vectors,
    add,
    aligned_zeros,
    divide,
    dot,
    filled,
    first_entries,
    gather_halves,
    gather_native,
    hard_threshold,
    inlined,
    kernel,
    lane_sum,
    load_half,
    load_native,
    maximum,
    minimum,
    prefetch,
    reaches,
    scatter,
    spaced,
    store,
)

ANALYSE, SYNTHESISE, SOFT, HARD, SOFT_BREGMAN, HARD_BREGMAN, WIENER = range(7)
_PILOT = GROUP * AREA  # where a stack's second half starts, which holds the pilot's layers
_SPARE = 2 * _PILOT  # and where it has room for one more vector
_AT_ONCE = NATIVE_LANES // PATCH  # layers
_DEPTH = 2 * RADIUS + 1  # of the rings
_LEAST_POWER = 1e-10  # so that no gain is 0 / 0, and no squared gain a denormal number
# Where a stack has the layers of a group of each size. Elsewhere, only a tuple's length counts.
_1, _2, _4, _8, _16 = (
    tuple(n // 2 * 2 * AREA + n % 2 * PATCH for n in range(size)) for size in (1, 2, 4, 8, 16)
)


class Tables(NamedTuple):
    """Hold the constants of a sweep. The last three are laid out like a stack; see `_first_row`."""

    across: Array
    back: Array
    window: Array
    limits: Array
    inward: Array
    outward: Array


@lru_cache(maxsize=8)
def tables(
    rule: int, threshold: float, window: tuple[float, ...], in_wavelets: bool, dtype: Any
) -> Tables:
    """Build the constants of a sweep for one rule.

    For WIENER, `threshold` is the noise. A group's mean is never shrunk.
    """
    matrix, *factors = basis(in_wavelets)
    inward, outward = (np.repeat(each, PATCH, axis=1) for each in factors)
    limits = np.full_like(inward, threshold)
    if rule in (SOFT, HARD, WIENER):
        # These rules keep no state, so the scale factors can go into the limits and the inverse
        # transform.
        limits, outward = limits / inward, inward * outward
    limits[[1, 2, 4, 8, 16], 0] = 0
    if rule == WIENER:
        limits = limits**2

    def aligned(values: Array) -> Array:
        copy = aligned_zeros.py_func(values.size, dtype)
        copy[:] = values.ravel()
        return copy

    # A lone patch moves to row 0, and its partner in row 1 is wiped out.
    for table, idle in ((limits, np.inf), (inward, 0), (outward, 0)):
        table[0], table[1] = table[1], idle
    paired = (x.reshape(-1, 2, PATCH, PATCH).swapaxes(1, 2) for x in (limits, inward, outward))
    small = matrix.T, np.linalg.inv(matrix).T * window, np.array(window)
    return Tables(*map(aligned, (*small, *paired)))


@kernel
def sweep(
    image: Array,
    pilot: Array,
    corners: Array,
    sizes: Array,
    rule: int,
    by_sparsity: bool,
    in_wavelets: bool,
    constants: Tables,
    state: Array,
) -> tuple[Array, Array]:
    """Filter all groups, and return the sum of their patches and the weight on each corner.

    `corners[j, i, n]` is the (row, column) of patch n of a group, within RADIUS of patch 0. The
    groups of one j share that patch's column, and these go from left to right. Patches are weighted
    by the window down and across and, `by_sparsity`, by one over the sum of their group's squared
    gains, which for a hard threshold counts the survivors. `state` holds GROUP x AREA coefficients
    per group. WIENER takes its gains from `pilot`.
    """
    (height, width), dtype = image.shape, image.dtype
    places = width - PATCH + 1
    # The pitch is an odd number of cache lines, so that neighbouring columns do not evict each
    # other.
    pitch = (height // 2 + 1 | 1) * LANES
    ring = np.arange(places) % _DEPTH * pitch
    spectra, sums = aligned_zeros(_DEPTH * pitch, dtype), aligned_zeros(_DEPTH * pitch, dtype)
    pilot_spectra = aligned_zeros(_DEPTH * pitch if rule == WIENER else 0, dtype)
    stack, starts = aligned_zeros(_SPARE + LANES, dtype), np.empty(GROUP, np.int64)
    total, weights = np.zeros_like(image), np.zeros_like(image)

    entered = left = 0
    for j in range(len(sizes)):
        first, last = max(corners[j, 0, 0, 1] - RADIUS, 0), corners[j, 0, 0, 1] + RADIUS + 1
        for x in range(left, first):
            _leave(sums, ring[x], constants.back, total, x)
        for x in range(entered, min(last, places)):
            _enter(image, x, constants.across, spectra, ring[x])
            if rule == WIENER:
                _enter(pilot, x, constants.across, pilot_spectra, ring[x])
        left, entered = first, min(last, places)
        for i in range(sizes.shape[1]):
            size = sizes[j, i]
            for n in range(size):
                starts[n] = ring[corners[j, i, n, 1]] + corners[j, i, n, 0] * PATCH
            for half in range(2 if rule == WIENER else 1):
                _collect(pilot_spectra if half else spectra, starts, size, stack, half * _PILOT)
            place = (j * sizes.shape[1] + i) * GROUP * AREA
            survivors = _filter(stack, size, rule, in_wavelets, constants, state, place)
            weight = np.float32(1) / max(survivors, np.float32(1)) if by_sparsity else np.float32(1)
            _return(stack, starts, size, constants.window, weight, sums)
            for n in range(size):
                weights[corners[j, i, n, 0], corners[j, i, n, 1]] += weight
    for x in range(left, entered):
        _leave(sums, ring[x], constants.back, total, x)
    return total, weights


@inlined
def _filter(
    stack: Array, size: int, rule: int, in_wavelets: bool, by: Tables, state: Array, place: int
) -> Any:
    """Apply the rule to a stack, in place; return the sum of the squared gains."""
    # The common cases get loops of their own, whose values stay in registers.
    if rule == WIENER:
        survivors = _pilot_to_gains(stack, size, by)
        _each_layer(stack, size, WIENER, False, by)
        return survivors
    if rule == HARD and in_wavelets:
        return _each_layer(stack, size, HARD, True, by)
    if rule == HARD:
        return _each_layer(stack, size, HARD, False, by)
    if rule == SOFT:
        return _each_layer(stack, size, SOFT, False, by)
    rows = spaced(LANES, _8)
    for n in range(size):
        at, layer = _place_of(n), _place_of(_first_row(size) + n)
        a = down(gather_halves(stack, at, rows), False) * gather_halves(by.inward, layer, rows)
        a = _with_state(rule, a, gather_halves(by.limits, layer, rows), state, place + n * AREA)
        scatter(stack, at, rows, down_back(a * gather_halves(by.outward, layer, rows), False))
    return np.float32(0)


@inlined
def _place_of(layer: int) -> int:
    return (layer >> 1) * 2 * AREA + (layer & 1) * PATCH


@inlined
def _first_row(size: int) -> int:
    """Return the first row of the tables for a group of this size.

    It is even, so that layers pair up as in the stack.
    """
    return size & ~1


@inlined
def _pilot_to_gains(stack: Array, size: int, by: Tables) -> float:
    rows, survivors = spaced(LANES, _8), filled(load_half(stack, 0), 0)
    for n in range(0, size, _AT_ONCE):
        at, layer = _PILOT + _place_of(n), _place_of(_first_row(size) + n)
        pilot = down(gather_native(stack, at, rows), False)
        power = add(pilot * pilot, _LEAST_POWER)
        gains = divide(power, add(power, gather_native(by.limits, layer, rows)))
        scatter(stack, at, rows, gains)
        # Layer by layer, so that the sum is rounded alike for every width.
        store(stack, _SPARE, dot(gains, gains))
        for k in range(_AT_ONCE):
            survivors += load_half(stack, _SPARE + k * PATCH)
    return lane_sum(survivors)


@inlined
def _each_layer(stack: Array, size: int, rule: int, in_wavelets: bool, by: Tables) -> float:
    rows, survivors = spaced(LANES, _8), filled(load_native(stack, 0), 0)
    for n in range(0, size, _AT_ONCE):
        at, layer = _place_of(n), _place_of(_first_row(size) + n)
        a = down(gather_native(stack, at, rows), in_wavelets)
        limit = gather_native(by.limits, layer, rows)
        if rule == WIENER:
            a = a * gather_native(stack, _PILOT + at, rows)
        elif rule == HARD:
            gains = reaches(a, limit)
            a = a * gains
            survivors += dot(gains, gains)
        else:
            a = _soft_threshold(a, limit)
        a = a * gather_native(by.outward, layer, rows)
        scatter(stack, at, rows, down_back(a, in_wavelets))
    return lane_sum(survivors)


@inlined
def _with_state(rule: int, a: Vectors, limit: Vectors, state: Array, at: int) -> Vectors:
    rows = spaced(PATCH, _8)
    if rule == ANALYSE:
        scatter(state, at, rows, a)
    kept = gather_halves(state, at, rows)
    # The state is too large for the cache, so each group asks for the next one's.
    for line in range(0, AREA, LANES):
        prefetch(state, at + GROUP * AREA + line)
    if rule in (ANALYSE, SYNTHESISE):
        return kept
    x = add(a, kept)
    d = hard_threshold(x, limit) if rule == HARD_BREGMAN else _soft_threshold(x, limit)
    scatter(state, at, rows, x - d)
    return d - (x - d)


@inlined
def _soft_threshold(values: Vectors, limit: Vectors) -> Vectors:
    return values - minimum(maximum(values, -limit), limit)


@inlined
def _collect(spectra: Array, starts: Array, size: int, stack: Array, first: int) -> None:
    """Write the Haar transform of a group's patches into the stack, from layer `first` on."""
    if size == 16:
        _collect_each(spectra, starts, _16, stack, first)
    elif size == 8:
        _collect_each(spectra, starts, _8, stack, first)
    elif size == 4:
        _collect_each(spectra, starts, _4, stack, first)
    elif size == 2:
        _collect_each(spectra, starts, _2, stack, first)
    else:
        _collect_each(spectra, starts, _1, stack, first)


@inlined
def _collect_each(spectra: Array, starts: Array, layers: Offsets, stack: Array, first: int) -> None:
    patches = first_entries(starts, layers)
    for at in range(0, AREA, PATCH):
        scatter(stack, first + 2 * at, layers, haar(gather_halves(spectra, at, patches)))


@inlined
def _return(
    stack: Array, starts: Array, size: int, window: Array, weight: float, sums: Array
) -> None:
    """Invert `_collect`, and add the weighted patches to `sums`."""
    if size == 16:
        _return_each(stack, starts, _16, window, weight, sums)
    elif size == 8:
        _return_each(stack, starts, _8, window, weight, sums)
    elif size == 4:
        _return_each(stack, starts, _4, window, weight, sums)
    elif size == 2:
        _return_each(stack, starts, _2, window, weight, sums)
    else:
        _return_each(stack, starts, _1, window, weight, sums)


@inlined
def _return_each(
    stack: Array, starts: Array, layers: Offsets, window: Array, weight: float, sums: Array
) -> None:
    patches = first_entries(starts, layers)
    for r in range(PATCH):
        rows = haar_back(gather_halves(stack, r * LANES, layers)) * (window[r] * weight)
        scatter(sums, r * PATCH, patches, add(gather_halves(sums, r * PATCH, patches), rows))


@inlined
def _enter(image: Array, x: int, across: Array, spectra: Array, start: int) -> None:
    """Transform the eight pixels from column x on in every row, and put them into the ring."""
    columns = gather_halves(across, 0, spaced(PATCH, _8))
    for y in range(len(image)):
        spectrum = columns[0] * image[y, np.uint64(x)]
        for t in range(1, PATCH):
            spectrum += columns[t] * image[y, np.uint64(x + t)]
        store(spectra, start + y * PATCH, spectrum)


@inlined
def _leave(sums: Array, start: int, back: Array, total: Array, x: int) -> None:
    """Invert `_enter`, add the pixels to `total`, and clear their place in the ring."""
    columns = gather_halves(back, 0, spaced(PATCH, _8))
    for y in range(len(total)):
        pixels = load_half(total, y * total.shape[1] + x)
        for k in range(PATCH):
            pixels += columns[k] * sums[np.uint64(start + y * PATCH + k)]
        store(total, y * total.shape[1] + x, pixels)
        store(sums, start + y * PATCH, filled(pixels, 0))


@kernel
def spread(weights: Array, window: Array) -> Array:
    """Compute the weight on each pixel from the weights on the patches' corners."""
    height, width = weights.shape
    # The last rows and columns hold no corner, so a sum that runs into the row above gains nothing.
    margin = (PATCH - 1) * width
    sums = np.zeros(margin + weights.size + LANES, weights.dtype)
    inside, corners = sums[margin:], weights.reshape(-1)
    for at in range(weights.size):
        inside[at] = corners[at]
    for step in (1, width):
        for at in range(margin + (weights.size - 1) // PATCH * PATCH, margin - 1, -PATCH):
            before = gather_halves(sums, at, spaced(-step, _8))
            total = before[0] * window[0]
            for t in range(1, PATCH):
                total += before[t] * window[t]
            store(sums, at, total)
    return inside[: weights.size].reshape(height, width)
