"""Block matching for any size of patch and of group, with 16 candidates to a vector."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    any_below,
    filled,
    gather,
    inlined,
    kernel,
    load,
    store,
)

_FOUR = 4  # rows of candidates scored at once, which hides the latency of the sums
MARGIN = LANES  # columns and rows that the image needs to spare, to the right and below


@kernel
def match(
    padded: Array, tops: Array, lefts: Array, patch: int, count: int, radius: int, blind: float
) -> Array:
    """For each reference, the flat places of the `count` nearest patches, its own first.

    The distance is the sum of squared differences, less the share `blind` of what a difference in
    brightness explains. Where the window holds too few patches, the reference fills up its group.
    """
    pitch = padded.shape[1]
    last_row, last_column = padded.shape[0] - MARGIN - patch, pitch - MARGIN - patch
    places = np.empty((len(tops) * len(lefts), count), np.int64)
    worst_first, lanes = np.empty(count, np.float32), np.empty(LANES, np.float32)
    flat, four = padded.ravel(), (0, pitch, 2 * pitch, 3 * pitch)
    discount = np.float32(blind / patch**2)
    for group in range(len(places)):
        y, x = tops[group // len(lefts)], lefts[group % len(lefts)]
        own, chosen = y * pitch + x, places[group]
        worst_first[:], chosen[:] = np.inf, own
        top, bottom = max(y - radius, 0), min(y + radius, last_row)
        left, right = max(x - radius, 0), min(x + radius, last_column)
        blocks = (bottom - top) // _FOUR + 1
        # From the reference's own rows on, as good matches found early save work.
        for turn in range(blocks):
            row = top + (turn + max((y - top) // _FOUR - 1, 0)) % blocks * _FOUR
            for column in range(left, right + 1, LANES):
                corner = row * pitch + column
                squares = sums = filled(gather(flat, 0, four), 0)
                for r in range(patch):
                    for at in range(r * pitch, r * pitch + patch):
                        difference = gather(flat, corner + at, four) - flat[np.uint64(own + at)]
                        squares = add(squares, difference * difference)
                        sums = add(sums, difference)
                distances = squares - sums * sums * discount
                for k in range(min(_FOUR, bottom - row + 1)):
                    store(lanes, 0, distances[k])
                    if any_below(load(lanes, 0), filled(distances[0], worst_first[1])):
                        for lane in range(min(LANES, right - column + 1)):
                            place = corner + k * pitch + lane
                            if lanes[lane] < worst_first[1] and place != own:
                                _replace_worst(worst_first, chosen, lanes[lane], place)
    return places


@inlined
def _replace_worst(heap: Array, places: Array, distance: float, place: int) -> None:
    """The heap starts at entry 1."""
    at, last = 1, len(heap) - 1
    while 2 * at <= last:
        left, right = np.uint64(2 * at), np.uint64(min(2 * at + 1, last))
        child = right if heap[right] > heap[left] else left
        if heap[child] <= distance:
            break
        heap[np.uint64(at)], places[np.uint64(at)] = heap[child], places[child]
        at = int(np.int64(child))
    heap[at], places[at] = distance, place
