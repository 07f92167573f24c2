"""Offer what a paper's folder imports to describe the paper, show its results and judge it.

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
    from inpaintbench.suite.quoted import read_quoted
    from inpaintbench.suite.results import Results
    from inpaintbench.suite.showing.baseline import baseline_table
    from inpaintbench.suite.showing.close_ups import Panels
    from inpaintbench.suite.showing.means import MeansTable
    from inpaintbench.suite.showing.panels import Panel, Region, image_grid, image_table
    from inpaintbench.suite.showing.plots import Convergence, QualityTime
    from inpaintbench.suite.showing.plotting import plot_grid, shared_legend
    from inpaintbench.suite.showing.sensitivity import Sensitivity
    from inpaintbench.suite.showing.style import line_styles, shades
    from inpaintbench.suite.showing.tables import Table

__all__ = [
    "Cell",
    "Claims",
    "Comparison",
    "Convergence",
    "Experiment",
    "Finding",
    "MeansTable",
    "Measured",
    "Output",
    "Panel",
    "Panels",
    "Paper",
    "QualityTime",
    "Region",
    "Results",
    "Sensitivity",
    "Solver",
    "Table",
    "baseline_table",
    "image_grid",
    "image_table",
    "line_styles",
    "plot_grid",
    "read_quoted",
    "shades",
    "shared_legend",
    "with_best",
]
# The modules that hold the names, from the quickest to load to the slowest.
_HOMES = (
    *("describing.experiments", "cells", "showing.tables", "quoted", "results"),
    *("showing.means", "showing.baseline"),
    *("judging.rankings", "judging.claims", "judging.comparisons", "judging.verdicts"),
    *("showing.style", "showing.plotting", "showing.panels", "showing.plots"),
    *("showing.sensitivity", "showing.close_ups"),
)


def __getattr__(name: str) -> Any:
    for home in _HOMES if name in __all__ else ():
        if name in (names := vars(import_module(f"inpaintbench.suite.{home}"))):
            return names[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
