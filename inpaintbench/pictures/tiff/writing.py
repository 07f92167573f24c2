"""Write a Picture as a TIFF file."""

import os
import struct
from collections.abc import Mapping
from typing import Any, BinaryIO

import numpy as np
import tifffile
from PIL.TiffImagePlugin import ImageFileDirectory_v2

from inpaintbench.pictures.metadata import DESCRIPTIVE_TAGS, EXIF_IFD, GPS_IFD
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.tiff.reading import IPTC, RESOLUTION, XMP

_ASCII, _BYTE, _LONG, _UNDEFINED = 2, 1, 4, 7
_ENTRY = 12  # bytes
MOST_CLASSIC_BYTES = 2**32 - 2**27


def write_tiff(picture: Picture, file: BinaryIO) -> None:
    """Write a picture and its tags as a TIFF file."""
    metadata, extras = picture.metadata, picture.metadata.extras_for("TIFF")
    layout, *copied = extras or [{"byteorder": "<", "planar": False}]
    order, is_planar = layout["byteorder"], layout["planar"] and picture.bands > 1
    texts = {} if extras else {x: metadata.exif[x] for x in DESCRIPTIVE_TAGS if x in metadata.exif}
    texts |= {270: metadata.comment} if metadata.comment and 270 not in texts else {}
    blobs = (XMP, _BYTE, metadata.xmp), (IPTC, _UNDEFINED, metadata.iptc)
    tags = [
        *(tag for tag in copied if tag[0] not in RESOLUTION),
        *(
            (x, _ASCII, 0, t if isinstance(t, bytes) else str(t).encode(), True)
            for x, t in texts.items()
        ),
        *((code, kind, len(blob), blob, True) for code, kind, blob in blobs if blob),
    ]
    resolution = _resolution(metadata.dpi, {tag[0]: tag[3] for tag in copied}, order)
    extra_bands = range(3 if picture.is_rgb else 1, picture.bands)
    alpha = "assocalpha" if picture.is_premultiplied else "unassalpha"
    is_big = picture.pixels.nbytes > MOST_CLASSIC_BYTES
    tifffile.imwrite(
        file,
        np.moveaxis(picture.pixels, 2, 0) if is_planar else picture.pixels,
        bigtiff=is_big,
        byteorder=order,
        photometric="rgb" if picture.is_rgb else "minisblack",
        planarconfig="separate" if is_planar else "contig" if picture.bands > 1 else None,
        extrasamples=[alpha if x == picture.alpha else "unspecified" for x in extra_bands] or None,
        iccprofile=metadata.icc_profile or None,
        compression="zlib",
        metadata=None,
        software=False,
        extratags=tags,
        **resolution,
    )
    directories = {x: metadata.exif[x] for x in (EXIF_IFD, GPS_IFD) if metadata.exif.get(x)}
    if not is_big:
        _amend(file, order, directories, dropped=() if resolution else RESOLUTION)


def _resolution(dpi: Any, copied: Mapping[int, bytes], order: str) -> dict[str, Any]:
    """Return tifffile's arguments for the resolution, from the source's own tags if it has any."""
    if all(len(copied.get(code, b"")) == 8 for code in RESOLUTION[:2]):
        fractions = [struct.unpack(f"{order}II", copied[code]) for code in RESOLUTION[:2]]
        (unit,) = struct.unpack_from(f"{order}H", copied.get(296, struct.pack(f"{order}H", 2)))
        return {"resolution": fractions, "resolutionunit": unit}
    return {"resolution": dpi, "resolutionunit": "inch"} if dpi else {}


def _amend(
    file: BinaryIO, order: str, directories: Mapping[int, Any], dropped: tuple[int, ...]
) -> None:
    """Append the first directory anew. tifffile writes no EXIF, and always a resolution."""

    def number(form: str) -> int:
        return struct.unpack(order + form, file.read(struct.calcsize(form)))[0]

    def end() -> int:
        file.write(b"\0" * (file.seek(0, os.SEEK_END) % 2))
        return file.tell()

    file.seek(4)
    file.seek(number("I"))
    entries = [(number("H"), file.read(_ENTRY - 2)) for _ in range(number("H"))]
    for pointer, tags in directories.items():
        start = b"II*\0" if order == "<" else b"MM\0*"
        directory, place = ImageFileDirectory_v2(start + bytes(4), group=pointer), end()
        directory.update(tags)
        file.write(directory.tobytes(place))
        entries.append((pointer, struct.pack(f"{order}HII", _LONG, 1, place)))
    kept = sorted((entry for entry in entries if entry[0] not in dropped), key=lambda x: x[0])
    place = end()
    file.write(struct.pack(f"{order}H", len(kept)))
    file.writelines([*(struct.pack(f"{order}H", code) + rest for code, rest in kept), bytes(4)])
    file.seek(4)
    file.write(struct.pack(f"{order}I", place))
