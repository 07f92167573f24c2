"""Describe section IV: missing pixels and Gaussian noise on six images."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

BARCODE, CAMERAMAN, BOAT, MAN = "barcode", "cameraman_he2014", "boat_he2014", "man_he2014"
IMAGES = ("checkerboard", BARCODE, CAMERAMAN, BOAT, "bowl", MAN)
IDENTIFIED = (CAMERAMAN, BOAT, MAN)  # the three of which we have the authors' own files
SWEPT_IMAGES = (CAMERAMAN, BOAT)  # the sweeps take most of the time, so they leave Man out
LINE_IMAGES = (BARCODE, CAMERAMAN)
PROPOSED = ("isd_sb", "jlisd_sb")
STAGES = {"isd_sb": 4, "jlisd_sb": 3, "iisd_sb": 4}
SHARES = (30, 40, 50, 60)
FEWEST = SHARES[0]  # the share at which the noise and the parameters vary
NOISES = (5, 10)
NOISE_SWEEP = (0, 2.5, 5, 7.5, 10)

# The defaults that the authors' code states.
AUTHORS = {"authors_code": True, "mu": 0.02, "beta": 1}
# The paper prints MDAL's mu and gamma, which are its defaults here, and says that it tuned lambda.
MDAL_GRID = {"weight": (0.3, 2.5, 7, 20, 60, 180, 540)}

# The authors' code suggests a mu of 0.005 to 0.1 and a beta of 0.25 to 4. We go further, since the
# best values lie at those ends or beyond.
SWEEPS = {
    "mu": (0.001, 0.005, 0.01, 0.02, 0.05, 0.1),
    "beta": (0.25, 0.5, 1, 2, 4, 8, 16, 32),
    "rho": (2, 2.5, 3, 4, 5, 6),
    "eta": (3, 7, 11, 15, 20, 30),
}
SWEPT_STAGES = 8  # enough for the smallest rho and eta to pass their best


def case_name(share: int, noise: float) -> str:
    return f"missing_{share}_noise_{noise}"


TABLE_CASES = [case_name(share, noise) for noise, share in product(NOISES, SHARES)]


def swept(parameter: str, value: float) -> Solver:
    """Return ISD-SB, or JLISD-SB for eta, with one parameter moved."""
    method = "jlisd_sb" if parameter == "eta" else "isd_sb"
    if AUTHORS.get(parameter) == value:
        return Solver(method, AUTHORS)
    solver = Solver(method, {**AUTHORS, parameter: value}, f"{parameter}{value}")
    if parameter in ("rho", "eta"):
        parameters = {**solver.parameters, "stages": SWEPT_STAGES}
        return replace(solver, parameters=parameters, first_stage="sb", parts_on=SWEPT_IMAGES)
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


METHODS = tuple(solver.name for solver in _five())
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
    "other_noise", IMAGES, _cases([FEWEST], [n for n in NOISE_SWEEP if n not in NOISES]), _five(), 1
)
# The paper shows these two sweeps on an image that we lack, and says that its others behave alike.
MU_AND_BETA = _experiment(
    "mu_and_beta",
    SWEPT_IMAGES,
    _cases(SHARES, NOISES),
    [swept(name, x) for name in ("mu", "beta") for x in SWEEPS[name] if x != AUTHORS[name]],
    1,
)
RHO_AND_ETA = _experiment(
    "rho_and_eta",
    SWEPT_IMAGES,
    _cases([FEWEST], [5]),
    [swept(name, value) for name in ("rho", "eta") for value in SWEEPS[name]],
    1,
)
_LONG = {**AUTHORS, "stages": 6}
MORE_STAGES = _experiment(
    "more_stages",
    SWEPT_IMAGES,
    _cases(SHARES, NOISES),
    [Solver(method, _LONG, "long", first_stage="sb", parts_on=IMAGES) for method in PROPOSED],
    1,
)
# For a finding: the level weights as our copy of the paper has them, with mu and beta tuned.
_PRINTED = {"authors_code": True, "decay": 0.5}
SB_GRID = {"mu": (0.01, 0.02, 0.05, 0.1), "beta": (0.125, 0.5, 1, 2, 4, 8)}
HALVED_WEIGHTS = _experiment(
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


def _on_cameraman(*solvers: str, shares: Sequence[int] = SHARES) -> Experiment:
    cases = [case_name(share, 5) for share in shares]
    return SIGMA_5.only(images=[CAMERAMAN], cases=cases, solvers=solvers, draws=1)


def _swept(experiment: Experiment, parameter: str) -> Experiment:
    moved = [swept(parameter, x) for x in SWEEPS[parameter] if x != AUTHORS.get(parameter)]
    return experiment.only(solvers=[solver.name for solver in moved])


_AT_DEFAULTS = [
    x.only(images=SWEPT_IMAGES, solvers=["isd_sb"], draws=1) for x in (SIGMA_5, SIGMA_10)
]
_FIVE_METHODS = Output(_on_cameraman(*METHODS), shows_added=True, opens_viewer=True)
_SUPPORTS = Output(_on_cameraman(*STAGES, shares=[FEWEST]))
_AGAINST_NOISE = Output(
    SIGMA_5.only(cases=[case_name(FEWEST, 5)], draws=1),
    SIGMA_10.only(cases=[case_name(FEWEST, 10)], draws=1),
    OTHER_NOISE,
    shows_added=True,
)
PAPER = Paper(
    "He and Wang (2014). Iterative support detection-based split Bregman method for wavelet "
    "frame-based image inpainting.",
    [SIGMA_5, SIGMA_10, LINES, OTHER_NOISE, MU_AND_BETA, RHO_AND_ETA, MORE_STAGES, HALVED_WEIGHTS],
    {
        "table1": Output(SIGMA_5, shows_added=True),
        "table2": Output(SIGMA_10, shows_added=True),
        "fig03": Output(images=IMAGES),
        "fig04": Output(images=IMAGES),
        "fig05": Output(_swept(MU_AND_BETA, "mu"), *_AT_DEFAULTS),
        "fig06": Output(_swept(MU_AND_BETA, "beta"), *_AT_DEFAULTS),
        "fig07": Output(_on_cameraman("isd_sb")),
        "fig08": Output(_on_cameraman("jlisd_sb")),
        "fig09": _FIVE_METHODS,
        "fig10": _FIVE_METHODS,
        "fig11": _SUPPORTS,
        "fig12": _SUPPORTS,
        "fig13": Output(
            LINES.only(images=LINE_IMAGES[::-1], draws=1), shows_added=True, opens_viewer=True
        ),
        "fig14": _AGAINST_NOISE,
        "fig15": _AGAINST_NOISE,
        "fig16": Output(_swept(RHO_AND_ETA, "rho")),
        "fig17": Output(_swept(RHO_AND_ETA, "eta")),
    },
    viewer_metrics=("snr", "ssim_range1"),
    example=Experiment(
        "example",
        ["cat"],
        {"60% missing": {"kind": "random_pixels", "share": 0.6, "noise": 5}},
        [Solver("jlisd_sb", AUTHORS)],
        draws=1,
    ),
)
