"""Store images, problems and results as `.npz` archives of described records.

An archive's entry `header` is JSON: the format version, what the file holds, and a description of
each record. Array `name` of record n is the entry `n/name`. Nothing is pickled.
"""

import atexit
import dataclasses
import io
import json
import os
import tokenize
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.errors import Damaged, require
from inpaintbench.files import own_kinds
from inpaintbench.files.atomic import atomic_file
from inpaintbench.kernels.arrays import Array, magnitude
from inpaintbench.problems import KINDS, Problem
from inpaintbench.runner import Restoration
from inpaintbench.transforms import TRANSFORMS, Fourier, Transform

FORMAT_VERSION = 1
UNSTORED = "own"
_UNREADABLE = (
    *(OSError, EOFError, KeyError, TypeError, ValueError, RuntimeError, SyntaxError),
    *(zipfile.BadZipFile, zlib.error, tokenize.TokenError),
)


@dataclass(frozen=True)
class Record:
    """Refer to one stored image, problem or result.

    `metadata` describes it, and `arrays()` reads its data.
    """

    metadata: dict[str, Any]
    path: Path
    number: int

    @property
    def why_absent(self) -> str:
        """Return the reason why the record holds no image or problem, or else an empty text."""
        return next(filter(None, map(self.metadata.get, ("unusable", "declined", "failed"))), "")

    def arrays(self) -> dict[str, Array]:
        """Read all arrays of the record, by name."""
        with _reading(self.path):
            prefix, archive = f"{self.number}/", opened(self.path)
            names = (name for name in archive.namelist() if name.startswith(prefix))
            return {x.removeprefix(prefix).removesuffix(".npy"): _array(archive, x) for x in names}

    def array(self, name: str) -> Array:
        """Read one array of the record."""
        with _reading(self.path):
            return _array(opened(self.path), f"{self.number}/{name}.npy")


Entry = tuple[Mapping[str, Any], Mapping[str, Array]]
ProblemName = tuple[str, int]


def problem_name(metadata: Mapping[str, Any]) -> ProblemName:
    """Return the case and the draw, which tell a record from the others of its file."""
    return metadata["case"], metadata["draw"]


def write(path: Path, holds: str, entries: Iterable[Entry]) -> None:
    """Store (description, arrays) pairs as they come, so that one at a time is in memory."""
    descriptions = []
    with atomic_file(path) as file, zipfile.ZipFile(file, "w") as archive:
        for number, (metadata, arrays) in enumerate(entries):
            descriptions.append(dict(metadata))
            for name, array in arrays.items():
                _add(archive, f"{number}/{name}", array)
        header = {"format_version": FORMAT_VERSION, "holds": holds, "records": descriptions}
        _add(archive, "header", np.array(json.dumps(header, default=repr)))
    damage_mark(path).unlink(missing_ok=True)


def read(path: Path, holds: str) -> list[Record]:
    """Read the records of a file that `holds` an `image`, `problems` or `results`."""
    require(path.is_file(), f"{path} is not a readable file of {holds}")
    with _reading(path):
        header = json.loads(str(_array(opened(path), "header.npy")))
        version, content, records = header["format_version"], header["holds"], header["records"]
    require(
        version == FORMAT_VERSION,
        f"{path} has format version {version}; upgrade inpaintbench to read it",
    )
    require(content == holds, f"{path} holds {content}, not {holds}")
    return [Record(metadata, path, number) for number, metadata in enumerate(records)]


def is_whole(path: Path) -> bool:
    """Read all of an archive, and tell whether it agrees with its checksums."""
    with suppress(*_UNREADABLE):
        return opened(path).testzip() is None
    return False


def damage_mark(path: Path) -> Path:
    """Return the empty file by which a reader tells the next call that `path` is damaged."""
    return path.with_name(f".{path.name}.damaged")


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except _UNREADABLE as error:
        if isinstance(error, KeyError) and is_whole(path):
            raise Damaged(f"{path} is not a readable file of ours: {error.args[0]}") from None
        with suppress(OSError):
            damage_mark(path).touch()
        remedy = "call its target again, and it is made anew"
        raise Damaged(f"{path} is damaged, and not a readable file; {remedy}") from error


def opened(path: Path) -> zipfile.ZipFile:
    """Open an archive, or reuse one of the last few.

    Opening one takes longer than reading a small array from it.
    """
    status = path.stat()
    return _opened(path, status.st_ino, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=4)
def _opened(path: Path, *identity: int) -> zipfile.ZipFile:
    return zipfile.ZipFile(path)


atexit.register(_opened.cache_clear)
# A forked process must not reuse the open archives, as it would share their file positions.
os.register_at_fork(after_in_child=_opened.cache_clear)


def _array(archive: zipfile.ZipFile, name: str) -> Array:
    with archive.open(name) as member:
        array = np.lib.format.read_array(member)
        # The checksum is verified only when the member is read to its end.
        member.read()
        return array


def _add(archive: zipfile.ZipFile, name: str, array: Array) -> None:
    entry = zipfile.ZipInfo(f"{name}.npy")
    # Masks compress very well, while compressing floats would only cost time.
    if array.dtype == bool:
        np.lib.format.write_array(content := io.BytesIO(), array)
        archive.writestr(entry, content.getvalue(), zipfile.ZIP_DEFLATED, compresslevel=1)
        return
    with archive.open(entry, "w", force_zip64=True) as member:
        np.lib.format.write_array(member, array, allow_pickle=False)


def read_image(path: Path) -> tuple[dict[str, Any], Array]:
    """Read the description and the pixels of a stored clean image."""
    (record,) = read(path, "image")
    return record.metadata, as_image(record)


def as_image(record: Record) -> Array:
    """Read the pixels of a record of a clean image."""
    require(not record.why_absent, f"{record.path} holds no pixels: {record.why_absent}")
    pixels = record.array("pixels")
    return pixels.astype(np.complex64 if np.iscomplexobj(pixels) else np.float32, copy=False)


def problem_entry(metadata: Mapping[str, Any], problem: Any) -> Entry:
    """Split a Problem into a description that JSON can hold, and its arrays.

    A problem whose kind or transform is the user's own is drawn again for each run. For such a one,
    this stores its degraded image, and its attributes if a file can hold them.

    If its kind or transform is the user's own, it is drawn again for each run. Its looks are stored
    then, and its attributes if a file can hold them.
    """
    transform = getattr(problem, "transform", Fourier())
    if type(problem) not in KINDS.values() or type(transform) not in TRANSFORMS.values():
        own, arrays = own_kinds.taken_apart(problem)
        arrays["degraded"] = magnitude(problem.degraded())
        return {**metadata, "problem": {"kind": UNSTORED, **own}}, arrays
    settings: dict[str, Any] = {"kind": type(problem).__name__}
    arrays = {}
    for field in dataclasses.fields(problem):
        value = getattr(problem, field.name)
        if isinstance(value, np.ndarray):
            arrays[field.name] = value
        elif isinstance(value, Transform):
            settings[field.name] = {"kind": type(value).__name__, **dataclasses.asdict(value)}
        else:
            settings[field.name] = value
    return {**metadata, "problem": settings}, arrays


def as_problem(record: Record) -> Problem:
    """Rebuild the Problem that a record holds."""
    fields = dict(record.metadata["problem"])
    if fields["kind"] == UNSTORED:
        results = (folder for folder in record.path.resolve().parents if folder.name == "results")
        problem = own_kinds.put_together(
            fields, record.arrays(), next(results, Path("results")).parent
        )
    else:
        if "transform" in fields:
            transform = dict(fields["transform"])
            fields["transform"] = TRANSFORMS[transform.pop("kind")](**transform)
        problem = KINDS[fields.pop("kind")](**fields, **record.arrays())
    problem.seed = record.metadata.get("seed", 0)
    return problem


def is_stored(record: Record) -> bool:
    """Tell whether a record holds its whole problem, so that it need not be drawn again."""
    return record.metadata["problem"]["kind"] != UNSTORED


def as_degraded(record: Record) -> Array:
    """Return the degraded image of a stored problem, as a figure shows it."""
    return as_problem(record).degraded() if is_stored(record) else record.array("degraded")


def result_entry(metadata: Mapping[str, Any], restoration: Restoration) -> Entry:
    """Split a Restoration into a description that JSON can hold, and its arrays."""
    arrays = {
        "restored": restoration.image,
        "seconds_trace": restoration.seconds_trace,
        "psnr_trace": restoration.psnr_trace,
        **{f"checkpoint_{count}": image for count, image in restoration.checkpoints.items()},
        **{f"part_{name}": part for name, part in restoration.parts.items()},
    }
    return {**metadata, "iterations": restoration.iterations}, arrays


def as_restoration(record: Record) -> Restoration:
    """Rebuild the Restoration that a record holds."""
    arrays = record.arrays()

    def named(prefix: str) -> dict[str, Array]:
        return {key.removeprefix(prefix): x for key, x in arrays.items() if key.startswith(prefix)}

    return Restoration(
        arrays["restored"],
        record.metadata["iterations"],
        arrays["seconds_trace"],
        arrays["psnr_trace"],
        {int(count): image for count, image in named("checkpoint_").items()},
        named("part_"),
    )
