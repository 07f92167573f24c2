"""Draw Figures 1 to 19, apart from the diagrams 10 and 15."""

from .decomposition_figures import fig01, fig02, fig03, fig09, fig14
from .filter_figures import fig11, fig12, fig13, fig16, fig17, fig18, fig19
from .restoration_figures import fig04, fig05, fig06, fig07, fig08

__all__ = [
    "fig01",
    "fig02",
    "fig03",
    "fig04",
    "fig05",
    "fig06",
    "fig07",
    "fig08",
    "fig09",
    "fig11",
    "fig12",
    "fig13",
    "fig14",
    "fig16",
    "fig17",
    "fig18",
    "fig19",
]
