"""Decode compressed data plainly, with no restoration."""

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import QuantisedCoefficients


@method(label="Half-bit", accepts=QuantisedCoefficients)
def half_bit(problem: QuantisedCoefficients) -> Array:
    """Put half of the lost bit back: every coefficient goes to the centre of its interval."""
    return problem.start()
