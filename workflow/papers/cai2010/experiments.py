"""Describe section 4: Lena and Peppers, compressed with the block DCT and the 9/7 wavelet."""

from math import log2

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)

LENA, PEPPERS = IMAGES = ("lena512", "peppers")
TRANSFORMS = {"dct": "dct", "wavelet": "9/7"}
NAMES = {"dct": "8x8 DCT", "wavelet": "9/7 wavelet"}
STEPS = {"dct": 16, "wavelet": 64}
THRESHOLDS = {"dct": (8, 12, 20, 28, 40, 56, 80), "wavelet": (8, 16, 24, 40, 64, 96, 128, 192)}

# The paper gives no thresholds. These, its PSNRs of plain decoding, are inputs that set them.
DECODED_PSNR = {
    LENA: {"dct": 31.74, "wavelet": 26.04},
    PEPPERS: {"dct": 31.48, "wavelet": 26.00},
}

# The paper runs 3 to 10 iterations.
ITERATIONS = {"max_iterations": (3, 4, 5, 6, 8, 10)}
BEFORE_AND_AFTER = [
    Solver("half_bit"),
    Solver("framelet_dequantize", {"threshold": 3}, grid=ITERATIONS),
]
WITH_TV = [*BEFORE_AND_AFTER, Solver("tv_dequantize", grid=ITERATIONS)]
PLAIN, OURS = PAIR = [solver.name for solver in BEFORE_AND_AFTER]
PRINTED_RATIOS = (54, 319)  # the lowest and the highest that the text names


def swept_case(transform: str, threshold: int) -> str:
    return f"{transform}_threshold_{threshold}"


def _sweep(transform: str) -> Experiment:
    cases = {
        swept_case(transform, threshold): {
            "kind": "compression",
            "transform": TRANSFORMS[transform],
            "threshold": threshold,
            "step": 2 ** int(log2(threshold / 2)),
        }
        for threshold in THRESHOLDS[transform]
    }
    solvers = WITH_TV if transform == "wavelet" else BEFORE_AND_AFTER
    return Experiment(f"{transform}_ratios", IMAGES, cases, solvers, draws=1)


def _shown(experiment: str, image: str) -> Experiment:
    cases = {
        name: {
            "kind": "compression",
            "transform": transform,
            "step": STEPS[name],
            "decoded_psnr": DECODED_PSNR[image][name],
        }
        for name, transform in TRANSFORMS.items()
    }
    solvers = [*WITH_TV, Solver("xiong_deblock")]
    return Experiment(experiment, [image], cases, solvers, draws=1)


# Compression is not random, so there is one draw.
ON_LENA, ON_PEPPERS = SHOWN = _shown("shown_lena512", LENA), _shown("shown_peppers", PEPPERS)
DCT_RATIOS, WAVELET_RATIOS = map(_sweep, TRANSFORMS)
# For a finding: about as low in ratio as the sweeps begin, but with a step of 1.
FINE_STEP = Experiment(
    "fine_step",
    IMAGES,
    {
        f"{name}_step_1": {"kind": "compression", "transform": each, "threshold": 20, "step": 1}
        for name, each in TRANSFORMS.items()
    },
    BEFORE_AND_AFTER,
    draws=1,
)


def _before_and_after(case: str) -> Output:
    return Output(*(each.only(cases=[case], solvers=PAIR) for each in SHOWN), opens_viewer=True)


PAPER = Paper(
    "Cai, Ji, Shang and Shen (2010). Inpainting for compressed images.",
    [ON_LENA, ON_PEPPERS, DCT_RATIOS, WAVELET_RATIOS, FINE_STEP],
    {
        "fig01": Output(),
        "fig02": Output(images=IMAGES),
        "fig03": Output(DCT_RATIOS, WAVELET_RATIOS.only(solvers=PAIR), shows_added=True),
        "fig04": _before_and_after("dct"),
        "fig05": _before_and_after("wavelet"),
        "fig06": Output(WAVELET_RATIOS, shows_added=True),
        "fig07": Output(ON_LENA.only(cases=["dct"]), shows_added=True, opens_viewer=True),
        "fig08": Output(ON_PEPPERS.only(cases=["wavelet"]), shows_added=True, opens_viewer=True),
    },
    example=Experiment(
        "example",
        ["astronaut"],
        {"Compressed": {"kind": "compression", "threshold": 56, "step": 16}},
        [Solver("framelet_dequantize", {"threshold": 3, "max_iterations": 5})],
        draws=1,
    ),
)
