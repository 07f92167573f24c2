"""Alternate BM3D with projections onto the data. This is the default for real JPEG files."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.errors import require, require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d import BM3DFrame
from inpaintbench.problems import QuantisedCoefficients

from .guidance import follow_guide


@method(
    label="BM3D-QC",
    accepts=QuantisedCoefficients,
    grid={"strength": [1.5, 1.9, 2.3], "narrowing": [0.3, 0.5, 0.7]},
)
def bm3d_dequantize(
    problem: QuantisedCoefficients,
    *,
    strength: float = 1.9,
    decay: float = 0.3,
    narrowing: float = 0.5,
    max_iterations: int = 2,
) -> Iterator[Array]:
    """Denoise, then project onto the middle `narrowing` of each interval; and again, more gently.

    The first noise level is `strength` times the root of the problem's coarseness, and each later
    one is `decay` times the last, with the same groups. A JPEG file's chroma is instead filtered
    under the guide of its luma, which is quicker and better.
    """
    require_positive(strength=strength, decay=decay)
    require(0 <= narrowing <= 1, f"narrowing must lie between 0 and 1, not {narrowing}")
    sigma, likely = strength * problem.coarseness**0.5, problem.narrowed(narrowing)
    u = problem.start()
    groups = BM3DFrame.for_noise(u, sigma) if problem.guide is None else None
    for k in range(max_iterations):
        if groups:
            u = likely.project(groups.denoise(u, sigma * decay**k))
        else:
            u = follow_guide(u, likely, sigma)
        yield u
