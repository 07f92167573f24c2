"""Inpaint by total variation, with the alternating direction method."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import (
    gradient,
    gradient_adjoint,
    screened_poisson,
    shrink_gradient,
)
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import KSpace, Problem

from .common import LINEAR, DataSplitting, first_image

# Just below the golden ratio, the longest step of the multipliers for which ADM converges.
STEP = 1.618


@method(
    label="ADM",
    accepts=(*LINEAR, KSpace),
    cite="Chan, Yang and Yuan, SIAM J. Imaging Sci. 4, 2011",
    grid={"mu": [0.08, 16.0], "tolerance": [0.01, 0.001, 1e-05], "warm_start": [False, True]},
    resources={"mem_mb_per_megapixel": 120},
)
def adm(
    problem: Problem,
    *,
    mu: float = 2.0,
    beta: float = 0.1,
    tolerance: float = 1e-5,
    warm_start: bool = False,
    max_iterations: int = 3000,
) -> Iterator[Array]:
    """Minimise sum_i |D_i u| + mu/2 |P T u - f|^2, with penalty beta on w = D u and v = T u.

    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    require_positive(mu=mu, beta=beta)
    u = first_image(problem, warm_start)
    solve, update_v = screened_poisson(u, 1.0), DataSplitting(problem, mu / beta, STEP)
    multiplier = 0 * gradient(u)  # over beta
    for _ in range(max_iterations):
        slopes = gradient(u)
        w = shrink_gradient(slopes + multiplier, 1 / beta, isotropic=True)
        multiplier += STEP * (slopes - w)
        previous, u = u, solve(gradient_adjoint(w - multiplier) + update_v(u))
        yield u
        if has_settled(u, previous, tolerance):
            return
