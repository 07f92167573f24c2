"""The case that the claims are judged on, and the regions of a drawn image."""

import numpy as np
from scipy.ndimage import grey_closing

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.study import (
    Comparison,
    Results,
)

from .experiments import OURS, case_name
from .shown import problem_of

IN_WORDS = {"tvl2-smooth": "TV-L2 with the smaller beta", "bm3d_random_fill": "BM3D"}


def judged(results: Results, where: str = "") -> Comparison:
    """The case that the claims are judged on. Under the adopted readings it is the one shown."""
    image, case = results.terms["image"], case_name(results.terms["noise"])
    return Comparison(results, [image], [case], where=where, names=IN_WORDS)


def decomposed(results: Results) -> tuple[Array, Mask, dict[str, Array]]:
    """That case's clean image, its holes, and DG3PD's parts."""
    ((image, case),) = judged(results).cells
    missing = problem_of(results, case, image).missing
    return results.clean(image), missing, results.restoration(image, case, OURS).parts


def flat_greys(drawing: Array) -> Array:
    """The three commonest greys: those of the background and the two shapes."""
    levels, counts = np.unique(drawing, return_counts=True)
    return levels[np.argsort(counts)[-3:]]


def striped(drawing: Array) -> Mask:
    """The two fields of stripes, with the lines in them that have the background's grey."""
    return grey_closing(~np.isin(drawing, flat_greys(drawing)), 3)
