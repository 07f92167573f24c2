"""What the files of a paper's folder import: to describe it, to show its results, and to judge it.

The names load on first use, so that planning a run needs no plotting library.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from inpaintbench.suite.cells import Cell, with_best
    from inpaintbench.suite.describing.experiments import Experiment, Output, Paper, Solver
    from inpaintbench.suite.judging.claims import Claims
    from inpaintbench.suite.judging.comparisons import Comparison
    from inpaintbench.suite.judging.rankings import Measured
    from inpaintbench.suite.judging.verdicts import Finding
    from inpaintbench.suite.results import Results
    from inpaintbench.suite.showing.plotting import (
        Panel,
        Region,
        image_grid,
        image_table,
        line_styles,
        plot_grid,
        shades,
        shared_legend,
    )
    from inpaintbench.suite.showing.tables import Table

__all__ = [
    "Cell",
    "Claims",
    "Comparison",
    "Experiment",
    "Finding",
    "Measured",
    "Output",
    "Panel",
    "Paper",
    "Region",
    "Results",
    "Solver",
    "Table",
    "image_grid",
    "image_table",
    "line_styles",
    "plot_grid",
    "shades",
    "shared_legend",
    "with_best",
]
# From the quickest to load to the slowest.
_HOMES = (
    *("describing.experiments", "cells", "showing.tables", "results"),
    *("judging.rankings", "judging.claims", "judging.comparisons", "judging.verdicts"),
    "showing.plotting",
)


def __getattr__(name: str) -> Any:
    for home in _HOMES if name in __all__ else ():
        if name in (names := vars(import_module(f"inpaintbench.suite.{home}"))):
            return names[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
