"""Compute the mean of a normal distribution within an interval."""

from math import pi, sqrt

import numpy as np
from scipy.special import ndtr

from inpaintbench.kernels.arrays import Array

# Beyond this many deviations the densities vanish in single precision. The mean there lies within
# a quarter of a deviation of the interval's near end, and keeps the distance that it has here.
_FAR = 4.0


def truncated_mean(mean: Array, deviation: Array, lower: Array, upper: Array) -> Array:
    """Return the mean of a normal distribution that is cut to the range from `lower` to `upper`."""
    deviation = np.maximum(deviation, 1e-6)
    # The interval is mirrored into the left tail, where the distribution function loses no digits.
    sign = np.where(lower + upper > 2 * mean, -1, 1).astype(mean.dtype)
    ends = (sign * (lower - mean) / deviation, sign * (upper - mean) / deviation)
    beyond = np.minimum(np.maximum(*ends) + _FAR, 0)
    a, b = np.minimum(*ends) - beyond, np.maximum(*ends) - beyond
    mass = np.maximum(ndtr(b) - ndtr(a), 1e-12)
    offset = (np.exp(-a * a / 2) - np.exp(-b * b / 2)) / (sqrt(2 * pi) * mass) + beyond
    return (mean + sign * deviation * offset).clip(lower, upper)
