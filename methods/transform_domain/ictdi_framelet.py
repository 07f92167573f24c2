"""Run ICTDI with a tight framelet as Phi, for which it is the same as IDTDI."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import Problem

from .common import CITE, ictdi, paper_default, threshold_of


@method(
    label="ICTDI/IDTDI-W",
    cite=CITE,
    grid={
        "tau": [0.15, 3.0, 10.0],
        "gamma": [0.3, 100.0],
        "spline": ["cubic"],
        "p": [0],
        "max_iterations": [600],
        "warm_start": [False, True],
    },
)
def ictdi_framelet(
    problem: Problem,
    *,
    tau: float | None = None,
    gamma: float = 10.0,
    p: int = 1,
    spline: str = "linear",
    levels: int = 1,
    weighted: bool = True,
    tolerance: float = 1e-5,
    warm_start: bool = False,
    max_iterations: int = 3000,
) -> Iterator[Array]:
    """Minimise (2.6) with Phi = W, sparing the low-pass band as in (3.14).

    By default tau is 0.5 for Fourier data, and 3 for all other. If `weighted`, the threshold of
    level l is scaled by 2^(-l/2), as Li, Shen and Yang take from the same source.
    `gamma` and `p` are as for `ictdi_gradient`.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    frame = Framelet(spline, levels)
    threshold = threshold_of(
        paper_default(problem, fourier=0.5, wavelet=3) if tau is None else tau, p
    )
    thresholds = threshold * frame.level_weights if weighted else threshold
    yield from ictdi(
        problem,
        lambda u: frame.shrink(u, thresholds, hard=p == 0),
        lambda sums: sums / 2,
        gamma,
        tolerance,
        max_iterations,
        warm_start,
    )
