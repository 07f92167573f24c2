"""Denoise an image with BM3D."""

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d import denoise
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.scaling import Scale


def bm3d_denoise(
    image: ArrayLike,
    sigma: float,
    data_range: float | None = None,
    *,
    wiener: bool = False,
    has_alpha: bool | None = None,
) -> Array:
    """Remove Gaussian noise from an image with BM3D.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats, of any size. Three colours are filtered together, as in CBM3D.
    sigma : float
        The deviation of the noise, in the image's units.
    data_range : float, optional
        As in `inpaint`.
    wiener : bool
        If true, BM3D's Wiener stage follows its hard-thresholding stage. That is the whole method:
        it gains about half a dB, and takes twice as long.
    has_alpha : bool, optional
        As in `inpaint`.

    Returns
    -------
    array
        A new image of the same shape and dtype, the same for any number of threads.

    Examples
    --------
    >>> noisy = data.camera() + np.random.default_rng(0).normal(0, 25, (512, 512))
    >>> round(ib.psnr(data.camera(), ib.bm3d_denoise(noisy, 25, 255, wiener=True)))
    30
    """
    require(0 <= sigma < np.inf, f"sigma must be finite and not negative, not {sigma}")
    picture = Picture.of(np.array(image), has_alpha)
    colours, scale = picture.colours, Scale.of(picture.colours, data_range, is_noisy=True)
    if sigma:
        levels = denoise(scale.to_levels(colours), scale.deviation_to_levels(sigma), wiener=wiener)
        colours[:] = scale.from_levels(levels, colours.dtype)
    return picture.pixels
