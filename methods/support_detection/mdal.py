"""Solve the l0 model by the mean doubly augmented Lagrangian method."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet, ProximalHardBregman
from inpaintbench.problems import MissingPixels

from .stages import stopping_rule


@method(
    label="MDAL",
    accepts=MissingPixels,
    cite="Dong and Zhang, J. Sci. Comput. 54, 2013",
    grid={
        "weight": [0.3, 2.0, 800.0],
        "mu": [0.01, 0.1],
        "levels": [1],
        "warm_start": [False, True],
    },
    resources={"mem_mb_per_megapixel": 450},
)
def mdal(
    problem: MissingPixels,
    *,
    weight: float = 100.0,
    mu: float = 0.01,
    gamma: float = 0.003,
    levels: int = 4,
    decay: float = 0.25,
    periodic: bool = False,
    warm_start: bool = True,
    tolerance: float = 5e-4,
    max_iterations: int = 500,
) -> Iterator[Array]:
    """Minimise |A u - f|^2 / 2 + |lambda W u|_0, with lambda = weight decay^l at level l >= 0.

    The default decay is SB's. gamma ties u and alpha to their last values. They keep oscillating;
    what converges, and is given out, is the running mean of u. Without `warm_start` it starts from
    zero, as SB does. `mu` is the penalty, and `periodic` makes the boundary so.
    """
    require_positive(weight=weight, decay=decay, mu=mu, gamma=gamma)
    u = problem.start() if warm_start else np.zeros_like(problem.observed)
    mean = synthesis = u  # synthesis is W^T (alpha - v)
    thresholds = np.sqrt(2 * weight * decay ** np.arange(levels) / (mu + gamma))
    frame, inertia = Framelet("linear", levels, periodic=periodic), gamma / (mu + gamma)
    update_alpha_and_v = ProximalHardBregman(frame, u, thresholds, inertia)
    should_stop = stopping_rule(problem, tolerance)
    for k in range(1, max_iterations + 1):
        anchor = synthesis + inertia * (u - synthesis)
        u = anchor + problem.correction(anchor) / (1 + mu + gamma)
        previous, mean = mean, mean + (u - mean) / k
        yield mean
        if k > 1 and should_stop(mean, previous):
            return
        synthesis = update_alpha_and_v(u)
