"""Compute means of scores, and their uncertainty."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.wording import printed

RESAMPLES = 10_000
SIGNIFICANCE = 0.05
# With fewer pairs, the two-sided signed-rank test cannot reach that level, whatever they show.
LEAST_PAIRS = 6


@dataclass(frozen=True)
class Difference:
    """Hold the `mean` of paired differences, its 95% interval and its p-values.

    A value that could not be computed is NaN.
    """

    mean: float = math.nan
    low: float = math.nan
    high: float = math.nan
    p: float = math.nan
    p_holm: float = math.nan

    def texts(self, decimals: int) -> tuple[str, str]:
        """Print the mean and the interval, each of which may be blank."""
        mean, low, high = (printed(x, decimals, "+") for x in (self.mean, self.low, self.high))
        return mean, f"[{low}, {high}]" if low else ""


def mean_of(scores: Sequence[float]) -> float:
    """Return the mean, or NaN if there are no scores or infinities of both signs."""
    if not scores:
        return math.nan
    return fmean(scores) if all(map(math.isfinite, scores)) else sum(scores)


def bootstrap_interval(differences: Array) -> tuple[float, float]:
    """Return the 95% percentile interval of the mean of paired differences, by resampling them."""
    resampled = np.random.default_rng(0).choice(differences, (RESAMPLES, len(differences)))
    low, high = np.percentile(resampled.mean(axis=1), [2.5, 97.5])
    return low, high


def interval_of_mean(draws: Array) -> tuple[float, float]:
    """Return Student's 95% interval of the mean.

    With few draws, the bootstrap's interval would be too narrow.
    """
    from scipy.special import stdtrit

    half = stdtrit(len(draws) - 1, 0.975) * draws.std(ddof=1) / len(draws) ** 0.5
    return draws.mean() - half, draws.mean() + half


def deviation_of(sample: Array) -> float:
    """Return the standard deviation of a sample, or NaN if it has none."""
    return sample.std(ddof=1) if len(sample) > 1 and np.isfinite(sample).all() else math.nan


def differences(samples: Mapping[str, Array], reference: str) -> dict[str, Difference]:
    """Subtract the `reference` from each other sample, pair by pair, where both are finite."""
    found = {}
    for name in (each for each in samples if each != reference):
        if np.isfinite([samples[name], samples[reference]]).all():
            gaps = samples[name] - samples[reference]
            interval = bootstrap_interval(gaps) if len(gaps) > 1 else ()
            found[name] = Difference(gaps.mean(), *interval)
    return found


def tested_differences(samples: Mapping[str, Array], baseline: str) -> dict[str, Difference]:
    """Add Wilcoxon's two-sided test to the `differences`, and Holm's correction for their count."""
    from scipy.stats import wilcoxon

    found = differences(samples, baseline)
    if len(samples[baseline]) < LEAST_PAIRS:
        return found
    gaps = {name: samples[name] - samples[baseline] for name in found}
    p = {name: float(wilcoxon(own).pvalue) if own.any() else 1.0 for name, own in gaps.items()}
    corrected = 0.0
    for place, name in enumerate(sorted(p, key=p.__getitem__)):
        corrected = min(max(corrected, (len(p) - place) * p[name]), 1.0)
        found[name] = replace(found[name], p=p[name], p_holm=corrected)
    return found


def can_be_significant(pairs: int, comparisons: int) -> bool:
    """Tell whether a method that wins every pair is sure to pass the test and its correction."""
    return comparisons * 0.5 ** (pairs - 1) < SIGNIFICANCE
