"""Write and read a batch job's declared output: a CSV file that lists the files which it stored."""

import csv
import hashlib
import json
import os
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from inpaintbench.files import store
from inpaintbench.files.rows import read_rows, write_rows

COLUMNS = ("image", "holds", "file", "checksum", "failed", "format_version")


@dataclass(frozen=True)
class Listed:
    """Describe one stored file in a job's list.

    `failed` is the first failure of a method among its records, if there is one.

    If the job stored only some of the file's records, `problems` has their cases and draws.
    Otherwise `size` is the file's, in bytes.
    """

    image: str
    holds: str
    path: Path
    checksum: str = ""
    failed: str = ""
    problems: Sequence[store.ProblemName] = ()
    size: int | None = None

    def read(self) -> list[store.Record]:
        """Read the records that the job stored."""
        records, own = store.read(self.path, self.holds), set(self.problems)
        return [x for x in records if store.problem_name(x.metadata) in own] if own else records


def write_list(
    output: Path,
    holds: str,
    files: Mapping[str, Path],
    others: Iterable[Path] = (),
    problems: Sequence[store.ProblemName] = (),
) -> None:
    """List each image's archive in `files`, and the `others`. For `problems`, see Listed."""
    rows = [{"file": os.path.relpath(path, output.parent)} for path in others]
    for image, path in files.items():
        listed = Listed(image, holds, path, problems=problems)
        failures = (record.metadata.get("failed") for record in listed.read())
        row = {"image": image, "holds": holds, "file": os.path.relpath(path, output.parent)}
        row |= {"checksum": _checksum(listed), "failed": next(filter(None, failures), "")}
        own = {"problems": json.dumps(problems)} if problems else {"size": str(path.stat().st_size)}
        rows.append(row | own)
    write_rows(output, [row | {"format_version": store.FORMAT_VERSION} for row in rows], COLUMNS)


def read_lists(paths: Iterable[Path]) -> list[Listed]:
    """Read the stored files that the jobs' lists name."""
    return [
        Listed(
            row["image"],
            row["holds"],
            Path(os.path.normpath(path.parent / row["file"])),
            row["checksum"],
            row["failed"],
            [(case, draw) for case, draw in json.loads(row.get("problems") or "[]")],
            int(row["size"]) if row.get("size") else None,
        )
        for path in paths
        for row in read_rows([path])
    ]


def is_intact(path: Path) -> bool:
    """Tell whether all that a list names is still as it was stored, and holds no failure."""
    written = path.stat().st_mtime
    try:
        for each in read_lists([path]):
            status = each.path.stat()
            if each.failed or each.size not in (None, status.st_size):
                return False
            if each.checksum and store.damage_mark(each.path).exists():
                return False
            if each.checksum and status.st_mtime > written:
                # Other jobs add to a shared file, so a change in it is no reason to read all of it.
                is_whole = bool(each.problems) or store.is_whole(each.path)
                if not is_whole or each.checksum != _checksum(each):
                    return False
    except (OSError, KeyError, TypeError, ValueError, csv.Error, zipfile.BadZipFile):
        return False
    return True


def _checksum(listed: Listed) -> str:
    """Combine the checksums that an archive has of its members, so that no data need be read."""
    members = [(each.filename, each.CRC) for each in store.opened(listed.path).infolist()]
    content: object = members
    if listed.problems:  # other jobs may change the rest of the file
        content = [
            (
                record.metadata,
                [crc for name, crc in members if name.startswith(f"{record.number}/")],
            )
            for record in listed.read()
        ]
    return hashlib.sha256(repr(content).encode()).hexdigest()[:16]
