"""Collect scores against the compression ratio, for figures and claims alike."""

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.study import (
    Results,
)

from .experiments import THRESHOLDS, swept_case


def ratio(results: Results, image: str, case: str) -> float:
    problem = results.problem(image, case)
    assert isinstance(problem, QuantisedCoefficients)
    return problem.ratio or np.inf


def ratios(results: Results, image: str, transform: str) -> list[float]:
    return [ratio(results, image, swept_case(transform, t)) for t in THRESHOLDS[transform]]


def psnrs(results: Results, image: str, transform: str, solver: str) -> Array:
    return np.array(
        [results.mean(image, swept_case(transform, t), solver) for t in THRESHOLDS[transform]]
    )
