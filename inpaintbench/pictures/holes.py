"""Tell which values of a picture are to be filled, and which of them a fill may use."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.pictures.picture import Picture

NO_HOLES = "the mask marks no pixel, so nothing is filled"
# What programs write for "no data", often without saying so.
_HUGE, _USUAL_MARKS = 1e30, (-9999, -32767, -32768, -99999, -(2**31))


@dataclass(frozen=True)
class Holes:
    """Mark the `wanted` values, which are replaced, and the `unknown` ones, which are not read.

    Each is height x width x 1, or has a layer for each of the picture's colours.
    """

    wanted: Mask
    unknown: Mask

    @classmethod
    def of(cls, picture: Picture, missing: ArrayLike | None) -> "Holes":
        """Find the holes of a picture: what `missing` marks, or else the no-data value.

        NaN and infinity are holes in any case.
        """
        colours, empty = picture.colours, without_data(picture)
        wanted = (
            empty if missing is None and picture.no_data is not None else _marked(colours, missing)
        )
        if colours.dtype.kind == "f" and (broken := ~np.isfinite(colours)).any():
            wanted = wanted | (broken & ~empty)
        holes = cls(wanted, wanted | empty | hidden(picture))
        require(not wanted.all(), "the mask marks every pixel as missing")
        is_hopeless = wanted.any() and holes.unknown.all(axis=(0, 1)).any()
        require(not is_hopeless, "every pixel of a channel is missing, transparent or without data")
        return holes


def hidden(picture: Picture) -> Mask:
    """Mark the pixels that are fully transparent."""
    opacity = picture.opacity
    return _nothing(picture.pixels) if opacity is None else (opacity <= 0)[..., None]


def without_data(picture: Picture) -> Mask:
    """Mark the values that stand for "no data", by the file's tag or by a usual convention."""
    colours, mark = picture.colours, picture.no_data
    if mark is not None:
        # The tag is text, and may have more digits than the pixels.
        exact = colours.dtype.type(mark) if colours.dtype.kind == "f" and abs(mark) < 1e38 else mark
        found = np.isnan(colours) if np.isnan(mark) else colours == exact
        return found | _is_huge(colours) if _HUGE < abs(mark) < np.inf else found
    if colours.dtype.kind == "u" or colours.itemsize == 1:
        return _nothing(colours)
    found = _is_huge(colours)
    lowest = (
        colours.min(where=colours > -_HUGE, initial=0)
        if found.any()
        else np.fmin.reduce(colours, None)
    )
    if float(lowest) in _USUAL_MARKS:
        rest = colours[(colours > lowest) & ~found & np.isfinite(colours)].astype(float)
        if rest.size and rest.min() - float(lowest) > np.ptp(rest) and rest.min() > lowest / 4:
            found = found | (colours == lowest)
    return found if found.any() and not found.all() else _nothing(colours)


def _is_huge(values: Array) -> Mask:
    if values.dtype.kind != "f" or values.itemsize < 4:
        return _nothing(values)
    return np.isfinite(values) & (abs(values) > _HUGE)


def _nothing(like: Array) -> Mask:
    return np.zeros((*like.shape[:2], 1), bool)


def _marked(colours: Array, missing: ArrayLike | None) -> Mask:
    if missing is None:
        return _nothing(colours)
    mask, shape = np.asarray(missing), colours.shape[:2]
    require(mask.dtype.kind in "biuf", f"the mask must hold booleans or numbers, not {mask.dtype}")
    require(mask.shape == shape, f"the mask is {mask.shape}, the image {shape}")
    require(mask.dtype.kind != "f" or not np.isnan(mask).any(), "the mask holds NaN")
    return mask.astype(bool, copy=False)[..., None]
