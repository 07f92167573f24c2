"""Call the `bm3d` package of the method's authors, an optional extra for non-commercial use."""

from typing import Any

from inpaintbench.errors import Declined
from inpaintbench.kernels.arrays import Array


def load_package() -> Any:
    """Import the package. Without it, the method declines."""
    try:
        import bm3d
    except (ImportError, OSError) as error:
        raise Declined(f"the bm3d package cannot be used: {error}") from error
    return bm3d


def package_denoise(image: Array, sigma: float, *, both_stages: bool = False) -> Array:
    """Denoise with the package's first stage, or with both.

    It runs on one thread, since on more its result varies.
    """
    if min(image.shape) <= 8:
        raise Declined("the bm3d package needs more than 8x8 pixels")
    bm3d = load_package()
    profile = bm3d.BM3DProfile()
    profile.num_threads = 1
    stages = bm3d.BM3DStages.ALL_STAGES if both_stages else bm3d.BM3DStages.HARD_THRESHOLDING
    return bm3d.bm3d(image, sigma, profile, stages).astype(image.dtype)
