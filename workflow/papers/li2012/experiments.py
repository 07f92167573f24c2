"""Section 4: salt-and-pepper noise on three images, and text on Cameraman."""

from typing import Any

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver, example

IMAGES = ("house", "cameraman", "lena256")
COMPARED = ("fia", "fbia", "framelet_sb")
LEVELS = range(10, 100, 10)
TABLE_LEVELS = LEVELS[::2]
HISTORY_LEVELS = LEVELS[1::2]

# The paper tuned both rivals and prints no settings; readings.yaml has the answers.
FIA_SCHEDULE = {"threshold": 32, "final_threshold": 1, "hold": 20}
FBIA_GRID = {"gamma": (0.025, 0.05, 0.1, 0.2), "mu": (0.1, 1, 10), "tolerance": (1e-3, 1e-4)}


def noise_case(level: int) -> str:
    return f"salt_pepper_{level}"


def _compared(spline: str) -> list[Solver]:
    frame: dict[str, Any] = {"spline": spline, "levels": 1}
    return [
        Solver("fia", frame | FIA_SCHEDULE),
        Solver("fbia", frame, grid=FBIA_GRID),
        Solver("framelet_sb", frame | {"watch_all_pixels": True}, label="Algorithm 1"),
    ]


_IMPULSES = {"kind": "salt_and_pepper", "strict": False, "start_on_noise": True}
IMPULSES = Experiment(
    "impulses",
    IMAGES,
    {noise_case(level): {**_IMPULSES, "share": level / 100} for level in LEVELS},
    [Solver("amf"), *_compared("cubic")],
)
TEXT = Experiment(
    "text", ["cameraman"], {"text": {"kind": "text", "start_on_ink": True}}, _compared("linear")
)

MAIN_CLAIM = "Algorithm 1 takes much less time than FIA and FBIA"
PAPER = Paper(
    "Li, Shen and Yang (2012). Split-Bregman iteration for framelet based image inpainting.",
    [IMPULSES, TEXT],
    {"table1": [IMPULSES], "fig01": [IMPULSES], "fig02": [IMPULSES], "fig03": [TEXT]},
    shows_added=["table1", "fig01", "fig02", "fig03"],
    main_claim=MAIN_CLAIM,
    timed_against="framelet_sb",
    example=example(
        "coffee",
        "70% impulses",
        {**_IMPULSES, "share": 0.7},
        _compared("cubic")[-1],
    ),
    scenes={"fig03": [("cameraman", "text")]},
)
