"""Inpaint with OpenCV's methods. They fill the holes of an 8-bit image and remove no noise."""

import cv2
import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.problems import MissingPixels


@method(
    label="Telea",
    accepts=MissingPixels,
    cite="Telea, J. Graphics Tools 9, 2004",
    grid={"radius": [1, 2, 3, 4, 5, 7, 9, 12]},
)
def telea(problem: MissingPixels, *, radius: int = 5) -> Array:
    """Fill inwards by fast marching, from the known pixels within `radius`."""
    return _inpaint(problem, radius, cv2.INPAINT_TELEA)


@method(
    label="Navier-Stokes",
    accepts=MissingPixels,
    cite="Bertalmio, Bertozzi and Sapiro, CVPR 2001",
    grid={"radius": [1, 2, 3, 4, 5, 7, 9, 12]},
)
def navier_stokes(problem: MissingPixels, *, radius: int = 5) -> Array:
    """Continue the level lines inwards, from the known pixels within `radius`."""
    return _inpaint(problem, radius, cv2.INPAINT_NS)


@method(label="FSR", accepts=MissingPixels, cite="Seiler, Jonscher, Schöberl and Kaup, 2015")
def fsr(problem: MissingPixels) -> Array:
    """Fill the holes by frequency selective reconstruction, in OpenCV's fast mode.

    It fits a sparse Fourier model to each block.
    """
    known = ~problem.missing  # this mask marks what is there
    pixels = _eight_bits(problem) * known
    filled = np.zeros_like(pixels)
    cv2.xphoto.inpaint(pixels, known.astype(np.uint8), filled, cv2.xphoto.INPAINT_FSR_FAST)
    return filled.astype(problem.observed.dtype)


def _eight_bits(problem: MissingPixels) -> Array:
    return problem.start().round().clip(0, PEAK).astype(np.uint8)


def _inpaint(problem: MissingPixels, radius: int, algorithm: int) -> Array:
    require_positive(radius=radius)
    filled = cv2.inpaint(_eight_bits(problem), problem.missing.astype(np.uint8), radius, algorithm)
    return filled.astype(problem.observed.dtype)
