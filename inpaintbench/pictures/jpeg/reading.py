"""From a JPEG file to the intervals of its coefficients."""

import os
import re
import sys
import tempfile
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jpeglib
import numpy as np
from PIL import Image

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import orientation
from inpaintbench.pictures.picture import require_small_enough
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.transforms import BlockDCT

_APP0, _APP1, _ADOBE, _APP15, _COMMENT, _SCAN = 0xE0, 0xE1, 0xEE, 0xEF, 0xFE, 0xDA
_MARKER = re.compile(rb"\xff([^\x00\xff])")
_STDERR = threading.Lock()


@dataclass(frozen=True)
class Component:
    """Whole blocks of one channel. One of its pixels covers `zoom` pixels down and across."""

    problem: QuantisedCoefficients
    zoom: tuple[float, float]


@dataclass(frozen=True)
class JpegFile:
    shape: tuple[int, int]
    components: list[Component]
    is_ycbcr: bool
    orientation: object


def read_jpeg(path: Path) -> JpegFile:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InpaintbenchError(f"cannot read {path}: {error.strerror}") from None
    require(content.startswith(b"\xff\xd8\xff"), f"{path} is not a JPEG file")
    bare, exif = _without_metadata(content)
    jpeg = _decoded(bare, path)
    space = jpeg.jpeg_color_space.name.removeprefix("JCS_")
    planes = [jpeg.Y, jpeg.Cb, jpeg.Cr][: jpeg.num_components]
    components = []
    for number, blocks in enumerate(planes):
        table = jpeg.get_component_qt(number).astype(np.float32)
        require(table.all(), f"{path} has a zero in a quantisation table")
        down, across = jpeg.samp_factor.max(axis=0) / jpeg.samp_factor[number]
        components.append(Component(_intervals(blocks, table), (down, across)))
    return JpegFile((jpeg.height, jpeg.width), components, space == "YCbCr", _orientation(exif))


def _intervals(blocks: Array, table: Array) -> QuantisedCoefficients:
    centres = blocks * table
    centres[..., 0, 0] += 8 * 128  # JPEG subtracts 128 from each pixel
    ends = ((centres + side * table).swapaxes(1, 2) for side in (-0.5, 0.5))
    lower, upper = (end.reshape(8 * len(blocks), -1) for end in ends)
    return QuantisedCoefficients(BlockDCT(8), lower, upper)


def _without_metadata(content: bytes) -> tuple[bytes, bytes]:
    """The file without the segments that decoding does not need, and its EXIF segment.

    jpeglib has room for only so many of them, and cameras write more.
    """
    kept, exif, place = [content[:2]], b"", 2
    while (found := _MARKER.search(content, place)) and (code := found[1][0]) != _SCAN:
        start = found.end()
        place = start + max(int.from_bytes(content[start : start + 2]), 2)
        if code == _APP1 and content.startswith(b"Exif\0", start + 2):
            exif = exif or content[start + 2 : place]
        if not (code == _COMMENT or (_APP0 < code <= _APP15 and code != _ADOBE)):
            kept.append(content[found.start() : place])
    return b"".join([*kept, content[found.start() :] if found else b""]), exif


def _orientation(segment: bytes) -> object:
    """None if the EXIF data say nothing or cannot be read."""
    exif = Image.Exif()
    with warnings.catch_warnings(action="ignore"):
        try:
            exif.load(segment)
            return exif.get(orientation.TAG)
        except (SyntaxError, ValueError, OSError):
            return None


def _decoded(content: bytes, path: Path) -> Any:
    with tempfile.TemporaryDirectory() as folder:
        bare, log = Path(folder, "bare.jpg"), Path(folder, "log")
        bare.write_bytes(content)
        try:
            with _stderr_into(log):
                jpeg = jpeglib.read_dct(str(bare))
                require_small_enough(jpeg.width, jpeg.height, path)
                if jpeg.num_components in (1, 3):
                    jpeg.load()
        except OSError:
            jpeg = None
        # Stray bytes between segments harm nothing; all else that libjpeg warns of loses data.
        lines = log.read_text(errors="replace").splitlines()
        complaints = [line for line in lines if not re.search("extraneous|JFIF|Adobe", line)]
    require(not any("remature end" in line for line in complaints), f"{path} is truncated")
    require(jpeg and not complaints, f"{path} cannot be decoded: {(complaints or ['damaged'])[0]}")
    assert jpeg is not None
    require(jpeg.num_components != 4, f"{path} is a CMYK JPEG; only grey and RGB are restored")
    require(jpeg.num_components != 2, f"{path} has two components; only grey and RGB are restored")
    return jpeg


@contextmanager
def _stderr_into(log: Path) -> Iterator[None]:
    """libjpeg reports damage only by printing, and then goes on with made-up coefficients."""
    with _STDERR, log.open("wb") as file:
        sys.stderr.flush()
        original = os.dup(2)
        os.dup2(file.fileno(), 2)
        try:
            yield
        finally:
            os.dup2(original, 2)
            os.close(original)
