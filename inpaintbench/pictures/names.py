"""The names of a user's pictures, and the files that go with them."""

import hashlib
import re
import unicodedata
from collections import defaultdict
from pathlib import Path

ENDINGS = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp")


def safe_name(path: Path) -> str:
    """A name that is safe in paths and shared by no other picture. It seeds the picture's draws."""
    plain = unicodedata.normalize("NFKD", path.stem).encode("ascii", "ignore").decode().lower()
    digest = hashlib.sha256(bytes(path)).hexdigest()[:6]
    return "_".join([*re.findall("[a-z0-9]+", plain[:40]), digest])


class Companions:
    """For each picture, its file in a folder of masks, or else the one file that serves all."""

    def __init__(self, place: str | Path) -> None:
        self._place, self._files = Path(place).expanduser(), defaultdict(list)
        self._is_folder = self._place.is_dir()
        for file in sorted(self._place.iterdir()) if self._is_folder else ():
            self._files[_alike(file.stem)].append(file)

    def of(self, picture: str) -> list[Path]:
        """The files that are named like `picture`, whatever their ending. One is wanted."""
        if not self._is_folder:
            return [self._place]
        files = self._files[_alike(Path(picture).stem)]
        return [file for file in files if _alike(file.name) == _alike(picture)] or files

    def why_none(self, picture: str) -> str:
        """The reason why `picture` has not just one file, if so."""
        files = self.of(picture)
        if len(files) > 1:
            return f"both {files[0]} and {files[1]} are named like it"
        return "" if files else f"{self._place} has no file that is named like it"


def _alike(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()
