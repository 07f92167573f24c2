"""Hold a picture file's metadata. Embedded previews are left out, as they would show the damage."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from PIL import ExifTags, Image

from inpaintbench.pictures import orientation

EXIF_IFD, GPS_IFD, INTEROP_IFD, MAKER_NOTE = 0x8769, 0x8825, 0xA005, 0x927C
# The tags of the first directory that describe the picture, and not how it is stored.
DESCRIPTIVE_TAGS = (269, 270, 271, 272, 285, 305, 306, 315, 316, 33432)
# The starts of JPEG and PNG files: raw, in Base64 and in hexadecimal.
_PICTURE = re.compile(
    rb"\xff\xd8\xff[\xc0-\xfe]|\x89PNG\r\n|/9j/[\w+/]{12}|iVBORw0KGg|ffd8ff[de][0-9a-f]"
)
_XMP_PREVIEW = re.compile(
    rb"<(xa?m?p:Thumbnails|GImage:Data)\b.*?</\1>|\s(GImage:Data|xmpNote:HasExtendedXMP)=\"[^\"]*\"",
    re.DOTALL,
)
_XMP_ORIENTATION = re.compile(rb"(tiff:Orientation(?:=[\"']|>))\d")


@dataclass(frozen=True)
class Extra:
    """Hold metadata that only one `format` can store, with the `name` that a warning gives it."""

    format: str
    name: str
    content: Any


@dataclass(frozen=True)
class Metadata:
    """Hold what a file says about its picture, such as its colour profile and EXIF data.

    `exif` maps tags to values, and the tags of its directories to more such mappings. `withheld`
    names what was left out because it holds, or may hold, a preview.
    """

    icc_profile: bytes = b""
    exif: Mapping[int, Any] = field(default_factory=dict)
    xmp: bytes = b""
    iptc: bytes = b""
    comment: bytes = b""
    dpi: tuple[float, float] | None = None
    extras: tuple[Extra, ...] = ()
    withheld: tuple[str, ...] = ()

    def extras_for(self, format: str) -> list[Any]:
        """List the contents of the extras that belong to a format."""
        return [each.content for each in self.extras if each.format == format]

    @property
    def exif_bytes(self) -> bytes:
        """Encode the EXIF tags as a file stores them."""
        exif = Image.Exif()
        exif.update(self.exif)
        return exif.tobytes() if exif else b""

    def turned(self, how: object) -> "Metadata":
        """Return the metadata that fit the picture once it has been turned upright."""
        xmp = _XMP_ORIENTATION.sub(rb"\g<1>1", self.xmp)
        dpi = self.dpi[::-1] if self.dpi and orientation.swaps_sides(how) else self.dpi
        exif = {tag: value for tag, value in self.exif.items() if tag != orientation.TAG}
        return replace(self, exif=exif, xmp=xmp, dpi=dpi)

    def without_previews(self) -> "Metadata":
        """Drop every entry that holds an embedded picture, and note its name in `withheld`."""
        withheld = list(self.withheld)

        def is_harmless(name: str, content: Any) -> bool:
            if found := holds_picture(content):
                withheld.append(name)
            return not found

        def tags(directory: Mapping[int, Any]) -> dict[int, Any]:
            # A maker note may hold a preview in any form, and its offsets break when it moves.
            if MAKER_NOTE in directory:
                withheld.append("the maker note")
            return {
                tag: tags(value) if isinstance(value, Mapping) else value
                for tag, value in directory.items()
                if tag != MAKER_NOTE and is_harmless(f"EXIF {ExifTags.TAGS.get(tag, tag)}", value)
            }

        blobs: dict[str, Any] = {"xmp": _XMP_PREVIEW.sub(b"", self.xmp)}
        blobs |= {"iptc": self.iptc, "comment": self.comment}
        return replace(
            self,
            **{name: x if is_harmless(name.upper(), x) else x[:0] for name, x in blobs.items()},
            exif=tags(self.exif),
            extras=tuple(each for each in self.extras if is_harmless(each.name, each.content)),
            withheld=tuple(dict.fromkeys(withheld)),
        )


def holds_picture(content: Any) -> bool:
    """Tell whether a piece of metadata holds the start of a JPEG or PNG file."""
    if isinstance(content, tuple):
        return any(map(holds_picture, content))
    data = content.encode(errors="replace") if isinstance(content, str) else content
    return isinstance(data, bytes) and bool(_PICTURE.search(data))


def tags_of(exif: Image.Exif, only: Iterable[int] | None = None) -> dict[int, Any]:
    """Read the first EXIF directory, or `only` some of its tags, with the directories below it.

    The thumbnail's directory is left out.
    """
    tags = {tag: exif[tag] for tag in exif if only is None or tag in only}
    for pointer in (EXIF_IFD, GPS_IFD):
        tags.pop(pointer, None)
        if directory := dict(exif.get_ifd(pointer)):
            if directory.pop(INTEROP_IFD, None):
                directory[INTEROP_IFD] = dict(exif.get_ifd(INTEROP_IFD))
            tags[pointer] = directory
    return tags
