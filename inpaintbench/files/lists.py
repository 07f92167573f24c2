"""The declared output of a job on a batch: a CSV file that lists the files which it stored."""

import hashlib
import os
import zipfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from inpaintbench.files import store
from inpaintbench.files.rows import read_rows, write_rows

COLUMNS = ("image", "holds", "file", "checksum", "failed", "format_version")


@dataclass(frozen=True)
class Listed:
    """`failed` is the first failure of a method among the file's records, if there is one."""

    image: str
    holds: str
    path: Path
    checksum: str
    failed: str

    def read(self) -> list[store.Record]:
        return store.read(self.path, self.holds)


def write_list(
    output: Path, holds: str, files: Mapping[str, Path], others: Iterable[Path] = ()
) -> None:
    """`files` has each image's archive. Of the `others`, only the names are listed."""
    rows = [{"file": os.path.relpath(path, output.parent)} for path in others]
    for image, path in files.items():
        failures = (record.metadata.get("failed") for record in store.read(path, holds))
        row = {"image": image, "holds": holds, "file": os.path.relpath(path, output.parent)}
        rows.append(row | {"checksum": _checksum(path), "failed": next(filter(None, failures), "")})
    write_rows(output, [row | {"format_version": store.FORMAT_VERSION} for row in rows], COLUMNS)


def read_lists(paths: Iterable[Path]) -> list[Listed]:
    return [
        Listed(
            row["image"],
            row["holds"],
            Path(os.path.normpath(path.parent / row["file"])),
            row["checksum"],
            row["failed"],
        )
        for path in paths
        for row in read_rows([path])
    ]


def is_list(path: Path) -> bool:
    with path.open("rb") as file:
        return file.readline().strip() == ",".join(COLUMNS).encode()


def is_intact(path: Path) -> bool:
    """Whether all that a list names is still as it was stored, and holds no failure."""
    written = path.stat().st_mtime
    try:
        for each in read_lists([path]):
            is_newer = each.path.stat().st_mtime > written
            if each.failed or (
                is_newer and each.checksum and each.checksum != _checksum(each.path)
            ):
                return False
    except (OSError, TypeError, zipfile.BadZipFile):
        return False
    return True


def _checksum(path: Path) -> str:
    """From the checksums that an archive has of its members, so that no data need be read."""
    members = [(each.filename, each.CRC) for each in store.opened(path).infolist()]
    return hashlib.sha256(repr(members).encode()).hexdigest()[:16]
