"""Alternate any denoiser with a fit to the data, with momentum and a falling noise level.

This is Li and Zeng's decoupled iteration. Our own methods and the trained one share it, so that
they differ in their prior alone.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import hypot
from typing import Literal

import numpy as np

from inpaintbench.kernels.arrays import Array, norm
from inpaintbench.kernels.renamed import with_old_keywords
from inpaintbench.problems import (
    KSpace,
    MissingCoefficients,
    MissingPixels,
    Problem,
    QuantisedCoefficients,
)

from ..dequantization.expectation import expected_within
from ..dequantization.guidance import follow_guide
from .common import is_fourier, name_fallback

Task = Literal[
    "pixels", "noisy pixels", "wavelet", "fourier", "noisy fourier", "k-space", "quantised"
]
# A function of the image to denoise, sigma, the last iterate and the iteration's number.
Denoiser = Callable[[Array, float, Array, int], Array]

MUCH_NOISE = 2.0
NOISE_WEIGHT = 0.3  # the weight of the data's noise against sigma, in the step toward the data
# A factor on the last step's deviation, so that the result keeps closer to the filter.
LAST_DEVIATION_FACTOR = 0.6
RIPPLES = 0.1  # negative values that make up less of the start than this are taken to be ripples


@with_old_keywords(push="extrapolation", doubt="relative_deviation")
@dataclass(frozen=True)
class Schedule:
    """Say how long an iteration runs, how its noise level falls, and how it steps ahead."""

    iterations: int
    # The first and the last. For quantised data, in units of the root of their coarseness.
    sigmas: tuple[float, float]
    momentum: float
    averaged: int = 8  # this many last iterates make the result
    extrapolation: float = 0.0  # steps ahead by this share of the way from the start, too
    relative_deviation: float = 0.3  # for quantised data; see expected_within


def task_of(problem: Problem) -> Task:
    """Name the task whose settings a problem gets. They never differ between images."""
    task = _nearest_task(problem)
    name_fallback(problem, task)
    return task


def _nearest_task(problem: Problem) -> Task:
    if isinstance(problem, KSpace):
        return "k-space"
    if isinstance(problem, QuantisedCoefficients):
        return "quantised"
    noise = getattr(problem, "noise", 0)
    if is_fourier(problem):
        return "noisy fourier" if noise else "fourier"
    if isinstance(problem, MissingCoefficients):
        return "wavelet"
    return "noisy pixels" if noise > MUCH_NOISE else "pixels"


def alternated(
    problem: Problem, start: Array, denoise: Denoiser, schedule: Schedule, max_iterations: int
) -> Iterator[Array]:
    u = previous = mean = start
    noise, to_data = (
        getattr(problem, "noise", 0.0),
        _way_to_data(problem, schedule.relative_deviation),
    )
    if is_complex := isinstance(problem, KSpace):
        noise /= 2**0.5  # that of the real part, or of the imaginary one
    # On a black ground, as in MRI, the ripples of missing frequencies reach below zero.
    is_real_fourier = is_fourier(problem) and not is_complex
    has_floor = is_real_fourier and norm(start.clip(max=0)) < RIPPLES * norm(start)
    first, last = (sigma * _unit(problem) for sigma in schedule.sigmas)
    first, last = hypot(first, 2.5 * noise), hypot(last, noise)
    sigmas = np.geomspace(first, last, min(schedule.iterations, max_iterations))
    unaveraged = len(sigmas) - -(-schedule.averaged * len(sigmas) // schedule.iterations)
    for k, sigma in enumerate(sigmas.tolist()):
        ahead = u + schedule.momentum * (u - previous) + schedule.extrapolation * (u - start)
        denoised = denoise(ahead, sigma, u, k)
        denoised = denoised.clip(0, np.inf) if has_floor else denoised
        correction = to_data(denoised, k == len(sigmas) - 1) - denoised
        previous, u = u, denoised + sigma**2 / (sigma**2 + NOISE_WEIGHT * noise**2) * correction
        # The next step profits from the data's noise being put back; the result does not.
        estimate = denoised + (1 - noise**2 / last**2) * correction
        mean = estimate if k <= unaveraged else mean + (estimate - mean) / (k + 1 - unaveraged)
        yield mean


def finished(problem: Problem, image: Array, schedule: Schedule) -> Array:
    """Finish a result. For a JPEG file's chroma, that means to make it follow its luma."""
    if isinstance(problem, QuantisedCoefficients) and problem.guide is not None:
        return follow_guide(image, problem.narrowed(0.5), schedule.sigmas[0] * _unit(problem))
    return image


def _unit(problem: Problem) -> float:
    if isinstance(problem, QuantisedCoefficients):
        return max(problem.coarseness, 1e-6) ** 0.5
    return 1.0


def _way_to_data(problem: Problem, relative_deviation: float) -> Callable[[Array, bool], Array]:
    """Return a function that makes an image agree with the data, told whether it is the last."""
    if isinstance(quantised := problem, QuantisedCoefficients):
        return lambda image, is_last: expected_within(
            quantised, image, relative_deviation * (LAST_DEVIATION_FACTOR if is_last else 1)
        )
    if isinstance(problem, MissingPixels | MissingCoefficients | KSpace):
        problem = replace(problem, noise=0.0)  # so that it projects all the way
    return lambda image, _: problem.project(image)
