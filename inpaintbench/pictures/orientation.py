"""Turn pixels as an EXIF orientation says."""

from inpaintbench.kernels.arrays import Array

TAG = 0x0112


def swaps_sides(orientation: object) -> bool:
    """Tell whether an orientation exchanges the height and the width."""
    return orientation in (5, 6, 7, 8)


def upright(pixels: Array, orientation: object) -> Array:
    """Return a view of `pixels` as they are meant to be shown.

    An invalid orientation changes nothing.
    """
    if swaps_sides(orientation):
        pixels = pixels.swapaxes(0, 1)
    if orientation in (2, 3, 6, 7):
        pixels = pixels[:, ::-1]
    return pixels[::-1] if orientation in (3, 4, 7, 8) else pixels
