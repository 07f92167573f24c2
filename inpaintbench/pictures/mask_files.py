"""Read a picture, `.npy` or `.mat` file as a mask, by one rule for all of them."""

from pathlib import Path

import numpy as np

from inpaintbench.errors import require
from inpaintbench.files.arrays import read_arrays
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.pictures.names import ARRAY_ENDINGS
from inpaintbench.pictures.picture import MAX_PIXELS, Picture
from inpaintbench.pictures.reading import read_picture

# This share is low enough to take in soft edges, and above the ripples that JPEG leaves around a
# stroke.
_SHARE_OF_STRONGEST = 1 / 3
_MOST_LABELS = 32


def read_mask(path: Path) -> Mask:
    """Read a mask, and mark each pixel whose paint is over a third as strong as the strongest.

    Paint is opacity on a transparent layer, and else the brightest colour channel. In a mask of a
    few labels, every label but 0 is marked.
    """
    is_array = path.suffix.lower() in ARRAY_ENDINGS
    picture = Picture(_array_in(path)) if is_array else read_picture(path)
    paint = picture.opacity
    if paint is None or paint.min() > paint.max() * _SHARE_OF_STRONGEST:
        paint = picture.colours.max(axis=2)
    paint = np.nan_to_num(paint)
    strong = paint > max(float(paint.max()), 0) * _SHARE_OF_STRONGEST
    faint = (paint > 0) & ~strong
    return strong | faint if faint.any() and _are_labels(paint, faint) else strong


def _are_labels(paint: Array, faint: Mask) -> bool:
    """Tell whether the faint values are labels, which are few and form flat areas.

    Soft edges and JPEG's ripples are thin, and have many values.
    """
    values = np.unique(paint)
    if values[0] != 0 or (values != values.round()).any():
        return False
    corner = paint[1:, 1:]
    is_flat = (corner == paint[:-1, 1:]) & (corner == paint[1:, :-1]) & (corner == paint[:-1, :-1])
    is_solid = np.count_nonzero(is_flat & faint[1:, 1:]) > np.count_nonzero(faint) / 2
    return bool(values[-1] <= _MOST_LABELS or (is_solid and len(values) <= _MOST_LABELS))


def _array_in(path: Path) -> Array:
    """Read a file's only matrix or, if it has several, the one called `mask`."""
    dense = {name: np.squeeze(x) for name, x in read_arrays(path, MAX_PIXELS).items()}
    found = {name: x for name, x in dense.items() if x.ndim == 2 and x.dtype.kind in "biuf"}
    require(found, f"{path} holds no matrix of real numbers")
    require("mask" in found or len(found) == 1, f"{path} holds {', '.join(found)}; call one mask")
    return found.get("mask", next(iter(found.values()))).astype(np.float32)
