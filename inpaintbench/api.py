"""One plain call for each repair, and for each step of an experiment."""

import hashlib
import warnings
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench import degradations
from inpaintbench.contract import Degradation, Function
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import defaults, repair
from inpaintbench.pictures.holes import Holes
from inpaintbench.pictures.names import ENDINGS, Companions, safe_name
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.scaling import Scale
from inpaintbench.pictures.solver import Solver
from inpaintbench.problems import Problem
from inpaintbench.registry import method_of
from inpaintbench.runner import Restoration, run, scale_warning

if TYPE_CHECKING:
    from inpaintbench.files.loading import StoredResults


def degrade(
    clean: ArrayLike,
    kind: str | Function,
    draw: int = 1,
    *,
    name: str | PathLike[str] = "",
    **parameters: Any,
) -> Problem:
    """Damage an image at random, the same way on every call.

    Parameters
    ----------
    clean : array of shape (height, width) or (height, width, channels)
        With grey levels from 0 to 255.
    kind : str or function
        A degradation, such as "random_pixels".
    draw : int
        The number of the random draw.
    name : str or path, optional
        The picture's file as a benchmark finds it, such as "photos/cat.png", or the name of a
        paper's image. With it, the draws are those of the workflow.
    **parameters
        The degradation's parameters.
    """
    pixels, path = _levels(clean), Path(name).expanduser()
    if 0 < pixels.max() <= 1:
        warnings.warn("the image lies between 0 and 1; grey levels run from 0 to 255", stacklevel=2)
    part = None if isinstance(kind, str) else Degradation(getattr(kind, "function", kind))
    image = safe_name(path) if path.suffix.lower() in ENDINGS else str(name)
    file = ""
    if isinstance(place := parameters.get("file"), str | PathLike):
        companions = Companions(Path(place))
        complaint = companions.complaint(path.name)
        require(
            not complaint, f"{name}: {complaint}" if name else f"{place} is a folder; give name"
        )
        file = str(companions.of(path.name)[0])
    case = {"kind": part.name if part else kind, **parameters}
    image = image or hashlib.sha256(pixels.data).hexdigest()
    return degradations.degrade(pixels, case, image=image, draw=draw, kind=part, file=file)


def solve(
    problem: Problem, method: str | Function, clean: ArrayLike | None = None, **parameters: Any
) -> Restoration:
    """Run a method on a problem.

    Parameters
    ----------
    problem : Problem
    method : str or function
        A method's name, or the method itself.
    clean : array, optional
        With it, the PSNR of each iterate is traced. Only an oracle gets to see it.
    **parameters
        The method's parameters.

    Returns
    -------
    Restoration
        It has `image`, `iterations`, `seconds` and `psnr_trace`.
    """
    require(isinstance(problem, Problem), f"expected a Problem, not {type(problem).__name__}")
    chosen = method_of(method)
    result = run(chosen, problem, parameters, clean=None if clean is None else _levels(clean))
    if warning := scale_warning(problem, result.image):
        warnings.warn(f"{chosen.name}: {warning}", stacklevel=2)
    return result


def load_results(name: str | PathLike[str]) -> "StoredResults":
    """Open what the workflow stored for a benchmark or a paper, given its name or its folder.

    Returns
    -------
    StoredResults
        Its `scores` is a DataFrame with a row for each run. `clean(image)`, `problem(image, case)`
        and `restoration(image, case, solver)` give the stored images and traces.
    """
    from inpaintbench.files.loading import StoredResults

    is_folder = Path(name, "scores.csv").exists()
    return StoredResults((Path(name) if is_folder else Path("results", name)).resolve())


def _levels(image: ArrayLike) -> Array:
    """In single precision, as the workflow has them."""
    return np.ascontiguousarray(Picture.of(image).pixels, np.float32)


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
        Integers or floats, with any number of channels.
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
        it is, and what is fully transparent feeds no fill.
    **parameters
        The method's parameters, for grey levels from 0 to 255 whatever the image's range.

    Returns
    -------
    array
        A new image of the same shape and dtype.
    """
    picture = Picture.of(image, has_alpha)
    holes, solver = Holes.of(picture, missing), Solver(method, parameters)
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
    """
    from inpaintbench.pictures.jpeg import restore

    return restore(Path(path), Solver(method, parameters))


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
    """
    from inpaintbench.kernels.bm3d import denoise

    require(0 <= sigma < np.inf, f"sigma must be finite and not negative, not {sigma}")
    picture = Picture.of(np.array(image), has_alpha)
    colours, scale = picture.colours, Scale.of(picture.colours, data_range, is_noisy=True)
    if sigma:
        levels = denoise(scale.to_levels(colours), scale.deviation_to_levels(sigma), wiener=wiener)
        colours[:] = scale.from_levels(levels, colours.dtype)
    return picture.pixels
