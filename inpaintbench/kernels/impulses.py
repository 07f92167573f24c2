"""Apply the adaptive median filter, and detect salt-and-pepper noise with it."""

from typing import Any

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array, Mask, as_floats, by_channel
from inpaintbench.kernels.compiling import compiled
from inpaintbench.kernels.threads import in_threads

MAX_WINDOW = 39
# An impulse that stays costs about five times the squared error of a true pixel that is replaced.
_LEAST_CHANCE = 1 / 6
_FEWEST_SAMPLES = 30
_STRIP = 256  # rows


def adaptive_median(image: Array, max_window: int = MAX_WINDOW, only: Mask | None = None) -> Array:
    """Apply Gonzalez and Woods' filter to all pixels or `only` some, with a mirrored boundary.

    A pixel's window grows until its median lies strictly between its extremes. The median then
    replaces the pixel if the pixel is one of those extremes, or if no window was large enough.
    """
    require(
        max_window >= 3 and max_window % 2 == 1,
        f"max_window must be odd and at least 3, not {max_window}",
    )
    image = as_floats(image)
    padded = np.pad(image, max_window // 2, mode="symmetric")
    filtered = image.copy()
    chosen = np.ones(image.shape, bool) if only is None else only

    def filter_strip(top: int) -> None:
        rows = np.s_[top : top + _STRIP]
        _filter(padded[top : top + _STRIP + max_window - 1], chosen[rows], filtered[rows])

    list(in_threads(filter_strip, range(0, len(image), _STRIP)))
    return filtered


def without_impulses(image: Array, *, strict: bool) -> Array:
    """Return the filter's output, which differs from `image` where it detects an impulse.

    The filter also changes clean local extremes; `strict` looks only at black and white pixels
    that are not part of a black or white shape.
    """

    def median_of(plane: Array) -> Array:
        suspects = scattered(plane <= 0, plane) | scattered(plane >= PEAK, PEAK - plane)
        return adaptive_median(plane, only=suspects if strict else None)

    return by_channel(median_of, image)


def scattered(black: Mask, image: Array) -> Mask:
    """Mark the black pixels that may well be noise, judging by their black neighbours."""
    neighbours = _neighbour_sums(black.view(np.uint8))
    # Noise strikes regardless of the neighbours, and a black pixel amid bright ones is nearly
    # always noise. So such pixels show how much noise there is.
    lonely = neighbours == 0
    samples = black[lonely & (_neighbour_sums(image) > 4 * PEAK)]
    if samples.size < max(_FEWEST_SAMPLES, np.count_nonzero(lonely) / 10):
        samples = black[lonely]
    if samples.size < _FEWEST_SAMPLES:
        return black
    pixels = np.bincount(neighbours.ravel(), minlength=9)
    rates = np.bincount(neighbours[black], minlength=9) / np.maximum(pixels, 1)
    return black & (samples.mean() >= _LEAST_CHANCE * rates)[neighbours]


def _neighbour_sums(values: Array) -> Array:
    padded = np.pad(values, 1)
    columns = padded[:-2] + padded[1:-1] + padded[2:]
    return columns[:, :-2] + columns[:, 1:-1] + columns[:, 2:] - values


def warm_up() -> None:
    """Compile the kernel into Numba's cache."""
    adaptive_median(np.zeros((2, 2), np.float32))


@compiled
def _filter(padded: Array, chosen: Mask, filtered: Array) -> None:
    reach = (padded.shape[0] - filtered.shape[0]) // 2
    values = np.empty((2 * reach + 1) ** 2, padded.dtype)
    for i, j in np.ndindex(filtered.shape):
        if not chosen[i, j]:
            continue
        pixel = low = high = values[0] = filtered[i, j]
        count = lows = highs = 1
        for radius in range(1, reach + 1):
            # Only the new ring is read: counts of the extremes tell if the median is one of them.
            for down in range(-radius, radius + 1):
                for across in range(-radius, radius + 1, 1 if abs(down) == radius else 2 * radius):
                    value = values[count] = padded[i + reach + down, j + reach + across]
                    count += 1
                    lows = 1 if value < low else lows + (value == low)
                    highs = 1 if value > high else highs + (value == high)
                    low, high = min(low, value), max(high, value)
            if max(lows, highs) <= count // 2:
                if not low < pixel < high:
                    filtered[i, j] = _inner_median(values, count, low, high, lows)
                break
        else:
            filtered[i, j] = low if lows > highs else high


@compiled
def _inner_median(values: Array, count: int, low: Any, high: Any, lows: int) -> float:
    """Find a median that is known not to be an extreme, by sorting the few values that are not."""
    inner = 0
    for value in values[:count]:
        if low < value < high:
            place = inner
            while place > 0 and values[place - 1] > value:
                values[place] = values[place - 1]
                place -= 1
            values[place] = value
            inner += 1
    return values[count // 2 - lows]
