"""Thick strokes and heavy noise on three images, and the decomposition of two fingerprints."""

from functools import partial

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver, example

SHOWN = "drawn"
DRAWINGS = (SHOWN, "drawn2")
IMAGES = (*DRAWINGS, "barbara256")
FINGERPRINTS = ("fingerprint1", "fingerprint2")
NOISES = (20, 50, 100)
NOISE = 100  # the paper's: the claims are judged at it, and the figures show it

# The paper prints the settings of neither for inpainting. Each gets twelve points.
DG3PD_GRID = {"mu1": (0.25, 1.5, 6), "mu2": (1, 6), "nu_per_noise": (0.7, 1.2)}
TVL2_GRID = {"beta": (0.005, 0.007, 0.01, 0.014, 0.02, 0.028, 0.04, 0.056, 0.08, 0.11, 0.16, 0.22)}

BASELINES = ("navier_stokes", "telea", "tvl2", "tvl2-smooth", "bm3d_random_fill")
OURS, FAIRER = "dg3pd", "navier_stokes_bm3d"
SOLVERS = [
    Solver("navier_stokes"),
    Solver("telea"),
    Solver("tvl2", grid=TVL2_GRID),
    Solver("tvl2", {"beta": 0.005}, "smooth", label="TV-L2, smooth"),
    Solver("bm3d_random_fill", parts_on=[SHOWN]),
    Solver(FAIRER),
    Solver("dg3pd", grid=DG3PD_GRID, parts_on=DRAWINGS),
]

# Figure 18's. Its nu of 15 is 28 for curvelets that are normalised as ours are.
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
BARBARA = _strokes_on("barbara", ["barbara256"])
WHOLE = Experiment(
    "fingerprints",
    FINGERPRINTS,
    {"whole": {"kind": "gaussian_noise", "noise": 0}},
    [Solver("dg3pd", FINGERPRINT_SETTINGS, parts_on=FINGERPRINTS)],
    draws=1,
)

MAIN_CLAIM = "DG3PD restores the texture in the holes best"
PAPER = Paper(
    "Thai and Gottschlich (2018). Simultaneous inpainting and denoising by directional global "
    "three-part decomposition.",
    [DRAWN, SECOND, BARBARA, WHOLE],
    {
        "table1": [DRAWN, SECOND, BARBARA],
        **{f"fig{number:02}": [DRAWN] for number in (*range(1, 10), 14)},
        **{f"fig{number}": [] for number in (11, 12, 13)},
        **{f"fig{number}": [WHOLE] for number in (16, 17, 18, 19)},
    },
    shows_added=["table1", "fig06"],
    main_claim=MAIN_CLAIM,
    example=example(SHOWN, "Strokes, noise 20", _CASES[case_name(20)], Solver("dg3pd")),
    scenes={x: [(SHOWN, case) for case in reversed(_CASES)] for x in ("fig06", "fig08")},
)
