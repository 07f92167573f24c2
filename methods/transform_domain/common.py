"""Provide what the methods of Li and Zeng (2016) share. Equation numbers are that paper's."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace
from math import sqrt
from typing import TypeVar

from inpaintbench.compiled_wavelet import compiled_if_wavelet
from inpaintbench.errors import Caution, require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import (
    KINDS,
    KSpace,
    MissingCoefficients,
    MissingPixels,
    Problem,
    filled_start,
)
from inpaintbench.transforms import TRANSFORMS, Fourier

CITE = "Li and Zeng, doi:10.1137/15M1015169"
# The kinds whose data are linear in the image, as multipliers on the data need.
LINEAR = (MissingPixels, MissingCoefficients)
Default = TypeVar("Default")


def is_fourier(problem: Problem) -> bool:
    """Tell whether the paper's defaults for Fourier data apply. Its wavelet set serves all else."""
    is_real = isinstance(problem, MissingCoefficients) and isinstance(problem.transform, Fourier)
    return is_real or isinstance(problem, KSpace)


def name_fallback(problem: Problem, settings: str) -> None:
    """Warn, if a problem's kind or transform is the user's own, whose `settings` it gets."""
    transform = getattr(problem, "transform", None)
    if type(problem) not in KINDS.values():
        name = type(problem).__name__
    elif transform and not isinstance(transform, tuple(TRANSFORMS.values())):
        name = "this transform"
    else:
        return
    advice = f'it has no settings for {name}, and falls back on those for "{settings}"'
    warnings.warn(advice, Caution, stacklevel=3)


def paper_default(problem: Problem, *, fourier: Default, wavelet: Default) -> Default:
    """Choose between the paper's two defaults for a parameter."""
    name_fallback(problem, "fourier" if is_fourier(problem) else "wavelet")
    return fourier if is_fourier(problem) else wavelet


def sped_up(problem: Problem) -> Problem:
    """Return the problem with a compiled transform, for a method that transforms often."""
    if type(problem) is not MissingCoefficients:
        return problem
    return replace(problem, transform=compiled_if_wavelet(problem.transform))


def first_image(problem: Problem, warm_start: bool = False) -> Array:
    """Return u^0 = T^T P^T f for missing coefficients, and the problem's own start for others."""
    if warm_start:
        return filled_start(problem)
    if isinstance(problem, MissingCoefficients):
        return problem.back_projection.copy()
    return problem.start()


def threshold_of(tau: float, p: int) -> float:
    """Return the value at which shrink_p cuts: (2.8) for p = 0, and (2.9) for p = 1."""
    require_positive(tau=tau)
    require(p in (0, 1), f"p must be 0 or 1, not {p}")
    return float(tau) if p else sqrt(2 * tau)


def data_step(problem: Problem, u: Array, gamma: float) -> Array:
    """Step toward the data: return T^T d_2, with the d_2 of (2.12)."""
    require_positive(gamma=gamma)
    return u + gamma / (gamma + 1) * problem.correction(u)


def ictdi(
    problem: Problem,
    adjoint_of_shrunk: Callable[[Array], Array],
    solve: Callable[[Array], Array],
    gamma: float,
    tolerance: float,
    max_iterations: int,
    warm_start: bool = False,
) -> Iterator[Array]:
    """Run Algorithm 1, given the maps u -> Phi^T shrink_p(Phi u) and (Phi^T Phi + I)^-1."""
    u, problem = first_image(problem, warm_start), sped_up(problem)
    for _ in range(max_iterations):
        previous, u = u, solve(adjoint_of_shrunk(u) + data_step(problem, u, gamma))
        yield u
        if has_settled(u, previous, tolerance):
            return


class DataSplitting:
    """Update the data's part of ADMM, for the constraint d_2 = T u.

    Starting from e = 0, a call with u does:

        d_2 <- argmin gamma |P d_2 - f|^2 + |T u + e - d_2|^2
        e <- e + step (T u - d_2)
        return T^T (d_2 - e)

    As e stays zero on the missing coefficients, T^T e is all that has to be kept.
    """

    def __init__(self, problem: Problem, gamma: float, step: float = 1.0) -> None:
        require_positive(gamma=gamma)
        self._problem, self._share, self._step = sped_up(problem), gamma / (gamma + 1), step
        self._e: Array | float = 0.0

    def __call__(self, u: Array) -> Array:
        lead = self._share * self._problem.correction(u) + (1 - self._share) * self._e  # d_2 - T u
        self._e = self._e - self._step * lead
        return u + lead - self._e

    def rescale(self, factor: float) -> None:
        """Keep the multiplier as it is, when the penalty is divided by `factor`."""
        self._e = self._e * factor
