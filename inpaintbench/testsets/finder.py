"""Finding an image's source file: in the user's folders, then the cache, then by download."""

import os
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.testsets.manifest import ImageEntry, Manifest, check_hash


class ImageFinder:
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
        self._downloader: Any = None

    def resolve(self, name: str) -> ImageEntry:
        """The entry of `name`, or of its stand-in if it cannot be had, which is said once."""
        if name not in self._resolved:
            entry = self.manifest.image(name)
            if reason := self._obtain(entry):
                notice = f"{entry.title} is replaced by the stand-in {entry.stand_in!r}: {reason}"
                print(f"inpaintbench: {notice}", file=sys.stderr)
                entry = self.manifest.image(entry.stand_in)
            self._resolved[name] = entry
        return self._resolved[name]

    def local_file(self, entry: ImageEntry) -> Path | None:
        """The source file of `entry`, with its hash checked, if it is on this machine."""
        if entry.file:
            for folder in (*self._folders, self._cache):
                if (path := folder / entry.file).is_file():
                    check_hash(path.read_bytes(), self.manifest.files[entry.file].sha256, path)
                    return path
        return None

    def _obtain(self, entry: ImageEntry) -> str:
        """Bring the image within reach, or say why that fails."""
        if entry.sample or entry.drawing or self.local_file(entry):
            return ""
        if not entry.file:
            return "no source of it is known"
        if os.environ.get("INPAINTBENCH_OFFLINE", "").lower() not in ("", "0", "false", "no"):
            return f"{entry.file} is not here, and INPAINTBENCH_OFFLINE forbids downloads"
        from inpaintbench.testsets.download import Downloader, Unreachable

        self._downloader = self._downloader or Downloader()
        try:
            content = self._downloader.fetch(self.manifest.files[entry.file])
        except Unreachable as error:
            return str(error)
        write_atomically(self._cache / entry.file, content)
        return ""
