"""Minimise nonlocal total variation by Bregmanized operator splitting."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.nonlocal_tv import NonlocalTV
from inpaintbench.problems import Problem

from .common import LINEAR
from .schedule import warm_start


@method(
    label="NLTV",
    accepts=LINEAR,
    cite="Zhang, Burger, Bresson and Osher, SIAM J. Imaging Sci. 3, 2010",
    grid={"mu": [2.0, 40.0], "h": [15.0, 35.0], "max_iterations": [3, 200]},
    resources={"mem_mb_per_megapixel": 550},
)
def nltv(
    problem: Problem,
    *,
    mu: float = 10.0,
    h: float = 15.0,
    reweight_every: int = 20,
    passes: int = 5,
    max_iterations: int = 200,
) -> Iterator[Array]:
    """Minimise the nonlocal total variation J(u) subject to P T u = f, with steps of length 1.

    The defaults are those of Zhang's code. The weights of J come from v, the input of the denoising
    step, every `reweight_every` iterations. That step takes `passes` of split Bregman.
    `mu` weighs the data in it, and `h` is the distance over which two patches' weight falls.
    """
    require_positive(mu=mu, h=h, reweight_every=reweight_every, passes=passes)
    u = v = warm_start(problem)
    added_back = np.zeros_like(u)  # T^T P^T (f^k - f)
    for k in range(max_iterations):
        if k % reweight_every == 0:
            variation = NonlocalTV(v, h)
        correction = problem.correction(u)
        added_back += correction
        v = u + correction + added_back
        u = variation.denoise(v, mu, passes)
        yield u
