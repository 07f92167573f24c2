"""Ours beside the published."""

from pathlib import Path

from inpaintbench.suite.showing.protocols import Comparison

from .experiments import BRAIN, PLAIN

_COMPARISON = Comparison(
    "50 brain slices under radial masks, without noise. Results are clipped to the grey scale.",
    {"Known": BRAIN},
    PLAIN,
    Path(__file__).with_name("published.csv"),
)
table1 = _COMPARISON.table("psnr", "PSNR in dB", decimals=2)
table2 = _COMPARISON.table("ssim", "SSIM", decimals=4)
