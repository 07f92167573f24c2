"""The commands that repair pictures, on files as people have them."""

import os
import pty
import struct
import subprocess
import sys
import zlib
from dataclasses import replace
from unittest.mock import Mock

import cv2
import numpy as np
import pytest
import tifffile
from numpy.testing import assert_array_equal
from PIL import Image, ImageCms, ImageDraw, ImageOps
from skimage import data

import inpaintbench as ib
from inpaintbench.cli import main
from inpaintbench.metrics import psnr
from inpaintbench.pictures.mask_files import read_mask
from inpaintbench.pictures.metadata import Metadata
from inpaintbench.pictures.picture import Picture
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.writing import write_picture

RGB = data.astronaut()[90:131, 190:243]
RGBA = np.dstack([RGB, RGB[::-1, :, 0]])
LAYOUTS = {"grey": RGB[..., 1], "grey and alpha": RGBA[..., 2:], "rgb": RGB, "rgba": RGBA}
HOLES = np.zeros(RGB.shape[:2], bool)
HOLES[10:14, 5:40] = True
PROFILE = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.fromarray(HOLES).save("mask.png")
    Image.fromarray(RGB).save("in.png")
    return tmp_path


def inpaint(source, output, *more):
    assert main(["inpaint", source, "--mask", "mask.png", "-o", output, *more]) == 0


def assert_repaired(before, after):
    assert (after.shape, after.dtype) == (before.shape, before.dtype)
    assert_array_equal(after[~HOLES], before[~HOLES])
    assert_array_equal(after, ib.inpaint(before, HOLES))
    assert (after != before).any()
    if before.shape[2:] in [(2,), (4,)]:
        assert_array_equal(after[..., -1], before[..., -1])


@pytest.mark.parametrize(
    ("ending", "layout"),
    [
        *((ending, layout) for ending in ("png", "TIF") for layout in LAYOUTS),
        *[("bmp", "grey"), ("bmp", "rgb"), ("webp", "rgb"), ("webp", "rgba")],
    ],
)
def test_eight_bits_keep_their_shape_alpha_and_profile(ending, layout):
    options = {"lossless": True, "exact": True, "icc_profile": PROFILE, "compression": "tiff_lzw"}
    Image.fromarray(LAYOUTS[layout]).save(f"mé photo.{ending}", **options)
    inpaint(f"mé photo.{ending}", f"out.{ending}")
    with Image.open(f"out.{ending}") as output:
        assert_repaired(LAYOUTS[layout], np.asarray(output))
        assert output.info.get("icc_profile") == (None if ending == "bmp" else PROFILE)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("ending", ["png", "tif"])
def test_sixteen_bits_survive(folder, ending, layout):
    deep = LAYOUTS[layout].astype(np.uint16) * 251 + 7
    write_picture(replace(Picture.of(deep), metadata=Metadata(PROFILE)), folder / f"deep.{ending}")
    inpaint(f"deep.{ending}", f"out.{ending}")
    output = read_picture(folder / f"out.{ending}")
    assert_repaired(deep, output.pixels)
    assert output.metadata.icc_profile == PROFILE


@pytest.mark.parametrize("ending", ["png", "tif"])
def test_sixteen_bit_colour_agrees_with_opencv(ending):
    deep = RGB.astype(np.uint16) * 251
    cv2.imwrite(f"deep.{ending}", deep[..., ::-1])  # its TIFFs are LZW
    inpaint(f"deep.{ending}", f"out.{ending}")
    assert_repaired(deep, cv2.imread(f"out.{ending}", cv2.IMREAD_UNCHANGED)[..., ::-1])


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_nan_pixels_need_no_mask(dtype):
    image = np.where(HOLES[..., None], np.nan, RGB / 7 - 3).astype(dtype)
    tifffile.imwrite("in.tif", np.moveaxis(image, 2, 0), photometric="rgb", planarconfig="separate")
    assert main(["inpaint", "in.tif", "-o", "out.tif"]) == 0
    restored = np.moveaxis(tifffile.imread("out.tif"), 0, 2)
    assert_repaired(image, restored)
    assert psnr(ib.inpaint(RGB, HOLES), (restored + 3) * 7) > 45


def test_a_palette_becomes_its_colours():
    palette = Image.fromarray(RGB).quantize(32)
    palette.save("in.png")
    inpaint("in.png", "out.png")
    assert_repaired(np.asarray(palette.convert("RGB")), np.asarray(Image.open("out.png")))


@pytest.mark.parametrize("ending", ["jpg", "png", "tif", "webp"])
@pytest.mark.parametrize("orientation", [3, 6])
def test_exif_orientation_of_picture_and_mask(ending, orientation):
    exif, turns = Image.Exif(), {3: 2, 6: 1}[orientation]
    exif[0x0112], exif[0x010F] = orientation, "A camera"
    Image.fromarray(np.rot90(RGB, turns)).save(f"turned.{ending}", exif=exif, lossless=True)
    Image.fromarray(np.rot90(HOLES, turns)).save("mask.png", exif=exif)
    inpaint(f"turned.{ending}", "out.png")
    upright = (
        np.asarray(ImageOps.exif_transpose(Image.open("turned.jpg"))) if ending == "jpg" else RGB
    )
    with Image.open("out.png") as output:
        assert_repaired(upright, np.asarray(output))
        assert dict(output.getexif()) == {0x010F: "A camera"}


@pytest.mark.parametrize("compression", ["raw", "tiff_lzw"])
def test_the_orientation_of_a_deep_tiff(folder, compression):
    deep = RGB[..., 0].astype(np.uint16) * 200
    Image.fromarray(np.rot90(deep)).save("in.tif", tiffinfo={0x0112: 6}, compression=compression)
    assert_array_equal(read_picture(folder / "in.tif").pixels, deep)


def layer(colour, background):
    return np.where(HOLES[..., None], colour, background).astype(np.uint8)


@pytest.mark.parametrize(
    ("name", "pixels"),
    [
        ("bit.png", HOLES),
        ("ones.png", HOLES.astype(np.uint8)),
        ("white.bmp", HOLES * np.uint8(255)),
        ("deep.png", HOLES * np.uint16(65535)),
        ("float.tif", HOLES.astype(np.float32)),
        ("lossy.jpg", HOLES * np.uint8(255)),
        ("blue.png", layer([0, 0, 255], 0)),
        ("opaque.png", layer([255, 255, 255, 255], [0, 0, 0, 255])),
        ("black layer.png", layer([0, 0, 0, 128], [255, 255, 255, 0])),
        ("soft.png", cv2.GaussianBlur(HOLES * np.uint8(255), (3, 3), 0.5)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_masks_as_people_make_them(folder, name, pixels):
    Image.fromarray(pixels).save(name)
    assert_array_equal(read_mask(folder / name), HOLES)


def test_the_share_is_printed_and_an_inverted_mask_is_noticed(capsys):
    Image.fromarray(~HOLES).save("mask.png")
    inpaint("in.png", "out.png")
    assert "looks inverted; if so, add --invert-mask" in capsys.readouterr().err
    inpaint("in.png", "out.png", "--invert-mask")
    assert capsys.readouterr() == ("6.44% of the pixels are missing (140)\nwrote out.png\n", "")
    assert_repaired(RGB, np.asarray(Image.open("out.png")))


@pytest.mark.parametrize("blank", [HOLES * False, layer([9, 9, 9, 0], [255, 255, 255, 0])])
def test_an_empty_mask_returns_the_picture(blank):
    Image.fromarray(blank).save("mask.png")
    inpaint("in.png", "out.png")
    assert_array_equal(Image.open("out.png"), RGB)


def test_settings_reach_the_method():
    inpaint(
        "in.png", "out.png", "--method", "fia", "--set", "spline=linear", "--set", "threshold=1e1"
    )
    assert_array_equal(
        Image.open("out.png"), ib.inpaint(RGB, HOLES, "fia", spline="linear", threshold=10)
    )


def test_dejpeg_and_remove_impulses_match_their_python_calls(rng):
    Image.fromarray(RGB).save("in.jpg", quality=20, icc_profile=PROFILE)
    assert main(["dejpeg", "in.jpg", "-o", "out.png"]) == 0
    assert_array_equal(Image.open("out.png"), ib.dejpeg("in.jpg"))
    assert Image.open("out.png").info["icc_profile"] == PROFILE
    noisy = np.where(rng.random(RGB.shape) < 0.2, np.uint8(255), RGB)
    Image.fromarray(noisy).save("in.png")
    assert main(["remove-impulses", "in.png", "-o", "out.png"]) == 0
    assert_array_equal(Image.open("out.png"), ib.remove_impulses(noisy))
    assert psnr(RGB, np.asarray(Image.open("out.png"))) > 33


def test_true_blacks_and_whites_are_left_nearly_untouched():
    page = Image.new("L", (200, 120), 255)
    pen = ImageDraw.Draw(page)
    pen.fontmode = "1"
    pen.multiline_text((5, 5), "Thin black letters on white,\n" * 6, fill=0)
    pen.line((0, 119, 199, 90), fill=0)
    clipped = (data.camera()[::2, ::2] * 1.8 - 80).clip(0, 255).astype(np.uint8)
    for clean in (np.asarray(page), clipped):
        assert np.isin(clean, (0, 255)).mean() > 0.3
        assert np.mean(ib.remove_impulses(clean) != clean) < 0.003


def huge_png():
    def chunk(name, content):
        return len(content).to_bytes(4) + name + content + zlib.crc32(name + content).to_bytes(4)

    header = struct.pack(">IIBBBBB", 30000, 20000, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(b"IDAT", b"")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("inpaint in.png --mask full.png -o out.png", "every pixel"),
        ("inpaint in.png --mask small.png -o out.png", "mask is 9x8 pixels, the picture 53x41"),
        ("inpaint in.png -o out.png", "--mask is needed"),
        ("inpaint absent.png --mask mask.png -o out.png", "cannot read absent.png"),
        ("inpaint text.png --mask mask.png -o out.png", "text.png is not a PNG"),
        ("inpaint cut.png --mask mask.png -o out.png", "cannot read cut.png"),
        ("inpaint cut.tif --mask mask.png -o out.png", "cut.tif"),
        ("inpaint huge.png --mask mask.png -o out.png", "30000x20000 pixels; the limit is 100"),
        ("inpaint cmyk.jpg --mask mask.png -o out.png", "CMYK"),
        ("inpaint pages.tif --mask mask.png -o out.png", "2 frames"),
        ("inpaint in.png --mask mask.png -o ./in.png", "is an input"),
        ("inpaint in.png --mask mask.png -o link.png", "is an input"),
        ("inpaint in.png --mask mask.png -o out.gif", "must end in"),
        ("inpaint in.png --mask mask.png -o in.png/out.png", "cannot write"),
        ("inpaint alpha.png --mask mask.png -o out.jpg", "cannot hold alpha"),
        ("inpaint deep.png --mask mask.png -o out.webp", "cannot hold uint16"),
        ("inpaint in.png --mask mask.png -o out.png --method teela", "did you mean 'telea'"),
        ("inpaint in.png --mask mask.png -o out.png --set gama=1", "did you mean 'gamma'"),
        ("inpaint in.png --mask mask.png -o out.png --set gamma", "expected KEY=VALUE"),
        ("inpaint in.png --mask mask.png -o out.png --method iisd_sb", "needs the clean image"),
        ("dejpeg in.png -o out.png", "not a JPEG"),
        ("remove-impulses in.png", "-o"),
        ("paint", "invalid choice"),
    ],
)
def test_bad_input_gets_one_line_and_changes_no_file(folder, capfd, words, message):
    pictures = {"full.png": HOLES | True, "small.png": HOLES[6:14, :9], "alpha.png": RGBA}
    for name, pixels in (pictures | {"deep.png": HOLES * np.uint16(999)}).items():
        Image.fromarray(pixels).save(name)
    Image.fromarray(RGB).convert("CMYK").save("cmyk.jpg")
    Image.fromarray(RGB).save("pages.tif", save_all=True, append_images=[Image.fromarray(RGB)])
    (folder / "text.png").write_text("Hello")
    (folder / "cut.png").write_bytes((folder / "in.png").read_bytes()[:900])
    (folder / "cut.tif").write_bytes((folder / "pages.tif").read_bytes()[:30])
    (folder / "huge.png").write_bytes(huge_png())
    (folder / "link.png").symlink_to("mask.png")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert main(words.split()) == 1
    *warnings, line = capfd.readouterr().err.splitlines()
    assert message in line
    assert not warnings
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_help_has_examples_and_loads_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "inpaintbench", "inpaint", "--help"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "inpaintbench inpaint photo.jpg" in done.stdout
    assert "numpy" not in done.stderr


def test_a_terminal_gets_a_progress_bar():
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "inpaintbench", "inpaint", "in.png", "--mask", "mask.png"]
    subprocess.run(
        [*command, "-o", "out.png"], stderr=theirs, env=os.environ | {"TERM": "xterm"}, check=True
    )
    assert b"100%" in os.read(ours, 1 << 16)
    os.close(ours)
    os.close(theirs)


def test_methods_are_listed_and_described(capsys):
    assert main(["methods"]) == main(["methods", "fia"]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert {"amf AMF remove-impulses", "iisd_sb IISD-SB the workflow only"} < set(lines)
    assert {"levels=1", "hold=20; tuning tries [20, 60]"} < set(lines)


def test_any_damaged_byte_of_a_tiffs_header_gives_a_picture_or_one_line(folder):
    tifffile.imwrite("whole.tif", RGB.astype(np.uint16), compression="zlib")
    whole, refused = (folder / "whole.tif").read_bytes(), 0
    for place in range(8, 120):
        (folder / "bad.tif").write_bytes(whole[:place] + b"\xff" + whole[place + 1 :])
        try:
            read_picture(folder / "bad.tif")
        except ib.InpaintbenchError as error:
            refused += "bad.tif" in str(error)
    assert refused > 10


def test_a_want_of_memory_is_one_line(monkeypatch, capsys):
    monkeypatch.setattr("inpaintbench.pictures.repair.inpaint", Mock(side_effect=MemoryError))
    assert main(["inpaint", "in.png", "--mask", "mask.png", "-o", "out.png"]) == 1
    assert capsys.readouterr().err == "inpaintbench: there is not enough memory\n"
