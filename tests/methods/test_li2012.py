"""The three methods against the paper's equations, written with the matrix A."""

from itertools import pairwise

import numpy as np
import pytest
from numpy.testing import assert_allclose
from reference import framelet_matrix, per_coefficient, soft
from scipy import sparse
from scipy.optimize import linprog

import inpaintbench as ib
from inpaintbench.registry import Registry
from inpaintbench.runner import run

SHAPE = (7, 8)
load = Registry().load


@pytest.fixture
def problem(picture, rng):
    return ib.MissingPixels(picture[20:27, 20:28].astype(float), rng.random(SHAPE) < 0.45)


def model(problem, spline, levels):
    """A, the lambda of (31), the mask and the start, as vectors."""
    weights = per_coefficient([2 ** (-level / 2) for level in range(1, levels + 1)], spline, SHAPE)
    A = framelet_matrix(spline, levels, SHAPE)
    return A, weights, problem.missing.ravel(), problem.start().ravel()


def optimum(A, weights, missing, g):
    """min weights.t such that -t <= D u + c <= t."""
    D, c, eye = sparse.csr_array(A[:, missing]), A[:, ~missing] @ g[~missing], sparse.eye(len(A))
    solution = linprog(
        np.concatenate([np.zeros(D.shape[1]), weights]),
        sparse.block_array([[D, -eye], [-D, -eye]]),
        np.concatenate([-c, c]),
        bounds=(None, None),
    )
    assert solution.success
    return solution.fun


@pytest.mark.parametrize(("spline", "levels"), [("cubic", 1), ("linear", 2)])
def test_algorithm_1_reaches_the_optimum_of_model_8(problem, spline, levels):
    A, weights, missing, g = model(problem, spline, levels)
    parameters = {"spline": spline, "levels": levels, "tolerance": 0, "max_iterations": 40000}
    f = run(load("framelet_sb"), problem, parameters).image.ravel()
    best = optimum(A, weights, missing, g)
    assert (f[~missing] == g[~missing]).all()
    assert weights @ abs(A @ f) == pytest.approx(best, rel=1e-6)
    assert weights @ abs(A @ g) > 1.01 * best


@pytest.mark.parametrize("shrink_low_pass", [False, True])
def test_fbia_reaches_the_optimum_of_model_5(problem, shrink_low_pass):
    A, _, missing, g = model(problem, "linear", 1)
    weights = np.maximum(per_coefficient([1], "linear", SHAPE), shrink_low_pass)
    parameters = {"spline": "linear", "shrink_low_pass": shrink_low_pass, "tolerance": 0}
    f = run(load("fbia"), problem, parameters | {"max_iterations": 8000}).image.ravel()
    assert_allclose(f[~missing], g[~missing], atol=1e-3)
    assert weights @ abs(A @ f) == pytest.approx(optimum(A, weights, missing, g), rel=1e-5)


def test_algorithm_1_is_the_printed_one_and_stops_by_its_rule(problem):
    A, weights, missing, g = model(problem, "cubic", 2)
    D, c, u, b = A[:, missing], A[:, ~missing] @ g[~missing], g[missing], 0
    changes = []
    for f in load("framelet_sb")(problem, levels=2):
        d = soft(D @ u + c + b, weights / 0.2)
        previous, u = u, D.T @ (d - b)
        b = b + 0.5 * (D @ u + c - d)
        assert_allclose(f.ravel()[missing], u, atol=1e-8)
        changes.append(np.linalg.norm(u - previous) / np.linalg.norm(u))
    assert changes[-1] <= 1e-3 < min(changes[:-1])


def test_algorithm_1_can_stop_by_all_pixels(problem):
    iterates = list(Registry().load("framelet_sb")(problem, watch_all_pixels=True))
    changes = [np.linalg.norm(b - a) / np.linalg.norm(b) for a, b in pairwise(iterates)]
    assert changes[-1] <= 1e-3 < min(changes[:-1])


def test_fia_is_equation_2_with_a_halving_threshold(problem):
    A, weights, missing, g = model(problem, "cubic", 1)
    iterates, f = load("fia")(problem, threshold=8, final_threshold=2, hold=2), g
    for threshold, iterate in zip([8, 8, 4, 4, 2, 2], iterates, strict=True):
        f = np.where(missing, A.T @ soft(A @ f, threshold * weights), g)
        assert_allclose(iterate.ravel(), f, atol=1e-8)


def test_fbia_is_equations_6_and_7(problem):
    A, _, missing, g = model(problem, "cubic", 1)
    P, mu, gamma, b, c, d = ~missing, 2.0, 0.1, np.zeros(len(A)), 0, np.zeros(len(A))
    iterates = load("fbia")(problem, mu=mu, gamma=gamma, shrink_low_pass=True)
    for _ in range(6):
        u = (mu * P * (g - c) + gamma * A.T @ (d - b)) / (mu * P + gamma)
        d = soft(A @ u + b, 1 / gamma)
        b, c = b + A @ u - d, c + P * (u - g)
        assert_allclose(next(iterates).ravel(), u, atol=1e-8)


@pytest.mark.parametrize(("steps", "tolerance"), [(3, 0), (1000, 1e-2)])
def test_fbia_nests_equation_7_in_equation_6(problem, steps, tolerance):
    A, _, missing, g = model(problem, "cubic", 1)
    P, mu, gamma, b, c, d = ~missing, 2.0, 0.1, np.zeros(len(A)), 0, np.zeros(len(A))
    loops = {"inner_steps": steps, "inner_tolerance": tolerance, "tolerance": 0}
    iterates, u = load("fbia")(problem, mu=mu, gamma=gamma, shrink_low_pass=True, **loops), 0 * g
    for _ in range(3):
        for _ in range(steps):
            previous, u = u, (mu * P * (g - c) + gamma * A.T @ (d - b)) / (mu * P + gamma)
            d = soft(A @ u + b, 1 / gamma)
            b = b + A @ u - d
            assert_allclose(next(iterates).ravel(), u, atol=1e-8)
            if np.linalg.norm(u - previous) <= tolerance * np.linalg.norm(u):
                break
        c = c + P * (u - g)
