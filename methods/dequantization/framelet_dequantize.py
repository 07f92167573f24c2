"""Inpaint in the bit and coefficient domains, as Cai, Ji, Shang and Shen (2010) do."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import Problem, QuantisedCoefficients, filled_start

PAPERS_THRESHOLD = 3.0
COARSE = 64.0  # about the coarseness of JPEG at quality 10


@method(
    label="Framelet",
    cite="Cai, Ji, Shang and Shen, Appl. Comput. Harmon. Anal., 2010",
    grid={
        "threshold": [1.0],
        "levels": [1, 4],
        "max_iterations": [3, 10, 200],
        "warm_start": [False, True],
    },
)
def framelet_dequantize(
    problem: Problem,
    *,
    threshold: float | None = None,
    spline: str = "cubic",
    levels: int = 4,
    warm_start: bool = False,
    max_iterations: int = 3,
) -> Iterator[Array]:
    """Shrink framelet coefficients, and project back onto the intervals of the data.

    An iteration is f <- W^-1 P_S W A^T T(A f). That is (4), (8) or their joint form, depending on
    the problem's intervals.

    Level l = 1, 2, ... is thresholded at `threshold` / 2^l. By default that is the paper's 3, or
    less in proportion where the quantisation is fine. The best PSNR comes long before convergence.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    if threshold is None:
        coarseness = problem.coarseness if isinstance(problem, QuantisedCoefficients) else COARSE
        threshold = PAPERS_THRESHOLD * min(coarseness / COARSE, 1)
    else:
        require_positive(threshold=threshold)
    frame = Framelet(spline, levels)
    f = filled_start(problem) if warm_start else problem.start()
    for _ in range(max_iterations):
        f = problem.project(frame.shrink(f, threshold / 2 ** np.arange(1, levels + 1)))
        yield f
