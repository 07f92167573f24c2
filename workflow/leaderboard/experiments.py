"""Describe nine tasks on free images. The damage is that of the papers, where they have it."""

from dataclasses import replace
from typing import Any

from inpaintbench.study import Experiment, Output, Paper

IMAGES = ("astronaut", "brick", "camera", "cat", "coffee", "rocket")
COLOUR_IMAGES = ("astronaut_rgb", "cat_rgb", "coffee_rgb", "rocket_rgb")
# These are as large as the scored images, since the best settings depend on the size.
TUNING_IMAGES = ("coins256", "portrait256", "tissue256")
COLOUR_TUNING_IMAGES = ("portrait256_rgb", "tissue256_rgb")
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
COLOUR_TASKS = {"Colour impulses": {"kind": "salt_and_pepper", "share": 0.5}}

# Images differ far more than draws do, so time goes into several images and one draw of each.
GREY = Experiment("tasks", IMAGES, TASKS, solvers=[], draws=1)
COLOUR = Experiment("colour", COLOUR_IMAGES, COLOUR_TASKS, solvers=[], draws=1)
PAPER = Paper(
    "Every method, tuned for each of nine tasks, on free images.",
    [GREY, COLOUR],
    {
        **dict.fromkeys(["table1", "table2", "fig01"], Output(GREY, COLOUR)),
        "fig02": Output(GREY, COLOUR, opens_viewer=True),
    },
    tuning=[
        replace(GREY, name="tuning", images=TUNING_IMAGES),
        replace(COLOUR, name="colour_tuning", images=COLOUR_TUNING_IMAGES),
    ],
    every_method=True,
)
