"""Run split Bregman with iterative support detection."""

from collections.abc import Iterator

from inpaintbench.contract import WithParts, method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import MissingPixels

from .stages import CITE, WeightedModel, large_coefficients


@method(
    label="ISD-SB",
    accepts=MissingPixels,
    cite=CITE,
    grid={
        "beta": [0.05, 1.0, 12.0],
        "mu": [0.02, 0.1],
        "isotropic": [False],
        "levels": [1],
        "warm_start": [False, True],
    },
    resources={"mem_mb_per_megapixel": 550},
)
def isd_sb(
    problem: MissingPixels,
    *,
    stages: int = 4,
    rho: float = 3.0,
    mu: float = 0.05,
    beta: float = 2.0,
    decay: float = 0.25,
    levels: int = 4,
    isotropic: bool = True,
    warm_start: bool = False,
    authors_code: bool = False,
    tolerance: float = 5e-4,
    max_iterations: int = 50,
    first_stage: Array | None = None,
) -> Iterator[Array | WithParts]:
    """Run SB in stages. After stage s, spare the coefficients above the largest over rho^s.

    `mu`, `beta`, `decay` and `isotropic` are as for `sb`. There are `stages` stages, and
    `max_iterations` is for each. `authors_code` is as for `sb`, and also counts the
    low-pass band in the largest, which it then divides by rho^(s+1). `first_stage` is
    the result of `sb` with the same settings, if that is at hand.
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
    require_positive(rho=rho)
    more = 1 if authors_code else 0
    yield from model.in_stages(
        stages,
        lambda u, s: large_coefficients(frame, u, rho ** (s + more), authors_code),
        first_stage,
    )
