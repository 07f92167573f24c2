"""Carrying a user's array to the methods' grey levels, 0 to 255, and back."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array, Mask


@dataclass(frozen=True)
class Scale:
    """The user's values for black, and from black to white."""

    black: float
    span: float

    @classmethod
    def of(
        cls, planes: Array, data_range: float | None = None, known: Mask | bool = True
    ) -> "Scale":
        """One scale for all of a picture's colour planes, judged by their `known` pixels."""
        # No picture fills 32 or 64 bits: such integers are just what NumPy makes by default.
        if data_range is None and planes.dtype.kind in "iu" and planes.itemsize <= 2:
            limits = np.iinfo(planes.dtype)
            return cls(limits.min, limits.max - limits.min)
        values = planes[:, known]
        low, high = float(values.min()), float(values.max())
        require(np.isfinite([low, high]).all(), "a known pixel is NaN or infinite")
        if data_range is None:
            return cls(low, high - low or 1.0)
        require(0 < data_range < np.inf, f"data_range must be above 0, not {data_range}")
        return cls(0.0 if low >= 0 and high <= data_range else low, float(data_range))

    def to_levels(self, image: Array) -> Array:
        return ((image.astype(np.float64) - self.black) / self.span * PEAK).astype(np.float32)

    def deviation_to_levels(self, deviation: float) -> float:
        return float(deviation) / self.span * PEAK

    def from_levels(self, levels: Array, dtype: np.dtype) -> Array:
        values = levels.astype(np.float64) / PEAK * self.span + self.black
        if dtype.kind in "iu":
            values = values.round().clip(np.iinfo(dtype).min, np.iinfo(dtype).max)
        return values.astype(dtype)


def picture_array(image: ArrayLike) -> Array:
    """`image` as an array, checked to be a picture."""
    array = np.asarray(image)
    require(array.dtype.kind in "iuf", f"the image must hold real numbers, not {array.dtype}")
    require(
        array.ndim == 2 or (array.ndim == 3 and array.shape[2] <= 4),
        f"the image must be (height, width) or (height, width, 1 to 4), not {array.shape}",
    )
    require(array.size, "the image is empty")
    return array


def colour_planes(image: Array) -> Array:
    """A view of the channels, first. Alpha, the last of two or four, is left out."""
    planes = np.moveaxis(image, 2, 0) if image.ndim == 3 else image[None]
    return planes[:-1] if len(planes) in (2, 4) else planes
