"""Solve the analysis-based framelet model by split Bregman."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import MissingPixels

from .stages import WeightedModel


@method(
    label="SB",
    accepts=MissingPixels,
    cite="Cai, Osher and Shen, Multiscale Model. Simul. 8, 2009",
    grid={
        "beta": [0.05, 2.0, 12.0],
        "mu": [0.005, 0.02],
        "isotropic": [False],
        "levels": [1],
        "warm_start": [False, True],
    },
    resources={"mem_mb_per_megapixel": 250},
)
def sb(
    problem: MissingPixels,
    *,
    mu: float = 0.05,
    beta: float = 2.0,
    decay: float = 0.25,
    levels: int = 4,
    isotropic: bool = True,
    warm_start: bool = False,
    authors_code: bool = False,
    tolerance: float = 5e-4,
    max_iterations: int = 50,
) -> Iterator[Array]:
    """Minimise |A u - f|^2 / 2 + |lambda W u|_(1,q), with q = 2 if `isotropic` and else 1.

    lambda is beta decay^l at level l >= 0. He and Wang's code has a decay of 1/4, and our copy of
    their paper 1/2. `mu` is the penalty of the split Bregman iteration.
    `authors_code` follows that code in its smaller details too: a periodic boundary,
    iterates clipped to the grey scale, and stages that start from alpha = v = W u.
    """
    frame = Framelet("linear", levels, periodic=authors_code)
    model = WeightedModel(
        problem,
        frame,
        mu,
        beta,
        isotropic,
        warm_start,
        tolerance,
        max_iterations,
        decay,
        authors_code,
    )
    for u, _ in model.solve(model.start()):
        yield u
