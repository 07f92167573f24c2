"""Build the tables that experiments.py lists, each in a function of its own."""

from inpaintbench.study import Results, Table


def table1(results: Results) -> Table:
    blocks = [
        [
            [case, results.title(image), *results.cells([image], case, results.solvers, "psnr")]
            for image in results.images
        ]
        for case in results.cases
    ]
    columns = ["Case", "Image", *map(results.label, results.solvers)]
    return Table("PSNR in dB, as means over the draws. The best is in bold.", columns, blocks)
