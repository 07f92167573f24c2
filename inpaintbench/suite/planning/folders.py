"""The pictures in a user's folder, as far as their headers tell."""

import hashlib
import math
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.pictures.names import ENDINGS, alike, readable, safe_name, stem_of
from inpaintbench.pictures.pairing import is_hidden
from inpaintbench.suite.planning.batches import batches_of

_LEAST_SIDE = 11  # of the window of SSIM


@dataclass(frozen=True)
class PictureFile:
    """A file, and how a benchmark reads it.

    `title` is its name within the benchmark's folder, and `stem` that of its exported files.
    """

    path: Path
    title: str
    stem: str
    sides: tuple[int, ...]
    colour: bool | None
    data_range: float | None

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.path.read_bytes()).hexdigest()


def pictures_in(
    folder: Path, colour: bool | None, data_range: float | None, subfolders: bool = False
) -> tuple[dict[str, PictureFile], dict[str, list[str]]]:
    """The pictures by name, and their batches. Each way of reading them has names of its own."""
    ending = {None: "", True: "_colour", False: "_grey"}[colour]
    ending += f"_to{data_range:g}".replace(".", "_").replace("+", "") if data_range else ""
    ending = ending.replace("-", "m")
    found = dict(_readable(folder, subfolders))
    titles = {path: readable(path.relative_to(folder)) for path in found}
    stems, files = Counter(alike(stem_of(title)) for title in titles.values()), {}
    for path, title in titles.items():
        # Under another folder it has another title, and so needs another name.
        depth = f"_d{title.count('/')}" if subfolders else ""
        stem = stem_of(title) if stems[alike(stem_of(title))] == 1 else title
        picture = PictureFile(path, title, stem, found[path], colour, data_range)
        files[safe_name(path) + ending + depth] = picture
    pixels = {name: math.prod(picture.sides) for name, picture in files.items()}
    return files, batches_of(folder, pixels, f"{ending}_deep" if subfolders else ending)


def _readable(folder: Path, subfolders: bool) -> Iterator[tuple[Path, tuple[int, ...]]]:
    from inpaintbench.pictures.reading import sides_of

    inside = (
        x for x in folder.rglob("*") if not (x.is_dir() or is_hidden(x.parent.relative_to(folder)))
    )
    for path in sorted(inside if subfolders else folder.iterdir(), key=readable):
        try:
            require(not path.is_dir(), "it is a folder; subfolders: true takes in its pictures")
            is_named_like_one = path.suffix.lower() in ENDINGS and not path.name.startswith(".")
            require(is_named_like_one, "it is no picture")
            sides = sides_of(path)
            require(min(sides) >= _LEAST_SIDE, f"it is under {_LEAST_SIDE} pixels on a side")
        except InpaintbenchError as error:
            reason = str(error).replace(str(path), "it")
            print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
        else:
            yield path, tuple(sorted(sides))
