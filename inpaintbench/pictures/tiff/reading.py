"""Read a TIFF file as a Picture."""

import logging
import struct
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import tifffile
from PIL import Image

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import orientation
from inpaintbench.pictures.metadata import (
    DESCRIPTIVE_TAGS,
    EXIF_IFD,
    GPS_IFD,
    Extra,
    Metadata,
    tags_of,
)
from inpaintbench.pictures.picture import Picture, require_small_enough

XMP, IPTC, ICC_PROFILE, RESOLUTION = 700, 33723, 34675, (282, 283, 296)
_INVERTED, _GREY, _RGB, _PALETTE, _CMYK, _YCBCR = 0, 1, 2, 3, 5, 6
_NO_DATA, _MOST_BYTES = 42113, 2**33
# The tags that say how the pixels are stored, and those that are read into fields of their own.
_NOT_COPIED = {
    *(*range(254, 268), 273, 274, *range(277, 282), 284, 288, 289, 292, 293, 317, 320),
    *(*range(322, 331), 338, 339, 340, 341, 347, *range(512, 533), 32995, 32996, 32997, 32998),
    *(34665, 34853, 40965, 50674, XMP, IPTC, ICC_PROFILE),
}
_MAY_HOLD_PREVIEWS = {34377: "Photoshop's resources", 37724: "Photoshop's layers"}
_NAMES = {
    **dict.fromkeys((33550, 33922, 34264, 34735, 34736, 34737), "the georeferencing"),
    **{_NO_DATA: "the no-data value", **dict.fromkeys(RESOLUTION, "the pixel size")},
}


def read_tiff(path: Path) -> Picture:
    """Read a TIFF file of one frame, with its tags."""
    logging.getLogger("tifffile").setLevel(logging.CRITICAL)
    with tifffile.TiffFile(path) as file:
        pages: list[Any] = [page for page in file.pages if not getattr(page, "is_reduced", False)]
        frames = max(len(pages), (file.imagej_metadata or {}).get("images", 1))
        require(frames <= 1, f"{path} has {frames} frames; only single pictures are repaired")
        page = pages[0] if pages else file.pages.first
        require_small_enough(page.imagewidth, page.imagelength, path)
        require(page.nbytes <= _MOST_BYTES, f"{path} has {page.nbytes / 1e9:.0f} GB of pixels")
        pixels, how = _pixels(page, path), page.tags.valueof(orientation.TAG)
        kinds = list(map(int, page.extrasamples))
        first = np.atleast_3d(pixels).shape[2] - len(kinds)
        alphas = {first + place: kind for place, kind in enumerate(kinds) if kind in (1, 2)}
        alpha = min(alphas, default=None)
        return Picture(
            orientation.upright(pixels, how),
            alpha,
            is_rgb=page.photometric not in (_INVERTED, _GREY),
            is_premultiplied=alpha is not None and alphas[alpha] == 1,
            no_data=_no_data(page),
            metadata=_metadata(file, page, path, is_as_stored=how in (None, 1)).turned(how),
            bits=page.bitspersample if page.bitspersample in (1, 2, 4) else None,
        )


def _pixels(page: Any, path: Path) -> Array:
    kind, bits = page.photometric, page.bitspersample
    require(kind != _CMYK, f"{path} is CMYK; convert it to RGB")
    is_plain = kind in (_INVERTED, _GREY, _RGB, _PALETTE, _YCBCR) and page.imagedepth == 1
    require(
        is_plain and page.dtype and page.dtype.kind in "biuf", f"{path} is neither grey nor RGB"
    )
    ends = [
        start + count for start, count in zip(page.dataoffsets, page.databytecounts, strict=True)
    ]
    require(max(ends) <= page.parent.filehandle.size, f"{path} is cut off")
    if kind == _YCBCR and (page.compression != 7 or page.planarconfig != 1):
        with Image.open(path) as image:
            return np.asarray(image.convert("RGB"))
    pixels = page.asarray()
    require(pixels.shape == page.shape, f"{path} holds other pixels than its header says")
    pixels = np.moveaxis(pixels, 0, -1) if page.axes[0] == "S" else pixels
    if kind == _PALETTE:
        table = page.colormap.T
        is_8_bit = table.max() < 256 or not (table % 257).any() or not (table % 256).any()
        table = (table >> 8 * int(table.max() > 255)).astype(np.uint8) if is_8_bit else table
        indices = np.atleast_3d(pixels).astype(np.intp)
        rest = (indices[..., 1:] * (np.iinfo(table.dtype).max // (2**bits - 1))).astype(table.dtype)
        return np.dstack([table[indices[..., 0]], rest])
    if isinstance(bits, int) and bits < 8:
        pixels, bits = (pixels * (255 / (2**bits - 1))).round().astype(np.uint8), 8
    if kind == _INVERTED:
        require(pixels.dtype.kind == "u", f"{path} has white at zero, but no value for black")
        grey = np.atleast_3d(pixels)[..., 0]
        grey[:] = 2**bits - 1 - grey
    return pixels


def _no_data(page: Any) -> float | None:
    with suppress(AttributeError, ValueError):
        return float(page.tags.valueof(_NO_DATA).replace(",", "."))
    return None


def _metadata(file: Any, page: Any, path: Path, is_as_stored: bool) -> Metadata:
    def raw(code: int) -> bytes:
        return bytes(page.tags[code].astuple()[3]) if code in page.tags else b""

    per_inch = {2: 1, 3: 2.54}.get(page.resolutionunit) if RESOLUTION[0] in page.tags else None
    dpi = tuple(each * per_inch for each in page.resolution) if per_inch else (0,)
    skipped = _NOT_COPIED | {*_MAY_HOLD_PREVIEWS}
    # tifffile's own note on the array's shape would be wrong for the turned or unpacked one.
    if page.is_shaped and not (is_as_stored and page.photometric != _PALETTE):
        skipped |= {270}
    extras = [Extra("TIFF", "", {"byteorder": file.byteorder, "planar": page.axes[0] == "S"})]
    for tag in page.tags.values():
        if tag.code not in skipped and (is_as_stored or tag.code not in RESOLUTION):
            is_trivial = tag.code in RESOLUTION and (per_inch or page.resolution == (1, 1))
            name = _NAMES.get(tag.code, f"the tag {tag.name}")
            is_kept_too = is_trivial or tag.code in DESCRIPTIVE_TAGS
            extras.append(Extra("TIFF", "" if is_kept_too else name, tag.astuple()))
    exif = _exif(path, page)
    if any(code in page.tags and code not in exif for code in (EXIF_IFD, GPS_IFD)):
        extras.append(Extra("", "EXIF data that could not be read", None))
    if page.is_shaped:
        exif.pop(270, None)
    return Metadata(
        raw(ICC_PROFILE),
        exif,
        raw(XMP),
        raw(IPTC),
        dpi=(dpi[0], dpi[-1]) if all(dpi) else None,
        extras=tuple(extras),
        withheld=tuple(name for code, name in _MAY_HOLD_PREVIEWS.items() if code in page.tags),
    )


def _exif(path: Path, page: Any) -> dict[int, Any]:
    exif = Image.Exif()
    exif.bigtiff, exif.endian = page.parent.is_bigtiff, page.parent.byteorder
    # Pillow cannot read a big-endian BigTIFF.
    with path.open("rb") as file, suppress(struct.error, SyntaxError, OSError):
        exif.load_from_fp(file, page.offset)
        return tags_of(exif, DESCRIPTIVE_TAGS)
    return {code: page.tags[code].value for code in DESCRIPTIVE_TAGS if code in page.tags}
