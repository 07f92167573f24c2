import sys
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from samples import SAMPLES
from scipy.stats import truncnorm
from skimage.data import brick

import inpaintbench as ib
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.kernels.patch_search.window import MARGIN
from inpaintbench.kernels.truncated import truncated_mean
from inpaintbench.metrics import psnr
from inpaintbench.problems import MissingPixels
from inpaintbench.registry import Registry
from inpaintbench.runner import run

LOW_RANK = Registry().load("low_rank")


def noise(*shape, seed=0):
    return np.random.default_rng(seed).normal(100, 20, shape).astype(np.float32)


def corners(groups, image):
    return np.stack(np.divmod(groups.places, image.shape[1] + MARGIN), axis=-1)


def members(groups, image):
    """For each group and patch, the flat indices of its pixels in `image`, turned as it is."""
    indices = np.arange(image.size).reshape(image.shape)
    views = [indices, indices[::-1], indices[:, ::-1], indices[::-1, ::-1]]
    views += [view.T for view in views]
    is_turned = groups.places.max() >= (image.shape[0] + MARGIN) * (image.shape[1] + MARGIN)
    sides = np.add([max(image.shape)] * 2 if is_turned else image.shape, MARGIN)
    side, places = groups.patch, np.stack(np.unravel_index(groups.places, (8, *sides)), axis=-1)
    return np.array(
        [[views[v][y : y + side, x : x + side].ravel() for v, y, x in group] for group in places]
    )


def shrunk_by_svd(image, groups, sigma, how):
    window = np.outer(*[np.kaiser(groups.patch, how.kaiser)] * 2).ravel()
    total, weights = np.zeros(image.size), np.zeros(image.size)
    threshold = sigma * (groups.patch + groups.count**0.5)
    for group in members(groups, image):
        patches = image.ravel()[group].astype(float)
        centred = patches - patches.mean(axis=0)
        if how.levelled:
            centred -= centred.mean(axis=1, keepdims=True)
        left, values, right = np.linalg.svd(centred, full_matrices=False)
        removed = threshold**2 / (values**2 + threshold**2)
        for _ in range(how.steepenings):
            removed = 3 * removed**2 - 2 * removed**3
        weight = window * (1 + (1 - removed).sum()) ** how.power
        for pixels, patch in zip(group, patches - left * (removed * values) @ right, strict=True):
            total[pixels] += weight * patch
            weights[pixels] += weight
    return (total / weights).reshape(image.shape)


@pytest.mark.parametrize("turned_radius", [0, 3])
@pytest.mark.parametrize(
    ("patch", "count", "how"),
    [
        (6, 32, Shrinkage(2, -1, False, 0)),
        (7, 10, Shrinkage(1, 1, True, 2)),
        (3, 14, Shrinkage(0, 0, True, 2)),
        (4, 21, Shrinkage(1, 1, False, 3)),
    ],
)
def test_shrinkage_is_that_of_the_singular_values(patch, count, how, turned_radius):
    image = noise(23, 30)
    groups = PatchGroups(
        image,
        patch=patch,
        count=count,
        step=3,
        radius=6,
        origin=(1, 2),
        turned_radius=turned_radius,
    )
    expected = shrunk_by_svd(image, groups, 12, how)
    assert abs(expected - image).mean() > 2
    assert_allclose(groups.shrink(image, 12, how), expected, atol=0.01)


@given(st.integers(9, 30), st.integers(9, 30), st.integers(2, 5), st.sampled_from([0, 0.9]))
def test_groups_hold_the_nearest_patches(height, width, patch, brightness_discount):
    image, radius = noise(height, width, seed=patch), 9
    groups = PatchGroups(
        image, patch=patch, count=7, step=2, radius=radius, brightness_discount=brightness_discount
    )
    patches = np.lib.stride_tricks.sliding_window_view(image.astype(float), (patch, patch))
    for (y, x), *others in corners(groups, image)[::7]:
        difference = patches - patches[y, x]
        distance = (difference**2).sum((2, 3)) - brightness_discount * difference.sum(
            (2, 3)
        ) ** 2 / patch**2
        window = distance[max(y - radius, 0) : y + radius + 1, max(x - radius, 0) : x + radius + 1]
        found = sorted(distance[tuple(place)] for place in others)
        assert_allclose(found, np.sort(window.ravel())[1:7], rtol=1e-3, atol=0.05)


@given(st.integers(1, 20), st.integers(1, 20))
def test_a_flat_image_of_any_size_stays_flat(height, width):
    missing = noise(height, width) > 100
    missing[0, 0] = False
    problem = MissingPixels(np.full((height, width), 77.0, np.float32), missing)
    assert_allclose(run(LOW_RANK, problem, {"max_iterations": 6}).image, 77, atol=1e-3)


@pytest.mark.parametrize("sample", SAMPLES)
def test_the_result_agrees_with_the_data(sample, picture):
    problem = SAMPLES[sample](picture)
    restored = run(LOW_RANK, problem, {"max_iterations": 12}).image
    misfit = np.sqrt(np.mean(problem.correction(restored) ** 2))
    assert misfit < 1e-3 + 1.5 * getattr(problem, "noise", 0)


@pytest.mark.parametrize(("kind", "share"), [("random_pixels", 0.5), ("fourier_coefficients", 0.7)])
def test_the_fast_one_goes_half_of_the_way_from_the_default(kind, share):
    clean = np.float32(brick()[:192:2, :192:2])
    problem = ib.degrade(clean, kind, share=share)
    default, fast, best = (
        psnr(clean, ib.solve(problem, name).image)
        for name in ("framelet_sb", "low_rank_fast", "low_rank")
    )
    assert fast - default > (best - default) / 2 > 0


def test_it_continues_a_pattern_across_a_hole():
    rows, columns = np.mgrid[:48, :48]
    clean = (128 + 60 * np.sin(0.7 * rows + 0.4 * columns)).astype(np.float32)
    problem = MissingPixels(clean, (abs(rows - 24) < 4) & (abs(columns - 24) < 12))
    assert psnr(clean, run(LOW_RANK, problem).image) > psnr(clean, problem.start()) + 20


def test_a_patch_finds_its_mirror_image_and_its_transpose():
    image = noise(20, 27)
    image[:5, 6:11], image[6:11, :5] = image[:5, 4::-1], image[:5, :5].T
    groups = PatchGroups(image, patch=5, count=3, step=5, radius=8, turned_radius=8)
    own, *others = first = members(groups, image)[0]
    assert len({min(pixels) for pixels in first}) == 3
    assert all((image.ravel()[pixels] == image.ravel()[own]).all() for pixels in others)


@given(st.floats(-60, 60), st.floats(0.1, 30), st.floats(0.5, 40))
def test_the_truncated_mean_is_that_of_scipy(mean, deviation, half):
    ends = (np.array([-half, half]) - mean) / deviation
    expected = truncnorm.mean(*ends, mean, deviation)
    found = truncated_mean(*(np.float32([x]) for x in (mean, deviation, -half, half)))
    is_far = abs(mean) - half > 4 * deviation
    assert found[0] == pytest.approx(expected, abs=(0.25 if is_far else 0.003) * deviation)


def test_an_interval_of_no_width_is_met():
    one = np.ones(1, np.float32)
    assert truncated_mean(5 * one, 0 * one, one, one) == 1


def test_only_a_picture_on_black_is_kept_from_going_negative(picture):
    def gain(clean):
        problem = ib.degrade(clean, "fourier_radial", share=0.7)
        restored = run(LOW_RANK, problem, {"max_iterations": 20}).image
        assert restored.dtype == np.float32
        return psnr(clean, restored) - psnr(clean, problem.start())

    assert gain(picture - 128) == pytest.approx(gain(picture + 50), abs=0.1)
    assert gain(np.pad(picture, 8)) > gain(np.pad(picture, 8) + 50)


def test_the_keywords_of_a_released_copy_still_work():
    image = np.random.default_rng(0).uniform(0, 255, (16, 16)).astype(np.float32)
    usual = {"patch": 4, "count": 4, "step": 4, "radius": 4}
    old, new = (PatchGroups(image, **usual, **{x: 1}) for x in ("blind", "brightness_discount"))
    assert np.array_equal(old.places, new.places)
    assert not np.array_equal(old.places, PatchGroups(image, **usual).places)
    module = sys.modules[Registry().load("low_rank").function.__module__]
    schedule = replace(module.Schedule(8, (2, 1), 0.5, push=0.1), doubt=0.35)
    assert (schedule.extrapolation, schedule.relative_deviation) == (0.1, 0.35)
    assert module.Grouping((5,), 3, module.Shrinkage(), blind=0).brightness_discount == 0
