"""Inpaint by total variation with a quadratic fit."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.total_variation import dual_step
from inpaintbench.problems import MissingPixels

# The product of the two steps is 1/8, the most that the gradient's norm allows.
PRIMAL_STEP, DUAL_STEP = 5.0, 1 / 40


@method(
    label="TV-L2",
    accepts=MissingPixels,
    cite="Chan and Shen, SIAM J. Appl. Math. 62, 2002",
    grid={"beta": [None, 0.08], "max_iterations": [5, 20, 100, 1000]},
)
def tvl2(
    problem: MissingPixels, *, beta: float | None = None, max_iterations: int = 1000
) -> Iterator[Array]:
    """Minimise TV(u) + beta/2 |K (u - f)|^2 by Chambolle and Pock's method.

    By default beta is one over the noise; without noise, the known pixels are met exactly.
    """
    if beta is not None:
        require_positive(beta=beta)
    share = PRIMAL_STEP / (PRIMAL_STEP + (1 / beta if beta else problem.noise))
    u = previous = problem.start()
    p, step = np.zeros((2, *u.shape), u.dtype), np.full(1, DUAL_STEP, u.dtype)
    for _ in range(max_iterations):
        moved = u - PRIMAL_STEP * dual_step(p, u, previous, step)
        previous, u = u, moved + share * problem.correction(moved)
        yield u
