"""Eight tasks on six free images. The damage is that of the papers, where they have it."""

from collections.abc import Sequence
from typing import Any

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver

IMAGES = ("astronaut", "brick", "camera", "cat", "coffee", "rocket")
TASKS: dict[str, dict[str, Any]] = {
    "50% missing": {"kind": "random_pixels", "share": 0.5},
    "80% missing": {"kind": "random_pixels", "share": 0.8},
    "Text": {"kind": "text"},
    "Strokes, noise": {"kind": "strokes", "count": 5, "width": 10, "straight": True, "noise": 20},
    "70% impulses": {"kind": "salt_and_pepper", "share": 0.7},
    "Wavelet": {"kind": "wavelet_coefficients", "share": 0.5, "noise": 1},
    "Fourier": {"kind": "fourier_coefficients", "share": 0.6928, "noise": 1},
    "JPEG 10": {"kind": "jpeg", "quality": 10},
}


def contest_of(solvers: Sequence[Solver]) -> Paper:
    # Images differ far more than draws do, so time goes into six images and one draw of each.
    tasks = Experiment("tasks", IMAGES, TASKS, solvers, draws=1)
    outputs = dict.fromkeys(["table1", "table2", "fig01", "fig02"], (tasks,))
    return Paper(
        "Every method with its defaults, on eight tasks and six free images.", [tasks], outputs
    )
