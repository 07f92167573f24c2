"""The pictures in a user's folder, as far as their headers tell."""

import hashlib
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.pictures.names import ENDINGS, safe_name
from inpaintbench.suite.planning.batches import batches_of

_LEAST_SIDE = 11  # of the window of SSIM


@dataclass(frozen=True)
class PictureFile:
    """A file, and how a benchmark reads it."""

    path: Path
    colour: bool | None
    data_range: float | None

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.path.read_bytes()).hexdigest()


def pictures_in(
    folder: Path, colour: bool | None, data_range: float | None
) -> tuple[dict[str, PictureFile], dict[str, list[str]]]:
    """The pictures by name, and their batches. Each way of reading them has names of its own."""
    ending = {None: "", True: "_colour", False: "_grey"}[colour]
    ending += f"_to{data_range:g}".replace(".", "_").replace("+", "") if data_range else ""
    ending = ending.replace("-", "m")
    found = {safe_name(path) + ending: (path, pixels) for path, pixels in _readable(folder)}
    files = {name: PictureFile(path, colour, data_range) for name, (path, _) in found.items()}
    return files, batches_of(folder, {name: x for name, (_, x) in found.items()}, ending)


def _readable(folder: Path) -> Iterator[tuple[Path, int]]:
    from inpaintbench.pictures.reading import sides_of

    for path in sorted(folder.iterdir()):
        try:
            is_named_like_one = path.suffix.lower() in ENDINGS and not path.name.startswith(".")
            require(is_named_like_one, "it is no picture")
            sides = sides_of(path)
            require(min(sides) >= _LEAST_SIDE, f"it is under {_LEAST_SIDE} pixels on a side")
        except InpaintbenchError as error:
            reason = str(error).replace(str(path), "it")
            print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
        else:
            yield path, sides[0] * sides[1]
