"""Where pictures lie that are exported for other code, or that it has saved as its results."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image

from inpaintbench.files import store
from inpaintbench.files.atomic import atomic_file
from inpaintbench.kernels.arrays import PEAK, Array, in_any_channel
from inpaintbench.problems import MissingPixels


def places(folder: Path, case: str, stem: str, draw: int, is_only_case: bool = False) -> list[Path]:
    """Its place, and then the other one that a result may have."""
    name = f"{stem}.png" if draw == 1 else f"{stem}_draw{draw}.png"
    inner = case.replace("/", "_") if case.strip(".") else case.replace(".", "_")
    folder = folder.expanduser()
    return [folder / inner / name, folder / name] if is_only_case else [folder / inner / name]


def write_png(path: Path, pixels: Array) -> None:
    with atomic_file(path) as file:
        picture = Image.fromarray(pixels.round().clip(0, PEAK).astype("uint8"))
        picture.save(file, "PNG", compress_level=1)


def draw_of(problem: store.Record, others: Sequence[store.Record]) -> int:
    """The first draw that is the same problem. A fixed mask needs only one file."""
    same = ("case", "problem_sha256")
    alike = (x for x in others if all(x.metadata[key] == problem.metadata[key] for key in same))
    return next(alike).metadata["draw"]


def losses(record: store.Record) -> list[str]:
    """What a PNG file cannot hold of a problem."""
    if not store.is_stored(record) or not isinstance(
        problem := store.as_problem(record), MissingPixels
    ):
        return ["PNG cannot hold coefficients, so only the plainly decoded picture is exported"]
    known, missing = problem.observed[~problem.missing], problem.missing
    found = []
    if known.min() < -0.5 or known.max() > PEAK + 0.5:
        found.append("PNG cannot hold noise beyond 0 to 255, so the exported pictures are clipped")
    elif np.abs(known - known.round()).max() > 0.01:
        found.append("the exported pictures are rounded to 8 bits")
    if missing.ndim == 3 and (in_any_channel(missing) != missing.all(axis=2)).any():
        found.append("the exported mask marks what is missing in any channel")
    return found
