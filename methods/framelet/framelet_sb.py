"""Inpaint by split Bregman on framelets: Algorithm 1 of Li, Shen and Yang (2012)."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import DampedSplitBregman, Framelet
from inpaintbench.kernels.opponent import by_component
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import (
    KSpace,
    MissingPixels,
    Problem,
    channels_inform_each_other,
    filled_start,
)


@method(
    label="Framelet SB",
    accepts=(Problem, KSpace),
    cite="Li, Shen and Yang, doi:10.1016/j.acha.2011.09.007",
    colour=channels_inform_each_other,
    grid={"gamma": [0.05, 0.2, 3.0], "tolerance": [0.003, 0.001], "warm_start": [False, True]},
    resources={"mem_mb_per_megapixel": 180},
)
def framelet_sb(
    problem: Problem,
    *,
    spline: str = "cubic",
    levels: int = 1,
    gamma: float = 0.2,
    delta: float = 0.5,
    chroma: float = 2.0,
    tolerance: float = 1e-3,
    watch_all_pixels: bool = False,
    warm_start: bool = False,
    max_iterations: int = 2000,
) -> Iterator[Array]:
    """Minimise |diag(lambda) A f|_1 over the images that fit the data, model (8).

    The paper's u is f on the missing pixels, so its D u + c is A f, and its step 2 is a projection.
    The threshold is lambda / `gamma`, and `delta` damps the step of the Bregman variable.
    It stops once u has settled, or with `watch_all_pixels` once f has.

    Beyond the paper, A works on a colour image's opponent components, and the two differences of
    colour weigh `chroma` times as much as brightness. It works on a complex image's two parts.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    require_positive(gamma=gamma, chroma=chroma)
    require(0 < delta <= 1, f"delta must be above 0 and at most 1, not {delta}")
    frame = Framelet(spline, levels)
    f = filled_start(problem) if warm_start else problem.start()
    thresholds = frame.level_weights / gamma  # (31)
    update_b_and_d = by_component(
        lambda part, weight: DampedSplitBregman(frame, part, weight * thresholds, delta), f, chroma
    )
    unknowns = slice(None) if watch_all_pixels else _unknowns(problem)
    u = f.ravel()[unknowns]
    for _ in range(max_iterations):
        f = problem.project(update_b_and_d(f))  # steps 3 and 1, then step 2
        yield f
        previous, u = u, f.ravel()[unknowns]
        if has_settled(u, previous, tolerance):
            return


def _unknowns(problem: Problem) -> Array | slice:
    """Return an index of the pixels that are free to change."""
    if isinstance(problem, MissingPixels) and not problem.noise:
        return np.flatnonzero(problem.missing)
    return slice(None)
