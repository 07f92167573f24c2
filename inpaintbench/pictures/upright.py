"""Degrade a picture with a paired file, which has to be turned as the picture was."""

import tempfile
import warnings
from contextlib import suppress
from functools import partial
from pathlib import Path

from PIL import Image, ImageOps

from inpaintbench.contract import Degradation
from inpaintbench.degradations import Case, degrade
from inpaintbench.errors import InpaintbenchError
from inpaintbench.kernels.arrays import Array, norm
from inpaintbench.pictures.orientation import TAG, upright
from inpaintbench.problems import Problem


def degrade_upright(
    clean: Array, case: Case, image: str, draw: int, kind: Degradation, file: str
) -> Problem:
    """Draw a problem. A degradation that ignores its file's EXIF orientation gets a turned copy."""
    drawn = partial(degrade, clean, case, image=image, draw=draw, kind=kind)
    # Our own degradations read their files upright.
    how = _orientation_of(file) if file and not kind.is_built_in else None
    if how not in range(2, 9):
        return drawn(file=file)
    with suppress(InpaintbenchError):  # as when the sides are swapped
        problem = drawn(file=file)
        seen = problem.degraded()
        turned = upright(seen, how)
        if turned.shape != seen.shape or norm(seen - clean) <= norm(turned - clean):
            return problem
    with tempfile.TemporaryDirectory() as folder, Image.open(file) as picture:
        copy = Path(folder, Path(file).name).with_suffix(".tif")
        ImageOps.exif_transpose(picture).save(copy, compression="raw")
        return drawn(file=str(copy))


def _orientation_of(file: str) -> object:
    """Return a file's EXIF orientation, or None if it has none or is no picture."""
    with suppress(Exception), warnings.catch_warnings(action="ignore"), Image.open(file) as picture:
        return picture.getexif().get(TAG)
    return None
