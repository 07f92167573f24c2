import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from reference import framelet_matrix, per_coefficient, soft

from inpaintbench import InpaintbenchError
from inpaintbench.kernels.framelet import DampedSplitBregman, Framelet, SplitBregman

splines, levels = st.sampled_from(["linear", "cubic"]), st.integers(1, 4)
small_shapes = st.tuples(st.integers(1, 6), st.integers(1, 20))
shapes = st.tuples(st.integers(1, 50), st.integers(1, 50))


def random(shape, seed=0):
    return np.random.default_rng(seed).uniform(0, 255, shape)


@given(splines, levels, small_shapes)
def test_analysis_is_the_papers_matrix(spline, levels, shape):
    image, frame = random(shape), Framelet(spline, levels)
    expected = framelet_matrix(spline, levels, shape) @ image.ravel()
    assert_allclose(frame.analyse(image).ravel(), expected, atol=1e-10)


@given(splines, st.integers(1, 9), shapes)
def test_the_frame_is_tight(spline, levels, shape):
    image, frame = random(shape), Framelet(spline, levels)
    assert_allclose(frame.synthesise(frame.analyse(image)), image, atol=1e-10)


@given(splines, levels, shapes)
def test_synthesis_is_the_adjoint(spline, levels, shape):
    image, frame = random(shape), Framelet(spline, levels)
    bands = frame.analyse(image)
    other = random(bands.shape, seed=1)
    assert np.vdot(bands, other) == pytest.approx(np.vdot(image, frame.synthesise(other)), 1e-12)


@given(splines, levels, small_shapes, st.booleans())
def test_fused_shrinkage(spline, levels, shape, hard):
    image, per_level = random(shape), np.linspace(9, 3, levels)
    A, limit = framelet_matrix(spline, levels, shape), per_coefficient(per_level, spline, shape)
    a = A @ image.ravel()
    expected = A.T @ (a * (abs(a) >= limit) if hard else soft(a, limit))
    fused = Framelet(spline, levels).shrink(image, per_level, hard=hard)
    assert_allclose(fused.ravel(), expected, atol=1e-10)


@given(splines, levels, small_shapes)
def test_fused_damped_split_bregman(spline, levels, shape):
    per_level = np.linspace(9, 3, levels)
    A, limit = framelet_matrix(spline, levels, shape), per_coefficient(per_level, spline, shape)
    fused = DampedSplitBregman(Framelet(spline, levels), random(shape), per_level, 0.7)
    b, d = 0, A @ random(shape).ravel()
    for k in range(4):
        f = random(shape, seed=k)
        b = b + 0.7 * (A @ f.ravel() - d)
        d = soft(A @ f.ravel() + b, limit)
        assert_allclose(fused(f).ravel(), A.T @ (d - b), atol=1e-9)


@given(splines, levels, small_shapes, st.sampled_from([0.0, 200.0]))
def test_fused_split_bregman(spline, levels, shape, low_threshold):
    per_level = np.linspace(9, 3, levels)
    A, limit = framelet_matrix(spline, levels, shape), per_coefficient(per_level, spline, shape)
    limit[: A.shape[1]] = low_threshold
    fused, b = SplitBregman(Framelet(spline, levels), random(shape), per_level, low_threshold), 0
    for k in range(4):
        f = random(shape, seed=k)
        d = soft(A @ f.ravel() + b, limit)
        b = b + A @ f.ravel() - d
        assert_allclose(fused(f).ravel(), A.T @ (d - b), atol=1e-9)


def test_single_precision_and_memory_order_change_nothing_that_matters(picture):
    frame = Framelet("cubic", 3)
    single = frame.shrink(np.asfortranarray(picture), 4.0)
    assert single.dtype == np.float32
    assert_allclose(single, frame.shrink(picture.astype(float), 4.0), atol=1e-3)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: Framelet("cubik"), "did you mean 'cubic'"),
        (lambda: Framelet(levels=0), "levels"),
        (lambda: Framelet().shrink(np.ones((3, 3)), -1), "negative"),
        (lambda: Framelet().synthesise(np.ones((9, 3, 3))), "25 bands"),
        (lambda: SplitBregman(Framelet(), np.ones((3, 3)), 1)(np.ones((4, 3))), "shape"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(InpaintbenchError, match=message):
        call()
