"""Fill an image's holes, and then denoise it with both stages of BM3D."""

import numpy as np

from inpaintbench.contract import WithParts, method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.kernels.bm3d import denoise
from inpaintbench.kernels.bm3d.package import load_package, package_denoise
from inpaintbench.problems import MissingPixels

from .opencv import navier_stokes

CITE = "Dabov, Foi, Katkovnik and Egiazarian, IEEE Trans. Image Process. 16, 2007"


@method(
    label="BM3D, random fill",
    accepts=MissingPixels,
    cite=CITE,
    grid={"sigma": [25.0, 35.0, 50.0, 60.0, 70.0, 85.0, 100.0, 130.0]},
    setup=load_package,
)
def bm3d_random_fill(problem: MissingPixels, *, sigma: float = 100.0) -> WithParts:
    """Fill the holes with random values, and denoise with the `bm3d` package.

    This is Thai and Gottschlich's baseline. The package is told the noise level `sigma`.
    """
    require_positive(sigma=sigma)
    random = np.random.default_rng(0).uniform(0, PEAK, problem.shape).astype(problem.observed.dtype)
    filled = np.where(problem.missing, random, problem.observed)
    denoised = PEAK * package_denoise(filled / PEAK, sigma / PEAK, both_stages=True)
    return WithParts(denoised, lambda: {"filled": filled})


@method(
    label="Navier-Stokes, then BM3D",
    accepts=MissingPixels,
    cite=CITE,
    grid={"radius": [1, 2, 3, 4, 5, 7, 9, 12]},
)
def navier_stokes_bm3d(problem: MissingPixels, *, radius: int = 5) -> Array:
    """Fill the holes by Navier-Stokes, and denoise with our BM3D at the true noise level.

    This is a fairer baseline than `bm3d_random_fill`.

    `radius` is that of `navier_stokes`.
    """
    filled = np.where(problem.missing, navier_stokes(problem, radius=radius), problem.observed)
    return denoise(filled, problem.noise, wiener=True) if problem.noise else filled
