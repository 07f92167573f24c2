"""Offer a function for each step of an experiment: degrade, solve and score."""

import hashlib
import warnings
from collections.abc import Iterable
from numbers import Integral
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.contract import Degradation, Function
from inpaintbench.errors import Caution, require
from inpaintbench.kernels.arrays import Array, other_layout, other_scale
from inpaintbench.pictures.names import ARRAY_ENDINGS, ENDINGS, readable, safe_name
from inpaintbench.pictures.pairing import Companions, Named, paired, pairing_of
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.upright import degrade_upright
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry, method_of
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
        With grey levels from 0 to 255. If it is complex, the Fourier degradations give a `KSpace`.
    kind : str or function
        A degradation, such as "random_pixels".
    draw : int
        The number of the random draw.
    name : str or path, optional
        The picture's file as a benchmark finds it, such as "photos/cat.png", or the name of a
        paper's image. With it, the draws are those of the workflow.
    **parameters
        The degradation's parameters. For the draws of a benchmark that has a seed, add that
        `seed`, and give as `name` the picture's name within its folder, such as "cat.png".

    Examples
    --------
    >>> problem = ib.degrade(data.camera(), "random_pixels", share=0.5)
    >>> float(problem.missing.mean())
    0.5
    """
    pixels, path = _levels(clean), Path(name).expanduser()
    if scale := other_scale(pixels):
        warnings.warn(f"the image {scale}; grey levels run from 0 to 255", Caution, stacklevel=2)
    if isinstance(kind, str):
        part = Registry(Degradation).load(kind)
    else:
        part = Degradation(getattr(kind, "function", kind))
    seed = None if "seed" in part.arguments else parameters.pop("seed", None)
    require(isinstance(seed, Integral | None), f"seed must be a whole number, not {seed!r}")
    case, place = {"kind": part.name, **parameters}, parameters.get("file")
    files = Companions(Path(place)) if isinstance(place, str | PathLike) else None
    require(pairing_of(case, part) != "order", "only a benchmark can pair by order; name the file")
    unnamed = hashlib.sha256(pixels.data).hexdigest()
    seeds_as = safe_name(path) if path.suffix.lower() in (*ENDINGS, *ARRAY_ENDINGS) else str(name)
    title = readable(path.name if seed is None else str(name))
    own = paired(case, part, Named(title or unnamed, seeds_as or unnamed, seed=seed), draw, files)
    require(not own.reason, f"{name}: {own.reason}" if name else f"{place} is a folder; give name")
    file = str(own.file or "")
    return degrade_upright(pixels, own.case, own.image, draw, part, file)


def solve(
    problem: Problem, method: str | Function, clean: ArrayLike | None = None, **parameters: Any
) -> Restoration:
    """Run a method on a problem.

    Parameters
    ----------
    problem : Problem
        From `degrade`, or made of your own data.
    method : str or function
        A method's name, or the method itself.
    clean : array, optional
        With it, the PSNR of each iterate is traced. Only an oracle gets to see it.
    **parameters
        The method's parameters. Unless it has one of that name, `checkpoints` may list the
        iterations whose iterates are to be kept, counted from 1.

    Returns
    -------
    Restoration
        It has `image`, `iterations`, `seconds` and `psnr_trace`, the method's `parts` by their
        names, and the `checkpoints` by their numbers.

    Examples
    --------
    >>> problem = ib.degrade(data.camera(), "random_pixels", share=0.5)
    >>> run = ib.solve(problem, "framelet_sb", data.camera(), levels=2)
    >>> len(run.psnr_trace) == run.iterations
    True
    """
    require(isinstance(problem, Problem), f"expected a Problem, not {type(problem).__name__}")
    chosen = method_of(method)
    levels = None if clean is None else _levels(clean)
    if levels is not None and (scale := other_scale(levels)):
        warnings.warn(f"clean {scale}; grey levels run from 0 to 255", Caution, stacklevel=2)
    if advice := other_layout(problem.shape):
        warnings.warn(advice, Caution, stacklevel=2)
    kept = () if "checkpoints" in chosen.defaults else parameters.pop("checkpoints", ())
    result = run(
        chosen, problem, parameters, clean=levels, checkpoints=_counts(kept), keep_parts=True
    )
    if warning := scale_warning(problem, result.image):
        warnings.warn(f"{chosen.name}: {warning}", stacklevel=2)
    return result


def _counts(checkpoints: Any) -> list[int]:
    counts = list(checkpoints) if isinstance(checkpoints, Iterable) else [checkpoints]
    are_counts = all(isinstance(count, Integral) and int(count) > 0 for count in counts)
    require(are_counts, f"checkpoints must be whole numbers from 1, not {checkpoints!r}")
    return list(map(int, counts))


def _levels(image: ArrayLike) -> Array:
    """Convert an image to grey levels in single precision, as the workflow stores them."""
    if np.iscomplexobj(image):
        require(np.ndim(image) == 2, f"a complex image is height x width, not {np.shape(image)}")
        return np.ascontiguousarray(image, np.complex64)
    return np.ascontiguousarray(Picture.of(image).pixels, np.float32)
