"""List the files under a folder, following its links."""

import os
from collections.abc import Callable, Iterator
from pathlib import Path


def files_in(
    folder: Path,
    skipped: Callable[[Path, str], None] = lambda folder, reason: None,
    with_hidden: bool = False,
) -> Iterator[Path]:
    """Yield all under `folder` that is no folder. `skipped` is told of each subfolder left out."""

    def walk(place: Path, above: frozenset[str]) -> Iterator[Path]:
        if (real := os.path.realpath(place)) in above:
            skipped(place, "it links to a folder that it lies in")
            return
        try:
            entries = sorted(os.scandir(place), key=lambda entry: entry.name)
        except OSError as error:
            skipped(place, f"it cannot be read ({error.strerror})")
            return
        for entry in entries:
            if not _is_folder(entry):
                yield place / entry.name
            elif entry.name.startswith(".") and not with_hidden:
                skipped(place / entry.name, "it is a hidden folder")
            else:
                yield from walk(place / entry.name, above | {real})

    return walk(folder, frozenset(map(str, folder.resolve().parents)))


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # as for a link to itself
        return False
