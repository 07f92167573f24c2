"""Write a Picture in the format that the file's name asks for."""

import os
import struct
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from PIL import Image

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files.atomic import atomic_file
from inpaintbench.pictures.metadata import DESCRIPTIVE_TAGS, EXIF_IFD, GPS_IFD
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.png import write_png
from inpaintbench.pictures.tiff import write_tiff

FORMATS = {
    **{".png": "PNG", ".tif": "TIFF", ".tiff": "TIFF", ".bmp": "BMP", ".webp": "WEBP"},
    **{".jpg": "JPEG", ".jpeg": "JPEG"},
}
_OPTIONS: dict[str, dict[str, Any]] = {
    "JPEG": {"quality": 97, "subsampling": 0},
    "WEBP": {"lossless": True, "exact": True},
}
# Each field of Metadata, with its name in a warning and the formats that hold it.
_HELD_BY = {
    "icc_profile": ("the colour profile", ("PNG", "TIFF", "JPEG", "WEBP")),
    "exif": ("the EXIF data", ("PNG", "TIFF", "JPEG", "WEBP")),
    "xmp": ("the XMP data", ("PNG", "TIFF", "JPEG", "WEBP")),
    "iptc": ("the IPTC data", ("TIFF", "JPEG")),
    "comment": ("the comment", ("PNG", "TIFF", "JPEG")),
    "dpi": ("the resolution", ("PNG", "TIFF", "JPEG", "BMP")),
}
_JPEG_SEGMENT = 65_500  # bytes at most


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
    """List what the format of `path` cannot keep exactly. Losing depth or a band is an error."""
    kind, dtype, metadata = FORMATS[path.suffix.lower()], picture.pixels.dtype, picture.metadata
    if kind != "TIFF":
        holds_depth = dtype == np.uint8 or (kind == "PNG" and dtype == np.uint16)
        require(holds_depth, f"{kind} cannot hold {dtype} pixels; write a .tif")
        plain = (3 if picture.is_rgb else 1) + (picture.alpha is not None)
        require(picture.bands == plain, f"{kind} cannot hold {picture.bands} bands; write a .tif")
        holds_alpha = picture.alpha is None or kind in ("PNG", "WEBP")
        require(holds_alpha, f"{kind} cannot hold alpha; write a .png or .tif")
        require(
            not picture.is_premultiplied, f"{kind} cannot hold premultiplied alpha; write a .tif"
        )
    held = _held(picture, kind)
    lost = [
        name
        for field, (name, _) in _HELD_BY.items()
        if getattr(metadata, field) and not held[field]
    ]
    lost += [each.name for each in metadata.extras if each.name and each.format != kind]
    if kind == "TIFF":
        # These say how the source was stored, or are written from the resolution.
        usual = {*DESCRIPTIVE_TAGS, EXIF_IFD, GPS_IFD, 256, 257, 258, 282, 283, 296, 531}
        lost += [f"the EXIF tag {tag}" for tag in metadata.exif if tag not in usual]
        lost += ["the comment"] * bool(metadata.comment and 270 in metadata.exif)
    previews = ", ".join(metadata.withheld)
    applies = {
        "JPEG changes every pixel a little; a .png would not": kind == "JPEG",
        f"the {picture.bits}-bit picture is written with 8 bits": picture.bits,
        "WebP stores grey as RGB": kind == "WEBP" and not picture.is_rgb,
        f"{kind} cannot hold {', '.join(dict.fromkeys(lost))}": lost,
        f"left out, as it may hold a preview of the damage: {previews}": previews,
    }
    return [loss for loss, does in applies.items() if does]


def write_picture(picture: Picture, path: Path) -> None:
    """Write a picture atomically, in the format of the path's ending."""
    kind = FORMATS[path.suffix.lower()]
    try:
        with atomic_file(path) as file:
            if write := {"TIFF": write_tiff, "PNG": write_png}.get(kind):
                write(picture, file)
            else:
                _write_with_pillow(picture, file, kind)
    except (OSError, ValueError, TypeError, struct.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise InpaintbenchError(f"cannot write {path}: {reason}") from None


def _held(picture: Picture, kind: str) -> dict[str, Any]:
    """Return the fields of a picture's metadata, with None for each that `kind` cannot hold."""
    fields = vars(picture.metadata) | {"exif": picture.metadata.exif_bytes}

    def fits(name: str) -> bool:
        is_limited = kind == "JPEG" and name != "icc_profile"
        return kind in _HELD_BY[name][1] and not (is_limited and len(fields[name]) > _JPEG_SEGMENT)

    return {name: fields[name] if fields[name] and fits(name) else None for name in _HELD_BY}


def _write_with_pillow(picture: Picture, file: BinaryIO, kind: str) -> None:
    options = {name: value for name, value in _held(picture, kind).items() if value}
    if iptc := options.pop("iptc", b""):
        block = (
            b"Photoshop 3.0\x008BIM\x04\x04\0\0"
            + len(iptc).to_bytes(4)
            + iptc
            + bytes(len(iptc) % 2)
        )
        options["extra"] = b"\xff\xed" + (len(block) + 2).to_bytes(2) + block
    # Without a resolution of zero, Pillow would give a BMP file 96 dpi.
    options = {"dpi": (0, 0)} | options | _OPTIONS.get(kind, {})
    Image.fromarray(picture.pixels).save(file, kind, **options)
