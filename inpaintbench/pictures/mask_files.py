"""The one rule by which a picture, `.npy` or `.mat` file is read as a mask."""

from pathlib import Path

import numpy as np

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.scaling import colour_planes

# Low enough to take in soft edges, and above the ripples that JPEG leaves around a stroke.
_SHARE_OF_STRONGEST = 1 / 3


def read_mask(path: Path) -> Mask:
    """A pixel is missing if its paint is more than a third as strong as the mask's strongest.

    Paint is opacity if that varies, and else the brightest colour channel.
    """
    is_array = path.suffix.lower() in (".npy", ".mat")
    picture = Picture(_array_in(path)) if is_array else read_picture(path)
    paint = picture.pixels[..., -1] if picture.has_alpha else np.zeros(1)
    if paint.min() == paint.max():
        is_blank_layer = picture.has_alpha and not paint.any()
        paint = paint if is_blank_layer else colour_planes(picture.pixels).max(axis=0)
    paint = np.nan_to_num(paint)
    return paint > max(float(paint.max()), 0) * _SHARE_OF_STRONGEST


def _array_in(path: Path) -> Array:
    """The file's only matrix, or of several the one called `mask`."""
    from scipy.io import loadmat, matlab
    from scipy.sparse import issparse

    is_mat = path.suffix.lower() == ".mat"
    try:
        content = loadmat(str(path), appendmat=False) if is_mat else {"mask": np.load(path)}
    except (OSError, EOFError, ValueError, NotImplementedError, matlab.MatReadError) as error:
        reason = getattr(error, "strerror", "") or ("save it with -v7" if is_mat else "no array")
        raise InpaintbenchError(f"cannot read {path}: {reason}") from None
    dense = {name: x.toarray() if issparse(x) else np.squeeze(x) for name, x in content.items()}
    found = {name: x for name, x in dense.items() if x.ndim == 2 and x.dtype.kind in "biuf"}
    require(found, f"{path} holds no matrix of real numbers")
    require("mask" in found or len(found) == 1, f"{path} holds {', '.join(found)}; call one mask")
    return found.get("mask", next(iter(found.values()))).astype(np.float32)
