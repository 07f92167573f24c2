"""The picture files of a study, as far as their headers tell."""

import hashlib
import math
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.pictures.names import ENDINGS, alike, readable, safe_name, stem_of
from inpaintbench.pictures.pairing import is_hidden
from inpaintbench.suite.describing.pools import pools_of

_LEAST_SIDE = 11  # of the window of SSIM


@dataclass(frozen=True)
class PictureFile:
    """A file, and how a study reads it. It is stored as `name`.

    `title` is its name within its folder, and `stem` that of its exported files.
    """

    name: str
    path: Path
    title: str
    stem: str
    sides: tuple[int, ...]
    colour: bool | None
    data_range: float | None

    @cached_property
    def sha256(self) -> str:
        return hashlib.sha256(self.path.read_bytes()).hexdigest()


@dataclass(frozen=True)
class Pictures:
    """The pictures of some folders by their stored names, and the `pools` that share jobs.

    `places` has each picture's place in its folder.
    """

    files: dict[str, PictureFile] = field(default_factory=dict)
    pools: dict[str, list[str]] = field(default_factory=dict)
    places: dict[str, int] = field(default_factory=dict)

    def __or__(self, other: "Pictures") -> "Pictures":
        return Pictures(
            self.files | other.files, self.pools | other.pools, self.places | other.places
        )


def pictures_in(
    folder: Path, colour: bool | None, data_range: float | None, subfolders: bool = False
) -> Pictures:
    """Find the pictures of a folder. Each way of reading them has names of its own."""
    ending, found = _ending(colour, data_range), dict(_readable(folder, subfolders))
    titles = {path: readable(path.relative_to(folder)) for path in found}
    stems, files = Counter(alike(stem_of(title)) for title in titles.values()), {}
    for path, title in titles.items():
        # Under another folder it has another title, and so needs another name.
        name = safe_name(path) + ending + (f"_d{title.count('/')}" if subfolders else "")
        stem = stem_of(title) if stems[alike(stem_of(title))] == 1 else title
        files[name] = PictureFile(name, path, title, stem, found[path], colour, data_range)
    pixels = {name: math.prod(picture.sides) for name, picture in files.items()}
    pools = pools_of(folder, pixels, f"{ending}_deep" if subfolders else ending)
    return Pictures(files, pools, {name: place for place, name in enumerate(files)})


def is_picture_file(image: str) -> bool:
    """Tell the path of a picture from the name of a test image, which has no dot or slash."""
    return "." in image or "/" in image


def named_pictures(images: Iterable[str], colour: bool | None) -> dict[str, PictureFile]:
    """Find the file of each of the `images` that is a path."""
    files = {}
    for image in filter(is_picture_file, dict.fromkeys(images)):
        path = Path(image).expanduser()
        require(path.is_file(), f"there is no picture {image}; its path starts at the study folder")
        name, title = safe_name(path) + _ending(colour, None), readable(path.name)
        try:
            files[image] = PictureFile(
                name, path, title, stem_of(title), _sides(path), colour, None
            )
        except InpaintbenchError as error:
            raise InpaintbenchError(f"{image} cannot be used: {error}") from None
    return files


def _ending(colour: bool | None, data_range: float | None) -> str:
    ending = {None: "", True: "_colour", False: "_grey"}[colour]
    ending += f"_to{data_range:g}".replace(".", "_").replace("+", "") if data_range else ""
    return ending.replace("-", "m")


def _sides(path: Path) -> tuple[int, ...]:
    """Return a picture's sides, the shorter one first, or raise why it cannot be used."""
    from inpaintbench.pictures.reading import sides_of

    is_named_like_one = path.suffix.lower() in ENDINGS and not path.name.startswith(".")
    require(is_named_like_one, "it is no picture")
    sides = sides_of(path)
    require(min(sides) >= _LEAST_SIDE, f"it is under {_LEAST_SIDE} pixels on a side")
    return tuple(sorted(sides))


def _readable(folder: Path, subfolders: bool) -> Iterator[tuple[Path, tuple[int, ...]]]:
    inside = (
        x for x in folder.rglob("*") if not (x.is_dir() or is_hidden(x.parent.relative_to(folder)))
    )
    for path in sorted(inside if subfolders else folder.iterdir(), key=readable):
        try:
            require(not path.is_dir(), "it is a folder; subfolders: true takes in its pictures")
            sides = _sides(path)
        except InpaintbenchError as error:
            reason = str(error).replace(str(path), "it")
            print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
        else:
            yield path, sides
