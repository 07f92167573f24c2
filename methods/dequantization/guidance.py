"""Restoring a JPEG file's chroma by its luma."""

from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import QuantisedCoefficients

# Chosen on pictures that are scored nowhere.
STEPS, SHARE_OF_SIGMA = 3, 0.4


def follow_guide(u: Array, problem: QuantisedCoefficients, sigma: float) -> Array:
    """A few guided filterings, each followed by a return to the data."""
    from inpaintbench.kernels.guided import guided_denoise

    assert problem.guide is not None
    for _ in range(STEPS):
        u = problem.project(guided_denoise(u, problem.guide, (SHARE_OF_SIGMA * sigma) ** 2))
    return u
