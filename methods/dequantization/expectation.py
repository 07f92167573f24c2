"""Fit an image to quantised data by each coefficient's expected value, and not its nearest one."""

from typing import cast

import numpy as np
from scipy.ndimage import gaussian_filter

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.truncated import truncated_mean
from inpaintbench.problems import QuantisedCoefficients

# These were chosen on pictures that are scored nowhere.
SHIFTS = ((0, 0), (4, 4), (-4, 4), (4, -4), (-4, -4), (2, -2), (-2, 2))
REACH, BLUR, LEAST_ACTIVITY = 4, 4.0, 0.0025


def expected_within(
    problem: QuantisedCoefficients, image: Array, relative_deviation: float
) -> Array:
    """Move each coefficient to its expected value within its interval.

    The true coefficient is taken to be normal around that of `image`. Where the image is busy, its
    deviation is `relative_deviation` times the interval's width, and where it is calm, less. How
    busy it is comes from the coefficient's mean square over shifted copies of the image's detail.
    """
    if image.ndim == 3:
        planes = cast(list[QuantisedCoefficients], problem.planes)
        parts = zip(planes, problem.split(image), strict=True)
        return problem.join([expected_within(*each, relative_deviation) for each in parts])
    transform, (height, width) = problem.transform, image.shape
    detail = np.pad(image - gaussian_filter(image, BLUR), REACH, mode="symmetric")
    shifted = (detail[REACH + down :, REACH + right :][:height, :width] for down, right in SHIFTS)
    energy = sum(transform.forward(each) ** 2 for each in shifted) / len(SHIFTS)
    widths = problem.upper - problem.lower
    activity = np.minimum(energy / np.maximum(widths, 1e-6) ** 2, 1) + LEAST_ACTIVITY
    deviation = relative_deviation * widths * np.sqrt(np.sqrt(activity))
    coefficients = transform.forward(image)
    return transform.inverse(truncated_mean(coefficients, deviation, problem.lower, problem.upper))
