"""Keep the clean image out of the holes of a problem."""

import warnings
from collections.abc import Callable
from contextlib import suppress
from copy import copy

import numpy as np

from inpaintbench.errors import Caution
from inpaintbench.kernels.arrays import PEAK, Array, Mask
from inpaintbench.problems import ImpulseNoise, MissingPixels, Problem

_MOST_PAINTS = 4


def without_leaks(
    problem: Problem, clean: Array, draw: Callable[[Array], Problem], has_file: bool
) -> Problem:
    """Blank the holes, and drop the guess, if they show the clean image. Ink and impulses stay.

    `draw` makes the same draw on another image, which shows whether a value depends on the clean
    one. That test is not enough if the degradation `has_file`, as the file may hold the clean
    pixels too.
    """
    if np.iscomplexobj(clean) or not (isinstance(problem, MissingPixels) and problem.missing.any()):
        return problem
    missing, other = problem.missing, list[Problem | None]()

    def leaks(field: str) -> bool:
        values = getattr(problem, field)
        if values is None or not values[missing].any():
            return False
        is_as_good = _is_as_good_as_known(values, problem, clean)
        # A detector marks some sound pixels, and those were really observed.
        if isinstance(problem, ImpulseNoise):
            return is_as_good if field == "observed" else np.array_equal(values, clean)
        if not is_as_good and _is_paint(values[missing], clean[missing]):
            return False
        if not other:
            other.append(_drawn_with_other_holes(draw, clean, missing))
        if (again := getattr(other[0], field, None)) is None:
            return is_as_good
        is_changed = not np.array_equal(again[missing], values[missing], equal_nan=True)
        return is_changed or (has_file and is_as_good)

    changes: dict[str, Array | None] = {"guess": None} if leaks("guess") else {}
    if leaks("observed"):
        changes["observed"] = blank = np.where(missing, 0, problem.observed)
        blank.flags.writeable = False
    if not changes:
        return problem
    warnings.warn("its holes showed the clean image, which was taken out", Caution, stacklevel=3)
    mended = copy(problem)
    vars(mended).pop("planes", None)
    vars(mended).update(changes)
    return mended


def _is_as_good_as_known(values: Array, problem: MissingPixels, clean: Array) -> bool:
    """Tell whether `values` are about as near to the clean image in the holes as the data are."""
    holes, known = problem.missing, ~problem.missing
    inside, outside = (values - clean)[holes], (problem.observed - clean)[known]
    return bool(np.sqrt(np.mean(inside**2)) <= 1.5 * np.sqrt(np.mean(outside**2)) + 1)


def _is_paint(values: Array, clean: Array) -> bool:
    """Tell whether the holes have a few flat colours that are not the picture's own."""
    return len(np.unique(values)) <= _MOST_PAINTS and np.mean(values == clean) < 0.25


def _drawn_with_other_holes(
    draw: Callable[[Array], Problem], clean: Array, missing: Mask
) -> Problem | None:
    """Draw again on an image that differs only in the holes, unless that moves the holes."""
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        again = draw(np.where(missing, (clean + PEAK / 2) % PEAK, clean))
        if isinstance(again, MissingPixels) and np.array_equal(again.missing, missing):
            return again
    return None
