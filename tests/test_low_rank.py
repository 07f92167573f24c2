import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from samples import SAMPLES

from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.kernels.patch_search.window import MARGIN
from inpaintbench.metrics import psnr
from inpaintbench.problems import MissingPixels
from inpaintbench.registry import Registry
from inpaintbench.runner import run

LOW_RANK = Registry().load("low_rank")


def noise(*shape, seed=0):
    return np.random.default_rng(seed).normal(100, 20, shape).astype(np.float32)


def corners(groups, image):
    return np.stack(np.divmod(groups.places, image.shape[1] + MARGIN), axis=-1)


def shrunk_by_svd(image, groups, sigma, how):
    side, window = groups.patch, np.outer(*[np.kaiser(groups.patch, how.kaiser)] * 2)
    total, weights = np.zeros(image.shape), np.zeros(image.shape)
    threshold = sigma * (side + groups.count**0.5)
    for group in corners(groups, image):
        boxes = [np.s_[y : y + side, x : x + side] for y, x in group]
        patches = np.array([image[box].ravel() for box in boxes], float)
        centred = patches - patches.mean(axis=0)
        if how.levelled:
            centred -= centred.mean(axis=1, keepdims=True)
        left, values, right = np.linalg.svd(centred, full_matrices=False)
        removed = threshold**2 / (values**2 + threshold**2)
        for _ in range(how.steepenings):
            removed = 3 * removed**2 - 2 * removed**3
        weight = window * (1 + (1 - removed).sum()) ** how.power
        for box, patch in zip(boxes, patches - left * (removed * values) @ right, strict=True):
            total[box] += weight * patch.reshape(side, side)
            weights[box] += weight
    return total / weights


@pytest.mark.parametrize(
    ("patch", "count", "how"),
    [
        (6, 32, Shrinkage(2, -1, False, 0)),
        (7, 10, Shrinkage(1, 1, True, 2)),
        (3, 14, Shrinkage(0, 0, True, 2)),
        (4, 21, Shrinkage(1, 1, False, 3)),
    ],
)
def test_shrinkage_is_that_of_the_singular_values(patch, count, how):
    image = noise(23, 30)
    groups = PatchGroups(image, patch=patch, count=count, step=3, radius=6, origin=(1, 2))
    expected = shrunk_by_svd(image, groups, 12, how)
    assert abs(expected - image).mean() > 2
    assert_allclose(groups.shrink(image, 12, how), expected, atol=0.01)


@given(st.integers(9, 30), st.integers(9, 30), st.integers(2, 5), st.sampled_from([0, 0.9]))
def test_groups_hold_the_nearest_patches(height, width, patch, blind):
    image, radius = noise(height, width, seed=patch), 9
    groups = PatchGroups(image, patch=patch, count=7, step=2, radius=radius, blind=blind)
    patches = np.lib.stride_tricks.sliding_window_view(image.astype(float), (patch, patch))
    for (y, x), *others in corners(groups, image)[::7]:
        difference = patches - patches[y, x]
        distance = (difference**2).sum((2, 3)) - blind * difference.sum((2, 3)) ** 2 / patch**2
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


def test_it_continues_a_pattern_across_a_hole():
    rows, columns = np.mgrid[:48, :48]
    clean = (128 + 60 * np.sin(0.7 * rows + 0.4 * columns)).astype(np.float32)
    problem = MissingPixels(clean, (abs(rows - 24) < 4) & (abs(columns - 24) < 12))
    assert psnr(clean, run(LOW_RANK, problem).image) > psnr(clean, problem.start()) + 20
