"""Offer the adaptive median filter as a method of its own."""

import numpy as np

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.impulses import MAX_WINDOW, adaptive_median
from inpaintbench.problems import ImpulseNoise


@method(
    label="AMF",
    accepts=ImpulseNoise,
    cite="Gonzalez and Woods, Digital Image Processing",
    grid={"max_window": [3, 5, 7, 9, 11, 15, 21, 39]},
)
def amf(problem: ImpulseNoise, *, max_window: int = MAX_WINDOW) -> Array:
    """Replace each impulse by the median of the smallest window whose median is no extreme.

    Windows grow up to a side of `max_window`.
    """
    return adaptive_median(problem.observed.copy(), max_window, only=np.array(problem.missing))
