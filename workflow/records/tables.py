"""Tabulate our results beside the published ones."""

from pathlib import Path

import numpy as np

from inpaintbench.averages import interval_of_mean
from inpaintbench.study import Results, Table, read_quoted

from ..beside_published import SAME_DB
from .experiments import CLASSIC5, MISSING, OURS

# Each row: one of our solvers, an image or a set, and the published method that it is set against.
_RIVALS = {"cameraman": "IRCNN", "house": "P&P-BM3D", "lena512": "P&P-BM3D", "barbara512": "IPPO"}
_ON_JPEG = ("SA-DCT", "ARCNN", "DnCNN-3", "FBCNN", "SwinIR")
PAIRS = [
    *((OURS, image, theirs) for image, theirs in _RIVALS.items()),
    *(("ffdnet_pnp", image, theirs) for image, theirs in (_RIVALS | {"house": "IRCNN"}).items()),
    ("half_bit", CLASSIC5.name, "Plain decoding"),
    *((OURS, CLASSIC5.name, theirs) for theirs in _ON_JPEG),
]


def table1(results: Results) -> Table:
    blocks: dict[str, list[list[str]]] = {}
    values = {(x.set, x.method): x for x in read_quoted(Path(__file__).with_name("published.csv"))}
    sources = {}
    for solver, name, theirs in PAIRS:
        quoted, is_set = values[name, theirs], name == CLASSIC5.name
        case, images = quoted.case, CLASSIC5.images if is_set else [name]
        if solver not in results.solvers or results.why_absent(images[0], case, solver):
            continue
        draws = np.mean([results.scores(image, case, solver) for image in images], axis=0)
        low, high = interval_of_mean(draws) if len(draws) > 1 else (draws[0], draws[0])
        published = float(quoted.value)
        comparison = [f"{draws.mean() - published:+z.2f}", standing(low, high, published)]
        spread = (
            [f"{draws.std(ddof=1):.2f}", f"[{low:.2f}, {high:.2f}]"] if low < high else ["", ""]
        )
        blocks.setdefault(case, []).append(
            [
                *(case, "Classic5" if is_set else results.title(images[0]), solver),
                *(f"{draws.mean():.2f}", *spread, theirs, quoted.value),
                *(comparison if results.is_comparable(images, case) else ["", ""]),
            ]
        )
        sources[case] = f"{case}: {quoted.source}."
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
