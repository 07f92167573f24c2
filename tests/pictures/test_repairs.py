"""What a repair takes its values from, and how good it is: scale, colour, impulses, wide holes."""

import io

import numba
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from PIL import Image
from scipy import ndimage
from skimage import data
from skimage.restoration import inpaint_biharmonic

import inpaintbench as ib
from inpaintbench.cli import main
from inpaintbench.kernels import opponent
from inpaintbench.kernels.guided import guided_denoise
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.kernels.spline_fill import spline_fill

CAT = data.cat()[80:176, 120:216]
Y, X = np.indices((64, 64))
BAR = (abs(Y - 22) < 4) & (abs(X - 30) < 20)


def by_plane(repair, image, *more, **settings):
    return np.dstack([repair(image[..., k], *more, **settings) for k in range(3)])


def struck(image, rng, share, levels=(0, 255)):
    noise = rng.choice(levels, image.shape).astype(image.dtype)
    return np.where(rng.random(image.shape) < share, noise, image)


@pytest.mark.parametrize("dtype", [np.uint16, np.int16, np.int32, np.float32])
def test_twelve_bits_with_an_outlier_are_repaired_like_eight(picture, rng, dtype):
    missing, deep = rng.random(picture.shape) < 0.5, (picture * 16).astype(dtype)
    missing[:6, :6], deep[0, 0] = False, 32_000
    eight, twelve = ib.inpaint(picture.astype(np.uint8), missing), ib.inpaint(deep, missing) / 16
    assert ib.psnr(picture[1:], twelve[1:]) > ib.psnr(picture[1:], eight[1:]) - 0.2


@pytest.mark.parametrize("mark", [np.finfo(np.float32).min, -9999, np.inf, -np.inf])
def test_no_data_and_infinity_feed_no_fill(mark):
    ramp = (500 + X * 100 / 63).astype(np.float32)
    image = np.where(X < 11, np.float32(mark), ramp)
    restored = ib.inpaint(image, BAR)
    assert_allclose(restored[BAR], ramp[BAR], atol=6)
    assert np.isfinite(restored).all()
    assert np.isinf(mark) or (restored[X < 11] == mark).all()


def test_what_hides_under_zero_alpha_feeds_no_fill():
    image = np.uint8([255, 200, 0, 255]) * (Y > 18)[..., None]
    assert (ib.inpaint(image, BAR)[BAR] == (255, 200, 0, 255)).all()
    image[BAR, 3] = 7
    assert (ib.inpaint(image, BAR)[BAR, 3] == 7).all()
    assert (ib.inpaint(image, BAR, has_alpha=False)[BAR, 3] > 7).any()


def test_many_decades_stay_positive_and_in_proportion(picture, rng):
    image, missing = 10 ** (picture / 64 - 2), rng.random(picture.shape) < 0.3
    restored = ib.inpaint(image, missing)
    assert restored.min() >= image.min()
    assert ib.psnr(ib.inpaint(picture, missing), (np.log10(restored) + 2) * 64) > 50


@pytest.mark.parametrize("levels", [(1, 254), (16, 235), (250,)])
def test_impulses_are_found_at_any_level(levels):
    clean = CAT[..., 1].clip(20, 200)
    usual = tuple(255 * (level > 127) for level in levels)
    ours, theirs = (
        ib.psnr(clean, ib.remove_impulses(struck(clean, np.random.default_rng(0), 0.3, each)))
        for each in (levels, usual)
    )
    assert ours > theirs - 0.3 > 30


@pytest.mark.parametrize("levels", [(4095,), range(30_000, 60_000)], ids=["saturated", "varied"])
def test_hot_pixels_are_replaced(rng, levels):
    clean = CAT[..., 1] * np.uint16(12)
    noisy = struck(clean, rng, 0.003, levels)
    restored = ib.remove_impulses(noisy)
    assert restored.max() <= clean.max()
    assert np.count_nonzero(restored != noisy) <= np.count_nonzero(noisy != clean) + 2


@pytest.mark.parametrize("share", [0.02, 0.1])
def test_impulses_that_jpeg_smeared_are_removed_better_than_by_a_median(rng, share):
    clean = data.camera()[100:356, 100:356]
    Image.fromarray(struck(clean, rng, share)).save(file := io.BytesIO(), "jpeg", quality=90)
    noisy = np.asarray(Image.open(file))
    assert ib.psnr(clean, ib.remove_impulses(noisy)) > ib.psnr(
        clean, ndimage.median_filter(noisy, 3)
    )


@pytest.mark.parametrize("name", ["grass", "gravel", "astronaut", "text", "coins", "page"])
def test_a_clean_photograph_keeps_nearly_every_pixel(name):
    clean = getattr(data, name)()[:256, :256]
    assert np.mean(ib.remove_impulses(clean) != clean) < 0.003


def test_finding_no_impulse_is_said(tmp_path, capsys):
    Image.fromarray((X + 50).astype(np.uint8)).save(source := tmp_path / "in.png")
    assert main(["remove-impulses", str(source), "-o", str(tmp_path / "out.png")]) == 0
    assert "no impulses were found" in capsys.readouterr().err


def test_the_opponent_basis_is_orthonormal(rng):
    image = rng.random((5, 7, 3))
    parts = opponent.components(image)
    assert_allclose(parts[0], image.sum(axis=2) / 3**0.5)
    assert np.linalg.norm(parts) == pytest.approx(np.linalg.norm(image))
    assert_allclose(opponent.image_of(parts, image), image)


@pytest.mark.parametrize(
    ("method", "settings"),
    [
        ("framelet_sb", {}),
        ("low_rank", {"max_iterations": 16}),
        ("idtdi_bm3d", {"hold": 5, "max_iterations": 30}),
    ],
)
def test_channels_help_each_other_and_shared_holes_lose_nothing(rng, method, settings):
    for repair, damaged, gain in (
        (ib.remove_impulses, [struck(CAT, rng, 0.5)], 2),
        (ib.inpaint, [CAT, rng.random(CAT.shape[:2]) < 0.5], -0.05),
    ):
        joint, apart = (
            repair(*damaged, method, **settings),
            by_plane(repair, *damaged, method, **settings),
        )
        assert ib.psnr(CAT, joint) > ib.psnr(CAT, apart) + gain


def test_bm3d_denoises_colour_better_together(rng):
    noisy, settings = CAT + rng.normal(0, 25, CAT.shape).astype(np.float32), (25, 255)
    joint, apart = ib.bm3d_denoise(noisy, *settings), by_plane(ib.bm3d_denoise, noisy, *settings)
    assert ib.psnr(CAT, joint) > ib.psnr(CAT, apart) + 1


def test_low_rank_shrinks_a_grey_picture_in_colour_as_it_does_in_grey(picture):
    colour, how = np.dstack([picture] * 3), Shrinkage()
    groups = PatchGroups(colour, patch=6, count=16, step=4, radius=8)
    expected = np.dstack([groups.shrink(picture, 10, how)] * 3)
    assert_allclose(groups.shrink(colour, 10 * 3**0.5, how), expected, atol=0.1)


def test_the_guided_filter_keeps_what_the_guide_explains(picture, rng):
    chroma = 128 - picture / 2
    noisy = chroma + rng.normal(0, 4, chroma.shape).astype(np.float32)
    assert np.std(guided_denoise(noisy, picture, 400) - chroma) < 1.5
    assert_allclose(guided_denoise(noisy, picture, 1e-4), noisy, atol=0.01)


@pytest.mark.parametrize(("direct", "error"), [(2000, 1e-6), (100, 3)])
def test_the_spline_without_tension_is_biharmonic(direct, error):
    image, hole = 100 + 50 * np.sin(X / 20) * np.cos(Y / 25), np.hypot(Y - 30, X - 33) < 16
    assert_allclose(
        spline_fill(image, hole, 1e6, direct), inpaint_biharmonic(image, hole), atol=error
    )


@pytest.mark.parametrize("side", [30, 100])
def test_a_wide_hole_in_a_smooth_picture_is_as_good_as_biharmonic(side):
    y, x = np.indices((180, 190))
    clean = (40 + 180 * np.exp(-((x - 85) ** 2 + (y - 95) ** 2) / 6000)).round().astype(np.uint8)
    hole = (abs(y - 90) < side / 2) & (abs(x - 100) < side / 2)
    theirs = inpaint_biharmonic(clean * ~hole, hole) * 255
    assert ib.psnr(clean, ib.inpaint(clean * ~hole, hole)) > ib.psnr(clean, theirs) - 2


def with_global_chance(problem):
    return problem.start() + 20 * np.random.rand()  # noqa: NPY002


@pytest.mark.parametrize("repair", ["inpaint", "chance", "impulses", "dejpeg"])
def test_the_count_of_threads_changes_nothing(monkeypatch, tmp_path, rng, repair):
    image = np.tile(CAT, (4, 9, 1))
    missing, noisy = rng.random(image.shape[:2]) < 0.1, struck(image, rng, 0.1)
    Image.fromarray(image).save(tmp_path / "a.jpg", quality=20)
    call = {
        "inpaint": lambda: ib.inpaint(image, missing),
        "chance": lambda: ib.inpaint(image, missing, with_global_chance),
        "impulses": lambda: ib.remove_impulses(noisy),
        "dejpeg": lambda: ib.dejpeg(tmp_path / "a.jpg"),
    }[repair]
    monkeypatch.setattr(numba.config, "NUMBA_NUM_THREADS", 1)
    alone = call()
    monkeypatch.setattr(numba.config, "NUMBA_NUM_THREADS", 3)
    assert_array_equal(call(), alone)
