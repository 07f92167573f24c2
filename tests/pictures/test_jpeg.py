import io
from dataclasses import replace

import jpeglib
import numpy as np
import pytest
from numpy.testing import assert_array_equal
from PIL import Image, ImageOps
from skimage import data

import inpaintbench as ib
from inpaintbench.metrics import psnr
from inpaintbench.pictures.jpeg import restoring

PHOTO = data.astronaut()[60:193, 150:301]


def encoded(pixels, mode=None, **options):
    buffer, picture = io.BytesIO(), Image.fromarray(pixels)
    picture.convert(mode or picture.mode).save(buffer, "jpeg", **options)
    return buffer.getvalue()


@pytest.fixture
def saved(tmp_path):
    def save(content):
        path = tmp_path / "mé photo.JPG"
        path.write_bytes(content)
        return path

    return save


def pillow(path):
    with Image.open(path) as picture:
        return np.asarray(ImageOps.exif_transpose(picture))


@pytest.mark.parametrize("subsampling", ["4:4:4", "4:2:2", "4:2:0"])
@pytest.mark.parametrize("quality", [10, 50, 75, 95])
def test_colour_is_never_worse_than_pillow(saved, quality, subsampling):
    path = saved(encoded(PHOTO, quality=quality, subsampling=subsampling))
    restored = ib.dejpeg(path)
    assert restored.dtype == np.uint8
    assert psnr(PHOTO, restored) > psnr(PHOTO, pillow(path))


@pytest.mark.parametrize("method", ["framelet_dequantize", "tv_dequantize"])
def test_the_iterative_methods_improve_a_coarse_file(saved, method):
    path = saved(encoded(PHOTO[..., 1], quality=15))
    assert psnr(PHOTO[..., 1], ib.dejpeg(str(path), method)) > psnr(PHOTO[..., 1], pillow(path))


@pytest.mark.parametrize(
    ("pixels", "options"),
    [(PHOTO[..., 0], {}), (PHOTO, {"subsampling": 0}), (PHOTO, {"keep_rgb": True})],
    ids=["grey", "ycbcr", "rgb"],
)
def test_the_centres_of_the_intervals_are_what_pillow_decodes(saved, pixels, options):
    path = saved(encoded(pixels, quality=30, **options))
    assert abs(ib.dejpeg(path, "half_bit").astype(int) - pillow(path)).max() <= 2


def test_progressive_files_give_the_same(saved):
    baseline = ib.dejpeg(saved(encoded(PHOTO)))
    assert_array_equal(ib.dejpeg(saved(encoded(PHOTO, progressive=True))), baseline)


@pytest.mark.parametrize("subsampling", ["4:4:4", "4:2:2", "4:2:0"])
@pytest.mark.parametrize("shape", [(1, 1), (1, 9), (8, 8), (17, 17), (33, 2)])
def test_any_size(saved, shape, subsampling):
    pixels = PHOTO[40 : 40 + shape[0], 50 : 50 + shape[1]]
    path = saved(encoded(pixels, quality=90, subsampling=subsampling))
    ours, theirs = (
        np.mean((x - pixels.astype(float)) ** 2) for x in (ib.dejpeg(path), pillow(path))
    )
    # On a sliver there are too few patches to be sure of a gain.
    assert ours <= 1.2 * theirs + 1


@pytest.mark.parametrize("orientation", range(10))
def test_exif_orientation(saved, orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    path = saved(encoded(PHOTO[:20, :35, 0], exif=exif))
    assert psnr(pillow(path), ib.dejpeg(path, "half_bit")) > 50


def test_many_segments_broken_exif_and_trailing_bytes_do_no_harm(saved):
    content = encoded(PHOTO[:20, :20])
    extras = b"\xff\xe1\x00\x0aExif\0\0??" + b"\xff\xe5\x00\x06\xff\xda\xff\xd9" * 300
    expected = ib.dejpeg(saved(content))
    assert_array_equal(ib.dejpeg(saved(content[:2] + extras + content[2:] + b"more")), expected)


def with_a_zero_step(content):
    place = content.index(b"\xff\xdb") + 10
    return content[:place] + b"\0" + content[place + 1 :]


def without_tables(content):
    while (place := content.find(b"\xff\xc4")) > 0:
        content = content[:place] + content[place + 2 + int.from_bytes(content[place + 2 :][:2]) :]
    return content


def arithmetic(path):
    with jpeglib.version("turbo210"):
        jpeglib.read_dct(str(path)).write_dct(str(path), flags=["+ARITH_CODE"])
    assert b"\xff\xc9" in path.read_bytes()
    return path


GOOD, RESTARTED = encoded(PHOTO), encoded(PHOTO, restart_marker_rows=1)
# Stray bytes draw a harmless warning, after which libjpeg gives no other.
STRAY = RESTARTED.replace(b"\xff\xd0", bytes(20) + b"\xff\xd0", 1)


@pytest.mark.parametrize(
    "content",
    [GOOD.replace(b"\x11\0\x3f\0", b"\x11\0\0\0", 1), without_tables(GOOD), GOOD[:-2], STRAY, None],
    ids=["zeros in the scan header", "no tables", "no end marker", "stray bytes", "arithmetic"],
)
def test_a_file_that_decodes_whole_is_taken(saved, content):
    expected = ib.dejpeg(saved(GOOD), "half_bit")
    assert content != GOOD
    path = saved(content) if content else arithmetic(saved(GOOD))
    assert_array_equal(ib.dejpeg(path, "half_bit"), expected)


def test_a_step_of_zero_is_taken_as_pillow_takes_it(saved):
    path = saved(with_a_zero_step(encoded(PHOTO[..., 0])))
    assert psnr(pillow(path), ib.dejpeg(path, "half_bit")) > 50


@pytest.mark.parametrize("subsampling", ["4:4:4", "4:2:0"])
def test_tiles_leave_no_seam(saved, monkeypatch, subsampling):
    path = saved(encoded(PHOTO, quality=30, subsampling=subsampling))
    whole, plain = ib.dejpeg(path), ib.dejpeg(path, "half_bit")
    monkeypatch.setattr(restoring, "_SIDE", 64)
    assert abs(ib.dejpeg(path, "half_bit") - plain.astype(int)).max() <= 1
    assert psnr(PHOTO, ib.dejpeg(path)) == pytest.approx(psnr(PHOTO, whole), abs=0.05)


def test_luma_guides_chroma(saved):
    path = saved(encoded(PHOTO, quality=50))

    def unguided(problem):
        return ib.solve(replace(problem, guide=None), "bm3d_dequantize").image

    assert psnr(PHOTO, ib.dejpeg(path)) > psnr(PHOTO, ib.dejpeg(path, unguided)) + 0.1


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is not a JPEG file"),
        (b"\x89PNG\r\n\x1a\n", "is not a JPEG file"),
        (GOOD[:100], "is cut off"),
        (GOOD[:2000], "is cut off"),
        (GOOD[:2000] + b"\xff\xd9", "is cut off"),
        (encoded(PHOTO, progressive=True)[:2000], "is cut off"),
        (STRAY[:2000] + b"\xff\xd9", "is cut off"),
        (STRAY[:-60] + b"\xff\xd9", "is cut off"),
        (GOOD.replace(b"\0\x85\0\x97", b"\x4e\x20\x4e\x20", 1), "20000x20000 pixels; the limit"),
        (GOOD.replace(b"\xff\xc0", b"\xff\xc3"), "cannot be decoded"),
        (encoded(PHOTO, "CMYK"), "CMYK"),
    ],
    ids=range(11),
)
def test_a_bad_file_gets_one_line_and_no_other_output(saved, capfd, content, message):
    with pytest.raises(ib.InpaintbenchError, match=message) as caught:
        ib.dejpeg(saved(content))
    assert "\n" not in str(caught.value)
    assert capfd.readouterr() == ("", "")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(ib.InpaintbenchError, match=r"cannot read .*absent\.jpg"):
        ib.dejpeg(tmp_path / "absent.jpg")
