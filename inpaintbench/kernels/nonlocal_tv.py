"""Nonlocal total variation: a graph of similar pixels, and denoising on it."""

from functools import lru_cache
from math import log

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    Vector,
    add,
    filled,
    gather,
    inlined,
    is_below,
    kernel,
    lane_sum,
    load,
    maximum,
    minimum,
    pick,
    put,
    scatter,
    spaced,
    store,
)

# The settings of Zhang's code for Bregmanized operator splitting.
PATCH, RADIUS, ADJACENT, SIMILAR = 5, 7, 4, 10
PATCH_DEVIATION, LEAST_WEIGHT, PENALTY, SWEEPS = 2.0, 1e-3, 0.25, 2

_RANKS = (0,) * SIMILAR
_BELL = np.exp(-((np.arange(PATCH) - PATCH // 2) ** 2) / (2 * PATCH_DEVIATION**2))
_TAPER = (np.outer(_BELL, _BELL) / _BELL.sum() ** 2).astype(np.float32)


class NonlocalTV:
    """J(u) = sum_i sqrt(sum_j w_ij (u_j - u_i)^2), with w_ij = w_ji = exp(-d_ij / h^2).

    d is the Gaussian-weighted mean squared difference between patches of `guide`. Each pixel is
    joined to the 4 adjacent ones, and to at most 10 others within RADIUS: in raster order, each
    pixel offers its free edges to the most similar ones. A pixel's edges fill one vector, and
    those left over join it to itself with no weight.
    """

    def __init__(self, guide: Array, h: float) -> None:
        (height, width), margin = guide.shape, RADIUS + PATCH // 2
        padding = [(margin, margin), (margin, margin + LANES)]
        padded = np.pad(guide.astype(np.float32), padding, mode="symmetric")
        barred = np.pad(np.zeros(guide.shape, np.float32), padding, constant_values=np.inf)
        distances = np.full((height, LANES, width + LANES), np.inf, np.float32)
        offsets = np.zeros_like(distances)
        _neighbours(padded, barred, distances, offsets)
        self.neighbours, joined = _mutual_edges(distances, offsets, -h * h * log(LEAST_WEIGHT))
        # Floored, since denormal numbers are slow.
        self.root_weights = np.exp(-np.minimum(joined / (2 * h * h), 20)) * (joined < np.inf)
        self._scales = 1 / (1 + 2 * PENALTY * (self.root_weights**2).sum(axis=1))
        self._order = _order(height, width)

    def denoise(self, image: Array, strength: float, passes: int) -> Array:
        """Approach argmin strength J(u) + |u - image|^2 / 2 by split Bregman, from d = b = 0."""
        f = image.astype(np.float32).ravel()
        u, pulled, b = f.copy(), f.copy(), np.zeros_like(self.root_weights)
        graph = self.neighbours, self.root_weights, self._order
        for step in range(passes):
            if step:
                pulled[:] = f
                _update_d_and_b(u, b, pulled, *graph, np.float32(strength / PENALTY))
            for _ in range(SWEEPS):
                _relax(u, pulled, self._scales, *graph)
        return u.reshape(image.shape).astype(image.dtype, copy=False)


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    image = np.zeros((2, 2), np.float32)
    NonlocalTV(image, 1.0).denoise(image, 1.0, 1)


@lru_cache(maxsize=1)
def _order(height: int, width: int) -> Array:
    """Eight rows in turn, each a window behind the last, which gives the result of raster order.

    Successive pixels then share no neighbour, and the processor can work on several at once.
    """
    y, x = np.indices((height, width)).reshape(2, -1)
    return np.lexsort((x + y % 8 * (2 * RADIUS + 1), y // 8)).astype(np.uint32)


@kernel
def _relax(
    u: Array, pulled: Array, scales: Array, neighbours: Array, roots: Array, order: Array
) -> None:
    """A Gauss-Seidel sweep on (I + PENALTY D^T D) u = `pulled`."""
    for i in order:
        root = load(roots, i * LANES)
        around = lane_sum(root * root * pick(u, neighbours, i * LANES))
        u[i] = (pulled[i] + np.float32(2 * PENALTY) * around) * scales[i]


@kernel
def _update_d_and_b(
    u: Array,
    b: Array,
    pulled: Array,
    neighbours: Array,
    roots: Array,
    order: Array,
    threshold: np.float32,
) -> None:
    """d = shrink(D u + b) and b += D u - d, and add PENALTY D^T (d - b) to `pulled`."""
    for i in order:
        at = i * LANES
        root = load(roots, at)
        x = load(b, at) + root * (pick(u, neighbours, at) - u[i])
        removed = x * (threshold / max(np.sqrt(lane_sum(x * x)), threshold))
        store(b, at, removed)
        flow = root * (x - removed * 2) * PENALTY
        put(pulled, neighbours, at, pick(pulled, neighbours, at) + flow)
        pulled[i] -= lane_sum(flow)


@kernel
def _mutual_edges(distances: Array, offsets: Array, limit: float) -> tuple[Array, Array]:
    """Each pixel's neighbours and their distances. An offer to a full pixel is lost."""
    height, width = len(distances), distances.shape[2] - LANES
    neighbours = np.empty((height * width, LANES), np.uint32)
    joined = np.full((height * width, LANES), np.inf, np.float32)
    used = np.full(height * width, ADJACENT)
    for i in range(height * width):
        neighbours[i] = i
    for i in range(height * width):
        y, x = divmod(i, width)
        for edge in range(ADJACENT + SIMILAR):
            d, other = distances[y, edge, x], i + int(offsets[y, edge, x])
            if edge < ADJACENT:
                if d < np.inf:
                    neighbours[i, edge], joined[i, edge] = other, d
                continue
            if d >= limit or used[i] == ADJACENT + SIMILAR:
                break
            is_new = True
            for earlier in range(ADJACENT, used[i]):
                is_new &= neighbours[i, earlier] != other
            if is_new:
                if used[other] < ADJACENT + SIMILAR:
                    neighbours[i, used[i]], joined[i, used[i]] = other, d
                    neighbours[other, used[other]], joined[other, used[other]] = i, d
                    used[other] += 1
                used[i] += 1
    return neighbours, joined


@kernel
def _neighbours(padded: Array, barred: Array, distances: Array, offsets: Array) -> None:
    """Fill in the edges, as (row, edge, column), for a vector of pixels at a time."""
    height, _, stride = distances.shape
    width, pitch = stride - LANES, padded.shape[1]
    ranks = spaced(stride, _RANKS)
    for i in range(height):
        for j in range(0, width, LANES):
            corner, edge = (i + RADIUS) * pitch + j + RADIUS, i * LANES * stride + j
            similar = edge + ADJACENT * stride
            best, steps = gather(distances, similar, ranks), gather(offsets, similar, ranks)
            for down in range(-RADIUS, RADIUS + 1):
                for across in range(-RADIUS, RADIUS + 1):
                    other = corner + down * pitch + across
                    d = _distance(padded, corner, other)
                    d += load(barred, other + PATCH // 2 * (pitch + 1))
                    step = filled(d, down * width + across)
                    if abs(down) + abs(across) == 1:
                        store(distances, edge, d)
                        store(offsets, edge, step)
                        edge += stride
                    elif down or across:
                        # Insertion into a sorted list, without a branch.
                        above = (d,) + best[:-1]  # noqa: RUF005
                        pushed = is_below(d, above) * ((step,) + steps[:-1] - step)  # noqa: RUF005
                        steps = add(steps - is_below(d, best) * (steps - step), pushed)
                        best = minimum(best, maximum(above, d))
            scatter(distances, similar, ranks, best)
            scatter(offsets, similar, ranks, steps)


@inlined
def _distance(padded: Array, corner: int, other: int) -> Vector:
    total = filled(load(padded, corner), 0)
    for r in range(PATCH):
        for c in range(PATCH):
            at = r * padded.shape[1] + c
            difference = load(padded, corner + at) - load(padded, other + at)
            total += difference * difference * _TAPER[r, c]
    return total
