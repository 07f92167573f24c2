"""Read complex images from `.npy` and `.mat` files."""

from pathlib import Path

import numpy as np

from inpaintbench.errors import require
from inpaintbench.files.arrays import read_arrays
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.pictures.picture import MAX_PIXELS


def read_complex(path: Path) -> Array:
    """Read a file's only complex matrix, or else its only matrix."""
    arrays = {name: np.squeeze(x) for name, x in read_arrays(path, MAX_PIXELS).items()}
    numeric = {name: x for name, x in arrays.items() if x.dtype.kind in "iufc"}
    found = {name: x for name, x in numeric.items() if np.iscomplexobj(x) and x.ndim > 1}
    found = found or {name: x for name, x in numeric.items() if x.ndim > 1}
    require(found, f"{path} holds no matrix of numbers")
    require(len(found) == 1, f"{path} holds several images: {', '.join(found)}")
    (image,) = found.values()
    one = "save each slice of each coil in a file of its own"
    require(image.ndim == 2, f"{path} holds an array of shape {image.shape}; {one}")
    return image.astype(np.complex128)


def as_complex_clean(image: Array, white: float | None = None) -> Array:
    """Scale an image so that the magnitude `white`, or else its largest, becomes 255."""
    require(np.isfinite(image).all(), "it has pixels that are NaN or infinite")
    require(largest := np.abs(image).max(), "it is zero throughout")
    require(
        not white or largest <= 1.1 * white,
        f"its magnitudes, up to {largest:g}, exceed the data_range",
    )
    return np.ascontiguousarray(image * (PEAK / (white or largest)), np.complex64)
