"""The data alone."""

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import MissingCoefficients


@method(label="BP", accepts=MissingCoefficients)
def back_projection(problem: MissingCoefficients) -> Array:
    """T^T P^T f: the inverse transform, with zeros for what is missing."""
    return problem.transform.inverse(problem.coefficients)
