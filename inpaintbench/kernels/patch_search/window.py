"""Match blocks for any size of patch and of group, with 16 candidates to a vector."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.patch_search.shared import FOUR, replace_worst
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    filled,
    gather,
    kernel,
    lanes_below,
    load,
    store,
)

MARGIN = LANES  # columns and rows that the image needs to spare, to the right and below


@kernel
def match(
    views: Array, windows: Array, patch: int, count: int, brightness_discount: float
) -> Array:
    """Return for each reference the flat places of the `count` nearest patches, its own first.

    `views` is a stack of padded images. `windows[reference, view]` has the row and column of the
    reference there, and the first and last row and column of its candidates. The reference is the
    patch of the first view.

    The distance is the sum of squared differences, less the share `brightness_discount` of what a
    difference in brightness explains. Where the windows hold too few patches, the reference fills
    up its group.
    """
    _, height, pitch = views.shape
    places = np.empty((len(windows), count), np.int64)
    worst_first, lanes = np.empty(count, np.float32), np.empty(LANES, np.float32)
    flat, four = views.ravel(), (0, pitch, 2 * pitch, 3 * pitch)
    discount = np.float32(brightness_discount / patch**2)
    for group in range(len(places)):
        own, chosen = windows[group, 0, 0] * pitch + windows[group, 0, 1], places[group]
        worst_first[:], chosen[:] = np.inf, own
        for view in range(len(views)):
            y, _, top, left, bottom, right = windows[group, view]
            blocks = (bottom - top) // FOUR + 1
            # The search starts at the reference's own rows, as good matches that are found early
            # save work.
            for turn in range(blocks):
                row = top + (turn + max((y - top) // FOUR - 1, 0)) % blocks * FOUR
                for column in range(left, right + 1, LANES):
                    corner = (view * height + row) * pitch + column
                    squares = sums = filled(gather(flat, 0, four), 0)
                    for r in range(patch):
                        for at in range(r * pitch, r * pitch + patch):
                            difference = gather(flat, corner + at, four) - flat[np.uint64(own + at)]
                            squares = add(squares, difference * difference)
                            sums = add(sums, difference)
                    distances = squares - sums * sums * discount
                    for k in range(min(FOUR, bottom - row + 1)):
                        store(lanes, 0, distances[k])
                        if lanes_below(load(lanes, 0), filled(distances[0], worst_first[1])):
                            for lane in range(min(LANES, right - column + 1)):
                                place = corner + k * pitch + lane
                                if lanes[lane] < worst_first[1] and place != own:
                                    replace_worst(worst_first, chosen, lanes[lane], place)
    return places
