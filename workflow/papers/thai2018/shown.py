"""Name the run that most figures show."""

from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import MissingPixels
from inpaintbench.study import Panel, Results

from .experiments import NOISE, OURS, SHOWN, case_name

CASE = case_name(NOISE)


def shown_parts(results: Results) -> dict[str, Array]:
    return results.restoration(SHOWN, CASE, OURS).parts


def problem_of(
    results: Results, case: str = CASE, image: str = SHOWN, draw: int = 1
) -> MissingPixels:
    problem = results.problem(image, case, draw)
    assert isinstance(problem, MissingPixels)
    return problem


def signed(values: Array, caption: str = "") -> Panel:
    """Make a panel of an oscillating part, with zero as mid grey."""
    return Panel(values + 128, caption)
