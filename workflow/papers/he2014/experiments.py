"""Section IV: missing pixels and Gaussian noise on six images."""

from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver, example

CAMERAMAN = "cameraman_he2014"
IMAGES = ("checkerboard", "barcode", CAMERAMAN, "boat", "bowl", "man")
IDENTIFIED = (CAMERAMAN, "boat")  # the two whose published values can be compared
LINE_IMAGES = ("barcode", CAMERAMAN)
METHODS = ("sb", "mdal", "isd_sb", "jlisd_sb", "iisd_sb")
PROPOSED = ("isd_sb", "jlisd_sb")
STAGES = {"isd_sb": 4, "jlisd_sb": 3, "iisd_sb": 4}
SHARES = (30, 40, 50, 60)
NOISES = (5, 10)
NOISE_SWEEP = (0, 2.5, 5, 7.5, 10)

# The defaults that the authors' code states.
AUTHORS = {"authors_code": True, "mu": 0.02, "beta": 1}
# The paper tuned MDAL for its best scores and prints no value.
MDAL_GRID = {"weight": (0.3, 2.5, 7, 20, 60, 180, 540)}

# mu and beta go over the ranges that the authors' code states.
SWEEPS = {
    "mu": (0.005, 0.01, 0.02, 0.05, 0.1),
    "beta": (0.25, 0.5, 1, 2, 4),
    "rho": (2, 2.5, 3, 4, 5, 6),
    "eta": (3, 7, 11, 15, 20, 30),
}
SWEPT_STAGES = 8  # enough for the smallest rho and eta to pass their best


def case_name(share: int, noise: float) -> str:
    return f"missing_{share}_noise_{noise}"


TABLE_CASES = [case_name(share, noise) for noise, share in product(NOISES, SHARES)]


def swept(parameter: str, value: float) -> Solver:
    """ISD-SB, or JLISD-SB for eta, with one parameter moved."""
    method = "jlisd_sb" if parameter == "eta" else "isd_sb"
    if AUTHORS.get(parameter) == value:
        return Solver(method, AUTHORS)
    solver = Solver(method, {**AUTHORS, parameter: value}, f"{parameter}{value}")
    if parameter in ("rho", "eta"):
        parameters = {**solver.parameters, "stages": SWEPT_STAGES}
        return replace(solver, parameters=parameters, first_stage="sb", parts_on=IDENTIFIED)
    return solver


def _cases(shares: Any, noises: Any) -> dict[str, dict[str, Any]]:
    return {
        case_name(share, noise): {"kind": "random_pixels", "share": share / 100, "noise": noise}
        for noise, share in product(noises, shares)
    }


def _five(parts_on: tuple[str, ...] = ()) -> list[Solver]:
    return [
        Solver("sb", AUTHORS),
        Solver("mdal", {"periodic": True, "warm_start": False}, grid=MDAL_GRID),
        *(Solver(m, AUTHORS, first_stage="sb", parts_on=parts_on) for m in STAGES),
    ]


_experiment = partial(Experiment, metrics=["psnr", "snr", "ssim", "ssim_range1"])

SIGMA_5 = _experiment("sigma5", IMAGES, _cases(SHARES, [5]), _five(parts_on=(CAMERAMAN,)))
SIGMA_10 = _experiment("sigma10", IMAGES, _cases(SHARES, [10]), _five())
LINES = _experiment(
    "lines",
    LINE_IMAGES,
    {"lines": {"kind": "strokes", "count": 14, "width": 3, "noise": 5}},
    _five(),
    more_draws={CAMERAMAN: 12},
)
OTHER_NOISE = _experiment(
    "other_noise", IMAGES, _cases([30], [n for n in NOISE_SWEEP if n not in NOISES]), _five(), 1
)
# The paper shows these two sweeps on an image that we lack, and says that its others behave alike.
MU_AND_BETA = _experiment(
    "mu_and_beta",
    IDENTIFIED,
    _cases(SHARES, NOISES),
    [swept(name, x) for name in ("mu", "beta") for x in SWEEPS[name] if x != AUTHORS[name]],
    1,
)
RHO_AND_ETA = _experiment(
    "rho_and_eta",
    IDENTIFIED,
    _cases([30], [5]),
    [swept(name, value) for name in ("rho", "eta") for value in SWEEPS[name]],
    1,
)
_LONG = {**AUTHORS, "stages": 6}
MORE_STAGES = _experiment(
    "more_stages",
    IDENTIFIED,
    _cases(SHARES, NOISES),
    [Solver(method, _LONG, "long", first_stage="sb", parts_on=IMAGES) for method in PROPOSED],
    1,
)
# The level weights as the paper prints them, with mu and beta tuned to suit, for a finding.
_PRINTED = {"authors_code": True, "decay": 0.5}
SB_GRID = {"mu": (0.01, 0.02, 0.05, 0.1), "beta": (0.125, 0.5, 1, 2, 4, 8)}
MISPRINT = _experiment(
    "misprint",
    [CAMERAMAN],
    _cases(SHARES, [5]),
    [
        Solver("sb", _PRINTED, "printed", grid=SB_GRID),
        *(
            Solver(m, _PRINTED, "printed", tuned_as="sb-printed", first_stage="sb-printed")
            for m in PROPOSED
        ),
    ],
    1,
)

MAIN_CLAIM = "Support detection is overall better than SB"
PAPER = Paper(
    "He and Wang (2014). Iterative support detection-based split Bregman method for wavelet "
    "frame-based image inpainting.",
    [SIGMA_5, SIGMA_10, LINES, OTHER_NOISE, MU_AND_BETA, RHO_AND_ETA, MORE_STAGES, MISPRINT],
    {
        "table1": [SIGMA_5],
        "table2": [SIGMA_10],
        **{f"fig{number:02}": [SIGMA_5] for number in (3, 4, 7, 8, 9, 10, 11, 12)},
        **dict.fromkeys(["fig05", "fig06"], (SIGMA_5, SIGMA_10, MU_AND_BETA)),
        "fig13": [LINES],
        **dict.fromkeys(["fig14", "fig15"], (SIGMA_5, SIGMA_10, OTHER_NOISE)),
        **dict.fromkeys(["fig16", "fig17"], (RHO_AND_ETA,)),
    },
    shows_added=["table1", "table2", "fig09", "fig10", "fig13", "fig14", "fig15"],
    main_claim=MAIN_CLAIM,
    example=example(
        "cat",
        "60% missing",
        {"kind": "random_pixels", "share": 0.6, "noise": 5},
        Solver("jlisd_sb", AUTHORS),
    ),
    scenes={
        **{x: [(CAMERAMAN, case) for case in SIGMA_5.cases] for x in ("fig09", "fig10")},
        "fig13": [(CAMERAMAN, "lines"), ("barcode", "lines")],
    },
)
