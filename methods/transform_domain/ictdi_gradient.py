"""Run ICTDI with the gradient as Phi."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import (
    gradient,
    gradient_adjoint,
    screened_poisson,
    shrink_gradient,
)
from inpaintbench.problems import Problem

from .common import CITE, first_image, ictdi, paper_default, threshold_of


@method(
    label="ICTDI-∇",
    cite=CITE,
    grid={
        "tau": [0.3, 1.0, 15.0],
        "gamma": [100.0],
        "tolerance": [0.001, 1e-05],
        "warm_start": [False, True],
    },
)
def ictdi_gradient(
    problem: Problem,
    *,
    tau: float | None = None,
    gamma: float = 10.0,
    p: int = 1,
    isotropic: bool = True,
    tolerance: float = 1e-5,
    warm_start: bool = False,
    max_iterations: int = 3000,
) -> Iterator[Array]:
    """Minimise (2.6) with Phi = D. By default tau is 1 for Fourier data, and 5 for all other.

    The gradient is thresholded at tau: softly if `p` is 1, hard if it is 0, and by its length if
    `isotropic`. `gamma` weighs the data.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    threshold = threshold_of(
        paper_default(problem, fourier=1, wavelet=5) if tau is None else tau, p
    )

    def adjoint_of_shrunk(u: Array) -> Array:
        d = shrink_gradient(gradient(u), threshold, isotropic=isotropic, hard=p == 0)
        return gradient_adjoint(d)

    solve = screened_poisson(first_image(problem), 1.0)
    yield from ictdi(
        problem, adjoint_of_shrunk, solve, gamma, tolerance, max_iterations, warm_start
    )
