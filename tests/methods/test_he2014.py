"""The methods of He and Wang against their equations, written with the matrix W."""

from itertools import islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from reference import framelet_matrix, per_coefficient, soft
from scipy.optimize import minimize
from skimage.data import camera

import inpaintbench as ib
from inpaintbench.degradations import degrade
from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.kernels.framelet import Framelet, SplitBregman
from inpaintbench.metrics import snr
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.running.solving import solved

SHAPE, LEVELS = (7, 18), 2
W = framelet_matrix("linear", LEVELS, SHAPE)
N = W.shape[1]
load = Registry().load
DEGRADATION = {"kind": "random_pixels", "share": 0.4, "noise": 5}


@pytest.fixture
def clean(picture):
    return picture[20:27, 14:32].astype(float)


@pytest.fixture
def problem(clean):
    return degrade(clean, DEGRADATION, image="tiny", draw=1)


def shrunk(xi, limits, weights, isotropic):
    """(20) or (22), with the spared coefficients left as they are."""
    if not isotropic:
        return soft(xi, weights * limits)
    groups = (weights * xi)[N:].reshape(LEVELS, 8, N)
    lengths = np.concatenate([np.ones(N), np.repeat(np.linalg.norm(groups, axis=1), 8, 0).ravel()])
    return xi - weights * xi * np.minimum(limits / np.maximum(lengths, 1e-30), 1)


@pytest.mark.parametrize("isotropic", [False, True])
def test_weighted_shrinkage_minimises_19(isotropic, rng):
    shape, limit = (3, 4), 25.0
    A, image = framelet_matrix("linear", 1, shape), rng.uniform(0, 255, shape)
    spared = rng.random((9, *shape)) < 0.3
    xi = (A @ image.ravel()).reshape(9, -1)
    alpha = xi.copy()
    for pixel, weights in enumerate(~spared.reshape(9, -1)[1:].T):

        def energy(a, epsilon, weights=weights, target=xi[1:, pixel]):
            squares = (weights * a) ** 2
            sizes = np.sqrt((squares.sum() if isotropic else squares) + epsilon**2)
            slope = limit * weights * a / sizes + a - target
            return limit * sizes.sum() + np.sum((a - target) ** 2) / 2, slope

        for epsilon in (1, 1e-2, 1e-4, 1e-6):
            alpha[1:, pixel] = minimize(energy, alpha[1:, pixel], (epsilon,), "BFGS", jac=True).x
    step = SplitBregman(Framelet("linear"), image, limit, isotropic=isotropic, spared=spared)
    # From v = 0, the step gives W^T (alpha - v) with v = xi - alpha.
    assert_allclose(step(image).ravel(), A.T @ (2 * alpha - xi).ravel(), atol=2e-3)


@given(
    st.sampled_from(["linear", "cubic"]), st.integers(1, 3), st.integers(1, 9), st.integers(1, 35)
)
def test_isotropic_steps_on_any_size(spline, levels, height, width):
    rng, frame = np.random.default_rng(0), Framelet(spline, levels)
    image = rng.uniform(0, 255, (height, width))
    step, v = SplitBregman(frame, image, 30.0, isotropic=True), 0
    for _ in range(3):
        xi = frame.analyse(image) + v
        groups = xi[1:].reshape(levels, -1, height, width)
        removed = groups * 30 / np.maximum(np.linalg.norm(groups, axis=1, keepdims=True), 30)
        v = np.concatenate([0 * xi[:1], *removed])
        assert_allclose(step(image), frame.synthesise(xi - 2 * v), atol=1e-8)


def detected(name, u, stage):
    """(25) to (28), on the high-pass coefficients."""
    high = abs(W @ u)[N:].reshape(LEVELS, -1)
    if name == "jlisd_sb":
        theta = (high**2).sum(axis=0)
        return np.tile(theta > theta.max() / 11**stage, LEVELS)
    return (high > high.max() / 3**stage).ravel()


@pytest.mark.parametrize("isotropic", [False, True])
@pytest.mark.parametrize("name", ["isd_sb", "jlisd_sb", "iisd_sb"])
def test_the_stages_are_algorithms_2_and_3(problem, clean, name, isotropic):
    mu, beta, known, f = 0.1, 3.0, ~problem.missing.ravel(), problem.observed.ravel()
    parameters = {"mu": mu, "beta": beta, "levels": LEVELS, "isotropic": isotropic, "stages": 3}
    parameters |= {"tolerance": 0, "max_iterations": 6}
    parts = run(load(name), problem, parameters, clean=clean, keep_parts=True).parts
    limits, weights, u = per_coefficient([beta, beta / 4], "linear", SHAPE) / mu, 1, np.zeros(N)
    for stage in (1, 2, 3):
        alpha, v = W @ u, 0
        for _ in range(6):
            u = (f + mu * W.T @ (alpha - v)) / (known + mu)
            alpha = shrunk(W @ u + v, limits, weights, isotropic)
            v = v + W @ u - alpha
        assert_allclose(parts[f"stage{stage}"].ravel(), u, atol=1e-8)
        support = detected(name, clean.ravel() if name == "iisd_sb" else u, stage)
        assert_array_equal(parts[f"support{stage}"][1:].ravel(), support)
        weights = np.concatenate([np.zeros(N), ~support])


@given(st.integers(1, 3), st.integers(1, 7), st.integers(1, 19))
def test_the_periodic_framelet(levels, height, width):
    rng, frame = np.random.default_rng(0), Framelet("linear", levels, periodic=True)
    A = framelet_matrix("linear", levels, (height, width), "wrap")
    image, bands = rng.normal(size=(height, width)), rng.normal(size=len(A))
    assert_allclose(frame.analyse(image).ravel(), A @ image.ravel(), atol=1e-12)
    assert_allclose(
        frame.synthesise(bands.reshape(-1, height, width)).ravel(), A.T @ bands, atol=1e-12
    )


@pytest.mark.parametrize("decay", [0.25, 0.5])
@pytest.mark.parametrize("name", ["isd_sb", "jlisd_sb"])
def test_the_details_of_the_authors_code(clean, name, decay):
    problem = degrade(3 * clean - 100, DEGRADATION, image="tiny", draw=1)
    A, finest = (framelet_matrix("linear", n, SHAPE, "wrap") for n in (LEVELS, 1))
    known, f, u, weights = ~problem.missing.ravel(), problem.observed.ravel(), np.zeros(N), 1
    parameters = {"mu": 0.1, "beta": 3, "decay": decay, "levels": LEVELS, "authors_code": True}
    parameters |= {"stages": 3, "tolerance": 0, "max_iterations": 6}
    parts = run(load(name), problem, parameters, keep_parts=True).parts
    limits = per_coefficient([3, 3 * decay], "linear", SHAPE) / 0.1
    for stage in (1, 2, 3):
        alpha = v = A @ u
        for _ in range(6):
            u = ((f + 0.1 * A.T @ (alpha - v)) / (known + 0.1)).clip(0, 255)
            alpha = shrunk(A @ u + v, limits, weights, isotropic=True)
            v = v + A @ u - alpha
        assert_allclose(parts[f"stage{stage}"].ravel(), u, atol=1e-8)
        lows, high = np.stack([finest[:N] @ u, A[:N] @ u]), abs(A[N:] @ u).reshape(LEVELS, -1)
        if name == "isd_sb":
            support = high.ravel() > max(lows.max(), high.max()) / 3 ** (stage + 1)
        else:
            low_theta, theta = (lows**2).sum(axis=0), (high**2).sum(axis=0)
            support = np.tile(theta > max(low_theta.max(), theta.max()) / 11 ** (stage + 1), LEVELS)
        weights = np.concatenate([np.zeros(N), ~support])
    assert (u.min(), u.max()) == (0, 255)


@pytest.mark.parametrize("name", ["isd_sb", "jlisd_sb", "iisd_sb"])
def test_stage_one_is_sb_and_later_stages_improve_on_it(picture, name):
    problem = degrade(picture, DEGRADATION, image="", draw=1)
    plain, staged = (
        run(load("sb"), problem),
        run(load(name), problem, clean=picture, keep_parts=True),
    )
    assert_array_equal(staged.parts["stage1"], plain.image)
    assert snr(picture, staged.image) > snr(picture, plain.image) + 0.3


@pytest.mark.parametrize("name", ["isd_sb", "jlisd_sb", "iisd_sb"])
def test_a_stored_first_stage_gives_the_same_run(picture, name, tmp_path):
    problem, clean = degrade(picture, DEGRADATION, image="", draw=1), picture.astype(np.float32)

    def solve(method, beta, first=None):
        return solved(load(method), problem, clean, {"beta": beta}, True, None, first)

    metadata, arrays = solve("sb", 3.0)
    arrays["seconds_trace"] = arrays["seconds_trace"] + 1000
    store.write(tmp_path / "sb.npz", "results", [(metadata, arrays)])
    (first,) = store.read(tmp_path / "sb.npz", "results")
    for beta, is_shared in ((3.0, True), (4.0, False)):
        (metadata, arrays), (whole_metadata, whole) = solve(name, beta, first), solve(name, beta)
        seconds, whole_seconds = arrays.pop("seconds_trace"), whole.pop("seconds_trace")
        assert metadata == whole_metadata
        np.testing.assert_equal(arrays, whole)
        assert len(seconds) == len(whole_seconds)
        assert ((seconds > 1000) == is_shared).all()


def test_a_first_stage_of_another_shape_is_refused(problem):
    with pytest.raises(InpaintbenchError, match="first_stage"):
        run(load("isd_sb"), problem, {"first_stage": "sb"})


@pytest.mark.parametrize("warm_start", [False, True])
def test_mdal_gives_the_running_mean_of_dong_and_zhangs_iteration(problem, warm_start):
    mu, gamma, known, f = 0.01, 0.003, ~problem.missing.ravel(), problem.observed.ravel()
    limits = np.sqrt(2 * per_coefficient([8, 2], "linear", SHAPE) / (mu + gamma))
    u = problem.start().ravel() * warm_start
    synthesis, alpha, v, history = u, 0, 0, []
    for mean in islice(load("mdal")(problem, weight=8, levels=LEVELS, warm_start=warm_start), 12):
        u = (f + gamma * u + mu * synthesis) / (known + mu + gamma)
        history.append(u)
        assert_allclose(mean.ravel(), np.mean(history, axis=0), atol=1e-8)
        x = W @ u + v
        z = np.where(limits > 0, (mu * x + gamma * alpha) / (mu + gamma), x)
        alpha = z * (abs(z) >= limits)
        v = x - alpha
        synthesis = W.T @ (alpha - v)


def test_drawing_with_replacement_loses_fewer_pixels():
    degradation = {"kind": "random_pixels", "share": 0.6, "replacement": True}
    missing = degrade(np.ones((256, 256)), degradation, image="", draw=1).missing
    assert missing.mean() == pytest.approx(1 - np.exp(-0.6), abs=0.005)


@pytest.mark.parametrize(
    ("method", "snr", "iterations"),
    [
        ("sb", 14.2349, 25),
        ("isd_sb", 16.8123, 120),
        ("jlisd_sb", 16.9055, 98),
        ("iisd_sb", 22.3333, 123),
    ],
)
def test_it_gives_what_the_authors_code_gives(method, snr, iterations):
    """Their solvers gave these values on this input, in Octave 10.3."""
    clean, rng = camera()[100:164, 200:264].astype(float), np.random.default_rng(0)
    missing = rng.random(clean.shape) < 0.5
    observed = (clean + rng.normal(0, 5, clean.shape)) * ~missing
    settings = {"authors_code": True, "mu": 0.02, "beta": 1}
    result = ib.solve(ib.MissingPixels(observed, missing), method, clean=clean, **settings)
    assert result.iterations == iterations
    assert ib.snr(clean, result.image) == pytest.approx(snr, abs=1e-4)
