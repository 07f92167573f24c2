"""Restore an image by back projection, which uses the data alone."""

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import KSpace, MissingCoefficients


@method(label="BP", accepts=(MissingCoefficients, KSpace))
def back_projection(problem: MissingCoefficients | KSpace) -> Array:
    """Invert the transform with zeros for what is missing: T^T P^T f."""
    if isinstance(problem, KSpace):
        return problem.start()
    return problem.transform.inverse(problem.coefficients)
