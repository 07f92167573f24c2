"""Array types and the working range shared by the library."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Mask = NDArray[np.bool_]

# Methods see grey levels from 0 to PEAK, the scale of the papers' parameters.
PEAK = 255.0


def as_floats(values: ArrayLike) -> Array:
    """A C-ordered float array: double precision stays so, all else becomes single."""
    array = np.asarray(values)
    return np.ascontiguousarray(array, np.float64 if array.dtype == np.float64 else np.float32)


def norm(values: Array) -> float:
    """The Euclidean norm over all entries."""
    return float(np.sqrt(np.vdot(values, values).real))
