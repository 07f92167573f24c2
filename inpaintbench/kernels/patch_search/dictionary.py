"""Find the patch that is nearest to a given one, where all of them may have holes."""

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.vectors import (
    LANES,
    add,
    filled,
    gather,
    kernel,
    lanes_below,
    minimum,
    store,
)

# This margin keeps a bound in single precision from ruling out an equally near patch.
_ROUNDING = 1 + 1e-6


class PatchDictionary:
    """Search the patches of `values` that are centred where `members` is true.

    Only `known` pixels are compared.
    """

    def __init__(self, values: Array, known: Mask, members: Mask, size: int) -> None:
        padding = [(size // 2, size // 2), (size // 2, size // 2 + LANES)]
        self._values = np.pad(np.where(known, values, 0).astype(np.float32), padding)
        self._known = np.pad(known.astype(np.float32), padding)
        barred = np.pad(~members, [(0, size - 1), (0, size - 1 + LANES)], constant_values=True)
        self._penalty = np.where(barred, np.float32(np.inf), np.float32(0))
        # Corners of runs of LANES patches that together cover the members.
        runs, last = [], (-1, 0)
        for y, x in np.argwhere(members).tolist():
            if y != last[0] or x >= last[1] + LANES:
                runs.append(last := (y, x))
        self._runs, self._last_run = np.array(runs, np.int64).reshape(-1, 2), 0

    def best_centre(
        self, patch: Array, known: Mask, least_overlap: float, near: tuple[int, int], reach: int
    ) -> float:
        """Return the centre of the member that differs least on the pixels that both know.

        Members that share fewer than `least_overlap`, or lie more than about `reach` from `near`,
        are passed over. NaN if none is left.
        """
        pitch, half = self._values.shape[1], len(patch) // 2
        if np.count_nonzero(known) < least_overlap or not len(self._runs):
            return np.nan
        target = _largest_first(np.array(patch, np.float32), np.array(known), pitch)
        source = self._values, self._known, self._penalty, self._runs
        place, self._last_run = _best(
            *source, *target, float(least_overlap), near, reach, self._last_run
        )
        return float(self._values.flat[place + half * (pitch + 1)]) if place >= 0 else np.nan


@kernel
def _largest_first(patch: Array, known: Mask, pitch: int) -> tuple[Array, Array]:
    """Return the places and values of the known pixels, the largest first.

    Those rule out most members soonest.
    """
    rows, columns = np.nonzero(known)
    values = patch.ravel()[rows * patch.shape[1] + columns]
    order = np.argsort(-np.abs(values), kind="mergesort")
    return (rows * pitch + columns)[order], values[order]


@kernel
def _best(
    values: Array,
    known: Array,
    penalty: Array,
    runs: Array,
    offsets: Array,
    targets: Array,
    least_overlap: float,
    near: tuple[int, int],
    reach: int,
    first_run: int,
) -> tuple[int, int]:
    """Return the flat place of the best patch, or -1, and its run. Of equals, the first wins.

    The search begins at `first_run`, because neighbours tend to have neighbouring matches.
    """
    numbers, starts, found = np.empty(len(runs), np.int64), np.empty(len(runs) + 1, np.int64), 0
    for turn in range(len(runs)):
        run = first_run + turn - (len(runs) if first_run + turn >= len(runs) else 0)
        if abs(runs[run, 0] - near[0]) <= reach and abs(runs[run, 1] - near[1]) <= reach + LANES:
            numbers[found], starts[found] = run, runs[run, 0] * values.shape[1] + runs[run, 1]
            found += 1
    starts[found], lanes = 0, np.empty((2, LANES), np.float32)
    best, winner, winning_run = 1e30, -1, first_run
    for first in range(0, found, 2):
        pair, bound = (starts[first], starts[first + 1]), best * len(offsets) * _ROUNDING
        sums = gather(penalty, 0, pair)
        for block in range(0, len(offsets), 8):
            for n in range(block, min(block + 8, len(offsets))):
                offset, target = offsets[np.uint64(n)], targets[np.uint64(n)]
                difference = gather(values, offset, pair) - target
                sums = add(sums, difference * gather(known, offset, pair) * difference)
            if not lanes_below(minimum(sums[0], sums[1]), filled(sums[0], bound + 1e-30)):
                break
        else:
            overlaps = filled(sums, 0)
            for offset in offsets:
                overlaps = add(overlaps, gather(known, offset, pair))
            for k in range(min(2, found - first)):
                store(lanes, 0, sums[k])
                store(lanes, LANES, overlaps[k])
                for lane in range(LANES):
                    if lanes[1, lane] >= max(least_overlap, 1):
                        mean, place = np.float64(lanes[0, lane]) / lanes[1, lane], pair[k] + lane
                        if mean < best or (mean == best and place < winner):
                            best, winner, winning_run = mean, place, numbers[first + k]
    return winner, winning_run


def warm_up() -> None:
    """Compile the kernels into Numba's cache."""
    values, everywhere = np.zeros((3, 3), np.float32), np.ones((3, 3), bool)
    PatchDictionary(values, everywhere, everywhere, 3).best_centre(values, everywhere, 1, (1, 1), 1)
