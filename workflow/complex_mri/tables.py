"""Tabulate our results beside the published ones, and our other measures."""

from pathlib import Path

from inpaintbench.study import MeansTable, Results, Table, read_quoted

from .experiments import SLICES

_PROTOCOL = "over 31 complex slices, on magnitudes, without added noise."


def table1(results: Results) -> Table:
    if all(results.is_comparable(SLICES.images, case) for case in SLICES.cases):
        quoted = read_quoted(Path(__file__).with_name("published.csv"))
        note = (
            "The source prints no zero-filling, so we cannot prove that the protocol is the same, "
            "and we matched the masks to its rows by their names and shares. DC-CNN, EDAEPRec and "
            "HGGDPRec are trained."
        )
    else:
        quoted, note = [], "These are not the whole real images and masks, so nothing is compared."
    caption = f"Mean PSNR in dB {_PROTOCOL} {note}"
    return MeansTable(metrics=["psnr"], quoted=quoted, origin=True, caption=caption)(results)


table2 = MeansTable(
    columns=["metric", "case"], metrics=["ssim", "seconds"], caption=f"Means {_PROTOCOL}"
)
