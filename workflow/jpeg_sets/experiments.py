"""Test the removal of artefacts from grey JPEG files, as ARCNN and its successors do."""

from dataclasses import replace

from inpaintbench.study import (
    Experiment,
    Output,
    Paper,
    Solver,
)
from inpaintbench.testsets.manifest import Manifest

PLAIN = "half_bit"
_SOLVERS = [
    Solver(PLAIN, label="Plain decoding"),
    Solver("bm3d_dequantize", label="bm3d_dequantize"),
    Solver("low_rank", label="low_rank"),
    Solver("dncnn3", label="dncnn3"),
]
_IMAGES = Manifest().images
CLASSIC5, LIVE1 = SETS = [
    Experiment(
        name,
        [image for image in _IMAGES if image.startswith(f"{name}_")],
        {f"Q{quality}": {"kind": "jpeg", "quality": quality} for quality in (10, 20, 30, 40)},
        _SOLVERS,
        draws=1,
        metrics=("psnr", "psnr_b", "ssim"),
        scoring={"round": True},
    )
    for name in ("classic5", "live1")
]
PAPER = Paper(
    "Classic5 and LIVE1 as grey JPEG files of four qualities, beside trained networks.",
    SETS,
    dict.fromkeys(["table1", "table2"], Output(*SETS, shows_added=True)),
    most_viewed=2,
    tuning=[replace(CLASSIC5, name="tuning", images=["coins256", "portrait256", "tissue256"])],
)
