"""Provide the helpers that the searches have in common."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import inlined

FOUR = 4  # runs of 16 candidates scored at once, which hides the latency of the sums


@inlined
def replace_worst(heap: Array, kept: Array, distance: float, item: float) -> None:
    """Keep `item` among the nearest. Entry 0 is the patch itself, and entry 1 the farthest."""
    at, last = 1, len(heap) - 1
    while 2 * at <= last:
        left, right = np.uint64(2 * at), np.uint64(min(2 * at + 1, last))
        child = right if heap[right] > heap[left] else left
        if heap[child] <= distance:
            break
        heap[np.uint64(at)], kept[np.uint64(at)] = heap[child], kept[child]
        at = int(np.int64(child))
    heap[at], kept[at] = distance, item
