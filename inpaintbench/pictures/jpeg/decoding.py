"""Get a JPEG file's coefficients from libjpeg, and tell whether they are all there."""

import os
import re
import struct
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from math import ceil
from pathlib import Path
from typing import Any

import jpeglib
import numpy as np

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.pictures.picture import require_small_enough

_APP0, _APP1, _ADOBE, _APP15, _COMMENT = 0xE0, 0xE1, 0xEE, 0xEF, 0xFE
_SCAN, _END, _INTERVAL = 0xDA, 0xD9, 0xDD
_SEQUENTIAL, _PROGRESSIVE, _ARITHMETIC = (0xC0, 0xC1, 0xC9), (0xC2, 0xCA), (0xC9, 0xCA)
_MARKER = re.compile(rb"\xff([^\x00\xff\xd0-\xd7])")
_RESTART = re.compile(rb"\xff[\xd0-\xd7]")
_HARMLESS = re.compile("extraneous|JFIF|Adobe")
# Unlike jpeglib's default, this version reads arithmetic coding and Motion JPEG's implied tables.
_LIBRARY = "turbo210"
_ONE_AT_A_TIME = threading.Lock()


class CutOff(InpaintbenchError):
    """Signal that a file ends before its picture does."""


@dataclass
class _Stream:
    """Hold a file up to its end marker, without the segments that decoding does not need."""

    content: bytes = b""
    exif: bytes = b""
    coding: int = 0
    frame: bytes = b""
    has_end: bool = False
    lacks_restarts: bool = False


def decoded(path: Path) -> tuple[Any, bytes]:
    """Read a JPEG file with jpeglib, and return that object and the EXIF segment."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InpaintbenchError(f"cannot read {path}: {error.strerror}") from None
    require(content.startswith(b"\xff\xd8\xff"), f"{path} is not a JPEG file")
    stream, cut_off = _stream_of(content), CutOff(f"{path} is cut off")
    if len(stream.frame) >= 6:
        height, width, count = struct.unpack_from(">HHB", stream.frame, 1)
        require_small_enough(width, height, path)
        require(count != 4, f"{path} is a CMYK JPEG; only grey and RGB are restored")
        require(count != 2, f"{path} has two components; only grey and RGB are restored")
    jpeg, reason = _read(stream.content)
    needs_end = not jpeg or stream.coding in (*_PROGRESSIVE, *_ARITHMETIC)
    if "remature end" in reason or stream.lacks_restarts or (needs_end and not stream.has_end):
        raise cut_off
    is_sound = jpeg and (not reason or _HARMLESS.search(reason))
    require(is_sound, f"{path} cannot be decoded: {reason or 'damaged'}")
    # libjpeg gives only its first warning. If it ran out of data, more data change the result.
    if reason and stream.coding not in _ARITHMETIC:
        longer, _ = _read(stream.content + b"\xa5\x5a\x3c" * 32)
        if not (longer and all(map(np.array_equal, planes_of(jpeg), planes_of(longer)))):
            raise cut_off
    return jpeg, stream.exif


def require_whole(path: Path) -> None:
    """Refuse a file that is cut off but has its end marker. Pillow would fill it up with grey."""
    try:
        decoded(path)
    except InpaintbenchError as error:
        if isinstance(error, CutOff):
            raise


def planes_of(jpeg: Any) -> list[Any]:
    """List the coefficients of each component of a jpeglib object."""
    return [jpeg.Y, jpeg.Cb, jpeg.Cr][: jpeg.num_components]


def _stream_of(content: bytes) -> _Stream:
    """Strip a file to the segments that decoding needs.

    jpeglib has room for only so many segments, and cameras write more.
    """
    stream, kept, place, interval = _Stream(), [content[:2]], 2, 0
    while (found := _MARKER.search(content, place)) and (code := found[1][0]) != _END:
        start = found.end() + 2
        place = found.end() + max(int.from_bytes(content[found.end() : start]), 2)
        head, body = content[found.start() : start], content[start:place]
        if code == _APP1 and body.startswith(b"Exif\0"):
            stream.exif = stream.exif or body
        elif code in (*_SEQUENTIAL, *_PROGRESSIVE):
            stream.coding, stream.frame = code, body
        elif code == _INTERVAL:
            interval = int.from_bytes(body)
        elif code == _SCAN:
            after = _MARKER.search(content, place)
            data, place = content[place : (end := after.start() if after else len(content))], end
            if interval and body and stream.frame[5:6] == body[:1]:
                needed = ceil(_unit_count(stream.frame) / interval) - 1
                stream.lacks_restarts |= len(_RESTART.findall(data)) < needed
            # A sequential scan has all coefficients, though some phones write otherwise.
            body = (body[:-3] + b"\0\x3f\0" if stream.coding in _SEQUENTIAL else body) + data
        if not (code == _COMMENT or (_APP0 < code <= _APP15 and code != _ADOBE)):
            kept += [head, body]
    stream.content, stream.has_end = b"".join(kept), bool(found)
    return stream


def _unit_count(frame: bytes) -> int:
    """Count the coding units of a scan that has all components."""
    height, width = struct.unpack_from(">HH", frame, 1)
    factors = [divmod(each, 16) for each in frame[7::3]]
    across, down = np.max(factors, axis=0).clip(1) if len(factors) > 1 else (1, 1)
    return ceil(width / (8 * across)) * ceil(height / (8 * down))


def _read(content: bytes) -> tuple[Any, str]:
    """Decode a stream, and return its coefficients or None, with libjpeg's first warning."""
    with tempfile.TemporaryDirectory() as folder, _ONE_AT_A_TIME:
        bare, log = Path(folder, "bare.jpg"), Path(folder, "log")
        bare.write_bytes(content + bytes([0xFF, _END]))
        is_there = _LIBRARY in jpeglib.version.versions()
        try:
            with _stderr_into(log), jpeglib.version(_LIBRARY) if is_there else nullcontext():
                jpeg = jpeglib.read_dct(str(bare))
                jpeg.load()
        except OSError:
            jpeg = None
        lines = log.read_text(errors="replace").splitlines()
    return jpeg, min(lines, key=lambda line: bool(_HARMLESS.search(line)), default="")


@contextmanager
def _stderr_into(log: Path) -> Iterator[None]:
    """Send standard error into a file.

    libjpeg reports damage only by printing, and then goes on with made-up coefficients.
    """
    with log.open("wb") as file:
        sys.stderr.flush()
        original = os.dup(2)
        os.dup2(file.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(original, 2)
            os.close(original)
