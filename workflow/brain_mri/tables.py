"""Tabulate our results beside the published ones."""

from pathlib import Path

from ..beside_published import BesidePublished
from .experiments import BRAIN, PLAIN

_TABLES = BesidePublished(
    "50 brain slices under radial masks, without noise. Results are clipped to the grey scale.",
    {"Known": BRAIN},
    PLAIN,
    Path(__file__).with_name("published.csv"),
)
table1 = _TABLES.table("psnr", "PSNR in dB")
table2 = _TABLES.table("ssim", "SSIM")
