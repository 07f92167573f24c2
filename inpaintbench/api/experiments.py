"""One plain call for each step of an experiment."""

import hashlib
import warnings
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench import degradations
from inpaintbench.contract import Degradation, Function
from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.names import ENDINGS, Companions, safe_name
from inpaintbench.pictures.picture import Picture
from inpaintbench.problems import Problem
from inpaintbench.registry import method_of
from inpaintbench.runner import Restoration, run, scale_warning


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
        reason = companions.why_none(path.name)
        require(not reason, f"{name}: {reason}" if name else f"{place} is a folder; give name")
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


def _levels(image: ArrayLike) -> Array:
    """In single precision, as the workflow has them."""
    return np.ascontiguousarray(Picture.of(image).pixels, np.float32)
