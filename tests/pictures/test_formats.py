"""Nothing misread and nothing lost: pixels and metadata, from file to file."""

import base64
import io
import os
from pathlib import Path

import imagecodecs
import numpy as np
import pytest
import tifffile
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from numpy.testing import assert_array_equal
from PIL import Image, PngImagePlugin
from skimage import data

from inpaintbench.cli import main
from inpaintbench.pictures.mask_files import read_mask
from inpaintbench.pictures.reading import read_picture

RGB = data.astronaut()[90:114, 190:222]
HOLES = np.zeros(RGB.shape[:2], bool)
HOLES[10:14, 5:25] = True
GEO = [
    (33550, "d", 3, (30.0, 30.0, 0.0), True),
    (34735, "H", 8, (1, 1, 0, 1, 3072, 0, 1, 32633), True),
    (65000, "s", 0, "A tag of our own", True),
]
XMP = b'<x:xmpmeta xmlns:x="adobe:ns:meta/"><dc:title>Plate 7</dc:title>%s</x:xmpmeta>'
in_one_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.fromarray(HOLES).save("mask.png")
    Image.fromarray(HOLES & False).save("empty.png")


def inpaint(source, output, mask="mask.png", *more):
    assert main(["inpaint", source, "-o", output, *(["--mask", mask] if mask else []), *more]) == 0


def described(name):
    with tifffile.TiffFile(name) as file:
        page = file.pages.first
        storage = {259, 273, 278, 279, 317, 322, 323, 324, 325}
        tags = {tag.code: tag.value for tag in page.tags if tag.code not in storage}
        return page.asarray(), tags, file.byteorder


@settings(in_one_folder, max_examples=120)
@given(
    dtype=st.sampled_from(["u1", "i1", "u2", "i2", "u4", "i4", "f2", "f4", "f8"]),
    bands=st.integers(1, 6),
    is_rgb=st.booleans(),
    alpha=st.sampled_from(["unspecified", "assocalpha", "unassalpha"]),
    planar=st.sampled_from(["contig", "separate"]),
    tile=st.sampled_from([None, (16, 16)]),
    compression=st.sampled_from([None, "lzw", "zlib", "zstd", "packbits", "lzma"]),
    order=st.sampled_from("<>"),
    bigtiff=st.booleans(),
)
def test_under_an_empty_mask_a_tiff_keeps_its_pixels_and_tags(
    dtype, bands, is_rgb, alpha, planar, tile, compression, order, bigtiff
):
    pixels = np.random.default_rng(bands).uniform(-100, 120, (*HOLES.shape, bands))
    pixels = (abs(pixels) if dtype[0] == "u" else pixels).astype(dtype)
    pixels = pixels[..., 0] if bands == 1 else np.moveaxis(pixels, 2, 2 * (planar == "contig"))
    extra = bands - (3 if is_rgb and bands >= 3 else 1)
    tifffile.imwrite(
        "in.tif",
        pixels,
        photometric="minisblack" if extra == bands - 1 else "rgb",
        planarconfig=planar if bands > 1 else None,
        extrasamples=[alpha, *["unspecified"] * 5][:extra] or None,
        **{"tile": tile, "compression": compression, "byteorder": order, "bigtiff": bigtiff},
        **{"resolution": ((100, 11), (7, 3)), "resolutionunit": "centimeter", "extratags": GEO},
    )
    inpaint("in.tif", "out.tif", "empty.png")
    np.testing.assert_equal(described("out.tif"), described("in.tif"))
    assert described("out.tif")[0].dtype == dtype


@in_one_folder
@given(dtype=st.sampled_from([np.uint8, np.uint16]), bands=st.integers(1, 4))
def test_under_an_empty_mask_a_png_keeps_its_pixels(dtype, bands):
    pixels = np.random.default_rng(0).integers(
        np.iinfo(dtype).max, size=(24, 32, bands), dtype=dtype
    )
    Path("in.png").write_bytes(imagecodecs.png_encode(pixels.squeeze()))
    inpaint("in.png", "out.png", "empty.png")
    assert_array_equal(imagecodecs.png_decode(Path("out.png").read_bytes()), pixels.squeeze())


@pytest.mark.parametrize("bands", [2, 3, 4, 7])
def test_every_band_is_filled_and_none_becomes_alpha(bands):
    values = np.arange(1, bands + 1, dtype=np.float32) * 100
    pixels = np.where(HOLES[..., None], np.nan, values)
    tifffile.imwrite("in.tif", pixels, photometric="minisblack", planarconfig="contig")
    inpaint("in.tif", "out.tif", None)
    restored, tags, _ = described("out.tif")
    np.testing.assert_allclose(restored, np.broadcast_to(values, pixels.shape), rtol=1e-5)
    assert not np.any(tags[338])
    assert main(["inpaint", "in.tif", "-o", "out.png"]) == 1


@pytest.mark.parametrize("mode", ["1", "P", "YCbCr", "jpeg", "inverted"])
def test_other_kinds_of_tiff_are_read_as_pillow_shows_them(mode):
    if mode == "YCbCr":
        pytest.importorskip("PIL", "13", reason="older ones cannot read such a file uncompressed")
    if mode == "inverted":
        tifffile.imwrite("in.tif", RGB[..., 0], photometric="miniswhite")
    elif mode == "jpeg":
        tifffile.imwrite("in.tif", RGB, compression="jpeg", subsampling=(1, 1))
    else:
        Image.fromarray(RGB).convert(mode).save(
            "in.tif", compression="group4" if mode == "1" else None
        )
    shown = Image.open("in.tif").convert("L" if mode in ("1", "inverted") else "RGB")
    inpaint("in.tif", "out.tif", "empty.png")
    assert abs(tifffile.imread("out.tif") - np.asarray(shown, int)).max() <= (mode == "jpeg")


def test_the_no_data_value_marks_holes_unless_there_is_a_mask(capsys):
    pixels = np.where(HOLES, -9999, 100).astype(np.int16)
    pixels[0] = -9999
    tifffile.imwrite("in.tif", pixels, extratags=[*GEO, (42113, "s", 0, "-9999", True)])
    inpaint("in.tif", "out.tif", None)
    assert (tifffile.imread("out.tif") == 100).all()
    inpaint("in.tif", "out.tif")
    assert_array_equal(tifffile.imread("out.tif"), np.where(HOLES, 100, pixels))
    assert not capsys.readouterr().err


def test_imagej_keeps_its_calibration_and_a_png_says_what_it_loses(capsys):
    pixels, settings = np.full(HOLES.shape, 100, np.uint16), {"imagej": True, "extratags": GEO}
    tifffile.imwrite(
        "in.tif", pixels, resolution=(1 / 0.11,) * 2, metadata={"unit": "um"}, **settings
    )
    inpaint("in.tif", "out.tif")
    with tifffile.TiffFile("out.tif") as file:
        assert file.imagej_metadata["unit"] == "um"
        assert 1 / file.pages.first.resolution[0] == pytest.approx(0.11)
    inpaint("in.tif", "out.png")
    assert "PNG cannot hold the pixel size, the georeferencing, the tag" in capsys.readouterr().err


def test_a_tiff_gains_no_resolution():
    Image.fromarray(RGB).save("in.tif")
    inpaint("in.tif", "out.tif")
    inpaint("out.tif", "out.png")
    assert 282 not in described("out.tif")[1]
    assert "dpi" not in Image.open("out.png").info


def test_a_deep_png_keeps_its_gamma_text_and_resolution(capsys):
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", (100_000).to_bytes(4))
    chunks.add_itxt("Title", "Tafel 7 – 猫", zip=True)  # noqa: RUF001
    Image.fromarray(RGB[..., 0] * np.uint16(200)).save("in.png", pnginfo=chunks, dpi=(2400, 1200))
    inpaint("in.png", "out.png")
    assert Image.open("out.png").info == Image.open("in.png").info
    inpaint("in.png", "out.tif")
    assert "TIFF cannot hold the gamma, the text 'Title'" in capsys.readouterr().err


@pytest.mark.parametrize("ending", ["jpg", "png", "tif", "webp"])
@pytest.mark.parametrize("via", ["jpg", "tif"])
def test_exif_and_xmp_survive_and_no_preview_does(via, ending, capsys):
    Image.fromarray(RGB[:8, :8]).save(preview := io.BytesIO(), "jpeg")
    exif, picture = Image.Exif(), preview.getvalue()
    exif[0x010F], exif[0x8825] = "A camera", {1: "N"}
    exif[0x8769] = {0x9003: "2020:01:02 03:04:05", 0x927C: b"Maker" + picture, 0x9286: picture}
    thumbnail = b"<xmp:Thumbnails>%s</xmp:Thumbnails>" % base64.b64encode(picture)
    iptc = b"Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0\x08\x1c\x02\x05\0\x03Cat"
    segment = b"\xff\xed" + (len(iptc) + 2).to_bytes(2) + iptc
    Image.fromarray(RGB).save(
        "in.jpg", exif=exif, xmp=XMP % thumbnail, dpi=(300, 300), extra=segment
    )
    inpaint("in.jpg", f"between.{via}")
    assert "preview of the damage: the maker note, EXIF UserComment" in capsys.readouterr().err
    inpaint(f"between.{via}", name := f"out.{ending}")
    said, content = capsys.readouterr().err, Path(name).read_bytes()
    assert picture[:40] not in content[2:]
    assert b"/9j/" not in content
    assert (b"\x03Cat" in content) == (ending in ("jpg", "tif")) == ("IPTC" not in said)
    with Image.open(name) as output:
        assert output.getexif()[0x010F] == "A camera"
        assert output.getexif().get_ifd(0x8769) == {0x9003: "2020:01:02 03:04:05"}
        assert output.getexif().get_ifd(0x8825) == {1: "N"}
        assert output.info["xmp"] == XMP % b""
        assert ("resolution" in said) if ending == "webp" else round(output.info["dpi"][0]) == 300


def test_premultiplied_colour_is_filled_as_colour():
    opacity = np.random.default_rng(0).integers(10_000, 65_535, (*HOLES.shape, 1))
    pixels = np.dstack([opacity * [0.8, 0.4, 0.1], opacity]).round().astype(np.uint16)
    tifffile.imwrite("in.tif", pixels, photometric="rgb", extrasamples=["assocalpha"])
    inpaint("in.tif", "out.tif")
    assert abs(tifffile.imread("out.tif") - pixels.astype(int)).max() <= 3
    assert read_picture(Path("out.tif")).is_premultiplied


def test_a_hole_erased_to_transparency_is_named_or_filled(capsys):
    Image.fromarray(np.uint8([255, 200, 0, 255]) * ~HOLES[..., None]).save("in.png")
    inpaint("in.png", "out.png")
    assert "80 filled pixels stay transparent; --fill-alpha" in capsys.readouterr().err
    inpaint("in.png", "out.png", "mask.png", "--fill-alpha")
    assert (np.asarray(Image.open("out.png")) == (255, 200, 0, 255)).all()


@pytest.mark.parametrize("labels", [(1, 4), (1, 255), (40, 200)])
def test_every_label_of_a_mask_counts(labels):
    paint = HOLES * np.uint8(labels[0])
    paint[:4, :4] = labels[1]
    Image.fromarray(paint).save("labels.png")
    assert_array_equal(read_mask(Path("labels.png")), paint > 0)


def test_nearly_opaque_alpha_is_no_paint():
    opacity = np.full(HOLES.shape, 255, np.uint8)
    opacity[0, 0] = 254
    Image.fromarray(np.dstack([HOLES * np.uint8(255), opacity])).save("layer.png")
    assert_array_equal(read_mask(Path("layer.png")), HOLES)


def test_a_tiff_that_is_cut_off_is_refused(capsys):
    tifffile.imwrite("in.tif", RGB, rowsperstrip=4, compression="lzw")
    os.truncate("in.tif", Path("in.tif").stat().st_size - 100)
    assert main(["inpaint", "in.tif", "--mask", "mask.png", "-o", "out.tif"]) == 1
    assert "cut off" in capsys.readouterr().err
