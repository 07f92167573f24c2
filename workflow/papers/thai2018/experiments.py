"""Describe thick strokes and heavy noise on three images, and two fingerprints to decompose."""

from functools import partial

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

SHOWN = "drawn"
DRAWINGS = (SHOWN, "drawn2")
IMAGES = (*DRAWINGS, "barbara256")
FINGERPRINTS = ("fingerprint1", "fingerprint2")
NOISES = (20, 50, 100)
NOISE = 100  # the paper's: the claims are judged at it, and the figures show it

# The paper prints the inpainting settings of neither method. Each gets a grid of twelve points.
DG3PD_GRID = {"mu1": (0.25, 1.5, 6), "mu2": (1, 6), "nu_per_noise": (0.7, 1.2)}
TVL2_GRID = {"beta": (0.005, 0.007, 0.01, 0.014, 0.02, 0.028, 0.04, 0.056, 0.08, 0.11, 0.16, 0.22)}

OURS, BM3D, FAIRER = "dg3pd", "bm3d_random_fill", "navier_stokes_bm3d"
INPAINTERS = [
    Solver("navier_stokes"),
    Solver("telea"),
    Solver("tvl2", grid=TVL2_GRID),
    Solver("tvl2", {"beta": 0.005}, "smooth", label="TV-L2, smooth"),
]
SOLVERS = [
    *INPAINTERS,
    Solver(BM3D, parts_on=[SHOWN], runs_per_job=5),
    Solver(FAIRER),
    Solver(OURS, grid=DG3PD_GRID, parts_on=DRAWINGS, runs_per_job=2),
]
BASELINES = (*(solver.name for solver in INPAINTERS), BM3D)

# These are the settings of Figure 18. Its nu of 15 is 28 for curvelets that are normalised as ours
# are.
FINGERPRINT_SETTINGS = {
    **{"beta4": 0.03, "theta": 0.9, "L": 100, "S": 4, "c1": 1, "c2": 1.3, "c_mu": 0.03},
    **{"nu": 28, "low_pass_share": 1, "restore_texture": False},
}


def case_name(noise: int) -> str:
    return f"strokes_noise_{noise}"


_STROKES = {"kind": "strokes", "count": 5, "width": 10, "straight": True}
_CASES = {case_name(noise): {**_STROKES, "noise": noise} for noise in NOISES}

# Where five strokes fall matters much, so one draw does not tell the points of a grid apart.
_strokes_on = partial(Experiment, cases=_CASES, solvers=SOLVERS, tuning_draws=3)
DRAWN = _strokes_on("drawn", [SHOWN])
SECOND = _strokes_on("held_out", DRAWINGS[1:])
BARBARA = _strokes_on("barbara", IMAGES[2:])
WHOLE = Experiment(
    "fingerprints",
    FINGERPRINTS,
    {"whole": {"kind": "gaussian_noise", "noise": 0}},
    [Solver("dg3pd", FINGERPRINT_SETTINGS, parts_on=FINGERPRINTS)],
    draws=1,
)

_SHOWN_CASE = DRAWN.only(cases=[case_name(NOISE)], draws=1)
_DECOMPOSED = Output(_SHOWN_CASE.only(solvers=[OURS]))
_BESIDE_BASELINES = _SHOWN_CASE.only(solvers=[*BASELINES[:-1], OURS])
PAPER = Paper(
    "Thai and Gottschlich (2018). Simultaneous inpainting and denoising by directional global "
    "three-part decomposition.",
    [DRAWN, SECOND, BARBARA, WHOLE],
    {
        "table1": Output(DRAWN, SECOND, BARBARA, shows_added=True),
        **dict.fromkeys(["fig01", "fig02", "fig03", "fig04", "fig05"], _DECOMPOSED),
        "fig06": Output(_BESIDE_BASELINES, shows_added=True, opens_viewer=True),
        "fig07": Output(_SHOWN_CASE.only(solvers=[])),
        "fig08": Output(_SHOWN_CASE.only(solvers=[BM3D, FAIRER]), opens_viewer=True),
        "fig09": _DECOMPOSED,
        **dict.fromkeys(["fig11", "fig12", "fig13"], Output()),
        "fig14": _DECOMPOSED,
        "fig16": Output(WHOLE.only(images=FINGERPRINTS[1:])),
        "fig17": Output(WHOLE),
        **dict.fromkeys(["fig18", "fig19"], Output(WHOLE.only(images=FINGERPRINTS[:1]))),
    },
    example=Experiment(
        "example",
        [SHOWN],
        {"Strokes, noise 20": {**_STROKES, "noise": 20}},
        [Solver(OURS)],
        draws=1,
    ),
)
