"""Section 4: missing wavelet and Fourier coefficients of three images."""

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver

IMAGES = ("slope", "cameraman", "barbara256")
BARBARA = "barbara256"
LONG = 3000
FIXED_TAUS = (10, 8, 5, 2, 1)
GAMMAS = (10, 100, 1000)
DEFAULT_GAMMAS = {"ictdi_gradient": 10, "ictdi_framelet": 10, "idtdi_bm3d": 1000}

# The paper tuned its baselines and prints no values. Zhang's code for NLTV has mu 10 and h 15.
ADM_GRID = {"mu": (0.5, 2, 8, 32), "beta": (0.03, 0.1, 0.3)}
NLTV_GRID = {"mu": (0.5, 1, 2, 5), "h": (7, 10, 15, 22)}
# Nor does it give p or tau for the two rivals of IDTDI on the BM3D frame.
FRAME_GRID = {"p": (0, 1), "tau_scale": (1, 0.3, 0.1)}

_ALL_LONG = dict.fromkeys(IMAGES, LONG)
_BARBARA_LONG = {BARBARA: LONG}


def with_gamma(method: str, gamma: int) -> Solver:
    if gamma == DEFAULT_GAMMAS[method]:
        return Solver(method)
    return Solver(method, {"gamma": gamma}, f"gamma{gamma}")


WAVELET = Experiment(
    "wavelet",
    IMAGES,
    {"wavelet": {"kind": "wavelet_coefficients", "share": 0.5, "noise": 1}},
    [
        Solver("back_projection"),
        Solver("cubic_lowpass"),
        Solver("adm", grid=ADM_GRID),
        Solver("ictdi_gradient"),
        Solver("ictdi_framelet"),
        Solver("idtdi_bm3d", extend_to=_ALL_LONG),
    ],
)
FOURIER = Experiment(
    "fourier",
    IMAGES,
    {"fourier": {"kind": "fourier_coefficients", "share": 0.6928, "square": 26, "noise": 1}},
    [
        Solver("back_projection"),
        Solver("adm", grid=ADM_GRID, extend_to=_BARBARA_LONG),
        Solver("nltv", grid=NLTV_GRID, extend_to=_BARBARA_LONG),
        Solver("ictdi_gradient", extend_to=_BARBARA_LONG),
        Solver("ictdi_framelet", extend_to=_BARBARA_LONG),
        Solver("idtdi_bm3d", extend_to=_ALL_LONG),
    ],
)
FRAME = Experiment(
    "frame",
    [BARBARA],
    FOURIER.cases,
    [
        Solver(name, {"max_iterations": LONG}, grid=FRAME_GRID)
        for name in ("ictdi_bm3d", "admm_bm3d")
    ],
    draws=1,
)
PARAMETERS = Experiment(
    "parameters",
    [BARBARA],
    FOURIER.cases,
    [
        *(Solver("idtdi_bm3d", {"tau": t, "max_iterations": LONG}, f"tau{t}") for t in FIXED_TAUS),
        *(with_gamma(m, g) for m, own in DEFAULT_GAMMAS.items() for g in GAMMAS if g != own),
    ],
    draws=1,
)
# For a finding.
ONE_STAGE = Experiment(
    "one_stage",
    IMAGES,
    {**WAVELET.cases, **FOURIER.cases},
    [Solver("idtdi_bm3d", {"wiener": False}, "one_stage")],
    draws=1,
)

MAIN_CLAIM = "IDTDI-BM3D has the highest PSNR"
PAPER = Paper(
    "Li and Zeng (2016). A new algorithm framework for image inpainting in transform domain.",
    [WAVELET, FOURIER, FRAME, PARAMETERS, ONE_STAGE],
    {
        **dict.fromkeys(["fig01", "fig03", "fig04", "fig05"], (WAVELET,)),
        **dict.fromkeys(["fig06", "fig07", "fig08"], (FOURIER,)),
        **dict.fromkeys(["fig11", "fig12"], (FOURIER, PARAMETERS)),
        "fig02": (WAVELET, FOURIER),
        "fig09": (FOURIER, FRAME),
        "fig10": (WAVELET, FOURIER, FRAME),
    },
    shows_added=[f"fig0{number}" for number in range(3, 9)],
    main_claim=MAIN_CLAIM,
)

ON_THE_FRAME = ("ictdi_bm3d", "admm_bm3d", "idtdi_bm3d")
BEST = "idtdi_bm3d"
LOCAL = ("adm", "ictdi_gradient", "ictdi_framelet")
