"""Name the dimensions that a table of means can show. Both planning and showing need them."""

from collections.abc import Sequence
from typing import Any

from inpaintbench.errors import require, unknown

# What a table of means can have down or across, and the heading of each.
DIMENSIONS = {
    "method": "Method",
    "set": "Set",
    "case": "Degradation",
    "picture": "Picture",
    "metric": "Metric",
}
# The columns of the scores that are not metrics. Fewer iterations do not count as better, since the
# methods' iterations differ in cost.
COSTS: tuple[dict[str, Any], ...] = (
    {"name": "iterations", "label": "Iterations", "higher_is_better": None, "decimals": 0},
    {"name": "seconds", "label": "Time (s)", "higher_is_better": False, "decimals": 3},
)


def check_dimensions(rows: Sequence[str], columns: Sequence[str]) -> None:
    """Check what a table of means has down and across."""
    for name in (named := [*rows, *columns]):
        if name not in DIMENSIONS:
            raise unknown("row or column", name, DIMENSIONS)
        require(named.count(name) == 1, f"its rows and columns have {name} twice")
    require("method" in named, "its rows or its columns must have method")
