"""Minimise total variation under the constraints of the data: Model I of Chan, Shen and Zhou."""

from collections.abc import Callable, Iterator

import numpy as np

from inpaintbench.compiled_wavelet import compiled_if_wavelet
from inpaintbench.contract import method
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, norm
from inpaintbench.kernels.gradient import gradient, gradient_adjoint
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.kernels.total_variation import dual_step
from inpaintbench.problems import Problem, QuantisedCoefficients, filled_start

PRIMAL_STEP = 4.0
Map = Callable[[Array], Array]


@method(
    label="TV",
    cite="Chan, Shen and Zhou, J. Math. Imaging Vision 25, 2006",
    grid={"epsilon": [4.0, 40.0], "max_iterations": [3, 10, 400], "warm_start": [False, True]},
)
def tv_dequantize(
    problem: Problem,
    *,
    epsilon: float = 4.0,
    tolerance: float = 0.0,
    warm_start: bool = False,
    max_iterations: int = 25,
) -> Iterator[Array]:
    """Reduce the total variation of an image, among those that fit the data.

    The smoothed total variation is sum sqrt(|D u|^2 + epsilon^2).

    The model itself has epsilon = 0, and takes hundreds of iterations to minimise. The defaults
    smooth it and stop early, which gives a higher PSNR than the minimiser has.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    require(epsilon >= 0, f"epsilon must not be negative, not {epsilon}")
    previous = filled_start(problem) if warm_start else problem.start()
    iterates = (
        _curvature_flow(problem, previous, epsilon) if epsilon else _primal_dual(problem, previous)
    )
    for _, u in zip(range(max_iterations), iterates, strict=False):
        yield u
        if has_settled(u, previous, tolerance):
            return
        previous = u


def _curvature_flow(problem: Problem, u: Array, epsilon: float) -> Iterator[Array]:
    """Run projected gradient descent, with the longest step that is stable."""
    step = epsilon / 4
    while True:
        slopes = gradient(u, periodic=False)
        normals = slopes / np.sqrt(slopes[0] ** 2 + slopes[1] ** 2 + epsilon**2)
        u = problem.project(u - step * gradient_adjoint(normals))
        yield u


def _primal_dual(problem: Problem, start: Array) -> Iterator[Array]:
    """Minimise |D B x| by Chambolle and Pock's method. x obeys the data, and B x is the image."""
    B: Map
    adjoint: Map
    project: Map
    if isinstance(problem, QuantisedCoefficients):
        # x holds the coefficients: clipping them is a projection even if B is not orthogonal.
        x = (problem.lower + problem.upper) / 2
        transform = compiled_if_wavelet(problem.transform)
        B, adjoint = transform.inverse, transform.inverse_adjoint

        def project(x: Array) -> Array:
            # With bounds that are arrays, this is twice as fast as np.clip.
            return np.minimum(np.maximum(x, problem.lower), problem.upper)

    else:
        x, B, adjoint, project = start, np.asarray, np.asarray, problem.project
    u = previous = B(x)
    step = np.full(1, 1 / (8 * PRIMAL_STEP * _squared_norm(B, adjoint, x)), u.dtype)
    p = np.zeros((2, *u.shape), u.dtype)
    while True:
        x = project(x - PRIMAL_STEP * adjoint(dual_step(p, u, previous, step)))
        previous, u = u, B(x)
        yield u


def _squared_norm(B: Map, adjoint: Map, like: Array) -> float:
    """Estimate the squared norm of B by power iteration, with a margin for that method's error."""
    x = np.random.default_rng(0).standard_normal(like.shape).astype(like.dtype)
    for _ in range(12):
        x = adjoint(B(x / norm(x)))
    return 1.1 * norm(x)
