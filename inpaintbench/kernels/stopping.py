"""Define the stopping rule that the iterative methods share."""

from inpaintbench.kernels.arrays import Array, norm


def has_settled(new: Array, old: Array, tolerance: float) -> bool:
    """Tell whether |new - old| <= tolerance |new|. A tolerance of 0 never stops a method."""
    return tolerance > 0 and norm(new - old) <= tolerance * norm(new)
