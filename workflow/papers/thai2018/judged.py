"""Name the case that the claims are judged on, and the regions of a drawn image."""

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
    """Compare on the case that the claims are judged on.

    Under the adopted readings, the figures show that case.
    """
    image, case = results.terms["image"], case_name(results.terms["noise"])
    return Comparison(results, [image], [case], where=where, names=IN_WORDS)


def decomposed(results: Results) -> tuple[Array, Mask, dict[str, Array]]:
    """Return the judged case's clean image, its holes, and DG3PD's parts."""
    ((image, case),) = judged(results).cells
    missing = problem_of(results, case, image).missing
    return results.clean(image), missing, results.restoration(image, case, OURS).parts


def flat_greys(drawing: Array) -> Array:
    """Return a drawing's three commonest greys: those of the background and the two shapes."""
    levels, counts = np.unique(drawing, return_counts=True)
    return levels[np.argsort(counts)[-3:]]


def striped(drawing: Array) -> Mask:
    """Mark the two fields of stripes, with the lines in them that have the background's grey."""
    return grey_closing(~np.isin(drawing, flat_greys(drawing)), 3)


def restored_share(results: Results, image: str, case: str, solver: str) -> float:
    """Return the share of the stripes' energy that a solver restores in the holes of all draws.

    It is 1 for a perfect result, 0 for a flat grey, and negative for anything worse than that.
    """
    clean, sums = results.clean(image), []
    stripes = striped(clean)
    for draw in results.scores(image, case, solver).index:
        holes = problem_of(results, case, image, draw).missing & stripes
        error = (results.restoration(image, case, solver, draw).image - clean)[holes]
        sums.append([np.sum(error**2), np.sum((clean[holes] - clean[stripes].mean()) ** 2)])
    wrong, whole = np.sum(sums, axis=0)
    return float(1 - wrong / max(whole, 1))
