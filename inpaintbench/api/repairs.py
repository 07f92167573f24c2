"""Offer a function for each kind of repair: of holes, of impulses and of JPEG artefacts."""

import warnings
from os import PathLike
from pathlib import Path
from typing import Any

from numpy.typing import ArrayLike

from inpaintbench.contract import Function
from inpaintbench.errors import Caution
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import defaults, repair
from inpaintbench.pictures.holes import NO_HOLES, Holes
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.solver import Solver


def inpaint(
    image: ArrayLike,
    missing: ArrayLike,
    method: str | Function = defaults.INPAINT,
    noise: float = 0.0,
    data_range: float | None = None,
    *,
    has_alpha: bool | None = None,
    **parameters: Any,
) -> Array:
    """Fill the holes of an image.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats, with any number of channels. Three colours are taken to be RGB.
    missing : array of shape (height, width)
        True, or non-zero, where data is lost. Values that are NaN or infinite are missing too.
    method : str or function
        A method that accepts missing pixels.
    noise : float
        The deviation of Gaussian noise on the known pixels, in the image's units. At 0 they come
        back bit for bit.
    data_range : float, optional
        The distance from black to white. By default it is 255 for `uint8`, and for all else the
        range of the known values without their outliers.
    has_alpha : bool, optional
        Whether the last channel is alpha, as by default the last of two or four is. Alpha stays as
        it is, and fully transparent pixels are not used to fill others.
    **parameters
        The method's parameters, for grey levels from 0 to 255 whatever the image's range.

    Returns
    -------
    array
        A new image of the same shape and dtype.

    Examples
    --------
    >>> photo = data.astronaut()
    >>> scratch = np.zeros(photo.shape[:2], bool)
    >>> scratch[200:203] = True
    >>> repaired = ib.inpaint(photo, scratch)
    >>> np.array_equal(repaired[~scratch], photo[~scratch])
    True
    """
    picture = Picture.of(image, has_alpha)
    holes, solver = Holes.of(picture, missing), Solver(method, parameters)
    if not holes.wanted.any():
        warnings.warn(NO_HOLES, Caution, stacklevel=2)
    return repair.inpaint(picture, holes, solver, noise, data_range)


def remove_impulses(
    image: ArrayLike,
    method: str | Function = defaults.REMOVE_IMPULSES,
    *,
    has_alpha: bool | None = None,
    **parameters: Any,
) -> Array:
    """Remove salt-and-pepper noise from an image.

    Impulses are found at whatever levels they have, also after JPEG has smeared them. All other
    values come back bit for bit.

    Parameters
    ----------
    image : array of shape (height, width) or (height, width, channels)
        Integers or floats.
    method : str or function
        A method that accepts missing pixels or impulse noise.
    has_alpha : bool, optional
        As in `inpaint`.
    **parameters
        The method's parameters, for grey levels from 0 to 255 whatever the image's range.

    Returns
    -------
    array
        A new image of the same shape and dtype.

    Examples
    --------
    >>> speckled = data.camera()
    >>> speckled[::7, ::5] = 255
    >>> ib.psnr(data.camera(), ib.remove_impulses(speckled)) > 40
    True
    """
    return repair.remove_impulses(Picture.of(image, has_alpha), Solver(method, parameters))


def dejpeg(
    path: str | PathLike[str], method: str | Function = defaults.DEJPEG, **parameters: Any
) -> Array:
    """Decode a JPEG file with less blocking and ringing.

    Each component is restored within the intervals that the file's own coefficients and tables
    allow, so a good JPEG changes little.

    Parameters
    ----------
    path : str or path
        A grey or colour JPEG file, baseline or progressive, with any subsampling. CMYK is refused.
    method : str or function
        A method that accepts quantised coefficients.
    **parameters
        The method's parameters.

    Returns
    -------
    array of uint8
        Of shape (height, width) or (height, width, 3), turned as the EXIF orientation says.

    Examples
    --------
    >>> from PIL import Image
    >>> Image.fromarray(data.camera()).save("blocky.jpg", quality=10)
    >>> plain = np.asarray(Image.open("blocky.jpg"))
    >>> ib.psnr(data.camera(), ib.dejpeg("blocky.jpg")) > ib.psnr(data.camera(), plain)
    True
    """
    from inpaintbench.pictures.jpeg import restore

    return restore(Path(path), Solver(method, parameters))
