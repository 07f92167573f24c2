"""Interpolate missing coefficients in the wavelet domain."""

from collections.abc import Callable

import numpy as np
from scipy.interpolate import griddata
from scipy.ndimage import distance_transform_edt
from scipy.spatial import QhullError

from inpaintbench.contract import method
from inpaintbench.errors import OtherKind, unknown
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.problems import MissingCoefficients
from inpaintbench.transforms import Wavelet

from .common import CITE


def _nearest(values: Array, missing: Mask) -> Array:
    return values[tuple(distance_transform_edt(missing, return_indices=True)[1])]


_EDGES: dict[str, Callable[[Array, Mask], Array]] = {
    "smooth": smooth_fill,
    "nearest": _nearest,
    "zero": lambda values, missing: np.where(missing, 0, values),
}


@method(
    label="Cubic",
    accepts=MissingCoefficients,
    cite=CITE,
    grid={"edges": ["smooth", "nearest", "zero"]},
)
def cubic_lowpass(problem: MissingCoefficients, *, edges: str = "smooth") -> Array:
    """Interpolate the low-pass band cubically on Delaunay triangles, and back-project.

    No triangle covers what lies outside the hull of the known coefficients. `edges` fills that in a
    `smooth` way, from the `nearest` value, or with `zero`.
    """
    if edges not in _EDGES:
        raise unknown("edges", edges, _EDGES)
    transform = problem.transform
    if not isinstance(transform, Wavelet):
        raise OtherKind("cubic_lowpass needs wavelet coefficients")
    coefficients = problem.coefficients.copy()
    low, holes = (
        transform.corner(each, transform.levels) for each in (coefficients, problem.missing)
    )
    if holes.any() and not holes.all():
        try:
            low[holes] = griddata(np.argwhere(~holes), low[~holes], np.argwhere(holes), "cubic")
        except QhullError:
            low[holes] = np.nan
        low[:] = _EDGES[edges](low, np.isnan(low))
    return transform.inverse(coefficients)
