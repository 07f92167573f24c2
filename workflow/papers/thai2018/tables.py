"""Tabulate our scores. The paper prints none."""

from itertools import product

from inpaintbench.study import (
    Results,
    Table,
)

from .experiments import IMAGES, NOISES, SOLVERS, case_name

_MEASURES = (("PSNR", "psnr", 2), ("SSIM", "ssim", 3))


def table1(results: Results) -> Table:
    names, blocks = [*(solver.name for solver in SOLVERS), *results.added], []
    for image in IMAGES:
        columns = [
            results.cells([image], case_name(noise), names, column, decimals)
            for noise, (_, column, decimals) in product(NOISES, _MEASURES)
        ]
        rows = zip(map(results.label, names), *columns, strict=True)
        blocks.append([[results.title(image), *row] for row in rows])
    return Table(
        "Thick strokes and Gaussian noise: PSNR in dB and SSIM, means over draws, the best in "
        "bold. This table is not in the paper.",
        [
            ("", "Image"),
            ("", "Method"),
            *((f"Noise {n}", m[0]) for n, m in product(NOISES, _MEASURES)),
        ],
        blocks,
    )
