"""From a Picture to a file, in the format that its name asks for."""

import os
import struct
import zlib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from PIL import Image

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files.atomic import atomic_file
from inpaintbench.pictures.picture import Picture

FORMATS = {
    **{".png": "PNG", ".tif": "TIFF", ".tiff": "TIFF", ".bmp": "BMP", ".webp": "WEBP"},
    **{".jpg": "JPEG", ".jpeg": "JPEG"},
}
_OPTIONS: dict[str, dict[str, Any]] = {
    "JPEG": {"quality": 97, "subsampling": 0},
    "WEBP": {"lossless": True, "exact": True},
    "PNG": {"compress_level": 3},
}


def check_output(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse, before any work, an output that cannot be written or that is an input."""
    require(path.suffix.lower() in FORMATS, f"{path} must end in one of {', '.join(FORMATS)}")
    for source in inputs:
        is_input = path.exists() and source.exists() and path.samefile(source)
        require(not is_input, f"the output {path} is an input; choose another name")
    require(not path.is_dir(), f"the output {path} is a folder")
    folder = next(parent for parent in path.absolute().parents if parent.exists())
    require(folder.is_dir() and os.access(folder, os.W_OK), f"cannot write to {folder}")


def losses(picture: Picture, path: Path) -> list[str]:
    """What the format of `path` keeps less than exactly. Losing depth or alpha is an error."""
    kind, dtype = FORMATS[path.suffix.lower()], picture.pixels.dtype
    holds_depth = kind == "TIFF" or dtype == np.uint8 or (kind == "PNG" and dtype == np.uint16)
    require(holds_depth, f"{kind} cannot hold {dtype} pixels; write a .tif")
    holds_alpha = kind in ("PNG", "TIFF", "WEBP")
    require(holds_alpha or not picture.has_alpha, f"{kind} cannot hold alpha; write a .png or .tif")
    applies = {
        "JPEG changes every pixel a little; a .png would not": kind == "JPEG",
        "BMP drops the colour profile": kind == "BMP" and bool(picture.icc_profile),
        "WebP stores grey as RGB": kind == "WEBP" and picture.channels < 3,
    }
    return [loss for loss, does in applies.items() if does]


def write_picture(picture: Picture, path: Path) -> None:
    kind = FORMATS[path.suffix.lower()]
    try:
        with atomic_file(path) as file:
            if kind == "TIFF":
                _write_tiff(picture, file)
            elif picture.pixels.dtype == np.uint16:
                _write_deep_png(picture, file)
            else:
                metadata = {name: x for name, x in vars(picture).items() if name != "pixels" and x}
                Image.fromarray(picture.pixels).save(
                    file, kind, **metadata, **_OPTIONS.get(kind, {})
                )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InpaintbenchError(f"cannot write {path}: {reason}") from None


def _write_tiff(picture: Picture, file: BinaryIO) -> None:
    import tifffile

    tifffile.imwrite(
        file,
        picture.pixels,
        photometric="rgb" if picture.channels > 2 else "minisblack",
        planarconfig="contig" if picture.channels > 1 else None,
        extrasamples=["unassalpha"] if picture.has_alpha else None,
        iccprofile=picture.icc_profile,
        resolution=(float(picture.dpi[0]), float(picture.dpi[1])) if picture.dpi else None,
        compression="zlib",
        metadata=None,
    )


def _write_deep_png(picture: Picture, file: BinaryIO) -> None:
    """Neither Pillow nor OpenCV writes 16 bits in every layout with a colour profile."""
    height, width = picture.pixels.shape[:2]
    rows = np.ascontiguousarray(picture.pixels, ">u2").reshape(height, -1).view(np.uint8)
    # Filter type 2 stores each row as its difference from the one above.
    filtered = np.insert(np.diff(rows, axis=0, prepend=np.zeros_like(rows[:1])), 0, 2, axis=1)
    colour_type = (0, 4, 2, 6)[picture.channels - 1]
    chunks = {
        b"IHDR": struct.pack(">IIBBBBB", width, height, 16, colour_type, 0, 0, 0),
        b"iCCP": picture.icc_profile and b"profile\0\0" + zlib.compress(picture.icc_profile),
        b"eXIf": picture.exif and picture.exif.removeprefix(b"Exif\0\0"),
        b"IDAT": zlib.compress(filtered.tobytes(), 3),
        b"IEND": b"",
    }
    file.write(b"\x89PNG\r\n\x1a\n")
    for name, data in chunks.items():
        if data is not None:
            file.writelines(
                [len(data).to_bytes(4), name, data, zlib.crc32(name + data).to_bytes(4)]
            )
