import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_array_equal
from PIL import Image

from inpaintbench import InpaintbenchError
from inpaintbench.degradations import degrade, seed
from inpaintbench.kernels.impulses import adaptive_median, without_impulses

DEGRADATIONS = [
    {"kind": "random_pixels", "share": 0.3, "noise": 2},
    {"kind": "salt_and_pepper", "share": 0.3},
    {"kind": "text"},
    {"kind": "strokes", "count": 3},
    {"kind": "gaussian_noise", "noise": 10},
]


def draw(clean, degradation, image="a", number=1):
    return degrade(clean, degradation, image=image, draw=number)


@pytest.mark.parametrize("degradation", DEGRADATIONS, ids=lambda each: each["kind"])
def test_a_draw_follows_from_its_description(degradation, picture):
    first = draw(picture, degradation).degraded()
    assert (first != draw(picture, degradation, number=2).degraded()).any()
    assert (first != draw(picture, degradation, image="b").degraded()).any()
    assert_array_equal(first, draw(picture, dict(reversed(degradation.items()))).degraded())


def test_whole_numbers_seed_like_their_floats():
    assert seed("a", {"noise": 5}, 1) == seed("a", {"noise": 5.0}, 1) != seed("a", {"noise": 6}, 1)


@pytest.mark.parametrize("degradation", DEGRADATIONS[:4:2] + DEGRADATIONS[3:4])
def test_a_problem_holds_nothing_of_the_lost_pixels(degradation, picture):
    problem = draw(picture, degradation)
    altered = draw(np.where(problem.missing, 255 - picture, picture), degradation)
    assert 0.03 < problem.missing.mean() < 0.5
    assert_array_equal(problem.observed, altered.observed)
    assert_array_equal(problem.start(), altered.start())


def test_shares_and_deviations_are_as_asked():
    grey = np.full((200, 200), 100.0)
    assert draw(grey, DEGRADATIONS[0]).missing.sum() == 12000
    assert draw(grey, DEGRADATIONS[4]).observed.std() == pytest.approx(10, abs=0.15)
    values, counts = np.unique(draw(grey, DEGRADATIONS[1]).observed, return_counts=True)
    assert list(values) == [0, 100, 255]
    assert list(counts) == pytest.approx([6000, 28000, 6000], abs=200)


def test_a_misspelt_degradation_is_named(picture):
    with pytest.raises(InpaintbenchError, match="did you mean 'strokes'"):
        draw(picture, {"kind": "stroke"})


def textbook_median(image, max_window):
    reach = max_window // 2
    padded, result = np.pad(image, reach, mode="symmetric"), image.copy()
    for (i, j), pixel in np.ndenumerate(image):
        for r in range(1, reach + 1):
            window = padded[i + reach - r : i + reach + r + 1, j + reach - r : j + reach + r + 1]
            result[i, j] = np.median(window)
            if window.min() < result[i, j] < window.max():
                if window.min() < pixel < window.max():
                    result[i, j] = pixel
                break
    return result


@given(st.integers(1, 12), st.integers(1, 12), st.floats(0, 1), st.sampled_from([3, 7, 15]))
def test_adaptive_median_is_the_textbook_filter(height, width, share, max_window):
    rng = np.random.default_rng(height)
    image = rng.integers(1, 6, (height, width)).astype(np.float32)
    hit = rng.random(image.shape) < share
    image[hit] = 255 * rng.integers(2, size=hit.sum())
    assert_array_equal(adaptive_median(image, max_window), textbook_median(image, max_window))


def test_only_the_loose_detector_flags_clean_pixels(picture):
    clean = picture.clip(1, 254)
    noisy = draw(clean, DEGRADATIONS[1]).observed
    assert_array_equal(without_impulses(noisy, strict=True) != noisy, noisy != clean)
    assert np.sum(without_impulses(noisy, strict=False) != noisy) > np.sum(noisy != clean)


def test_methods_can_be_started_on_the_impulses(picture):
    degradation = {"kind": "salt_and_pepper", "share": 0.3, "start_on_noise": True}
    problem = degrade(picture, degradation, image="", draw=1)
    assert set(problem.start()[problem.missing]) == {0, 255}


def test_the_wavelet_of_a_compression_has_the_levels_asked_for(picture):
    degradation = {"kind": "compression", "transform": "9/7", "step": 8, "levels": 2}
    assert degrade(picture, degradation, image="", draw=1).transform.levels == 2


def test_jpeg_starts_from_pillows_decoding(picture, tmp_path):
    Image.fromarray(picture.astype(np.uint8)).save(tmp_path / "a.jpg", quality=10)
    problem = degrade(picture, {"kind": "jpeg", "quality": 10}, image="", draw=1)
    assert (
        abs(problem.start().clip(0, 255) - np.asarray(Image.open(tmp_path / "a.jpg"))).max() < 1.5
    )
