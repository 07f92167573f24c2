"""Section 4: missing wavelet and Fourier coefficients of three images."""

from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver, example

IMAGES = ("slope", "cameraman", "barbara256")
BARBARA = "barbara256"
LONG = 3000
FIXED_TAUS = (10, 8, 5, 2, 1)
GAMMAS = (1, 10, 100, 1000)
DEFAULT_GAMMAS = {"ictdi_gradient": 10, "ictdi_framelet": 10, "idtdi_bm3d": 1000}

# The paper prints no settings for its baselines; readings.yaml has the answers.
ADM_SETTINGS = {"wavelet": {"mu": 0.182, "beta": 0.2}, "fourier": {"mu": 0.909, "beta": 1}}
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
        Solver("adm", ADM_SETTINGS["wavelet"]),
        Solver("ictdi_gradient"),
        Solver("ictdi_framelet"),
        Solver("idtdi_bm3d", extend_to=_ALL_LONG, extend_all_on=["slope"]),
    ],
    # A few lost coefficients at its edges move its PSNR by over 10 dB from mask to mask.
    more_draws={"slope": 12},
)
FOURIER = Experiment(
    "fourier",
    IMAGES,
    {"fourier": {"kind": "fourier_coefficients", "share": 0.6928, "square": 26, "noise": 1}},
    [
        Solver("back_projection"),
        Solver("adm", ADM_SETTINGS["fourier"], extend_to=_BARBARA_LONG),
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
# For a finding: what the noise alone leaves of Slope.
ALL_KNOWN = Experiment(
    "all_known",
    ["slope"],
    {"all_known": {"kind": "gaussian_noise", "noise": 1}},
    [Solver("navier_stokes_bm3d")],
    draws=1,
)

MAIN_CLAIMS = {
    "wavelet": "With wavelet data, IDTDI-BM3D has the highest PSNR",
    "fourier": "With Fourier data, IDTDI-BM3D has the highest PSNR",
}
PAPER = Paper(
    "Li and Zeng (2016). A new algorithm framework for image inpainting in transform domain.",
    [WAVELET, FOURIER, FRAME, PARAMETERS, ALL_KNOWN],
    {
        **dict.fromkeys(["fig01", "fig03", "fig04", "fig05"], (WAVELET,)),
        **dict.fromkeys(["fig06", "fig07", "fig08"], (FOURIER,)),
        **dict.fromkeys(["fig11", "fig12"], (FOURIER, PARAMETERS)),
        "fig02": (WAVELET, FOURIER),
        "fig09": (FOURIER, FRAME),
        "fig10": (WAVELET, FOURIER, FRAME),
    },
    shows_added=[f"fig0{number}" for number in range(3, 9)],
    main_claim=list(MAIN_CLAIMS.values()),
    example=example("camera", "Wavelets lost", WAVELET.cases["wavelet"], Solver("idtdi_bm3d")),
    scenes={
        f"fig{first + place:02}": [(image, case)]
        for first, case in ((3, "wavelet"), (6, "fourier"))
        for place, image in enumerate(IMAGES)
    },
)

ON_THE_FRAME = ("ictdi_bm3d", "admm_bm3d", "idtdi_bm3d")
BEST = "idtdi_bm3d"
TV, W = ("adm", "ictdi_gradient"), "ictdi_framelet"
LOCAL = (*TV, W)
