"""Describe section 4: missing wavelet and Fourier coefficients of three images."""

from dataclasses import replace

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

SLOPE, CAMERAMAN, BARBARA = IMAGES = ("slope", "cameraman", "barbara256")
BEST = "idtdi_bm3d"
TV, W = ("adm", "ictdi_gradient"), "ictdi_framelet"
LOCAL = (*TV, W)
LONG = 3000
FIXED_TAUS = (10, 8, 5, 2, 1)
GAMMAS = (1, 10, 100, 1000)
DEFAULT_GAMMAS = {"ictdi_gradient": 10, "ictdi_framelet": 10, "idtdi_bm3d": 1000}

# The paper prints no settings for its baselines, so these are our choices.
ADM_SETTINGS = {"wavelet": {"mu": 0.182, "beta": 0.2}, "fourier": {"mu": 0.909, "beta": 1}}
NLTV_GRID = {"mu": (0.5, 1, 2, 5), "h": (7, 10, 15, 22)}
# Nor does it give p or tau for the two rivals of IDTDI on the BM3D frame.
FRAME_GRID = {"p": (0, 1), "tau_scale": (1, 0.3, 0.1)}


def with_gamma(method: str, gamma: int) -> Solver:
    if gamma == DEFAULT_GAMMAS[method]:
        return Solver(method)
    return Solver(method, {"gamma": gamma}, f"gamma{gamma}")


def run_on(solver: Solver) -> Solver:
    """Let a solver run past its own stop, to LONG iterations."""
    never_stop = {"tolerance": 0} if solver.method in LOCAL else {}
    return replace(
        solver,
        parameters={**solver.parameters, **never_stop, "max_iterations": LONG},
        variant="long",
        grid={},
        tuned_as=solver.name if solver.grid else "",
        first_stage=solver.name if solver.method == BEST else "",
        runs_per_job=None if solver.method in LOCAL else 1,
    )


WAVELET = Experiment(
    "wavelet",
    IMAGES,
    {"wavelet": {"kind": "wavelet_coefficients", "share": 0.5, "noise": 1}},
    [
        Solver("back_projection"),
        Solver("cubic_lowpass"),
        Solver("adm", ADM_SETTINGS["wavelet"]),
        Solver("ictdi_gradient"),
        Solver("ictdi_framelet"),
        Solver("idtdi_bm3d", runs_per_job=5),
    ],
    # A few lost coefficients at its edges move its PSNR by over 10 dB from mask to mask.
    more_draws={SLOPE: 12},
)
FOURIER = Experiment(
    "fourier",
    IMAGES,
    {"fourier": {"kind": "fourier_coefficients", "share": 0.6928, "square": 26, "noise": 0}},
    [
        Solver("back_projection"),
        Solver("adm", ADM_SETTINGS["fourier"]),
        Solver("nltv", grid=NLTV_GRID),
        Solver("ictdi_gradient"),
        Solver("ictdi_framelet"),
        Solver("idtdi_bm3d", runs_per_job=5),
    ],
)
# Only Figures 9 to 12 show the runs of LONG iterations.
_BEST_LONG = [run_on(Solver(BEST))]
WAVELET_LONG = Experiment(
    "wavelet_long", IMAGES, WAVELET.cases, _BEST_LONG, draws=1, more_draws={SLOPE: 3}
)
FOURIER_LONG = Experiment("fourier_long", IMAGES, FOURIER.cases, _BEST_LONG, draws=1)
RIVALS_LONG = Experiment(
    "rivals_long",
    [BARBARA],
    FOURIER.cases,
    [run_on(solver) for solver in FOURIER.solvers if solver.method in ("nltv", *LOCAL)],
    draws=1,
)
FRAME = Experiment(
    "frame",
    [BARBARA],
    FOURIER.cases,
    [
        Solver(name, {"max_iterations": LONG}, grid=FRAME_GRID, runs_per_job=1)
        for name in ("ictdi_bm3d", "admm_bm3d")
    ],
    draws=1,
)
BY_TAU = {t: Solver(BEST, {"tau": t, "max_iterations": LONG}, f"tau{t}") for t in FIXED_TAUS}
PARAMETERS = Experiment(
    "parameters",
    [BARBARA],
    FOURIER.cases,
    [
        *BY_TAU.values(),
        *(with_gamma(m, g) for m, own in DEFAULT_GAMMAS.items() for g in GAMMAS if g != own),
    ],
    draws=1,
)
# For a finding: how much BM3D could gain on Slope if the Fourier data had the wavelet data's noise.
NOISY = Experiment(
    "noisy",
    [SLOPE],
    {"noisy_fourier": {**FOURIER.cases["fourier"], "noise": 1}},
    [solver for solver in FOURIER.solvers if solver.name in LOCAL],
)
ALL_KNOWN = Experiment(
    "all_known",
    [SLOPE],
    {"all_known": {"kind": "gaussian_noise", "noise": 1}},
    [Solver("navier_stokes_bm3d")],
    draws=1,
)


def _compared(experiment: Experiment, image: str) -> Output:
    return Output(experiment.only(images=[image], draws=1), shows_added=True, opens_viewer=True)


_VARYING_TAU = FOURIER_LONG.only(images=[BARBARA])
_FIXED_TAU = PARAMETERS.only(solvers=[solver.name for solver in BY_TAU.values()])
PAPER = Paper(
    "Li and Zeng (2016). A new algorithm framework for image inpainting in transform domain.",
    [
        *(WAVELET, FOURIER, WAVELET_LONG, FOURIER_LONG, RIVALS_LONG),
        *(FRAME, PARAMETERS, NOISY, ALL_KNOWN),
    ],
    {
        "fig01": Output(images=IMAGES),
        "fig02": Output(*(x.only(images=[BARBARA], solvers=[]) for x in (WAVELET, FOURIER))),
        "fig03": _compared(WAVELET, SLOPE),
        "fig04": _compared(WAVELET, CAMERAMAN),
        "fig05": _compared(WAVELET, BARBARA),
        "fig06": _compared(FOURIER, SLOPE),
        "fig07": _compared(FOURIER, CAMERAMAN),
        "fig08": _compared(FOURIER, BARBARA),
        "fig09": Output(FRAME, _VARYING_TAU, opens_viewer=True),
        "fig10": Output(WAVELET_LONG.only(draws=1), FOURIER_LONG, RIVALS_LONG, FRAME),
        "fig11": Output(_FIXED_TAU, _VARYING_TAU, opens_viewer=True),
        "fig12": Output(_FIXED_TAU, _VARYING_TAU),
    },
    example=Experiment(
        "example", ["camera"], {"Wavelets lost": WAVELET.cases["wavelet"]}, [Solver(BEST)], draws=1
    ),
)

ON_THE_FRAME = (*(solver.name for solver in FRAME.solvers), BEST)
# The name of each method's run of LONG iterations on Barbara's Fourier data.
LONG_RUNS = {x.method: x.name for each in (FRAME, FOURIER_LONG, RIVALS_LONG) for x in each.solvers}
