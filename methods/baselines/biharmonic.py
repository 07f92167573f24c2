"""Inpaint with scikit-image's biharmonic method."""

from skimage.restoration import inpaint_biharmonic

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import MissingPixels


@method(
    label="Biharmonic",
    accepts=MissingPixels,
    cite="Damelin and Hoang, Int. J. Math. Math. Sci., 2018",
    resources={"mem_mb_per_megapixel": 750},
)
def biharmonic(problem: MissingPixels) -> Array:
    """Solve the biharmonic equation in the holes, directly. It removes no noise."""
    image = problem.start()
    return inpaint_biharmonic(image, problem.missing.copy()) if problem.missing.any() else image
