"""Find an image's source file: in the user's folders, then in the cache, then by download."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.testsets.manifest import ImageEntry, Manifest, check_hash

WEIGHTS = "weights/"


class ImageFinder:
    """Find the source files of the manifest's images, and fetch those that are missing."""

    def __init__(self, manifest: Manifest, folders: Iterable[str] = ()) -> None:
        self.manifest = manifest
        self._cache = user_cache_path("inpaintbench") / "images"
        self._folders = []
        named = [("image_folders", folder) for folder in folders]
        if data := os.environ.get("INPAINTBENCH_DATA"):
            named.insert(0, ("INPAINTBENCH_DATA", data))
        for setting, name in named:
            self._folders.append(Path(name).expanduser())
            require(self._folders[-1].is_dir(), f"{setting} names {name!r}, which is no folder")
        self._resolved: dict[str, ImageEntry] = {}
        self._files: dict[str, Path | None] = {}
        self._weights: list[str] | None = None
        self._downloader: Any = None

    def resolve(self, name: str) -> ImageEntry:
        """Return the entry of an image, or else announce its stand-in once and return that."""
        if name not in self._resolved:
            entry = self.manifest.image(name)
            if reason := self._obtain(entry):
                notice = f"{entry.title} is replaced by the stand-in {entry.stand_in!r}: {reason}"
                print(f"inpaintbench: {notice}", file=sys.stderr)
                entry = self.manifest.image(entry.stand_in)
            self._resolved[name] = entry
        return self._resolved[name]

    def resolve_file(self, name: str) -> Path | None:
        """Return a file of the manifest, such as a mask, or else announce its stand-in."""
        if name not in self._files:
            if reason := self._fetch(name):
                print(f"inpaintbench: {name} is replaced by a stand-in: {reason}", file=sys.stderr)
            self._files[name] = self._find(name)
        return self._files[name]

    def find_or_fetch(self, name: str) -> tuple[Path | None, str]:
        """Return the path of a file of the manifest, or None and the reason why there is none."""
        reason = self._fetch(name)
        return self._find(name), reason

    def for_jobs(self, name: str) -> tuple[Path | None, str]:
        """Do what `find_or_fetch` does, and put the file where a method or a metric finds it."""
        path, reason = self.find_or_fetch(name)
        # A method finds such a file by itself, and knows nothing of the config's folders.
        if path and not ImageFinder(self.manifest)._find(name):
            write_atomically(self._cache / name, path.read_bytes())
        return path, reason

    def cached_weights(self) -> list[str]:
        """Put the trained weights where a method finds them, and name those that could be had."""
        if self._weights is None:
            names = (name for name in self.manifest.files if name.startswith(WEIGHTS))
            self._weights = [name for name in names if self.for_jobs(name)[0]]
        return self._weights

    def local_file(self, entry: ImageEntry) -> Path | None:
        """Return the source file of `entry` with its hash checked, if it is on this machine."""
        return self._find(entry.file) if entry.file else None

    def _find(self, name: str) -> Path | None:
        for folder in (*self._folders, self._cache):
            if (path := folder / name).is_file():
                check_hash(path.read_bytes(), self.manifest.files[name].sha256, path)
                return path
        return None

    def _obtain(self, entry: ImageEntry) -> str:
        """Bring the image within reach, or say why that fails."""
        if entry.sample or entry.drawing:
            return ""
        return self._fetch(entry.file) if entry.file else "no source of it is known"

    def _fetch(self, name: str) -> str:
        if self._find(name):
            return ""
        if os.environ.get("INPAINTBENCH_OFFLINE", "").lower() not in ("", "0", "false", "no"):
            return f"{name} is not here, and INPAINTBENCH_OFFLINE forbids downloads"
        from inpaintbench.testsets.download import Downloader, Unreachable

        self._downloader = self._downloader or Downloader()
        try:
            content = self._downloader.fetch(self.manifest.files[name])
        except Unreachable as error:
            return str(error)
        write_atomically(self._cache / name, content)
        return ""
