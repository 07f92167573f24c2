"""Describe the two tasks on which strong results of other papers can be set beside ours."""

from inpaintbench.study import Experiment, Output, Paper, Solver

OURS = "low_rank"
MISSING = Experiment(
    "missing",
    ("cameraman", "house", "lena512", "barbara512"),
    {"80% missing": {"kind": "random_pixels", "share": 0.8}},
    [Solver(OURS), Solver("ffdnet_pnp")],
    draws=16,  # one draw varies by 0.4 dB on House
)
CLASSIC5 = Experiment(
    "classic5",
    [f"classic5_{name}" for name in ("baboon", "barbara", "boats", "lena", "peppers")],
    {"JPEG 10": {"kind": "jpeg", "quality": 10}},
    [Solver("half_bit"), Solver(OURS)],
    draws=1,
    scoring={"round": True},
)
PAPER = Paper(
    "Our method low_rank and a trained denoiser, beside results that other papers publish.",
    [MISSING, CLASSIC5],
    {"table1": Output(MISSING, CLASSIC5)},
)
