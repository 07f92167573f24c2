"""The data alone."""

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import KSpace, MissingCoefficients


@method(label="BP", accepts=(MissingCoefficients, KSpace))
def back_projection(problem: MissingCoefficients | KSpace) -> Array:
    """T^T P^T f: the inverse transform, with zeros for what is missing."""
    if isinstance(problem, KSpace):
        return problem.start()
    return problem.transform.inverse(problem.coefficients)
