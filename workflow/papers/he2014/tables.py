"""Build Tables I and II."""

from functools import partial

from inpaintbench.study import (
    Results,
    Table,
)

from .experiments import IMAGES, METHODS, SHARES, case_name

_MEASURES = (
    ("SNR (dB)", "snr", 2),
    ("SSIM, range 1", "ssim_range1", 3),
    ("SSIM, range 255", "ssim", 3),
)


def _table(noise: int, results: Results) -> Table:
    solvers = (*METHODS, *results.added)

    def row(share: int, image: str) -> list[str]:
        cells = [f"{share}%", results.title(image)]
        for _, column, decimals in _MEASURES:
            cells += results.cells([image], case_name(share, noise), solvers, column, decimals)
        return cells

    labels = [results.label(method).removesuffix("-SB") for method in solvers]
    return Table(
        f"Missing pixels with noise of deviation {noise}: means over draws. ISD, JLISD and IISD "
        "are SB with support detection. The best is in bold, leaving out IISD, which sees the "
        "clean image.",
        [
            ("", "PR"),
            ("", "Image"),
            *((name, label) for name, _, _ in _MEASURES for label in labels),
        ],
        [[row(share, image) for image in IMAGES] for share in SHARES],
    )


table1, table2 = partial(_table, 5), partial(_table, 10)
