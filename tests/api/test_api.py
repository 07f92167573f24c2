import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import inpaintbench as ib
from inpaintbench.metrics import psnr


@pytest.fixture
def missing(picture, rng):
    return rng.random(picture.shape) < 0.3


@pytest.mark.parametrize(
    ("dtype", "gain", "offset"),
    [
        (np.uint8, 1, 0),
        (np.uint16, 257, 0),
        (">u2", 257, 0),
        (np.int16, 257, -32768),
        (np.int64, 1, 0),
        (np.float16, 1, 0),
        (np.float32, 1 / 255, 0),
        (np.float64, 1e-9, 1),
    ],
)
@pytest.mark.parametrize("order", "CF")
def test_every_dtype_is_restored_alike(picture, missing, dtype, gain, offset, order):
    image = np.array(picture.astype(float) * gain + offset, dtype, order=order)
    before = image.copy()
    restored = ib.inpaint(image, missing)
    assert restored.dtype == image.dtype
    assert_array_equal(image, before)
    assert_array_equal(restored[~missing], image[~missing])
    expected = ib.inpaint(picture, missing, data_range=255)
    assert psnr(expected, (restored.astype(float) - offset) / gain) > 45
    assert psnr(picture, expected) > 25


def test_what_the_holes_hold_is_ignored(picture, missing):
    with_nan = np.where(missing, np.nan, picture)
    assert_array_equal(ib.inpaint(with_nan, missing * 255), ib.inpaint(picture, missing))


def test_noise_is_in_the_images_units(picture, missing, rng):
    noisy = picture + rng.normal(0, 20, picture.shape)
    denoised = ib.inpaint(noisy, missing, noise=20)
    assert psnr(picture, denoised) > psnr(picture, ib.inpaint(noisy, missing)) + 1
    assert_allclose(ib.inpaint(noisy / 255, missing, noise=20 / 255) * 255, denoised, atol=0.05)


@pytest.mark.parametrize("shape", [(1, 2), (2, 1), (3, 3), (90, 101)])
@pytest.mark.parametrize("value", [np.uint8(0), np.uint8(77), np.float64(0.3)])
def test_a_flat_image_stays_flat(shape, value):
    missing = np.zeros(shape, bool)
    missing[:70, :70] = True
    missing[-1, -1] = False
    assert_array_equal(ib.inpaint(np.full(shape, value), missing), value)


def test_an_empty_mask_returns_a_copy(picture):
    with pytest.warns(UserWarning, match="marks no pixel"):
        restored = ib.inpaint(picture, np.zeros(picture.shape))
    assert restored is not picture
    assert_array_equal(restored, picture)


@pytest.mark.parametrize("method", ["amf", "fia", "framelet_sb"])
@pytest.mark.parametrize(("dtype", "white"), [(np.uint8, 255), (np.uint16, 65535), (float, 1)])
def test_impulses_are_removed_and_all_else_is_kept(picture, missing, rng, method, dtype, white):
    clean = (picture.clip(1, 254) / 255 * white).astype(dtype)
    noisy = np.where(missing, white * rng.integers(2, size=clean.shape), clean).astype(dtype)
    restored = ib.remove_impulses(noisy, method)
    assert restored.dtype == dtype
    assert_array_equal(restored[~missing], clean[~missing])
    assert psnr(clean, restored, white) > psnr(clean, noisy, white) + 12


IMAGE, MASK = np.ones((4, 4)), np.eye(4)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"missing": np.ones((4, 4))}, "every pixel"),
        ({"missing": np.eye(3)}, r"mask is \(3, 3\), the image \(4, 4\)"),
        ({"missing": MASK * np.nan}, "mask holds NaN"),
        ({"image": np.ones((4, 4, 4, 4))}, "height, width"),
        ({"image": np.ones((0, 4))}, "empty"),
        ({"image": IMAGE * 1j}, "real numbers"),
        ({"image": IMAGE * np.inf}, "every pixel"),
        ({"noise": -1}, "noise"),
        ({"data_range": 0}, "data_range"),
        ({"method": "fiaa"}, "did you mean 'fia'"),
        ({"method": "amf"}, "does not accept MissingPixels"),
        ({"gama": 1}, "did you mean 'gamma'"),
        ({"gamma": 0}, "gamma must be above 0"),
        ({"gamma": "high"}, "gamma must be a finite number"),
        ({"levels": 1.5}, "levels must be a whole number"),
        ({"max_iterations": 0}, "max_iterations"),
    ],
)
def test_bad_input_gets_one_line(arguments, message):
    with pytest.raises(ib.InpaintbenchError, match=message) as caught:
        ib.inpaint(**{"image": IMAGE, "missing": MASK} | arguments)
    assert "\n" not in str(caught.value)


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, inpaintbench; sys.exit(bool({'numpy', 'numba'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_every_public_name_exists():
    assert all(getattr(ib, name) for name in ib.__all__)
    assert not hasattr(ib, "nothing")
