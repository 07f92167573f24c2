"""Restore a JPEG file's chroma with the help of its luma."""

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.problems import QuantisedCoefficients

# These were chosen on pictures that are scored nowhere.
STEPS, SHARE_OF_SIGMA, SMOOTHING = 3, 0.4, 0.016


def follow_guide(u: Array, problem: QuantisedCoefficients, sigma: float) -> Array:
    """Filter a chroma plane by its guide a few times, and return to the data after each."""
    from inpaintbench.kernels.guided import guided_denoise

    assert problem.guide is not None
    for _ in range(STEPS):
        guided = guided_denoise(u, problem.guide, (SHARE_OF_SIGMA * sigma) ** 2)
        # Chroma is often smoother than its luma suggests, as after an earlier compression.
        u = problem.project(Framelet().shrink(guided, SMOOTHING * sigma))
    return u
