"""Draw test images from formulas."""

import numpy as np

from inpaintbench.kernels.arrays import Array


def ramps() -> Array:
    """Draw planes of different slopes that meet at sharp edges."""
    y, x = np.mgrid[:256, :256] / 255
    image = np.where(y < 0.5, 30 + 190 * x, 220 - 170 * x)
    image = np.where(np.abs(x - 0.5) + np.abs(y - 0.5) < 0.3, 20 + 210 * y, image)
    return np.where(np.hypot(x - 0.82, y - 0.2) < 0.1, 60 + 90 * y, image)


def squares() -> Array:
    """Draw a board of 8 by 8 squares, 200 pixels wide."""
    row, column = np.mgrid[:200, :200] // 25
    return 255.0 * ((row + column) % 2)


def bars() -> Array:
    """Draw upright and lying bars that narrow from 8 pixels to 2, and greys, on 240x232 pixels."""
    image = np.full((240, 232), 128.0)
    for place, width in enumerate((8, 5, 3, 2)):
        stripes, left = 30 + 195 * (np.arange(48) // width % 2), 8 + 56 * place
        image[12:84, left : left + 48] = stripes
        image[96:144, left : left + 48] = stripes[:, None]
    image[160:228, 8:224] = 20 + 27 * (np.arange(216) // 24)
    return image


def cartoon_and_texture() -> Array:
    """Draw a disc, a rectangle, and stripes with periods of 8 across and 10 diagonally."""
    y, x = np.mgrid[:256, :256]
    image = np.full(y.shape, 120.0)
    image[np.hypot(y - 66, x - 68) < 48] = 210
    image[148:232, 140:236] = 40
    image[16:116, 140:240] += 70 * np.sin(2 * np.pi * x / 8)[16:116, 140:240]
    image[140:240, 16:116] += 70 * np.sin(2 * np.pi * (x + y) / 10)[140:240, 16:116]
    return image


def other_cartoon_and_texture() -> Array:
    """Draw other shapes, with stripes of period 6.5 at 70 degrees and of 9.3 at 155."""
    y, x = np.mgrid[:256, :256]

    def stripes(period: float, degrees: float) -> Array:
        angle = np.radians(degrees)
        return np.sin(2 * np.pi * (x * np.cos(angle) + y * np.sin(angle)) / period)

    image = np.full(y.shape, 140.0)
    image[(y > 20) & (y < 120) & (abs(x - 192) < (y - 20) / 2)] = 50
    image[np.hypot((y - 196) / 36, (x - 62) / 50) < 1] = 225
    image += 60 * stripes(6.5, 70) * (np.hypot(y - 72, x - 70) < 58)
    return image + 75 * stripes(9.3, 155) * ((abs(y - 190) < 52) & (abs(x - 186) < 54))


def _ridges(centre: tuple[float, float], period: float) -> Array:
    y, x = np.mgrid[:256, :256]
    radius = np.hypot(0.8 * (y - centre[0]), x - centre[1]) + 5 * np.sin(x / 31) * np.cos(y / 43)
    return 140 + 0.15 * (x - y) + 70 * np.sin(2 * np.pi * radius / period)


def whorl() -> Array:
    """Draw ridges around a centre, like those of a fingerprint."""
    return _ridges((120, 130), 9)


def arch() -> Array:
    """Draw ridges around a centre that lies below the image."""
    return _ridges((300, 110), 8)
