"""Read and write PNG files, at any depth and with the chunks that describe them."""

import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import BinaryIO

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.metadata import Extra, holds_picture
from inpaintbench.pictures.picture import Picture

_SIGNATURE, _HEADER_END = b"\x89PNG\r\n\x1a\n", 33
_XMP = b"XML:com.adobe.xmp\0"
_TEXTS = (b"tEXt", b"zTXt", b"iTXt")
_NAMES = {
    **{b"gAMA": "the gamma", b"cHRM": "the chromaticities", b"sRGB": "the sRGB intent"},
    **{b"cICP": "the colour space", b"mDCV": "the mastering display", b"cLLI": "the light level"},
    **{b"tIME": "the time", b"oFFs": "the offset", b"sCAL": "the scale", b"sPLT": "a palette"},
    **{b"pCAL": "the calibration", b"pHYs": "the pixels' aspect", b"sTER": "the stereo layout"},
}
# These chunks depend on the layout of the pixels, which a palette or a transparent colour changes.
_OF_LAYOUT = {b"sBIT": "the significant bits", b"bKGD": "the background"}
_READ_ELSEWHERE = (
    *(b"IHDR", b"PLTE", b"IDAT", b"IEND", b"tRNS", b"hIST", b"iDOT", b"iCCP", b"eXIf"),
    *(b"acTL", b"fcTL", b"fdAT"),
)
_MOST_TEXT = 2**26


def deep_pixels(content: bytes) -> Array | None:
    """Decode a 16-bit file, of which Pillow would keep only 8 bits. Return None for others."""
    from imagecodecs import png_decode

    return png_decode(content) if content[24] == 16 else None


def extras_in(content: bytes) -> tuple[tuple[Extra, ...], tuple[str, ...]]:
    """Return the chunks to carry over, and the names of those that may hold a preview."""
    chunks, extras, withheld = list(_chunks(content)), [], []
    keeps_layout = content[24] >= 8 and content[25] != 3 and b"tRNS" not in dict(chunks)
    for kind, data in chunks:
        name = (_NAMES | _OF_LAYOUT).get(kind)
        is_dpi = kind == b"pHYs" and data.endswith(b"\1")
        if kind in _TEXTS and not data.startswith(_XMP):
            name = "the text " + repr(data.partition(b"\0")[0].decode("latin-1"))
            # ImageMagick keeps whole EXIF and Photoshop blocks in such texts.
            if data.startswith(b"Raw profile") or holds_picture(_inflated(kind, data)):
                withheld.append(name)
                continue
        if name and not is_dpi and (keeps_layout or kind not in _OF_LAYOUT):
            extras.append(Extra("PNG", name, (kind, data)))
        elif not (name or kind in (*_READ_ELSEWHERE, *_TEXTS)):
            withheld.append(f"the chunk {kind.decode('latin-1')!r}")
    return tuple(extras), tuple(withheld)


def write_png(picture: Picture, file: BinaryIO) -> None:
    """Write a picture and its metadata as a PNG file."""
    from imagecodecs import png_encode

    metadata, pixels = picture.metadata, picture.pixels
    per_metre = [round(each / 0.0254) for each in metadata.dpi or ()]
    chunks = [
        (b"iCCP", metadata.icc_profile and b"profile\0\0" + zlib.compress(metadata.icc_profile)),
        (b"eXIf", metadata.exif_bytes.removeprefix(b"Exif\0\0")),
        (b"iTXt", metadata.xmp and _XMP + b"\0\0\0\0" + metadata.xmp),
        (b"tEXt", metadata.comment and b"Comment\0" + metadata.comment.replace(b"\0", b"")),
        (b"pHYs", struct.pack(">IIB", *per_metre, 1) if per_metre else b""),
        *metadata.extras_for("PNG"),
    ]
    plain = png_encode(np.ascontiguousarray(pixels, pixels.dtype.newbyteorder("=")), level=3)
    file.write(plain[:_HEADER_END])
    for kind, data in chunks:
        if data:
            file.writelines(
                [len(data).to_bytes(4), kind, data, zlib.crc32(kind + data).to_bytes(4)]
            )
    file.write(plain[_HEADER_END:])


def _chunks(content: bytes) -> Iterator[tuple[bytes, bytes]]:
    place, kind = len(_SIGNATURE), b""
    while place + 12 <= len(content) and kind != b"IEND":
        length, kind = struct.unpack_from(">I4s", content, place)
        yield kind, b"" if kind == b"IDAT" else content[place + 8 : place + 8 + length]
        place += length + 12


def _inflated(kind: bytes, data: bytes) -> bytes:
    rest = data.partition(b"\0")[2]
    with suppress(zlib.error):
        packed = rest[1:] if kind == b"zTXt" else rest[2:].split(b"\0", 2)[-1]
        return zlib.decompressobj().decompress(packed, _MOST_TEXT)
    return rest
