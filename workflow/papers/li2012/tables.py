"""Build Table 1."""

from inpaintbench.study import Results, Table

from .experiments import COMPARED, IMAGES, TABLE_LEVELS, noise_case

_MEASURES = (("PSNR (dB)", "psnr", 2, max), ("Time (s)", "seconds", 3, min))


def table1(results: Results) -> Table:
    """Tabulate the PSNR and time of the three methods at five noise levels."""
    blocks, solvers = [], (*COMPARED, *results.added)
    for level in TABLE_LEVELS:
        case = noise_case(level)
        columns = [
            results.cells([image], case, solvers, column, decimals, best)
            for image in IMAGES
            for _, column, decimals, best in _MEASURES
        ]
        labels = map(results.label, solvers)
        blocks.append([[f"{level}%", *row] for row in zip(labels, *columns, strict=True)])
    headings = [(results.title(image), measure[0]) for image in IMAGES for measure in _MEASURES]
    return Table(
        "Restoration of images with salt-and-pepper noise: means over draws, the best in bold.",
        [("", "Level"), ("", "Method"), *headings],
        blocks,
    )
