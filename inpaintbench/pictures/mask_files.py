"""The one rule by which a picture file is read as a mask."""

from pathlib import Path

import numpy as np

from inpaintbench.kernels.arrays import Mask
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.scaling import colour_planes

# Low enough to take in soft edges, and above the ripples that JPEG leaves around a stroke.
_SHARE_OF_STRONGEST = 1 / 3


def read_mask(path: Path) -> Mask:
    """A pixel is missing if its paint is more than a third as strong as the mask's strongest.

    Paint is opacity if that varies, and else the brightest colour channel.
    """
    picture = read_picture(path)
    paint = picture.pixels[..., -1] if picture.has_alpha else np.zeros(1)
    if paint.min() == paint.max():
        is_blank_layer = picture.has_alpha and not paint.any()
        paint = paint if is_blank_layer else colour_planes(picture.pixels).max(axis=0)
    paint = np.nan_to_num(paint)
    return paint > max(float(paint.max()), 0) * _SHARE_OF_STRONGEST
