"""Find the seed of a case for one picture, and that picture's file in a folder of masks."""

import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath

from inpaintbench import degradations
from inpaintbench.contract import Degradation
from inpaintbench.degradations import Case
from inpaintbench.errors import unknown
from inpaintbench.files.folders import files_in
from inpaintbench.pictures.names import ENDINGS, alike, readable, stem_of

PAIRINGS = ("name", "order", "random")


class Companions:
    """Look up the files that go with pictures: those of a folder, or one file that serves all."""

    def __init__(self, place: str | Path) -> None:
        self.place = Path(place).expanduser()
        self.is_folder = self.place.is_dir()

    @cached_property
    def titles(self) -> dict[Path, str]:
        """Map the files, in sorted order, to their names within the folder."""
        found = {x: x.relative_to(self.place) for x in files_in(self.place) if x.is_file()}
        return {x: readable(name) for x, name in found.items() if not name.name.startswith(".")}

    @cached_property
    def masks(self) -> list[Path]:
        """List the files that can be read as masks."""
        return [x for x in self.titles if x.suffix.lower() in (*ENDINGS, ".npy", ".mat")]

    @cached_property
    def in_order(self) -> list[Path]:
        """List the masks as a folder's pictures are sorted."""
        return sorted(self.masks, key=self.titles.__getitem__)

    def named_like(self, title: str) -> list[Path]:
        """List the files named like a picture, whatever their ending.

        They are sought in the picture's subfolder, and else at the top. The caller needs exactly
        one.
        """
        for name in (title, PurePath(title).name):
            if files := self._by_stem.get(alike(stem_of(name))):
                return [x for x in files if alike(self.titles[x]) == alike(name)] or files
        return []

    @cached_property
    def _by_stem(self) -> dict[str, list[Path]]:
        files = defaultdict(list)
        for file, title in self.titles.items():
            files[alike(stem_of(title))].append(file)
        return files


@dataclass(frozen=True)
class Named:
    """Identify a picture by its `title` and `place` in its folder.

    Without a `seed`, its draws are seeded by the name `seeds_as`.
    """

    title: str
    seeds_as: str
    place: int = 0
    seed: int | None = None


@dataclass(frozen=True)
class Paired:
    """Hold the arguments of `degradations.degrade`.

    If the picture has no file, `reason` says why.
    """

    case: Case
    image: str
    file: Path | None = None
    reason: str = ""


def pairing_of(case: Case, kind: Degradation) -> str:
    """Return the way in which a case pairs files with pictures, once that is checked."""
    pairing = case.get("pairing", "name") if _is_paired(case, kind) else "name"
    if pairing not in PAIRINGS:
        raise unknown("pairing", pairing, PAIRINGS)
    return pairing


def parameters_of(case: Case, kind: Degradation) -> dict[str, object]:
    """Return a case without `pairing`, unless its degradation has such a parameter itself."""
    return {key: x for key, x in case.items() if key != "pairing" or not _is_paired(case, kind)}


def paired(
    case: Case, kind: Degradation, picture: Named, draw: int, files: Companions | None
) -> Paired:
    """Work out the case, the seed and the file for one draw on a picture.

    `files` stands for the case's `file`, if it has one.
    """
    own, image = parameters_of(case, kind), picture.seeds_as
    if picture.seed is not None:
        image = f"{picture.seed:d}/{unicodedata.normalize('NFC', picture.title)}"
        own |= {"file": ""} if files else {}
    if not files or not files.is_folder:
        return Paired(own, image, files.place if files else None)
    match pairing_of(case, kind):
        case "order":
            found = files.in_order[picture.place : picture.place + 1]
        case "random" if files.masks:
            found = [files.masks[degradations.seed(image, own, draw) % len(files.masks)]]
        case _:
            found = files.named_like(picture.title)
    if len(found) > 1:
        both = f"{readable(found[0])} and {readable(found[1])}"
        return Paired(own, image, reason=f"both {both} are named like it")
    if not found:
        return Paired(own, image, reason=f"{files.place} has no file that is named like it")
    return Paired(own, image, found[0])


def _is_paired(case: Case, kind: Degradation) -> bool:
    return "file" in case and "pairing" not in kind.arguments
