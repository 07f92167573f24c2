"""Draw Figures 3 to 17. The paper's first two are diagrams."""

from .curves import fig04, fig05, fig06, fig14, fig15, fig16, fig17
from .pictures import fig03, fig07, fig08, fig09, fig10, fig11, fig12, fig13

__all__ = [
    "fig03",
    "fig04",
    "fig05",
    "fig06",
    "fig07",
    "fig08",
    "fig09",
    "fig10",
    "fig11",
    "fig12",
    "fig13",
    "fig14",
    "fig15",
    "fig16",
    "fig17",
]
