"""Locate the pictures that are exported for other code, and the results that it has saved."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from PIL import Image

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files import store
from inpaintbench.files.atomic import atomic_file
from inpaintbench.files.lists import read_lists
from inpaintbench.kernels.arrays import PEAK, Array, in_any_channel
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.fingerprint import digest_of

_OWN_FOLDERS = "give each case a name and a subfolder of its own"


def places(folder: Path, case: str, stem: str, draw: int, is_only_case: bool = False) -> list[Path]:
    """Return the paths at which a saved result may lie, the usual one first."""
    name = f"{stem}.png" if draw == 1 else f"{stem}_draw{draw}.png"
    folder = folder.expanduser()
    usual = subfolder(folder, case) / name
    return [usual, folder / name] if is_only_case else [usual]


def subfolder(folder: Path, name: str) -> Path:
    """Return the subfolder of a case or a set, whose name may be no name of a file."""
    return folder / (name.replace("/", "_") if name.strip(".") else name.replace(".", "_"))


class Claims:
    """Find out which problems look for their results in each file of a `folder`.

    It is given the lists of the `images` and the `problems` of all batches that share files.
    """

    def __init__(self, folder: Path, images: Sequence[Path], problems: Sequence[Path]) -> None:
        # For each file, the case and the benchmark of each problem, by the problem's digest.
        self._folder, self._claims = folder, defaultdict[Path, dict[str, str]](dict)
        clean = {listed.image: listed.read()[0] for listed in read_lists(images)}
        for listed in read_lists(problems):
            records, image = listed.read(), clean[listed.image]
            for record in (each for each in records if not each.why_absent):
                where = f"{record.metadata['case']} in {record.path.parents[2].name}"
                if file := next(filter(Path.is_file, self._places(image, record, records)), None):
                    self._claims[file].setdefault(record.metadata["problem_sha256"], where)

    def file_for(
        self, image: store.Record, problem: store.Record, others: Sequence[store.Record]
    ) -> Path:
        """Return the file with a problem's result, unless another problem looks there too."""
        paths = self._places(image, problem, others)
        for file in filter(Path.is_file, paths):
            first, *rivals = sorted(self._claims[file].values())
            if rivals:
                remedy = "rename a picture" if first == rivals[0] else _OWN_FOLDERS
                both = f"those of {first} and of {rivals[0]}"
                raise InpaintbenchError(f"one file cannot answer two problems, {both}; {remedy}")
            return file
        raise InpaintbenchError(f"there is no {' and no '.join(map(str, paths))}")

    def _places(
        self, image: store.Record, problem: store.Record, others: Sequence[store.Record]
    ) -> list[Path]:
        case, draw = problem.metadata["case"], draw_of(problem, others)
        is_only_case = all(each.metadata["case"] == case for each in others)
        return places(self._folder, case, image.metadata["stem"], draw, is_only_case)


def answers_in(results: Path) -> dict[str, str]:
    """Read which problem each saved file was first scored on, from an earlier file of results."""
    with suppress(InpaintbenchError, IndexError):
        return dict(store.read(results, "results")[0].metadata.get("answers", {}))
    return {}


def take_as_answer(file: Path, problem: store.Record, answers: dict[str, str]) -> None:
    """Note the problem that a file answers. Until it is saved again, it answers no other."""
    version, own = (
        f"{digest_of(file)[:16]} {file.stat().st_mtime_ns}",
        problem.metadata["problem_sha256"],
    )
    earlier, _, answered = answers.get(str(file), "").rpartition(" ")
    require(
        earlier != version or answered == own,
        f"{file} was scored on another problem; export the inputs, and save it again",
    )
    answers[str(file)] = f"{version} {own}"


def write_png(path: Path, pixels: Array) -> None:
    """Write grey levels as an 8-bit PNG file, atomically."""
    with atomic_file(path) as file:
        picture = Image.fromarray(pixels.round().clip(0, PEAK).astype("uint8"))
        picture.save(file, "PNG", compress_level=1)


def draw_of(problem: store.Record, others: Sequence[store.Record]) -> int:
    """Return the first draw that gave the same problem, so that a fixed mask needs one file."""
    same = ("case", "problem_sha256")
    alike = (x for x in others if all(x.metadata[key] == problem.metadata[key] for key in same))
    return next(alike).metadata["draw"]


def losses(record: store.Record) -> list[str]:
    """List what a PNG file cannot hold of a problem."""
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
