"""The methods of Li and Zeng against their models, written with dense matrices."""

from functools import partial
from itertools import islice, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.lib.stride_tricks import sliding_window_view
from numpy.testing import assert_allclose
from reference import framelet_matrix, per_coefficient, soft
from scipy.optimize import minimize

import inpaintbench as ib
from inpaintbench.degradations import degrade
from inpaintbench.kernels.bm3d import BM3DFrame, denoise
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.kernels.gradient import gradient, gradient_adjoint, screened_poisson
from inpaintbench.kernels.nonlocal_tv import NonlocalTV
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.transforms import Wavelet, opposite

SHAPE = (8, 12)
N = 96
load = Registry().load
DEGRADATIONS = {
    "wavelet": {"kind": "wavelet_coefficients", "share": 0.4, "noise": 1},
    "fourier": {"kind": "fourier_coefficients", "share": 0.6, "noise": 1},
    "symmetric": {"kind": "fourier_coefficients", "share": 0.6, "symmetric": True},
}


@pytest.fixture(params=DEGRADATIONS)
def problem(request, picture):
    clean = picture[18:26, 18:30].astype(float)
    return degrade(clean, DEGRADATIONS[request.param], image="tiny", draw=1)


def matrix(operator):
    return np.stack([operator(e.reshape(SHAPE)).ravel() for e in np.eye(N)], axis=1)


def data(problem):
    """T, the diagonal of P^T P, and P^T f."""
    return matrix(problem.transform.forward), ~problem.missing.ravel(), problem.coefficients.ravel()


D = matrix(lambda u: np.stack([np.roll(u, -1, axis) - u for axis in (0, 1)]))


def smoothed_minimum(norms, problem, weight):
    """min sum |norms(u)| + weight/2 |P T u - f|^2 by BFGS, where norms is (groups, size, N)."""
    T, known, f = data(problem)

    def energy(u, epsilon=0.0):
        terms, misfit = norms @ u, known * (T @ u - f)
        lengths = np.sqrt((terms**2).sum(axis=1) + epsilon**2)
        value = lengths.sum() + weight / 2 * np.vdot(misfit, misfit).real
        if not epsilon:
            return value
        slope = np.tensordot(terms / lengths[:, None], norms, 2)
        return value, slope + weight * (T.conj().T @ misfit).real

    u = problem.start().ravel()
    for epsilon in (1, 1e-2, 1e-4):
        u = minimize(energy, u, (epsilon,), "BFGS", jac=True).x
    return energy, energy(u)


def test_gradient_operators(rng):
    u, p = rng.normal(size=SHAPE), rng.normal(size=(2, *SHAPE))
    assert_allclose(gradient(u).ravel(), D @ u.ravel())
    assert_allclose(gradient_adjoint(p).ravel(), D.T @ p.ravel())
    expected = np.linalg.solve(D.T @ D + 0.3 * np.eye(N), u.ravel())
    assert_allclose(screened_poisson(u, 0.3)(u).ravel(), expected)


def test_the_correction_is_the_back_projected_misfit(problem, rng):
    (T, known, f), u = data(problem), rng.uniform(0, 255, SHAPE)
    expected = (T.conj().T @ (known * (f - T @ u.ravel()))).real
    assert_allclose(problem.correction(u).ravel(), expected, atol=1e-8)
    assert_allclose(load("back_projection")(problem).ravel(), (T.conj().T @ f).real, atol=1e-8)


@pytest.mark.parametrize("symmetric", [False, True])
def test_the_fourier_mask(symmetric):
    degradation = {"kind": "fourier_coefficients", "share": 0.6928, "symmetric": symmetric}
    missing = degrade(np.ones((256, 256)), degradation, image="", draw=1).missing
    assert f"{1 - missing.mean():.2%}" == "30.72%"
    assert not np.fft.fftshift(missing)[112:145, 112:145].any()
    assert (missing == opposite(missing)).all() == symmetric


def test_a_central_square_is_known():
    degradation = {"kind": "fourier_coefficients", "share": 0.6928, "square": 26}
    missing = np.fft.fftshift(degrade(np.ones((256, 256)), degradation, image="", draw=1).missing)
    assert not missing[115:141, 115:141].any()
    assert all(line.any() for rows in (missing, missing.T) for line in rows[[114, 141], 115:141])
    assert f"{1 - missing.mean():.2%}" == "30.72%"


@pytest.mark.parametrize(("edges", "expected"), [("nearest", 11), ("zero", 0)])
def test_cubic_fills_what_lies_outside_the_hull(edges, expected):
    coefficients, missing = np.zeros((2, 16, 16))
    coefficients[:4, :4], missing[:4, 0] = 10 + np.arange(4), 1
    problem = ib.MissingCoefficients(Wavelet(), coefficients, missing)
    restored = load("cubic_lowpass")(problem, edges=edges)
    assert_allclose(Wavelet().forward(restored)[:4, 0], expected, atol=1e-6)


def test_admm_bm3d_is_not_set_back_by_new_groups_or_a_new_tau(picture):
    problem = degrade(picture, DEGRADATIONS["fourier"], image="", draw=1)
    trace = run(load("admm_bm3d"), problem, {"max_iterations": 500}, clean=picture).psnr_trace[59:]
    assert (np.maximum.accumulate(trace) - trace).max() < 1


def test_idtdi_runs_both_stages_of_bm3d_unless_told_not_to(picture):
    problem = degrade(picture, DEGRADATIONS["fourier"], image="", draw=1)
    for settings in ({}, {"wiener": False}):
        settings |= {"regroup_every": 1, "max_iterations": 3}
        whole = partial(denoise, wiener=settings.get("wiener", True))
        ours, given = (
            run(load("idtdi_bm3d"), problem, settings | more) for more in ({}, {"denoiser": whole})
        )
        assert_allclose(ours.image, given.image)


def test_cubic_interpolation_restores_a_plane_inside_the_hull(rng):
    coefficients, missing = np.zeros((40, 40)), rng.random((40, 40)) < 0.5
    coefficients[:10, :10] = np.add.outer(3 * np.arange(10), np.arange(10))
    missing[:10:9, :10:9] = False
    restored = load("cubic_lowpass")(ib.MissingCoefficients(Wavelet(), coefficients, missing))
    assert_allclose(Wavelet().forward(restored), coefficients, atol=1e-4)


def test_adm_minimises_the_tv_model(problem):
    energy, best = smoothed_minimum(D.reshape(2, N, N).swapaxes(0, 1), problem, weight=2)
    u = run(load("adm"), problem, {"mu": 2, "tolerance": 0, "max_iterations": 3000}).image
    assert energy(u.ravel()) == pytest.approx(best, rel=1e-5)


def test_admm_bm3d_minimises_model_2_5(problem):
    parameters = {"tau": 2, "gamma": 100, "last_regroup": 0, "max_iterations": 6000}
    is_wavelet = isinstance(problem.transform, Wavelet)
    frame = BM3DFrame(load("cubic_lowpass")(problem) if is_wavelet else problem.back_projection)
    Phi = matrix(frame.analyse).reshape(-1, 1024, N)[:, 1:].reshape(-1, N)
    energy, best = smoothed_minimum(Phi[Phi.any(axis=1), None], problem, weight=100 / 2)
    u = run(load("admm_bm3d"), problem, parameters).image
    assert energy(u.ravel()) == pytest.approx(best, rel=1e-4)


def regulariser(name, problem):
    """Phi, which of its rows are penalised, and the parameters that select it."""
    if name == "ictdi_gradient":
        return D, np.ones(2 * N), {"isotropic": False, "tolerance": 0}
    if name == "ictdi_framelet":
        weights = per_coefficient([1], "linear", SHAPE)
        return framelet_matrix("linear", 1, SHAPE), weights, {"weighted": False, "tolerance": 0}
    is_wavelet = isinstance(problem.transform, Wavelet)
    frame = BM3DFrame(load("cubic_lowpass")(problem) if is_wavelet else problem.back_projection)
    Phi = matrix(frame.analyse)
    return Phi, np.arange(len(Phi)) % 1024 > 0, {"tau_scale": 1, "regroup_every": 1000}


@pytest.mark.parametrize("p", [0, 1])
@pytest.mark.parametrize("name", ["ictdi_gradient", "ictdi_framelet", "ictdi_bm3d"])
def test_ictdi_is_algorithm_1_and_its_energy_never_rises(problem, name, p):
    (T, known, f), (Phi, penalised, parameters) = data(problem), regulariser(name, problem)
    tau, gamma, energies = 6.0, 10.0, []
    iterates = load(name)(problem, tau=tau, gamma=gamma, p=p, **parameters)
    for u, following in pairwise(each.ravel() for each in islice(iterates, 40)):
        a = Phi @ u
        d1 = soft(a, tau * penalised) if p else a * (abs(a) >= np.sqrt(2 * tau) * penalised)
        d2 = (gamma * f + T @ u) / (gamma * known + 1)
        expected = np.linalg.solve(Phi.T @ Phi + np.eye(N), Phi.T @ d1 + (T.conj().T @ d2).real)
        assert_allclose(following, expected, atol=1e-7)
        squares = gamma * np.sum(abs(known * d2 - f) ** 2) + np.sum((a - d1) ** 2)
        squares += np.sum(abs(T @ u - d2) ** 2)
        energies.append(np.sum(penalised * (abs(d1) if p else d1 != 0)) + squares / (2 * tau))
    assert np.diff(energies).max() <= 1e-9 * energies[0]
    assert energies[-1] < energies[0]


@pytest.mark.parametrize("p", [0, 1])
def test_ictdi_is_idtdi_for_a_tight_frame(picture, p):
    problem = degrade(picture.astype(float), DEGRADATIONS["fourier"], image="", draw=1)
    common = {"tau": 8.0, "gamma": 10.0, "max_iterations": 30}

    def denoiser(u, tau):
        return Framelet("linear").shrink(u, tau if p else np.sqrt(2 * tau), hard=p == 0)

    coupled = load("ictdi_framelet")(problem, p=p, weighted=False, tolerance=0, **common)
    for a, b in zip(coupled, load("idtdi_bm3d")(problem, denoiser=denoiser, **common), strict=True):
        assert_allclose(a, b, atol=1e-9)


def test_the_schedules_of_section_4_1(problem):
    seen = []
    run(load("idtdi_bm3d"), problem, {"denoiser": lambda u, tau: seen.append(tau) or u})
    is_wavelet = isinstance(problem.transform, Wavelet)
    taus = [20, 15, 10, 5, 2, 1] if is_wavelet else [10, 8, 5, 2, 1, 0.5]
    assert seen == list(np.repeat(taus, [60] * 5 + [200]))


def test_the_nonlocal_graph(picture):
    image, h = picture[10:24, 10:28], 20
    variation, places = NonlocalTV(image, h), np.argwhere(np.ones(image.shape))
    patches = sliding_window_view(np.pad(image, 2, mode="symmetric"), (5, 5)).reshape(-1, 25)
    bell = np.exp(-np.sum((np.argwhere(np.ones((5, 5))) - 2) ** 2, axis=1) / (2 * 2**2))
    weights = np.exp(-((patches[:, None] - patches) ** 2) @ bell / bell.sum() / h**2)
    apart = abs(places[:, None] - places)
    joined, used = apart.sum(axis=2) == 1, np.zeros(len(places), int)
    for i, row in enumerate(weights):
        candidates = (apart[i].max(axis=1) <= 7) & (apart[i].sum(axis=1) > 1) & (row > 1e-3)
        for j in sorted(np.flatnonzero(candidates & ~joined[i]), key=lambda j: -row[j]):
            if used[i] < 10:
                used[i] += 1
                if used[j] < 10:
                    joined[i, j] = joined[j, i] = True
                    used[j] += 1
    found = np.zeros_like(weights)
    np.add.at(
        found, (np.arange(len(places))[:, None], variation.neighbours), variation.root_weights**2
    )
    assert_allclose(found, weights * joined, atol=1e-5)
    assert_allclose(found, found.T, atol=1e-6)


def test_nonlocal_denoising_is_split_bregman_with_two_sweeps_a_step(picture):
    image = picture[18:26, 18:30]
    graph, f = NonlocalTV(image, 40), image.ravel().astype(float)
    G = graph.root_weights[..., None] * (np.eye(N)[graph.neighbours] - np.eye(N)[:, None])
    A, u, d, b = np.eye(N) + np.tensordot(G, G, ((0, 1), (0, 1))) / 4, f, 0, np.zeros(G.shape[:2])
    for _ in range(5):
        for _ in range(2):
            u = np.linalg.solve(np.tril(A), f + np.tensordot(d - b, G, 2) / 4 - np.triu(A, 1) @ u)
        x = G @ u + b
        d = x * (1 - 4 * 3 / np.maximum(np.linalg.norm(x, axis=1, keepdims=True), 4 * 3))
        b = x - d
    assert_allclose(graph.denoise(image, 3, 5).ravel(), u, atol=1e-3)


@given(st.integers(1, 24), st.integers(1, 100))
def test_one_pass_is_two_sweeps_in_raster_order(height, width):
    image = np.random.default_rng(0).uniform(0, 255, (height, width))
    graph, f, u = NonlocalTV(image, h=100), image.ravel(), image.flatten()
    for i in [*range(f.size)] * 2:
        weights = graph.root_weights[i].astype(float) ** 2 / 2
        u[i] = (f[i] + weights @ u[graph.neighbours[i]]) / (1 + weights.sum())
    assert_allclose(graph.denoise(image, 5, 1).ravel(), u, atol=1e-3)


@pytest.mark.slow
def test_nltv_minimises_its_model_for_fixed_weights(problem):
    is_wavelet = isinstance(problem.transform, Wavelet)
    graph = NonlocalTV(
        load("cubic_lowpass")(problem) if is_wavelet else problem.back_projection, 100
    )
    differences = graph.root_weights[..., None] * (np.eye(N)[graph.neighbours] - np.eye(N)[:, None])
    # The constraint, as a penalty so heavy that it costs the optimum next to nothing.
    energy, best = smoothed_minimum(differences, problem, weight=1e4)
    parameters = {"h": 100, "reweight_every": 10**6, "mu": 1, "passes": 300, "max_iterations": 600}
    u = run(load("nltv"), problem, parameters).image
    assert energy(u.ravel()) == pytest.approx(best, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("ictdi_gradient", {"p": 2}, "p must be 0 or 1"),
        ("ictdi_framelet", {"tau": "big"}, "tau must be above 0"),
        ("idtdi_bm3d", {"tau": [3, 0]}, "tau must be above 0"),
        ("idtdi_bm3d", {"tau": []}, "at least one"),
        ("idtdi_bm3d", {"denoiser": "magic"}, "denoiser"),
    ],
)
def test_bad_parameters(picture, name, parameters, message):
    with pytest.raises(ib.InpaintbenchError, match=message):
        ib.inpaint(picture, picture > 200, name, **parameters)
