"""Ours beside the published."""

from pathlib import Path

import numpy as np

from inpaintbench.averages import interval_of_mean
from inpaintbench.files.rows import read_rows
from inpaintbench.study import (
    Results,
    Table,
)

from ..beside_published import SAME_DB
from .experiments import CLASSIC5, MISSING


def table1(results: Results) -> Table:
    blocks: dict[str, list[list[str]]] = {}
    sources = {}
    for row in read_rows([Path(__file__).with_name("published.csv")]):
        case, is_set = row["case"], row["images"] == CLASSIC5.name
        images = CLASSIC5.images if is_set else [row["images"]]
        if row["ours"] not in results.solvers or results.why_absent(images[0], case, row["ours"]):
            continue
        draws = np.mean([results.scores(image, case, row["ours"]) for image in images], axis=0)
        low, high = interval_of_mean(draws) if len(draws) > 1 else (draws[0], draws[0])
        published = float(row["published"])
        comparison = [f"{draws.mean() - published:+.2f}", standing(low, high, published)]
        spread = (
            [f"{draws.std(ddof=1):.2f}", f"[{low:.2f}, {high:.2f}]"] if low < high else ["", ""]
        )
        blocks.setdefault(case, []).append(
            [
                *(case, "Classic5" if is_set else results.title(images[0]), row["ours"]),
                *(f"{draws.mean():.2f}", *spread, row["by"], row["published"]),
                *(comparison if results.is_comparable(images, case) else ["", ""]),
            ]
        )
        sources[case] = f"{case}: {row['source']}."
    ours = "Task", "Images", "Ours", "PSNR", "Spread", "95% interval"
    return Table(
        f"PSNR in dB. With pixels missing it is the mean over {MISSING.draws} masks, with their "
        "standard deviation and the interval of the mean. We are ahead or behind only where that "
        f"whole interval lies more than {SAME_DB} dB from the published value. Sources: "
        + " ".join(sources.values()),
        [*ours, "Theirs", "Published", "Difference", "We are"],
        list(blocks.values()),
    )


def standing(low: float, high: float, published: float) -> str:
    if low > published + SAME_DB:
        return "ahead"
    return "behind" if high < published - SAME_DB else "level"
