"""The one patch, among many with holes, that is nearest to a patch with holes."""

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search.shared import FOUR
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    any_below,
    filled,
    gather,
    kernel,
    minimum,
    store,
)


class PatchDictionary:
    """The patches of `values` centred where `members` is true. Only `known` pixels are compared."""

    def __init__(self, values: Array, known: Mask, members: Mask, size: int) -> None:
        padding = [(size // 2, size // 2), (size // 2, size // 2 + LANES)]
        self._values = np.pad(np.where(known, values, 0).astype(np.float32), padding)
        self._known = np.pad(known.astype(np.float32), padding)
        self._barred = np.pad(
            ~members, [(0, size - 1), (0, size - 1 + LANES)], constant_values=True
        )
        # Corners of runs of LANES patches that together cover the members.
        runs, last = [], (-1, 0)
        for y, x in np.argwhere(members).tolist():
            if y != last[0] or x >= last[1] + LANES:
                runs.append(last := (y, x))
        self._runs = np.array(runs, np.int64).reshape(-1, 2)

    def best_centre(
        self, patch: Array, known: Mask, least_overlap: float, near: tuple[int, int], reach: int
    ) -> float:
        """The centre of the member with the least mean squared difference on shared known pixels.

        Members that share fewer than `least_overlap`, or lie more than about `reach` from `near`,
        are passed over. NaN if none is left.
        """
        target = np.ascontiguousarray(patch, np.float32), np.ascontiguousarray(known)
        source = self._values, self._known, self._barred, self._runs
        return _best_centre(*source, *target, float(least_overlap), near, reach)


@kernel
def _best_centre(
    values: Array,
    known: Array,
    barred: Mask,
    runs: Array,
    patch: Array,
    patch_known: Mask,
    least_overlap: float,
    near: tuple[int, int],
    reach: int,
) -> float:
    size, pitch = len(patch), values.shape[1]
    offsets, targets, count = np.empty(size * size, np.int64), np.empty(size * size, np.float32), 0
    for r, c in np.ndindex(size, size):
        if patch_known[r, c]:
            offsets[count], targets[count] = r * pitch + c, patch[r, c]
            count += 1
    if count < least_overlap:
        return np.nan
    starts, found = np.zeros(len(runs) + FOUR, np.int64), 0
    for run in range(len(runs)):
        if abs(runs[run, 0] - near[0]) <= reach and abs(runs[run, 1] - near[1]) <= reach + LANES:
            starts[found] = runs[run, 0] * pitch + runs[run, 1]
            found += 1
    lanes, flat_barred = np.empty((2, LANES), np.float32), barred.ravel()
    best, winner = np.inf, -1
    for first in range(0, found, FOUR):
        four = starts[first], starts[first + 1], starts[first + 2], starts[first + 3]
        sums = overlaps = filled(gather(known, 0, four), 0)
        for n in range(count):
            shared, difference = (
                gather(known, offsets[n], four),
                gather(values, offsets[n], four) - targets[n],
            )
            sums, overlaps = add(sums, difference * shared * difference), add(overlaps, shared)
            if n % 8 == 7:
                least = minimum(minimum(sums[0], sums[1]), minimum(sums[2], sums[3]))
                if not any_below(least, filled(least, best * count)):
                    overlaps = filled(overlaps, 0)  # none of these can win any more
                    break
        if not any_below(filled(sums[0], 0), overlaps[0] + overlaps[1] + overlaps[2] + overlaps[3]):
            continue
        for k in range(min(FOUR, found - first)):
            store(lanes, 0, sums[k])
            store(lanes, LANES, overlaps[k])
            for lane in range(LANES):
                total, overlap = lanes[0, lane], lanes[1, lane]
                if (
                    total < best * overlap
                    and overlap >= least_overlap
                    and not flat_barred[four[k] + lane]
                ):
                    best, winner = total / overlap, four[k] + lane
    return values.ravel()[winner + size // 2 * (pitch + 1)] if winner >= 0 else np.nan


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    values, everywhere = np.zeros((3, 3), np.float32), np.ones((3, 3), bool)
    PatchDictionary(values, everywhere, everywhere, 3).best_centre(values, everywhere, 1, (1, 1), 1)
