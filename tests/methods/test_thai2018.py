"""DG3PD's parts against the Lagrangian and plain searches, and its baselines."""

import sys

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.lib.stride_tricks import sliding_window_view
from numpy.testing import assert_allclose, assert_array_equal
from scipy.optimize import minimize

import inpaintbench as ib
from inpaintbench.degradations import degrade
from inpaintbench.files.locations import METHODS
from inpaintbench.files.plugins import import_from
from inpaintbench.kernels.curvelet import Curvelets
from inpaintbench.kernels.directional import Directions, cartoon_bank, texture_bank
from inpaintbench.kernels.patch_search import PatchDictionary, nearest_centres
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run

load = Registry().load
decomposition, segmentation, filling = (
    import_from(METHODS, METHODS / "dg3pd" / f"{name}.py")
    for name in ("decomposition", "segmentation", "filling")
)
sides = st.integers(1, 40)


def d(x, direction, count):
    a = np.pi * direction / count
    return np.sin(a) * (np.roll(x, -1, 0) - x) + np.cos(a) * (np.roll(x, -1, 1) - x)


@given(sides, sides, st.integers(1, 9))
def test_directional_operators_adjoints_and_symbols(height, width, count):
    rng, operator = np.random.default_rng(0), Directions(count)
    x, y = rng.normal(size=(height, width)), rng.normal(size=(count, height, width))
    expected = np.stack([d(x, direction, count) for direction in range(count)])
    assert_allclose(operator.forward(x), expected, atol=1e-12)
    assert_allclose(operator.along(count - 1, x), expected[-1], atol=1e-12)
    assert_allclose(np.fft.ifft2(operator.symbols(x.shape) * np.fft.fft2(x)), expected, atol=1e-10)
    assert np.vdot(expected, y) == pytest.approx(np.vdot(x, operator.adjoint(y)))
    last = np.vdot(x, operator.adjoint_along(count - 1, y[-1]))
    assert np.vdot(expected[-1], y[-1]) == pytest.approx(last)


@given(sides, sides, st.sampled_from([4, 8]), st.floats(0.1, 10))
def test_both_unity_conditions_hold_on_an_image(height, width, count, ratio):
    x = np.random.default_rng(0).normal(size=(height, width))
    slopes = np.stack([d(x, direction, count) for direction in range(count)])

    def filtered(values, response):
        return np.fft.ifft2(np.fft.fft2(values) * response)

    u, g = cartoon_bank(x.shape, count, ratio), texture_bank(x.shape, count, ratio)
    assert_allclose(filtered(x, u.low) + filtered(slopes, u.duals).sum(axis=0), x, atol=1e-10)
    assert_allclose(filtered(x, g.low) + filtered(slopes, g.duals) - x, 0, atol=1e-10)
    assert_allclose([u.unity, *g.unity], 1)


@given(sides, sides, st.integers(2, 5))
def test_curvelets_are_a_tight_frame_on_any_size(height, width, scales):
    x, curvelets = (
        np.random.default_rng(0).normal(size=(height, width)),
        Curvelets((height, width), scales),
    )
    assert_allclose(curvelets.shrink(x, 0, 0), x, atol=1e-8)
    assert_allclose(curvelets.shrink(x, 1e6, 1e6), 0, atol=1e-8)


@pytest.fixture
def state(picture, rng):
    """Some iterations into a decomposition of odd size, where no variable is zero any more."""
    settings = decomposition.Settings(3, 2, 0.04, 0.8, 1.5, 1.3, 0.25, 0.3, 0, 10, 5, 3)
    f = picture[12:25, 10:29].astype(float)
    state = decomposition.Decomposition(f, rng.random(f.shape) > 0.2, settings)
    for _ in range(6):
        state.iterate()
    state.eps += rng.normal(size=f.shape)  # or it would be optimal already
    return state


def residuals(s):
    L, S = s.settings.L, s.settings.S
    return [
        s.r - np.stack([d(s.u, direction, L) for direction in range(L)]),
        s.w - s.g,
        s.v - sum(d(s.g[direction], direction, S) for direction in range(S)),
        s.f - s.u - s.v - s.eps,
        s.e - s.K * s.eps,
    ]


def lagrangian(s):
    total = abs(s.r).sum() + s.settings.mu1 * abs(s.w).sum() + s.settings.mu2 * abs(s.v).sum()
    for k, residual in enumerate(residuals(s), 1):
        beta = getattr(s, f"beta{k}")
        total += beta * np.vdot(getattr(s, f"lam{k}"), residual) + beta / 2 * np.sum(residual**2)
    return total


@pytest.mark.parametrize("name", ["r", "w", "g0", "g1", "v", "u", "eps"])
def test_each_subproblem_minimises_the_lagrangian(state, name):
    before = lagrangian(state)
    if name[0] == "g":
        state.solve_g(int(name[1]))
        variable = state.g[int(name[1])]
    else:
        getattr(state, f"solve_{name}")()
        variable = getattr(state, name)
    best = lagrangian(state)
    assert best < before
    # A smooth convex function plus a separable one is least where no single entry can lower it.
    for place in np.ndindex(variable.shape):
        value = variable[place]
        for nudge in (-1e-3, 1e-3):
            variable[place] = value + nudge
            assert lagrangian(state) >= best - 1e-10, place
        variable[place] = value


def test_the_e_problem_clips_the_curvelet_coefficients(state):
    from curvelets.numpy import UDCT

    state.solve_e()
    C = UDCT((16, 20), num_scales=3, wedges_per_direction=3)
    scales = C.forward(np.pad(state.K * state.eps - state.lam5, [(0, 3), (0, 1)], mode="symmetric"))
    for scale, nu in zip(scales, (5, 10, 10), strict=True):
        for wedge in (wedge for direction in scale for wedge in direction):
            wedge[:] = np.minimum(abs(wedge), nu) * np.exp(1j * np.angle(wedge))
    assert_allclose(state.e, C.backward(scales)[:13, :19], atol=1e-8)
    assert abs(state.e2).max() > 1


def test_multipliers_move_by_their_residuals_and_those_vanish(state):
    before = [getattr(state, f"lam{k}").copy() for k in range(1, 6)]
    state.iterate()
    for k, (old, residual) in enumerate(zip(before, residuals(state), strict=True), 1):
        assert_allclose(getattr(state, f"lam{k}") - old, residual, atol=1e-10)
    for _ in range(600):
        state.iterate()
    assert max(np.sqrt(np.mean(residual**2)) for residual in residuals(state)[:4]) < 0.1


@given(st.integers(1, 12), st.integers(1, 70), st.sampled_from([1, 3, 5]), st.floats(0.1, 1))
def test_the_dictionary_search_is_exhaustive(height, width, size, share):
    rng = np.random.default_rng(width)
    values, patch = rng.normal(size=(height, width)), rng.normal(size=(size, size))
    known, members = rng.random((2, height, width)) < share
    patch_known = rng.random(patch.shape) < 0.8
    patches, shared = (
        sliding_window_view(np.pad(x, size // 2), patch.shape)[members] for x in (values, known)
    )
    shared = shared & patch_known
    overlaps = shared.sum(axis=(1, 2))
    errors = np.sum(shared * (patches - patch) ** 2, axis=(1, 2)) / np.maximum(overlaps, 1)
    allowed = overlaps >= 0.3 * size**2
    expected = (
        (values * known)[members][allowed][errors[allowed].argmin()] if allowed.any() else np.nan
    )
    found = PatchDictionary(values, known, members, size).best_centre(
        patch, patch_known, 0.3 * size**2, (0, 0), 99
    )
    assert_allclose(found, expected, rtol=1e-6)


@given(st.integers(1, 14), st.integers(1, 45), st.sampled_from([3, 7]), st.floats(0.05, 1))
def test_the_nearest_patches_are_found(height, width, size, share):
    rng = np.random.default_rng(width)
    values, region = rng.normal(size=(height, width)), rng.random((height, width)) < share
    region[0, -1] = True
    patches = sliding_window_view(np.pad(values, size // 2, mode="symmetric"), (size, size))[region]
    distances = ((patches[:, None] - patches) ** 2).sum(axis=(2, 3))
    count = min(5, len(patches))
    found = nearest_centres(values, region, size, 5, 99)
    # Compared by distance, as mirrored patches can tie.
    places = abs(found[:, :count, None] - values[region]).argmin(axis=2)
    assert_allclose(
        np.take_along_axis(distances, places, 1), np.sort(distances)[:, :count], atol=1e-2
    )
    assert_allclose(found[:, count:] - values[region][:, None], 0, atol=1e-6)


def stripes(shape, period=7):
    y, x = np.indices(shape)
    return 60 * np.sin(2 * np.pi * (x + 2 * y + 0.3) / period)


def test_segmentation_bridges_holes_and_drops_specks():
    truth, missing = np.zeros((2, 90, 120), bool)
    truth[10:70, 10:70], missing[35:45] = True, True
    v = stripes(truth.shape) * truth * ~missing
    v[75:80, 100:105] = 50
    region = segmentation.texture_region(v, ~missing)
    assert region[14:66, 14:66].all()
    assert not region[:, 76:].any()
    rows = np.flatnonzero(segmentation.pixels_to_fill(region, missing).any(axis=1))
    assert list(rows) == list(range(30, 50))


def test_a_periodic_texture_is_filled_exactly_and_from_the_rim_inwards():
    v, missing = stripes((70, 75)).astype(np.float32), np.zeros((70, 75), bool)
    missing[25:45, 30:50] = True
    filled, turns = filling.fill(v * ~missing, np.ones_like(missing), missing, missing, 15, 256)
    assert_allclose(filled, v, atol=1e-3)
    assert_array_equal(np.sort(turns[missing]), np.arange(1, 401))
    assert turns[25, 30] < turns[35, 40]


def test_stripes_continue_across_holes_under_noise():
    clean = 128 + stripes((83, 101))
    strokes = {"kind": "strokes", "count": 2, "width": 8, "straight": True, "noise": 20}
    problem = degrade(clean.astype(np.float32), strokes, image="", draw=1)
    holes = problem.missing
    ours, flat = (run(load(name), problem).image for name in ("dg3pd", "tvl2"))
    assert psnr(clean[holes], ours[holes]) > psnr(clean[holes], flat[holes]) + 6


@pytest.mark.parametrize("shape", [(1, 2), (5, 3), (33, 50)])
def test_a_flat_image_without_noise_stays_flat(shape):
    missing = np.zeros(shape, bool)
    missing[:20, :1] = True
    assert_array_equal(
        ib.inpaint(np.full(shape, 90, np.uint8), missing, "dg3pd", max_iterations=25), 90
    )


def test_tvl2_minimises_its_model(picture, rng):
    f, missing = picture[20:26, 20:27].astype(float), rng.random((6, 7)) < 0.3

    def energy(u, epsilon=0.0):
        u = u.reshape(f.shape)
        down, across = np.diff(u, axis=0, append=u[-1:]), np.diff(u, axis=1, append=u[:, -1:])
        return np.sqrt(down**2 + across**2 + epsilon**2).sum() + np.sum((u - f)[~missing] ** 2) / 20

    best = f.ravel()
    for epsilon in (1, 0.1, 0.01, 0.001):
        best = minimize(energy, best, (epsilon,), "BFGS").x
    u = run(load("tvl2"), ib.MissingPixels(f, missing, noise=10), {"max_iterations": 4000}).image
    assert energy(u) == pytest.approx(energy(best), rel=1e-4)


def test_without_the_package_its_baselines_decline(picture, monkeypatch):
    monkeypatch.setitem(sys.modules, "bm3d", None)
    with pytest.raises(ib.Declined, match="the bm3d package cannot be used"):
        ib.inpaint(picture, picture > 200, "bm3d_random_fill")
