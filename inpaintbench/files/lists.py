"""The declared output of a job on a batch: a CSV file that lists the files which it stored."""

import hashlib
import json
import os
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.rows import read_rows, write_rows

COLUMNS = ("image", "holds", "file", "checksum", "failed", "format_version")


@dataclass(frozen=True)
class Listed:
    """A stored file. `failed` is the first failure of a method among its records, if there is one.

    If the job stored only some of the file's records, `problems` has their cases and draws.
    """

    image: str
    holds: str
    path: Path
    checksum: str = ""
    failed: str = ""
    problems: Sequence[store.ProblemName] = ()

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
        rows.append(row | ({"problems": json.dumps(problems)} if problems else {}))
    write_rows(output, [row | {"format_version": store.FORMAT_VERSION} for row in rows], COLUMNS)


def read_lists(paths: Iterable[Path]) -> list[Listed]:
    return [
        Listed(
            row["image"],
            row["holds"],
            Path(os.path.normpath(path.parent / row["file"])),
            row["checksum"],
            row["failed"],
            [(case, draw) for case, draw in json.loads(row.get("problems") or "[]")],
        )
        for path in paths
        for row in read_rows([path])
    ]


def is_intact(path: Path) -> bool:
    """Tell whether all that a list names is still as it was stored, and holds no failure."""
    written = path.stat().st_mtime
    try:
        for each in read_lists([path]):
            is_newer = each.path.stat().st_mtime > written
            if each.failed or (is_newer and each.checksum and each.checksum != _checksum(each)):
                return False
    except (OSError, KeyError, TypeError, InpaintbenchError, zipfile.BadZipFile):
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
