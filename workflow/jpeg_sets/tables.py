"""Tabulate our results beside the published ones."""

from pathlib import Path

from ..beside_published import BesidePublished
from .experiments import CLASSIC5, LIVE1, PLAIN

_TABLES = BesidePublished(
    "grey JPEG files of quality Q. Results are rounded to 8 bits.",
    {"Classic5": CLASSIC5, "LIVE1": LIVE1},
    PLAIN,
    Path(__file__).with_name("published.csv"),
    reruns={"dncnn3": "DnCNN-3"},
    tuned_on={"live1_monarch": "low_rank"},
)
table1 = _TABLES.table("psnr", "PSNR in dB")
table2 = _TABLES.table("psnr_b", "PSNR-B in dB")
