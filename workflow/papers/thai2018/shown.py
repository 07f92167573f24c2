"""The run that most figures show, and the regions of a drawn image."""

import numpy as np
from scipy.ndimage import grey_closing

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.plotting import Panel

from .experiments import SHOWN, case_name

CASE = case_name(20)


def shown_parts(results: Results) -> dict[str, Array]:
    return results.restoration(SHOWN, CASE, "dg3pd").parts


def problem_of(
    results: Results, case: str = CASE, image: str = SHOWN, draw: int = 1
) -> MissingPixels:
    problem = results.problem(image, case, draw)
    assert isinstance(problem, MissingPixels)
    return problem


def flat_greys(drawing: Array) -> Array:
    """The three commonest greys: those of the background and the two shapes."""
    levels, counts = np.unique(drawing, return_counts=True)
    return levels[np.argsort(counts)[-3:]]


def striped(drawing: Array) -> Mask:
    """The two fields of stripes, with the lines in them that have the background's grey."""
    return grey_closing(~np.isin(drawing, flat_greys(drawing)), 3)


def signed(values: Array, caption: str = "") -> Panel:
    """An oscillating part, with zero as mid grey."""
    return Panel(values + 128, caption)
