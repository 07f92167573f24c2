"""From a PNG, JPEG, TIFF, BMP or WebP file to a Picture, at its full depth."""

import logging
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import Image, UnidentifiedImageError

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import orientation
from inpaintbench.pictures.picture import Picture, require_small_enough

_FORMATS = ("PNG", "JPEG", "TIFF", "BMP", "WEBP")
_TIFF_STARTS = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_GREY_MODES = ("1", "L", "LA")


def read_picture(path: Path) -> Picture:
    with _one_line(path):
        with path.open("rb") as file:
            start = file.read(26)
        if start.startswith(_TIFF_STARTS) and (deep := _deep_tiff(path)):
            return deep
        with Image.open(path, formats=_FORMATS) as image:
            require_small_enough(*image.size, path)
            require(image.mode not in ("CMYK", "LAB"), f"{path} is {image.mode}; convert it to RGB")
            # A camera's JPEG may carry a preview as a second frame.
            frames = 1 if image.format == "MPO" else getattr(image, "n_frames", 1)
            require(frames == 1, f"{path} has {frames} frames; only single pictures are repaired")
            if image.format == "PNG" and start[24] == 16:
                image.load()
                pixels = _decoded_by_opencv(path)
                pixels = pixels[..., [0, 3]] if start[25] == 4 else pixels  # grey with alpha
            else:
                alpha = "A" if image.has_transparency_data else ""
                pixels = np.asarray(
                    image.convert(("L" if image.mode in _GREY_MODES else "RGB") + alpha)
                )
            # Read after loading: Pillow turns a TIFF by itself, and then drops the tag.
            turned = orientation.upright(pixels, image.getexif().get(orientation.TAG))
            return _described(turned, image)


def sides_of(path: Path) -> tuple[int, ...]:
    """A picture's two sides, in any order. They come from its header where that can be trusted."""
    with suppress(InpaintbenchError), _one_line(path), Image.open(path, formats=_FORMATS) as image:
        if image.mode in ("L", "P", "RGB", "RGBA"):
            return image.size
    return read_picture(path).pixels.shape[:2]


def with_metadata_of(path: Path, pixels: Array) -> Picture:
    """Upright `pixels`, with the colour profile, EXIF data and resolution of the file `path`."""
    with _one_line(path), Image.open(path, formats=_FORMATS) as image:
        return _described(pixels, image)


@contextmanager
def _one_line(path: Path) -> Iterator[None]:
    # Our own limit names the size; Pillow's would warn below it.
    limit, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InpaintbenchError:
        raise
    except UnidentifiedImageError:
        raise InpaintbenchError(f"{path} is not a PNG, JPEG, TIFF, BMP or WebP picture") from None
    except (OSError, ValueError, SyntaxError, LookupError, EOFError, struct.error) as error:
        reason = getattr(error, "strerror", None) or error
        raise InpaintbenchError(f"cannot read {path}: {reason}") from None
    finally:
        Image.MAX_IMAGE_PIXELS = limit


def _described(pixels: Array, image: Image.Image) -> Picture:
    picture = Picture(pixels, image.info.get("icc_profile"), dpi=image.info.get("dpi"))
    # A TIFF's tags describe its own layout, which the output does not share.
    if image.format != "TIFF" and (exif := image.getexif()):
        exif.pop(orientation.TAG, None)
        return replace(picture, exif=exif.tobytes())
    return picture


def _deep_tiff(path: Path) -> Picture | None:
    """A TIFF of more than 8 bits, of which Pillow would lose some. None for other TIFFs."""
    import tifffile

    logging.getLogger("tifffile").setLevel(logging.CRITICAL)
    with tifffile.TiffFile(path) as file:
        page = file.pages.first
        require_small_enough(page.imagewidth, page.imagelength, path)
        if page.dtype is None or page.dtype.itemsize == 1:
            return None
        frames = sum(not getattr(each, "is_reduced", False) for each in file.pages)
        require(frames == 1, f"{path} has {frames} frames; only single pictures are repaired")
        is_plain = page.photometric in (1, 2) and page.samplesperpixel <= 4
        require(is_plain and page.dtype.kind in "iuf", f"{path} is neither plain grey nor RGB")
        try:
            pixels = np.moveaxis(page.asarray(), 0, -1) if page.axes[0] == "S" else page.asarray()
        except (ValueError, ImportError):
            # Without further packages tifffile lacks some codecs, LZW among them.
            pixels = _decoded_by_opencv(path)
        else:
            pixels = orientation.upright(pixels, page.tags.valueof(orientation.TAG))
        return Picture(pixels, page.iccprofile)


def _decoded_by_opencv(path: Path) -> Array:
    import cv2

    cv2.utils.logging.setLogLevel(cv2.utils.logging.LOG_LEVEL_SILENT)
    pixels = cv2.imdecode(np.fromfile(path, np.uint8), cv2.IMREAD_UNCHANGED)
    if pixels is None:
        raise InpaintbenchError(f"cannot read {path}: its pixels are damaged")
    return pixels[..., [2, 1, 0, 3][: pixels.shape[2]]] if pixels.ndim == 3 else pixels
