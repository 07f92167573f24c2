"""Provide the start and the falling tau of section 4.1, which the patch-based methods share."""

from collections.abc import Sequence

import numpy as np

from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import MissingCoefficients, Problem
from inpaintbench.transforms import Wavelet

from .common import first_image, paper_default
from .cubic_lowpass import cubic_lowpass

WAVELET_TAUS = (20, 15, 10, 5, 2, 1)
FOURIER_TAUS = (10, 8, 5, 2, 1, 0.5)

# One value, several to take in turn, or None for the paper's.
Taus = float | Sequence[float] | None


def schedule(problem: Problem, tau: Taus, hold: int, iterations: int) -> list[float]:
    """List the tau of each iteration: each value for `hold` iterations, and then the last."""
    if tau is None:
        tau = paper_default(problem, fourier=FOURIER_TAUS, wavelet=WAVELET_TAUS)
    values = np.ravel(tau).tolist()
    require(values, "tau must hold at least one value")
    for value in values:
        require_positive(tau=value, hold=hold)
    return [float(values[min(k // hold, len(values) - 1)]) for k in range(iterations)]


def warm_start(problem: Problem) -> Array:
    if isinstance(problem, MissingCoefficients) and isinstance(problem.transform, Wavelet):
        is_grey = len(problem.shape) == 2
        return (
            cubic_lowpass(problem) if is_grey else problem.join([*map(warm_start, problem.planes)])
        )
    return first_image(problem)
