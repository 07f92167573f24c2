"""Compute one level of the undecimated framelet transform with Numba.

A sweep filters each image row across, into a ring of as many rows as a filter has taps. Filtering
down the ring, applying a rule and synthesising back up then happen in registers, so the 9 or 25
bands never reach memory. Rows and columns are mirrored on the way in and folded on the way out,
which makes synthesis the exact adjoint of analysis.

Rules give the *change* r that they make to the coefficients a = A f. As A^T A = I, the result
A^T (a + r) is f + A^T r: flat areas stay exactly flat, and rounding errors do not pile up.

`taps` is a tuple of zeros whose length picks the spline when a kernel is compiled. `steps` is the
distance between taps, down and across. With `wrap`, the image repeats instead of being mirrored.
A rule's state has the axes (row, vector of columns, filter across, filter down, lane), in which
order a sweep visits it.
"""

from math import sqrt

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    NATIVE_LANES,
    Offsets,
    Vector,
    Vectors,
    add,
    aligned_zeros,
    butterflies,
    filled,
    gather,
    gather_native,
    hard_threshold,
    inlined,
    is_nonzero,
    kernel,
    lanewise,
    load_native,
    maximum,
    minimum,
    over_root,
    prefetch,
    product,
    replaced,
    scatter,
    spaced,
    store,
    transposed,
    whole_vectors,
)

FILTERS = {
    "linear": np.array([[1, 2, 1], [sqrt(2), 0, -sqrt(2)], [-1, 2, -1]]) / 4,
    "cubic": np.array(
        [
            [1, 4, 6, 4, 1],
            [2, 4, 0, -4, -2],
            [-sqrt(6), 0, 2 * sqrt(6), 0, -sqrt(6)],
            [-2, 4, 0, -4, 2],
            [1, -4, 6, -4, 1],
        ]
    )
    / 16,
}
_split = product(*map(butterflies, FILTERS.values()))
_merge = product(*(transposed(butterflies(filters)) for filters in FILTERS.values()))

ANALYSE, SYNTHESISE, SOFT, HARD, SHRINK_FIRST, UPDATE_FIRST, ISOTROPIC, PROXIMAL_HARD = range(8)

Steps = tuple[int, int]
States = tuple[Array, Array, Array]  # b, the last d, and a byte for each weight of 0 or 1

# MDAL magnifies rounding errors, so this sum must not depend on how a loop was compiled.
_add_unfused = lanewise(lambda builder, a, b: builder.fadd(a, b))
_weighted = lanewise(lambda builder, a, weights: builder.fmul(a, builder.uitofp(weights, a.type)))


@inlined
def _change(
    rule: int, a: Vectors, limit: Vectors, numbers: Array, states: States, at: int, bands: Offsets
) -> Vectors:
    """Compute the change r for the bands `a` that share a filter across.

    Their states are at `at` plus `bands`.
    """
    if rule == SOFT:
        return -_clip(a, limit)
    if rule == HARD:
        return hard_threshold(a, limit) - a
    state, second, weights = states
    kept = gather_native(state, at, bands)
    if rule == SHRINK_FIRST:
        # Here d = T(a + b), and the result is d - b. The state keeps b - delta d, so that the
        # update of b lacks only the next a.
        b = add(kept, a * numbers[2])
        x = add(a, b)
        removed = _clip(x, limit)
        scatter(state, at, bands, b - (x - removed) * numbers[3])
        return -removed
    if rule in (ANALYSE, SYNTHESISE):
        if rule == ANALYSE:
            scatter(state, at, bands, a)
        return kept
    # In the other rules d = T(a + b) and b += a - d, and the result is d - b. The state keeps b.
    x = _add_unfused(a, kept)
    if rule == PROXIMAL_HARD:
        # The second state is the last d, towards which x is drawn where there is a threshold.
        inertia = is_nonzero(limit, 1) * numbers[2]
        d = hard_threshold(x - (x - gather_native(second, at, bands)) * inertia, limit)
        scatter(second, at, bands, d)
        b = x - d
    else:
        # For ISOTROPIC, the limit is the share of each coefficient that is removed.
        b = x * limit if rule == ISOTROPIC else _clip(x, limit)
        if len(weights):
            b = _weighted(b, gather_native(weights, at, bands))
    scatter(state, at, bands, b)
    return kept - b * 2


@inlined
def _share_removed(
    ring: Array, here: int, slots: Offsets, pitch: int, threshold: float, states: States, at: int
) -> Vector:
    """Return threshold / |a + b|, at most 1, with the length over a pixel's high-pass bands."""
    (state, _, weights), bands = states, spaced(LANES, slots)
    squares = filled(load_native(ring, here), 1e-30)
    for q in range(len(slots)):
        place = at + q * len(slots) * LANES
        x = add(
            _split(gather_native(ring, here + q * pitch, slots)), gather_native(state, place, bands)
        )
        if len(weights):
            x = _weighted(x, gather_native(weights, place, bands))
        for p in range(len(slots)):
            if p or q:
                squares += x[p] * x[p]
    return minimum(over_root(threshold, squares), 1)


@inlined
def _clip(values: Vectors, limit: Vectors) -> Vectors:
    """Return the part of the values that soft thresholding removes."""
    return minimum(maximum(values, -limit), limit)


@kernel
def sweep(
    image: Array,
    low_change: Array,
    taps: Offsets,
    steps: Steps,
    wrap: bool,
    rule: int,
    numbers: Array,
    states: States,
    total: Array,
) -> None:
    """Add A^T r to `total`, where r is what `rule` gives plus `low_change` in the low-pass band.

    `numbers` are the high-pass threshold, the low-pass one, and the rule's own constants.
    `low_change`, and states that the rule does not use, may be empty.
    """
    (height, width), size, span = image.shape, len(taps), len(taps) - 1
    margin = whole_vectors(span * steps[1])
    pitch = margin + whole_vectors(width) + LANES
    line, low = aligned_zeros(pitch, image.dtype), aligned_zeros(pitch, image.dtype)
    ring = aligned_zeros(size * size * pitch, image.dtype)
    sums = aligned_zeros(size * size * pitch + margin + LANES, image.dtype)
    # Rows that lie a step apart share their taps, and no others do.
    for first in range(min(steps[0], height)):
        rows, top = len(range(first, height, steps[0])), first - size // 2 * steps[0]
        sums[:] = 0
        for k in range(rows + 2 * span):
            if k < rows + span:
                row = image[_inside(top + k * steps[0], height, wrap)]
                _extend_into(line, row, size // 2 * steps[1], wrap)
                _split_across(line, width, taps, steps[1], ring, k % size * size * pitch, pitch)
            done = k - span
            if 0 <= done < rows:
                i = first + done * steps[0]
                if len(low_change):
                    _extend_into(low, low_change[i], 0, wrap)
                slots = taps
                for t in range(size):
                    slots = replaced(slots, t, (done + t) % size * size * pitch)
                row_of = (
                    sums[margin:],
                    slots,
                    pitch,
                    low,
                    line,
                    numbers,
                    states,
                    i,
                    i + steps[0],
                    width,
                )
                # The costly rules get loops of their own, without the others' branches.
                if size == 3 and rule == ISOTROPIC:
                    _pass_down(ISOTROPIC, ring, *row_of)
                elif size == 3 and rule == PROXIMAL_HARD:
                    _pass_down(PROXIMAL_HARD, ring, *row_of)
                else:
                    _pass_down(rule, ring, *row_of)
            if done >= 0:
                start = done % size * size * pitch + margin
                _merge_across(sums, start, pitch, width, taps, steps[1], line)
                out = total[_inside(top + done * steps[0], height, wrap)]
                _fold_into(out, line, size // 2 * steps[1], wrap)


@inlined
def _split_across(
    line: Array, width: int, taps: Offsets, step: int, ring: Array, start: int, pitch: int
) -> None:
    window, bands = spaced(step, taps), spaced(pitch, taps)
    for j in range(0, width, LANES):
        scatter(ring, start + j, bands, _split(gather(line, j, window)))


@inlined
def _pass_down(
    rule: int,
    ring: Array,
    sums: Array,
    slots: Offsets,
    pitch: int,
    low: Array,
    shares: Array,
    numbers: Array,
    states: States,
    i: int,
    next_i: int,
    width: int,
) -> None:
    size, bands = len(slots), spaced(LANES, slots)
    zeros = filled(gather_native(ring, 0, slots), 0)
    high_limit = filled(zeros, numbers[0])
    low_limit = replaced(high_limit, 0, filled(zeros[0], numbers[1]))
    # The shares are computed in a loop of their own, so that the main loop never waits for a root
    # and a quotient.
    for j in range(0, width if rule == ISOTROPIC else 0, NATIVE_LANES):
        start = _place(i, j, width, size)
        store(shares, j, _share_removed(ring, j, slots, pitch, numbers[0], states, start))
    for j in range(0, width, NATIVE_LANES):
        start = _place(i, j, width, size)
        _fetch_early(rule, states, (next_i * whole_vectors(width) + j) * size * size, size)
        if rule == ISOTROPIC:
            high_limit = filled(zeros, load_native(shares, j))
            low_limit = replaced(high_limit, 0, zeros[0])
        for q in range(size):
            here, at = q * pitch + j, start + q * size * LANES
            a = _split(gather_native(ring, here, slots))
            r = _change(rule, a, high_limit if q else low_limit, numbers, states, at, bands)
            if q == 0:
                r = replaced(r, 0, r[0] + load_native(low, j))
            # The newest row of the ring takes the place of one that is done.
            so_far = replaced(gather_native(sums, here, slots), size - 1, zeros[0])
            scatter(sums, here, slots, add(so_far, _merge(r)))


@inlined
def _fetch_early(rule: int, states: States, at: int, size: int) -> None:
    """Prefetch the next row's states, since all of them together do not fit into the cache."""
    if rule in (SOFT, HARD):
        return
    for line in range(0, size * size * NATIVE_LANES, LANES):
        prefetch(states[0], at + line)
        if rule == PROXIMAL_HARD:
            prefetch(states[1], at + line)
    if rule == ISOTROPIC:
        for line in range(0, size * size * NATIVE_LANES, 4 * LANES):
            prefetch(states[2], at + line)


@inlined
def _place(i: int, j: int, width: int, size: int) -> int:
    """Return the index at which a state has the first band of pixel (i, j)."""
    return (i * whole_vectors(width) + (j & -LANES)) * size * size + (j & LANES - 1)


@inlined
def _merge_across(
    sums: Array, start: int, pitch: int, width: int, taps: Offsets, step: int, line: Array
) -> None:
    bands = spaced(pitch, taps)
    # The last vector of each band spilled into the margin, which has to be zero.
    scatter(sums, start + width, bands, filled(gather(sums, start, bands), 0))
    for j in range(0, width + (len(taps) - 1) * step, LANES):
        value = _merge(gather(sums, start + j, bands))[0]
        for t in range(1, len(taps)):
            value += _merge(gather(sums, start + j - t * step, bands))[t]
        store(line, j, value)


@kernel
def low_pass(image: Array, taps: Offsets, steps: Steps, wrap: bool) -> Array:
    """Compute the low-pass band alone."""
    (height, width), reach = image.shape, len(taps) // 2
    pitch = whole_vectors(width)
    line = aligned_zeros(pitch + 2 * reach * steps[1], image.dtype)
    across, low = aligned_zeros(height * pitch, image.dtype), np.zeros_like(image)
    window, rows = spaced(steps[1], taps), taps
    for i in range(height):
        _extend_into(line, image[i], reach * steps[1], wrap)
        for j in range(0, width, LANES):
            store(across, i * pitch + j, _split(gather(line, j, window))[0])
    for i in range(height):
        for t in range(len(taps)):
            rows = replaced(rows, t, _inside(i + (t - reach) * steps[0], height, wrap) * pitch)
        for j in range(0, width, LANES):
            store(line, j, _split(gather(across, j, rows))[0])
        _fold_into(low[i], line, 0, wrap)
    return low


@inlined
def _extend_into(line: Array, row: Array, left: int, wrap: bool) -> None:
    width, inside = len(row), line[left:]
    for j in range(width):
        inside[j] = row[j]
    for j in range(left):
        line[j] = row[_inside(j - left, width, wrap)]
        inside[width + j] = row[_inside(width + j, width, wrap)]


@inlined
def _fold_into(row: Array, line: Array, left: int, wrap: bool) -> None:
    """Apply the adjoint of `_extend_into`, and add the result to `row`."""
    width, inside = len(row), line[left:]
    for j in range(width):
        row[j] += inside[j]
    for j in range(left):
        row[_inside(j - left, width, wrap)] += line[j]
        row[_inside(width + j, width, wrap)] += inside[width + j]


@inlined
def _inside(position: int, size: int, wrap: bool) -> int:
    """Map a position into the image, periodically or by mirroring: ... 1 0 | 0 1 2 | 2 1 ..."""
    if wrap:
        return position % size
    while not 0 <= position < size:
        position = -1 - position if position < 0 else 2 * size - 1 - position
    return position
