"""Describe section 4: salt-and-pepper noise on three images, and text on Cameraman."""

from typing import Any

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

HOUSE, CAMERAMAN, LENA = IMAGES = ("house", "cameraman", "lena256")
LEVELS = range(10, 100, 10)
TABLE_LEVELS = LEVELS[::2]
HISTORY_LEVELS = LEVELS[1::2]

# The paper tuned both rivals and prints no settings, so the ends and the grids are our choices.
FIA_THRESHOLDS = {"threshold": 32, "final_threshold": 1}
FIA_GRID = {"hold": (10, 20, 40, 80, 160)}
# The inner loop runs to its limit, by the one stopping rule that the paper prints.
FBIA_LOOPS = {"inner_steps": 2000, "inner_tolerance": 1e-3}
FBIA_GRID = {"gamma": (0.025, 0.05, 0.1, 0.2), "mu": (0.1, 1, 10), "tolerance": (1e-3, 1e-4)}


def noise_case(level: int) -> str:
    return f"salt_pepper_{level}"


def _compared(spline: str) -> list[Solver]:
    frame: dict[str, Any] = {"spline": spline, "levels": 1}
    return [
        Solver("fia", frame | FIA_THRESHOLDS, grid=FIA_GRID),
        Solver("fbia", frame | FBIA_LOOPS, grid=FBIA_GRID),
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
    "text", [CAMERAMAN], {"text": {"kind": "text", "start_on_ink": True}}, _compared("linear")
)

COMPARED = tuple(solver.name for solver in TEXT.solvers)

_IN_TABLE = IMPULSES.only(cases=map(noise_case, TABLE_LEVELS), solvers=COMPARED)
_HISTORIES = IMPULSES.only(
    images=[HOUSE], cases=map(noise_case, HISTORY_LEVELS), solvers=COMPARED, draws=1
)
PAPER = Paper(
    "Li, Shen and Yang (2012). Split-Bregman iteration for framelet based image inpainting.",
    [IMPULSES, TEXT],
    {
        "table1": Output(_IN_TABLE, shows_added=True),
        "fig01": Output(IMPULSES, shows_added=True),
        "fig02": Output(_HISTORIES, shows_added=True),
        "fig03": Output(TEXT.only(draws=1), shows_added=True, opens_viewer=True),
    },
    example=Experiment(
        "example",
        ["coffee"],
        {"70% impulses": {**_IMPULSES, "share": 0.7}},
        _compared("cubic")[-1:],
        draws=1,
    ),
)
