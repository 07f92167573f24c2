"""Change the colour basis of arrays whose last axis holds the channels."""

import numpy as np

from inpaintbench.kernels.arrays import Array

# JFIF's conversion, for (Y, Cb - 128, Cr - 128).
_TO_RGB = np.array([[1, 0, 1.402], [1, -0.344136, -0.714136], [1, 1.772, 0]], np.float32)
_OFFSET = np.array([0, 128, 128], np.float32)
LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def from_ycbcr(pixels: Array) -> Array:
    """Convert pixels from YCbCr to RGB."""
    return (pixels - _OFFSET) @ _TO_RGB.T


def to_ycbcr(pixels: Array) -> Array:
    """Convert pixels from RGB to YCbCr."""
    return pixels @ np.linalg.inv(_TO_RGB).T + _OFFSET
