"""Define the array types and the range of grey levels that the library shares."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Mask = NDArray[np.bool_]

# Methods see grey levels from 0 to PEAK, the scale of the papers' parameters.
PEAK = 255.0


def as_floats(values: ArrayLike) -> Array:
    """Convert values to a C-ordered float array, in single precision unless they are in double."""
    array = np.asarray(values)
    return np.ascontiguousarray(array, np.float64 if array.dtype == np.float64 else np.float32)


def as_numbers(values: ArrayLike) -> Array:
    """Do what `as_floats` does, but keep complex numbers complex."""
    array = np.asarray(values)
    if not np.iscomplexobj(array):
        return as_floats(array)
    return np.ascontiguousarray(array, np.complex128 if array.itemsize > 8 else np.complex64)


def magnitude(image: Array) -> Array:
    """Return the magnitudes of a complex image. A real one keeps its signs."""
    return np.abs(image) if np.iscomplexobj(image) else image


def by_channel(function: Callable[..., Array], *images: Array) -> Array:
    """Apply a function of grey images to such images, or to each channel of colour ones."""
    if images[0].ndim == 2:
        return function(*images)
    planes = zip(*(np.moveaxis(image, 2, 0) for image in images), strict=True)
    return np.stack([function(*map(np.ascontiguousarray, each)) for each in planes], axis=2)


def in_any_channel(mask: Mask) -> Mask:
    """Mark the pixels that a mask marks in any channel.

    This is much quicker than `any` along so short an axis.
    """
    return reduce(np.logical_or, np.moveaxis(mask, 2, 0))


def norm(values: Array) -> float:
    """Return the Euclidean norm over all entries."""
    return float(np.sqrt(np.vdot(values, values).real))


def other_scale(image: Array, most: float = 2 * PEAK) -> str:
    """Say how the scale of an image looks, if it does not look like grey levels from 0 to PEAK."""
    top = float(magnitude(image).max())
    if 0 < top <= 1.5 and image.dtype.kind in "fc":
        return "lies between 0 and 1"
    return f"reaches {top:g}" if most < top < np.inf else ""


def other_layout(shape: tuple[int, ...]) -> str:
    """Return a warning if an array of this shape seems to have its channels or slices first."""
    if len(shape) != 3 or shape[2] <= 4:
        return ""
    first, rows, columns = shape
    if first < min(rows, columns) or first != rows == columns:
        return (
            f"an array of shape {shape} is read as height x width x channels; if its channels or "
            "slices come first, pass np.moveaxis(image, 0, -1)"
        )
    return ""
