"""Run the framelet inpainting algorithm. Equations are those of Li, Shen and Yang (2012)."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import Problem, filled_start


@method(
    label="FIA",
    cite="Cai, Chan and Shen, Appl. Comput. Harmon. Anal. 24, 2008",
    grid={"final_threshold": [0.25, 1.0, 4.0], "hold": [20, 60], "warm_start": [False, True]},
)
def fia(
    problem: Problem,
    *,
    spline: str = "cubic",
    levels: int = 1,
    threshold: float = 32.0,
    final_threshold: float = 1.0,
    hold: int = 20,
    warm_start: bool = False,
    max_iterations: int = 2000,
) -> Iterator[Array]:
    """Shrink framelet coefficients and put the known data back, with a falling threshold.

    An iteration is f <- project(A^T T(A f)), eq. (2). The threshold is halved every `hold`
    iterations.

    It starts at `threshold`, and ends when that would fall below `final_threshold`.
    `warm_start` first fills the holes of a wavelet's low-pass band.
    """
    require_positive(final_threshold=final_threshold, hold=hold)
    require(threshold >= final_threshold, "threshold must not be below final_threshold")
    frame = Framelet(spline, levels)
    f = filled_start(problem) if warm_start else problem.start()
    for k in range(max_iterations):
        current = threshold * 0.5 ** (k // hold)
        if current < final_threshold:
            return
        f = problem.project(frame.shrink(f, current * frame.level_weights))
        yield f
