"""Build a graph of similar pixels, and denoise on it by nonlocal total variation."""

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
    load,
    load_half,
    maximum,
    minimum,
    over_root,
    pick,
    scatter,
    spaced,
    store,
)

# The settings of Zhang's code for Bregmanized operator splitting.
PATCH, RADIUS, ADJACENT, SIMILAR = 5, 7, 4, 10
PATCH_DEVIATION, LEAST_WEIGHT, PENALTY, SWEEPS = 2.0, 1e-3, 0.25, 2

EDGES, _HALF = ADJACENT + SIMILAR, LANES // 2
_RANKS = (0,) * SIMILAR
_BELL = np.exp(-((np.arange(PATCH) - PATCH // 2) ** 2) / (2 * PATCH_DEVIATION**2))
_TAPER = (np.outer(_BELL, _BELL) / _BELL.sum() ** 2).astype(np.float32)


class NonlocalTV:
    """Build the graph of nonlocal TV on a guide image, and denoise on it.

    The regulariser is J(u) = sum_i sqrt(sum_j w_ij (u_j - u_i)^2), with w_ij = w_ji = exp(-d_ij /
    h^2).

    d is the Gaussian-weighted mean squared difference between patches of `guide`. Each pixel is
    joined to the 4 adjacent ones, and to at most 10 others within RADIUS: in raster order, each
    pixel offers its free edges to the most similar ones. Edges that are left over join a
    pixel to itself, with no weight.
    """

    def __init__(self, guide: Array, h: float) -> None:
        (height, width), margin = guide.shape, RADIUS + PATCH // 2
        padding = [(margin, margin), (margin, margin + LANES)]
        padded = np.pad(guide.astype(np.float32), padding, mode="symmetric")
        barred = np.pad(np.zeros(guide.shape, np.float32), padding, constant_values=np.inf)
        distances = np.full((height, EDGES, width + LANES), np.inf, np.float32)
        offsets = np.zeros_like(distances)
        _neighbours(padded, barred, distances, offsets)
        self.neighbours, joined = _mutual_edges(distances, offsets, -h * h * log(LEAST_WEIGHT))
        # The exponent is limited, since denormal numbers are slow.
        self.root_weights = np.exp(-np.minimum(joined / (2 * h * h), 20)) * (joined < np.inf)
        self._slots, count = _slots(height, width)
        self._graph = _by_slot(self.neighbours, self.root_weights, self._slots, count)

    def denoise(self, image: Array, strength: float, passes: int) -> Array:
        """Approach argmin strength J(u) + |u - image|^2 / 2 by split Bregman, from d = b = 0."""
        neighbours, roots, scales = self._graph
        f, b = np.zeros_like(scales), np.zeros(len(roots), np.float32)
        f[self._slots] = image.ravel()
        u, pulled = f.copy(), f.copy()
        for step in range(passes):
            if step:
                pulled[:] = f
                _update_d_and_b(u, b, pulled, neighbours, roots, np.float32(strength / PENALTY))
            for _ in range(SWEEPS):
                _relax(u, pulled, scales, neighbours, roots)
        return u[self._slots].reshape(image.shape).astype(image.dtype, copy=False)


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    image = np.zeros((2, 2), np.float32)
    NonlocalTV(image, 1.0).denoise(image, 1.0, 2)


@lru_cache(maxsize=1)
def _slots(height: int, width: int) -> tuple[Array, int]:
    """Return each pixel's place in the order of a sweep, and the number of places.

    The pixels of a front, on which each row is a window's radius behind the last, share no edge.
    So they fill vectors, and front after front gives the result of raster order.
    """
    y, x = np.indices((height, width)).reshape(2, -1)
    _, first, front, sizes = np.unique_all(x + (RADIUS + 1) * y)
    ends = np.cumsum(-(-sizes // _HALF) * _HALF)
    return np.append(0, ends)[front] + y - y[first][front], int(ends[-1])


@kernel
def _by_slot(
    neighbours: Array, roots: Array, slots: Array, count: int
) -> tuple[Array, Array, Array]:
    """Arrange the graph for a sweep, and invert the diagonal of its system.

    The neighbours' slots and the roots of the weights have the axes (vector, edge, lane).
    """
    ends, weights = np.zeros(count * EDGES, np.uint32), np.zeros(count * EDGES, np.float32)
    scales = np.zeros(count, np.float32)
    for i, slot in enumerate(slots):
        first, squares = slot // _HALF * _HALF * EDGES + slot % _HALF, 0.0
        for edge in range(EDGES):
            at = np.uint64(first + edge * _HALF)
            ends[at], weights[at] = slots[neighbours[i, edge]], roots[i, edge]
            squares += roots[i, edge] ** 2
        scales[slot] = 1 / (1 + 2 * PENALTY * squares)
    return ends, weights, scales


@kernel
def _relax(u: Array, pulled: Array, scales: Array, neighbours: Array, roots: Array) -> None:
    """Make one Gauss-Seidel sweep on (I + PENALTY D^T D) u = `pulled`."""
    for i in range(0, len(u), _HALF):
        around = filled(load_half(u, i), 0)
        for at in range(i * EDGES, (i + _HALF) * EDGES, _HALF):
            root = load_half(roots, at)
            around += root * root * pick(u, neighbours, at)
        store(u, i, (load_half(pulled, i) + around * (2 * PENALTY)) * load_half(scales, i))


@kernel
def _update_d_and_b(
    u: Array, b: Array, pulled: Array, neighbours: Array, roots: Array, threshold: np.float32
) -> None:
    """Set d = shrink(D u + b) and b += D u - d, and add PENALTY D^T (d - b) to `pulled`."""
    flows = np.empty(EDGES * _HALF, np.float32)
    for i in range(0, len(u), _HALF):
        first, own = i * EDGES, load_half(u, i)
        squares, outflow = filled(own, 1e-30), filled(own, 0)
        for at in range(first, first + len(flows), _HALF):
            x = load_half(b, at) + load_half(roots, at) * (pick(u, neighbours, at) - own)
            store(b, at, x)
            squares += x * x
        removed = minimum(over_root(threshold, squares), 1)
        for at in range(first, first + len(flows), _HALF):
            x = load_half(b, at)
            flow = load_half(roots, at) * x * ((1 - removed * 2) * PENALTY)
            store(b, at, x * removed)
            store(flows, at - first, flow)
            outflow += flow
        store(pulled, i, load_half(pulled, i) - outflow)
        # The lanes are added one by one, as two of them may have the same neighbour.
        for n in range(EDGES * _HALF):
            pulled[neighbours[np.uint64(first + n)]] += flows[n]


@kernel
def _mutual_edges(distances: Array, offsets: Array, limit: float) -> tuple[Array, Array]:
    """Choose each pixel's neighbours, and return them with their distances.

    An edge to a pixel that has no free one left is dropped.
    """
    height, width = len(distances), distances.shape[2] - LANES
    neighbours = np.empty((height * width, EDGES), np.uint32)
    joined = np.full((height * width, EDGES), np.inf, np.float32)
    used = np.full(height * width, ADJACENT)
    for i in range(height * width):
        neighbours[i] = i
    for i in range(height * width):
        y, x = divmod(i, width)
        for edge in range(EDGES):
            d, other = distances[y, edge, x], i + int(offsets[y, edge, x])
            if edge < ADJACENT:
                if d < np.inf:
                    neighbours[i, edge], joined[i, edge] = other, d
                continue
            if d >= limit or used[i] == EDGES:
                break
            is_new = True
            for earlier in range(ADJACENT, used[i]):
                is_new &= neighbours[i, earlier] != other
            if is_new:
                if used[other] < EDGES:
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
            corner, edge = (i + RADIUS) * pitch + j + RADIUS, i * EDGES * stride + j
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
