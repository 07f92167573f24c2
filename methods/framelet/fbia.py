"""Inpaint by framelets and Bregman iteration. Equations are those of Li, Shen and Yang (2012)."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet, SplitBregman
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import MissingPixels


@method(
    label="FBIA",
    accepts=MissingPixels,
    cite="Cai, Osher and Shen, Multiscale Model. Simul. 8, 2009",
    grid={
        "gamma": [0.03, 0.1, 0.3],
        "mu": [0.1, 1.0],
        "tolerance": [0.001],
        "warm_start": [False, True],
    },
    resources={"mem_mb_per_megapixel": 220},
)
def fbia(
    problem: MissingPixels,
    *,
    spline: str = "cubic",
    levels: int = 1,
    mu: float = 1.0,
    gamma: float = 0.1,
    shrink_low_pass: bool = False,
    warm_start: bool = False,
    inner_steps: int = 1,
    inner_tolerance: float = 0.0,
    tolerance: float = 1e-4,
    max_iterations: int = 2000,
) -> Iterator[Array]:
    """Minimise |A f|_1 given the known pixels, model (5), by the nested iterations (6) and (7).

    Each step of (6) takes `inner_steps` steps of (7), or fewer once their relative change is under
    `inner_tolerance`. Every step of (7) counts as an iteration.
    The paper starts from d = 0; `warm_start` takes the d of the problem's first estimate instead.
    `shrink_low_pass` counts the low-pass band, as (5) is printed, which darkens the holes.
    `mu` is the penalty on the data, and 1 / `gamma` the threshold.
    Iterates meet the known pixels only in the limit.
    """
    require_positive(mu=mu, gamma=gamma, inner_steps=inner_steps)
    g = problem.start()
    low_threshold = 1 / gamma if shrink_low_pass else 0.0
    update_d_and_b = SplitBregman(Framelet(spline, levels), g, 1 / gamma, low_threshold)
    data_share = (~problem.missing * mu / (mu + gamma)).astype(g.dtype)
    u, c = np.zeros_like(g), np.zeros_like(g)
    synthesis = g if warm_start else u  # A^T (d - b)
    f, steps = u, 0  # the last iterate of (6), and the steps of (7) since then
    for _ in range(max_iterations):
        previous, u = u, synthesis + data_share * (g - c - synthesis)  # (7), first line
        yield u
        steps += 1
        is_last_step = steps >= inner_steps or has_settled(u, previous, inner_tolerance)
        if is_last_step and has_settled(u, f, tolerance):
            return
        synthesis = update_d_and_b(u)  # (7), second and third lines
        if is_last_step:
            f, steps = u, 0
            # On the known pixels this is the data, unless they are noisy.
            g = problem.project(f + c)
            c += f - g  # (6), second line
