"""One plain call for each repair."""

from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import defaults
from inpaintbench.pictures.repair import Repair
from inpaintbench.pictures.scaling import Scale, colour_planes, picture_array


def inpaint(
    image: ArrayLike,
    missing: ArrayLike,
    method: str = defaults.INPAINT,
    noise: float = 0.0,
    data_range: float | None = None,
    **parameters: Any,
) -> Array:
    """Fill the holes of an image.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats. The last of two or four channels is alpha, and stays as it is.
    missing : array of shape (height, width)
        True, or non-zero, where data is lost. Pixels that are NaN are missing too.
    method : str
        The name of a method that accepts missing pixels.
    noise : float
        The deviation of Gaussian noise on the known pixels, in the image's units. At 0 they come
        back bit for bit.
    data_range : float, optional
        The distance from black to white. By default it is the range of the type for 8 and 16 bit
        integers, and the range of the known values for all else.
    **parameters
        The method's parameters, for grey levels from 0 to 255 whatever the image's range.

    Returns
    -------
    array
        A new image of the same shape and dtype.
    """
    return Repair(method, parameters).inpaint(image, missing, noise, data_range)


def remove_impulses(
    image: ArrayLike, method: str = defaults.REMOVE_IMPULSES, **parameters: Any
) -> Array:
    """Remove salt-and-pepper noise from an image.

    A value counts as noise if it is black or white, the adaptive median filter would change it,
    and it has no more neighbours like itself than the noise explains. All others come back bit for
    bit. Black and white are the ends of the type's range for 8 and 16 bit integers, and the
    image's own extremes for all else.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats.
    method : str
        The name of a method that accepts missing pixels or impulse noise.
    **parameters
        The method's parameters, for grey levels from 0 to 255 whatever the image's range.

    Returns
    -------
    array
        A new image of the same shape and dtype.
    """
    return Repair(method, parameters).remove_impulses(image)


def dejpeg(path: str | PathLike[str], method: str = defaults.DEJPEG, **parameters: Any) -> Array:
    """Decode a JPEG file with less blocking and ringing.

    Each component is restored within the intervals that the file's own coefficients and tables
    allow, so a good JPEG changes little.

    Parameters
    ----------
    path : str or path
        A grey or colour JPEG file, baseline or progressive, with any subsampling. CMYK is refused.
    method : str
        The name of a method that accepts quantised coefficients.
    **parameters
        The method's parameters.

    Returns
    -------
    array of uint8
        Of shape (height, width) or (height, width, 3), turned as the EXIF orientation says.
    """
    return Repair(method, parameters).dejpeg(Path(path))


def bm3d_denoise(
    image: ArrayLike, sigma: float, data_range: float | None = None, *, wiener: bool = False
) -> Array:
    """Remove Gaussian noise from an image with BM3D.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats, of any size.
    sigma : float
        The deviation of the noise, in the image's units.
    data_range : float, optional
        As in `inpaint`.
    wiener : bool
        If true, BM3D's Wiener stage follows its hard-thresholding stage. That is the whole method:
        it gains about half a dB, and takes twice as long.

    Returns
    -------
    array
        A new image of the same shape and dtype, the same for any number of threads.
    """
    from inpaintbench.kernels.bm3d import denoise

    require(0 <= sigma < np.inf, f"sigma must be finite and not negative, not {sigma}")
    denoised = picture_array(image).copy()
    planes = colour_planes(denoised)
    scale = Scale.of(planes, data_range)
    for plane in planes if sigma else ():
        levels = denoise(scale.to_levels(plane), scale.deviation_to_levels(sigma), wiener=wiener)
        plane[:] = scale.from_levels(levels, plane.dtype)
    return denoised
