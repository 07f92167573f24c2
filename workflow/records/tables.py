"""Ours beside the published."""

from pathlib import Path

import numpy as np

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.tables import Table

from .experiments import CLASSIC5


def table1(results: Results) -> Table:
    blocks: dict[str, list[list[str]]] = {}
    sources = {}
    for row in read_rows([Path(__file__).with_name("published.csv")]):
        case, is_set = row["case"], row["images"] == CLASSIC5.name
        images = CLASSIC5.images if is_set else [row["images"]]
        draws = np.mean([results.scores(image, case, row["ours"]) for image in images], axis=0)
        is_comparable = not results.is_preview and results.stand_ins.keys().isdisjoint(images)
        blocks.setdefault(case, []).append(
            [
                *(case, "Classic5" if is_set else results.title(images[0]), row["ours"]),
                *(f"{draws.mean():.2f}", f"{draws.std(ddof=1):.2f}" if len(draws) > 1 else ""),
                *(row["by"], row["published"]),
                f"{draws.mean() - float(row['published']):+.2f}" if is_comparable else "",
            ]
        )
        sources[case] = f"{case}: {row['source']}."
    headings = "Task", "Images", "Ours", "PSNR", "Spread", "Theirs", "Published", "Difference"
    return Table(
        "PSNR in dB, as the mean and deviation over draws. Sources of the published values: "
        + " ".join(sources.values()),
        [("", heading) for heading in headings],
        list(blocks.values()),
    )
