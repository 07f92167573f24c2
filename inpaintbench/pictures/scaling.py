"""Convert a user's values to the methods' grey levels, 0 to 255, and back."""

from dataclasses import dataclass

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array, Mask

_SAMPLES = 2**20
_TRIMMED = 0.5  # per cent at either end, which may be outliers
_FARTHEST = 1e7  # grey levels; an outlier beyond would overflow a method's squares


@dataclass(frozen=True)
class Scale:
    """Convert between a user's values and grey levels.

    `black` is the user's value for black, and `span` the distance from there to white. If
    `is_logarithmic`, both are logarithms. Values that are converted back are kept within `limits`.
    """

    black: float
    span: float
    is_logarithmic: bool = False
    limits: tuple[float, float] = (-np.inf, np.inf)

    @classmethod
    def of(
        cls,
        values: Array,
        data_range: float | None = None,
        unknown: Mask | None = None,
        *,
        is_noisy: bool = False,
    ) -> "Scale":
        """Find one scale for all channels. Unless they are bytes, the known values set it."""
        is_valid = data_range is None or 0 < data_range < np.inf
        require(is_valid, f"data_range must be above 0, not {data_range}")
        if data_range is None and values.dtype == np.uint8:
            return cls(0, 255)
        sample = _sample(values, unknown)
        low, high = float(sample.min()), float(sample.max())
        require(np.isfinite([low, high]).all(), "a known pixel is NaN or infinite")
        limits = (low if low >= 0 and not is_noisy else -np.inf, np.inf)
        if data_range is not None:
            return cls(0.0 if low >= 0 and high <= data_range else low, data_range, False, limits)
        first, middle, last = np.percentile(sample, [_TRIMMED, 50, 100 - _TRIMMED]).tolist()
        # Over many decades, a linear scale would make all but the top one black.
        if low > 0 and not is_noisy and last > max(30 * middle, 300 * first):
            return cls(np.log(low), np.log(high) - np.log(low), True, limits)
        if last > first:
            low = low if first - low <= last - first else first
            high = high if high - last <= last - first else last
        return cls(low, high - low or 1.0, False, limits)

    def to_levels(self, image: Array) -> Array:
        """Convert the user's values to grey levels."""
        if (self.black, self.span, image.dtype) == (0, PEAK, np.uint8):
            return image.astype(np.float32)
        values = image.astype(np.float64)
        values = np.log(values.clip(self.limits[0])) if self.is_logarithmic else values
        levels = (values - self.black) / self.span * PEAK
        return levels.clip(-_FARTHEST, _FARTHEST).astype(np.float32)

    def deviation_to_levels(self, deviation: float) -> float:
        """Convert a standard deviation from the user's units to grey levels."""
        return float(deviation) / self.span * PEAK

    def from_levels(self, levels: Array, dtype: np.dtype) -> Array:
        """Convert grey levels back to the user's values, of the given type."""
        values = levels.astype(np.float64) / PEAK * self.span + self.black
        return as_type(
            (np.exp(values) if self.is_logarithmic else values).clip(*self.limits), dtype
        )


def as_type(values: Array, dtype: np.dtype) -> Array:
    """Convert values to a type, rounding and clipping them to what it can hold."""
    if dtype.kind == "f":
        return values.clip(np.finfo(dtype).min, np.finfo(dtype).max).astype(dtype)
    return values.round().clip(np.iinfo(dtype).min, np.iinfo(dtype).max).astype(dtype)


def _sample(values: Array, unknown: Mask | None) -> Array:
    """Return the known values, or of a large picture those in some of its rows."""
    known = np.broadcast_to(True if unknown is None else ~unknown, values.shape)
    step = max(values.size // _SAMPLES, 1)
    sample = values[::step][known[::step]]
    return (sample if sample.size >= _SAMPLES / 16 else values[known]).astype(np.float64)
