"""Describe the picture files of a study, from their headers alone."""

import hashlib
import math
import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files.folders import files_in
from inpaintbench.pictures.names import ARRAY_ENDINGS, ENDINGS, alike, readable, safe_name, stem_of
from inpaintbench.suite.describing.pools import pools_of

# SSIM's window needs this many pixels to a side.
_LEAST_SIDE = 11
# The file that each name was given to. All studies store their pictures in one folder.
_OWNERS: dict[str, Path] = {}


@dataclass(frozen=True)
class PictureFile:
    """Describe a picture file, and how a study reads it. It is stored as `name`.

    `title` is its name within its folder, and `stem` that of its exported files.
    """

    name: str
    path: Path
    title: str
    stem: str
    sides: tuple[int, ...]
    colour: bool | None
    data_range: float | None

    def read_shape(self) -> tuple[int, ...]:
        """Read the picture's height and width."""
        from inpaintbench.pictures.complex_files import read_complex
        from inpaintbench.pictures.reading import read_picture

        is_complex = self.path.suffix.lower() in ARRAY_ENDINGS
        return (read_complex(self.path) if is_complex else read_picture(self.path).pixels).shape[:2]

    @cached_property
    def sha256(self) -> str:
        """Hash the file's content."""
        return hashlib.sha256(self.path.read_bytes()).hexdigest()


@dataclass(frozen=True)
class Pictures:
    """Hold the pictures of some folders by their stored names, and the `pools` that share jobs.

    `places` has each picture's place in its folder, where one that cannot be used keeps its own.
    `skipped` says of each such picture why it is left out.
    """

    files: dict[str, PictureFile] = field(default_factory=dict)
    pools: dict[str, list[str]] = field(default_factory=dict)
    places: dict[str, int] = field(default_factory=dict)
    skipped: dict[str, str] = field(default_factory=dict)

    def __or__(self, other: "Pictures") -> "Pictures":
        return Pictures(
            self.files | other.files,
            self.pools | other.pools,
            self.places | other.places,
            self.skipped | other.skipped,
        )


def pictures_in(
    folder: Path,
    colour: bool | None,
    data_range: float | None,
    subfolders: bool = False,
    is_complex: bool = False,
) -> Pictures:
    """Find the pictures of a folder. Each way of reading them has names of its own."""
    ending = _ending(colour, data_range) + ("_complex" if is_complex else "")
    paths = _named_like_pictures(folder, subfolders, is_complex)
    titles = {path: readable(path.relative_to(folder)) for path in paths}
    sides, skipped = {}, {}
    for path in paths:
        try:
            sides[path] = _sides(path)
        except InpaintbenchError as error:
            skipped[readable(path)] = reason = readable(str(error).replace(str(path), "it"))
            _say_skipped(path, reason)
    stems, files, places = Counter(alike(stem_of(titles[path])) for path in sides), {}, {}
    for place, (path, title) in enumerate(titles.items()):
        if path in sides:
            # Under another folder it has another title, and so needs another name.
            name = _unique_name(path) + ending + (f"_d{title.count('/')}" if subfolders else "")
            stem = stem_of(title) if stems[alike(stem_of(title))] == 1 else title
            files[name] = PictureFile(name, path, title, stem, sides[path], colour, data_range)
            places[name] = place
    pixels = {name: math.prod(picture.sides) for name, picture in files.items()}
    pools = pools_of(folder, pixels, f"{ending}_deep" if subfolders else ending)
    return Pictures(files, pools, places, skipped)


def is_picture_file(image: str) -> bool:
    """Tell the path of a picture from the name of a test image, which has no dot or slash."""
    return "." in image or "/" in image


def named_pictures(images: Iterable[str], colour: bool | None) -> dict[str, PictureFile]:
    """Find the file of each of the `images` that is a path."""
    files = {}
    for image in filter(is_picture_file, dict.fromkeys(images)):
        path = Path(image).expanduser()
        require(path.is_file(), f"there is no picture {image}; its path starts at the study folder")
        name, title = _unique_name(path) + _ending(colour, None), readable(path.name)
        try:
            files[image] = PictureFile(
                name, path, title, stem_of(title), _sides(path), colour, None
            )
        except InpaintbenchError as error:
            raise InpaintbenchError(f"{image} cannot be used: {error}") from None
    return files


def _unique_name(path: Path) -> str:
    """Return a picture's safe name, with a longer hash if another picture has that already."""
    name = safe_name(path)
    return name if _OWNERS.setdefault(name, path) == path else safe_name(path, digits=20)


def _ending(colour: bool | None, data_range: float | None) -> str:
    ending = {None: "", True: "_colour", False: "_grey"}[colour]
    ending += f"_to{data_range:g}".replace(".", "_").replace("+", "") if data_range else ""
    return ending.replace("-", "m")


def _sides(path: Path) -> tuple[int, ...]:
    """Return a picture's sides, the shorter one first, or raise why it cannot be used."""
    from inpaintbench.pictures.complex_files import read_complex
    from inpaintbench.pictures.reading import sides_of

    is_complex = path.suffix.lower() in ARRAY_ENDINGS
    require(_is_named_like_picture(path, is_complex), "it is no picture")
    sides = read_complex(path).shape if is_complex else sides_of(path)
    require(min(sides) >= _LEAST_SIDE, f"it is under {_LEAST_SIDE} pixels on a side")
    return tuple(sorted(sides))


def _is_named_like_picture(path: Path, is_complex: bool) -> bool:
    endings = ARRAY_ENDINGS if is_complex else ENDINGS
    return path.suffix.lower() in endings and not path.name.startswith(".")


def _named_like_pictures(folder: Path, subfolders: bool, is_complex: bool) -> list[Path]:
    """List the files that should be pictures, in order, and name all others."""
    found = []
    inside = files_in(folder, _say_skipped) if subfolders else folder.iterdir()
    for path in sorted(inside, key=readable):
        if not subfolders and path.is_dir():
            _say_skipped(path, "it is a folder; subfolders: true takes in its pictures")
        elif _is_named_like_picture(path, is_complex):
            found.append(path)
        elif is_complex:
            _say_skipped(path, "it is no .npy or .mat file")
        else:
            is_array = _is_named_like_picture(path, is_complex=True)
            _say_skipped(
                path, "it is no picture" + ("; complex: true reads it" if is_array else "")
            )
    return found


def _say_skipped(path: Path, reason: str) -> None:
    print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
