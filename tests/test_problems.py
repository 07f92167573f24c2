import numpy as np
import pytest
import pywt
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from samples import SAMPLES

import inpaintbench as ib
from inpaintbench.kernels.filling import smooth_fill
from inpaintbench.transforms import BlockDCT, Fourier, Wavelet


@pytest.mark.parametrize("transform", [Fourier(), Wavelet("db3", 2), BlockDCT()])
def test_transforms_are_unitary(transform, picture):
    image = picture.astype(float)
    coefficients = transform.forward(image)
    assert np.linalg.norm(coefficients) == pytest.approx(np.linalg.norm(image), 1e-10)
    assert_allclose(transform.inverse(coefficients), image, atol=1e-8)


def test_wavelet_bands_are_those_of_pywavelets(picture):
    low, (horizontal, vertical, diagonal), _ = pywt.wavedec2(picture, "db3", "periodization", 2)
    expected = np.block([[low, vertical], [horizontal, diagonal]])
    assert_allclose(Wavelet("db3", 2).forward(picture)[:24, :32], expected, atol=1e-3)


def test_block_dct_is_the_cosine_sum(picture):
    k, n = np.ogrid[:8, :8]
    C = np.cos(np.pi * k * (2 * n + 1) / 16) * np.where(k, 0.5, 8**-0.5)
    block = np.s_[8:16, 24:32]
    assert_allclose(BlockDCT().forward(picture)[block], C @ picture[block] @ C.T, atol=1e-3)


@pytest.mark.parametrize("transform", [Wavelet(levels=4), BlockDCT()])
def test_sides_that_do_not_fit_are_refused(transform):
    with pytest.raises(ib.InpaintbenchError, match="need sides"):
        transform.forward(np.ones((10, 16)))


@pytest.mark.parametrize("name", SAMPLES)
def test_projection_is_the_nearest_feasible_image(name, picture, rng):
    problem = SAMPLES[name](picture.astype(float))
    x, y = rng.uniform(0, 255, (2, *picture.shape))
    nearest, other = problem.project(x), problem.project(y)
    assert_allclose(problem.project(nearest), nearest, atol=1e-8)
    assert_allclose(problem.project(problem.start()), problem.start(), atol=1e-8)
    # The nearest point of a convex set makes no acute angle with any other point of it.
    assert np.vdot(x - nearest, other - nearest) <= 1e-4
    assert np.linalg.norm(nearest - picture) < np.linalg.norm(x - picture)


@pytest.mark.parametrize("name", [name for name in SAMPLES if "noisy" not in name])
def test_the_clean_image_is_feasible(name, picture):
    assert_allclose(SAMPLES[name](picture).project(picture), picture, atol=1e-3)


def test_noise_leaves_room_of_its_expected_norm(picture):
    problem = ib.MissingPixels(picture, picture > 150, noise=5.0)
    misfit = (problem.project(picture + 50) - picture)[~problem.missing]
    assert_allclose(misfit, 5, atol=1e-2)


def test_a_method_cannot_spoil_a_problem(picture):
    problem = SAMPLES["pixels"](picture)
    problem.start()[:] = 0
    assert problem.start().any()
    with pytest.raises(ValueError, match="read-only"):
        problem.observed[0, 0] = 1


@given(st.integers(1, 40), st.integers(1, 40), st.floats(0, 0.99))
def test_smooth_fill_keeps_the_known_and_stays_in_their_range(height, width, share):
    rng = np.random.default_rng(0)
    image, missing = rng.uniform(10, 20, (height, width)), rng.random((height, width)) < share
    missing[-1, -1] = False
    filled = smooth_fill(np.where(missing, np.nan, image), missing)
    assert_array_equal(filled[~missing], image[~missing])
    assert 10 <= filled.min() <= filled.max() <= 20


def test_an_interval_may_not_be_empty():
    with pytest.raises(ib.InpaintbenchError, match="interval"):
        ib.QuantisedCoefficients(BlockDCT(), np.ones((8, 8)), np.zeros((8, 8)))
