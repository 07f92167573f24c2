"""Write files so that a reader sees either the whole file or none."""

import os
import uuid
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """Open a hidden file that becomes `path` if the block ends without error."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(
        f".{_shortened(path.name)}.{uuid.uuid4().hex[:8]}.{os.getpid()}.partial"
    )
    try:
        with partial.open("w+b") as file:
            yield file
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write bytes, or text as UTF-8."""
    with atomic_file(path) as file:
        file.write(content.encode() if isinstance(content, str) else content)


def remove_partials(path: Path) -> None:
    """Remove what killed processes left of writing `path`. No other may be writing it now."""
    for partial in path.parent.glob(f".{_shortened(path.name)}.*.partial"):
        partial.unlink(missing_ok=True)


def sweep_up(folder: Path, process: int) -> None:
    """Remove the unfinished files that a killed process left under `folder`."""
    for partial in folder.rglob(f".*.{process}.partial"):
        partial.unlink(missing_ok=True)


def _shortened(name: str) -> str:
    """Leave room for an ending, as a file's name may have only 255 bytes."""
    encoded = os.fsencode(name)
    return name if len(encoded) <= 200 else f"{name[:40]}{zlib.crc32(encoded):08x}"
