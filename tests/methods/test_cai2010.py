"""Compression and its methods against the equations of Cai, Ji, Shang and Shen."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from reference import framelet_matrix, per_coefficient, soft
from scipy.optimize import minimize

from inpaintbench.compiled_wavelet import compiled_if_wavelet
from inpaintbench.compression import CODECS, compress
from inpaintbench.degradations import degrade
from inpaintbench.kernels.dyadic_wavelet import DyadicWavelet
from inpaintbench.kernels.gradient import gradient, gradient_adjoint
from inpaintbench.kernels.total_variation import dual_step
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.transforms import Wavelet

load = Registry().load
OPERATORS = [(40, 0), (0, 32), (40, 16), (10, 16)]


def compressed(coefficients, threshold, step):
    """D^q D^t, equations (2) and (3)."""
    kept = coefficients * (abs(coefficients) >= threshold)
    return np.sign(kept) * step * np.floor(abs(kept) / step) if step else kept


@given(st.floats(0, 100), st.sampled_from([0, 4, 32]), st.floats(0.001, 0.999))
def test_the_intervals_are_the_whole_preimage(threshold, step, place):
    W, image = CODECS["dct"], np.random.default_rng(0).uniform(0, 255, (16, 16))
    problem, grey = compress(image, W, threshold, step), W.forward(np.full(image.shape, 128.0))
    data = compressed(W.forward(image) - grey, threshold, step)
    inside = problem.lower + place * (problem.upper - problem.lower)
    assert_allclose(compressed(inside - grey, threshold, step), data, atol=1e-9)
    for outside in (problem.lower - 1e-6, problem.upper + 1e-6):
        assert (abs(compressed(outside - grey, threshold, step) - data) > 1e-7).all()


def test_the_ratio_counts_sign_and_magnitude_bits():
    coefficients = np.zeros((8, 8))
    coefficients[0, :4] = 100, -20, 50, 10  # in steps of 16: 110, -1 and 11 in binary, and 0
    problem = compress(CODECS["dct"].inverse(coefficients) + 128, CODECS["dct"], 0, 16)
    assert problem.ratio == 8 * 64 / (4 + 2 + 3)


@pytest.mark.parametrize("transform", CODECS)
def test_a_threshold_is_found_for_a_decoded_psnr(picture, transform):
    degradation = {"kind": "compression", "transform": transform, "step": 8, "decoded_psnr": 28}
    decoded = load("half_bit")(degrade(picture, degradation, image="", draw=1))
    assert psnr(picture, decoded) == pytest.approx(28, abs=0.05)


@pytest.mark.parametrize(("threshold", "step"), OPERATORS)
@pytest.mark.parametrize("transform", CODECS)
@pytest.mark.parametrize("name", ["framelet_dequantize", "tv_dequantize", "bm3d_dequantize"])
def test_every_iterate_compresses_back_to_the_same_data(picture, name, transform, threshold, step):
    W, clean = CODECS[transform], picture + 0.123 * np.sin(picture, dtype=float)
    problem, original = compress(clean, W, threshold, step), W.forward(clean - 128)
    for iterate in load(name)(problem, max_iterations=5):
        # The set is closed and a bin is half open, so step off the boundary, towards the middle.
        nudged = W.forward(iterate + 1e-7 * (problem.start() - iterate) - 128)
        assert_allclose(
            compressed(nudged, threshold, step), compressed(original, threshold, step), atol=1e-6
        )
    assert abs(iterate - problem.start()).max() > 1


@pytest.mark.parametrize(("threshold", "step"), OPERATORS)
def test_the_iteration_is_9_and_13_never_rises(picture, threshold, step):
    clean, W = picture[16:24, 16:32].astype(float), CODECS["dct"]
    problem, A = compress(clean, W, threshold, step), framelet_matrix("cubic", 2, (8, 16))
    weights, f, energies = per_coefficient([1.5, 0.75], "cubic", (8, 16)), problem.start(), []
    for iterate in load("framelet_dequantize")(problem, threshold=3, levels=2, max_iterations=30):
        alpha = soft(A @ f.ravel(), weights)
        coefficients = W.forward((A.T @ alpha).reshape(8, 16))
        nearest = coefficients.clip(problem.lower, problem.upper)
        assert_allclose(iterate, W.inverse(nearest), atol=1e-9)
        squares = np.sum((nearest - coefficients) ** 2) + np.sum((alpha - A @ (A.T @ alpha)) ** 2)
        f = iterate
        energies.append(squares / 2 + weights @ abs(alpha))
    assert np.diff(energies).max() <= 1e-9
    assert energies[-1] < 0.99 * energies[0]


def test_tv_converges_to_the_constrained_minimum(picture):
    W = CODECS["dct"]
    problem = compress(picture[16:24, 16:32].astype(float), W, 40, 16)

    def variation(coefficients):
        u = W.inverse(coefficients.reshape(8, 16))
        down, across = np.diff(u, axis=0, append=u[-1:]), np.diff(u, axis=1, append=u[:, -1:])
        return np.sqrt(down**2 + across**2 + 4**2).sum()

    bounds = list(zip(problem.lower.flat, problem.upper.flat, strict=True))
    best = minimize(variation, np.mean(bounds, axis=1), bounds=bounds, options={"maxfun": 10**6})
    u = run(load("tv_dequantize"), problem, {"max_iterations": 3000}).image
    assert variation(W.forward(u)) == pytest.approx(best.fun, rel=1e-5)


@pytest.mark.parametrize("W", [CODECS["dct"], Wavelet("bior4.4", 2)], ids=CODECS)
def test_without_smoothing_tv_minimises_model_1(picture, W):
    problem = compress(picture[16:24, 16:32].astype(float), W, 40, 16)
    images = np.stack([W.inverse(e.reshape(8, 16)) for e in np.eye(128)], axis=-1)
    down, across = (
        np.diff(images, axis=0, append=images[-1:]),
        np.diff(images, axis=1, append=images[:, -1:]),
    )
    D = np.stack([down, across]).reshape(2, 128, 128)

    def variation(coefficients, epsilon):
        lengths = np.sqrt(((D @ coefficients) ** 2).sum(axis=0) + epsilon**2)
        return lengths.sum(), np.tensordot(D @ coefficients / lengths, D, 2)

    bounds = list(zip(problem.lower.flat, problem.upper.flat, strict=True))
    best = np.mean(bounds, axis=1)
    for epsilon in (1, 1e-1, 1e-2, 1e-3):
        best = minimize(variation, best, (epsilon,), jac=True, bounds=bounds, tol=1e-14).x
    u = run(load("tv_dequantize"), problem, {"epsilon": 0, "max_iterations": 4000}).image
    found = W.forward(u)
    assert_allclose(found.clip(problem.lower, problem.upper), found, atol=1e-6)
    assert variation(found.ravel(), 1e-9)[0] == pytest.approx(variation(best, 1e-9)[0], rel=1e-4)


def test_without_smoothing_tv_agrees_with_tvl2_on_missing_pixels(picture):
    problem = degrade(picture[:16, :16], {"kind": "random_pixels", "share": 0.3}, image="", draw=1)
    ours = run(load("tv_dequantize"), problem, {"epsilon": 0, "max_iterations": 2000}).image
    assert psnr(run(load("tvl2"), problem).image, ours) > 50


@given(st.integers(1, 40), st.integers(1, 40))
def test_the_dual_step_is_its_formula(height, width):
    u, previous, other = np.random.default_rng(0).normal(size=(3, height, width))
    p = gradient(other, periodic=False)
    expected = p + gradient(0.3 * (2 * u - previous), periodic=False)
    expected /= np.maximum(np.hypot(*expected), 1)
    found = dual_step(p, u, previous, np.array([0.3]))
    assert_allclose(p, expected, atol=1e-12)
    assert_allclose(found, gradient_adjoint(expected), atol=1e-12)


@given(st.integers(4, 80), st.integers(4, 80), st.sampled_from(["db3", "bior4.4"]))
def test_the_compiled_wavelet_is_the_plain_one(height, width, name):
    image, plain = np.random.default_rng(0).normal(size=(height, width)), Wavelet(name, 2)
    fast = compiled_if_wavelet(plain)
    assert type(fast) is not Wavelet
    for call in ("forward", "inverse", "inverse_adjoint"):
        assert_allclose(getattr(fast, call)(image), getattr(plain, call)(image), atol=1e-12)


@given(st.integers(1, 30), st.integers(1, 30))
def test_the_dyadic_wavelet_reconstructs(height, width):
    image, wavelet = (
        np.random.default_rng(0).normal(size=(height, width)),
        DyadicWavelet((height, width)),
    )
    assert_allclose(wavelet.synthesise(*wavelet.analyse(image)), image, atol=1e-10)


def test_a_step_edge_peaks_alike_in_both_scales():
    image = np.zeros((8, 40))
    image[:, 20:] = 30
    fine, coarse, _ = DyadicWavelet(image.shape).analyse(image)
    assert_allclose(fine[1], 2 / 1.5 * (np.roll(image, -1, 1) - image), atol=1e-10)
    assert coarse[1, 0].argmax() == 19
    assert coarse[1].max() == pytest.approx(fine[1].max(), rel=0.01)


def test_xiong_can_leave_out_its_projection(picture):
    problem, xiong = compress(picture, CODECS["dct"], 40, 16), load("xiong_deblock")
    filtered = xiong(problem, project=False)
    assert_allclose(problem.project(filtered), xiong(problem))
    assert abs(filtered - xiong(problem)).max() > 1


def test_xiong_smooths_a_weak_block_edge_and_keeps_a_strong_one():
    clean = np.tile(np.linspace(60, 90, 48), (16, 1)) + 120 * (np.arange(48) >= 32)
    problem = compress(clean, CODECS["dct"], 40, 16)
    before, after = (
        np.diff(problem.start()[8]),
        np.diff(load("xiong_deblock")(problem, threshold=800)[8]),
    )
    assert after[15] < 0.6 * before[15]
    assert after[31] > 0.97 * before[31]
