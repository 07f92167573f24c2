"""Section 4: salt-and-pepper noise on three images, and text on Cameraman."""

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver

IMAGES = ("house", "cameraman", "lena256")
COMPARED = ("fia", "fbia", "framelet_sb")
LEVELS = range(10, 100, 10)
TABLE_LEVELS = LEVELS[::2]
HISTORY_LEVELS = LEVELS[1::2]

# The paper tuned both for their best PSNR and prints no values. Each gets 24 points.
FIA_GRID = {"threshold": (8, 32), "final_threshold": (2, 0.5, 0.125), "hold": (10, 20, 40, 80)}
FBIA_GRID = {"gamma": (0.025, 0.05, 0.1, 0.2), "mu": (0.1, 1, 10), "tolerance": (1e-3, 1e-4)}


def noise_case(level: int) -> str:
    return f"salt_pepper_{level}"


def _compared(spline: str) -> list[Solver]:
    frame = {"spline": spline, "levels": 1}
    return [
        Solver("fia", frame, grid=FIA_GRID),
        Solver("fbia", frame, grid=FBIA_GRID),
        Solver("framelet_sb", frame, label="Algorithm 1"),
    ]


IMPULSES = Experiment(
    "impulses",
    IMAGES,
    {
        noise_case(level): {"kind": "salt_and_pepper", "share": level / 100, "strict": False}
        for level in LEVELS
    },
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
)
