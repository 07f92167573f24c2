"""Read a PNG, JPEG, TIFF, BMP or WebP file as a Picture, at its full depth."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import Image, UnidentifiedImageError

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import orientation, png
from inpaintbench.pictures.metadata import Metadata, tags_of
from inpaintbench.pictures.picture import Picture, require_small_enough

_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP")
_TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_GREY_MODES = ("1", "L", "LA")
_IPTC = 0x0404  # among Photoshop's resources
# JPEG segments that are read, or that say only how the file is stored.
_KNOWN_SEGMENTS = (
    *(b"JFIF", b"JFXX", b"Exif", b"http://ns.adobe.com/xap/", b"ICC_PROFILE", b"MPF"),
    *(b"Photoshop", b"Adobe", b"AVI1"),
)


def read_picture(path: Path) -> Picture:
    """Read a picture file, and turn it upright."""
    with _one_line(path):
        with path.open("rb") as file:
            is_tiff = file.read(4) in _TIFF_STARTS
        if is_tiff:
            from inpaintbench.pictures.tiff import read_tiff

            picture = read_tiff(path)
            return replace(picture, metadata=picture.metadata.without_previews())
        with Image.open(path, formats=_FORMATS) as image:
            pixels = _pixels(image, path)
            turned = orientation.upright(pixels, image.getexif().get(orientation.TAG))
            return replace(
                Picture.of(turned), metadata=_metadata(image, path), bits=_bits(image, path)
            )


def sides_of(path: Path) -> tuple[int, ...]:
    """Return a picture's two sides in any order, from its header where that can be trusted."""
    with suppress(InpaintbenchError), _one_line(path), Image.open(path, formats=_FORMATS) as image:
        if image.mode in ("L", "P", "RGB", "RGBA", "I;16", "F"):
            return image.size
    return read_picture(path).pixels.shape[:2]


def with_metadata_of(path: Path, pixels: Array) -> Picture:
    """Make a Picture of upright `pixels`, with the metadata of the JPEG file `path`."""
    with _one_line(path), Image.open(path, formats=_FORMATS) as image:
        return replace(Picture.of(pixels), metadata=_metadata(image, path))


@contextmanager
def _one_line(path: Path) -> Iterator[None]:
    # Pillow's limit is lifted, as it would warn below our own, whose message names the size.
    limit, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except (InpaintbenchError, MemoryError):
        raise
    except UnidentifiedImageError:
        raise InpaintbenchError(f"{path} is not a PNG, JPEG, TIFF, BMP or WebP picture") from None
    # The readers raise nearly every kind of error on a damaged file.
    except Exception as error:
        is_telling = isinstance(error, OSError | ValueError | SyntaxError | RuntimeError)
        reason = getattr(error, "strerror", None) or (error if is_telling else "it is damaged")
        raise InpaintbenchError(f"cannot read {path}: {reason}") from None
    finally:
        Image.MAX_IMAGE_PIXELS = limit


def _pixels(image: Image.Image, path: Path) -> Array:
    require_small_enough(*image.size, path)
    require(image.mode != "CMYK", f"{path} is CMYK; convert it to RGB")
    if image.format in ("JPEG", "MPO"):
        from inpaintbench.pictures.jpeg.decoding import require_whole

        require_whole(path)
    else:  # a camera's JPEG may carry a preview as a second frame
        frames = getattr(image, "n_frames", 1)
        require(frames == 1, f"{path} has {frames} frames; only single pictures are repaired")
    image.load()
    if image.format == "PNG" and (deep := png.deep_pixels(path.read_bytes())) is not None:
        require(deep.shape[1::-1] == image.size, f"{path} holds other pixels than its header says")
        return deep
    alpha = "A" if image.has_transparency_data else ""
    return np.asarray(image.convert(("L" if image.mode in _GREY_MODES else "RGB") + alpha))


def _bits(image: Image.Image, path: Path) -> int | None:
    """Return the bits of a grey sample, if they are fewer than 8."""
    if image.format == "PNG" and image.mode == "L":
        with path.open("rb") as file:
            bits = file.read(25)[24]
        return bits if bits < 8 else None
    return 1 if image.mode == "1" else None


def _metadata(image: Image.Image, path: Path) -> Metadata:
    info, exif = image.info, image.getexif()
    extras, withheld = png.extras_in(path.read_bytes()) if image.format == "PNG" else ((), ())
    for name, content in getattr(image, "applist", ()):
        if name != "COM" and not content.startswith(_KNOWN_SEGMENTS):
            withheld += (f"the segment {name}",)
    # For a JPEG file that states no resolution, Pillow may make one up.
    is_stated = image.format not in ("JPEG", "MPO") or info.get("jfif_unit") or 282 in exif
    dpi = tuple(map(float, info.get("dpi", (0, 0)) if is_stated else (0, 0)))
    metadata = Metadata(
        info.get("icc_profile") or b"",
        tags_of(exif),
        info.get("xmp", b""),
        info.get("photoshop", {}).get(_IPTC, b""),
        b"" if image.format == "PNG" else info.get("comment", b""),
        (dpi[0], dpi[1]) if all(0 < each < 2**24 for each in dpi) else None,
        extras,
        withheld,
    )
    return metadata.turned(exif.get(orientation.TAG)).without_previews()
