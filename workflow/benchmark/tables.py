"""The tables of a user's benchmark."""

from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.tables import Table

_MEASURES = (
    ("PSNR (dB)", "psnr", 2, max),
    ("SSIM", "ssim", 4, max),
    ("Iterations", "iterations", 0, min),
    ("Time (s)", "seconds", 3, min),
)


def table1(results: Results) -> Table:
    """Each method on each degradation."""
    blocks = []
    for case in results.cases:
        columns = [results.cells(results.images, case, results.solvers, *m[1:]) for m in _MEASURES]
        rows = zip(map(results.label, results.solvers), *columns, strict=True)
        blocks.append([[case, *row] for row in rows])
    return Table(
        f"Means over {len(results.images)} images and their draws, the best in bold.",
        [("", heading) for heading in ("Degradation", "Method", *(m[0] for m in _MEASURES))],
        blocks,
    )


def table2(results: Results) -> Table:
    """The same PSNRs, image by image."""
    return Table(
        "PSNR in dB, means over draws, the best in bold.",
        [
            ("", heading)
            for heading in ("Degradation", "Image", *map(results.label, results.solvers))
        ],
        [
            [
                [case, results.title(i), *results.cells([i], case, results.solvers)]
                for i in results.images
            ]
            for case in results.cases
        ],
    )
