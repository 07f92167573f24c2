"""Means of scores, and how sure they are."""

import math
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from inpaintbench.kernels.arrays import Array

RESAMPLES = 10_000


def mean_of(scores: Sequence[float]) -> float:
    """Return the mean, or NaN if there are no scores or infinities of both signs."""
    if not scores:
        return math.nan
    return fmean(scores) if all(map(math.isfinite, scores)) else sum(scores)


def bootstrap_interval(differences: Array) -> tuple[float, float]:
    """The 95% percentile interval of the mean of paired differences, from resampling them."""
    resampled = np.random.default_rng(0).choice(differences, (RESAMPLES, len(differences)))
    low, high = np.percentile(resampled.mean(axis=1), [2.5, 97.5])
    return low, high


def interval_of_mean(draws: Array) -> tuple[float, float]:
    """Student's 95% interval, which holds for few draws where the bootstrap's is too narrow."""
    from scipy.special import stdtrit

    half = stdtrit(len(draws) - 1, 0.975) * draws.std(ddof=1) / len(draws) ** 0.5
    return draws.mean() - half, draws.mean() + half
