"""Turn a user's file into the clean image of a benchmark, with a note on all that was guessed."""

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.colours import LUMA
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.scaling import Scale

_USUAL_WHITES = (1, 255, 4095, 65535)
# Resampling and noise may leave floats beyond their range by this share of it.
_OVERSHOOT = 0.1


def as_clean(
    picture: Picture, colour: bool | None, white: float | Scale | None
) -> tuple[Array, list[str]]:
    """Return grey levels from 0 to 255, and notes. `colour` and `white` are None if not set."""
    planes = np.moveaxis(picture.colours, 2, 0)
    require(np.isfinite(planes).all(), "it has pixels that are NaN or infinite")
    require(not (planes == picture.no_data).any(), "it has pixels with the no-data value")
    scale, notes = (white, []) if isinstance(white, Scale) else _scale(planes, white)
    levels = scale.to_levels(planes)
    if len(levels) == 1:
        return levels[0], notes
    if colour:
        return np.ascontiguousarray(np.moveaxis(levels, 0, 2)), notes
    if colour is None and (planes != planes[0]).any():
        notes.append(
            "turned to grey as 0.299 R + 0.587 G + 0.114 B; colour: true keeps the channels"
        )
    is_rgb = picture.is_rgb and len(levels) == 3
    return np.tensordot(LUMA, levels, 1) if is_rgb else levels.mean(axis=0), notes


def scale_of(picture: Picture, white: float | None) -> Scale:
    """Return the scale on which `as_clean` reads a picture."""
    return _scale(picture.colours, white)[0]


def _scale(planes: Array, white: float | None) -> tuple[Scale, list[str]]:
    low, high, is_float = float(planes.min()), float(planes.max()), planes.dtype.kind == "f"

    def holds(white: float) -> bool:
        slack = _OVERSHOOT * white if is_float else 0
        return -slack <= low and high <= white + slack

    # An 8-bit picture keeps its own white among deeper ones.
    if planes.itemsize == 1 and (white is None or white >= 255):
        return Scale(np.iinfo(planes.dtype).min, 255), []
    if white is not None:
        require(holds(white), f"its values, {low:g} to {high:g}, exceed the data_range {white:g}")
        is_dim = high < white / 16
        return Scale(0, white), [f"nearly black under the data_range {white:g}"] if is_dim else []
    if planes.dtype == np.uint16 and high >= 2**14:
        return Scale(0, 65535), []
    for guess in _USUAL_WHITES if is_float else _USUAL_WHITES[1:]:
        if holds(guess):
            return Scale(0, guess), [f"white was guessed to be {guess}; set data_range"]
    return Scale(low, high - low or 1), ["stretched from black to white; set data_range"]
