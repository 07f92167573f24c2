"""Time iterations on the fused framelet kernels, beside the same written with scipy.ndimage."""

from collections.abc import Iterator

import numpy as np

from benchmarks.images import free_image
from benchmarks.ndimage_framelet import analyse, synthesise
from benchmarks.timing import TimedPair, side_by_side
from inpaintbench.degradations import degrade
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.stopping import has_settled
from inpaintbench.problems import MissingPixels, Problem
from inpaintbench.registry import Registry


def algorithm_1(problem: MissingPixels, tolerance: float) -> Iterator[Array]:
    """Run Algorithm 1 as ours does: in single precision, with one transform each way a step."""
    f = problem.start()
    limit = np.array([0] + [2**-0.5 / 0.2] * 24, np.float32)[:, None, None]
    a = analyse(f, "cubic", 1)
    b = np.zeros_like(a)
    while True:
        d = a + b
        d -= d.clip(-limit, limit)
        previous, f = f, problem.project(synthesise(d - b, "cubic", 1))
        a = analyse(f, "cubic", 1)
        b += 0.5 * (a - d)
        yield f
        if has_settled(f[problem.missing], previous[problem.missing], tolerance):
            return


def sb(problem: MissingPixels, mu: float, beta: float) -> Iterator[Array]:
    """Run isotropic SB on four linear levels. It skips the stopping rule, which ours computes."""
    limits = (beta / mu / 4 ** np.arange(4)).astype(np.float32)[:, None, None, None]
    synthesis = np.zeros_like(problem.observed)
    v = np.zeros((33, *problem.shape), np.float32)
    while True:
        u = synthesis + problem.correction(synthesis) / (1 + mu)
        yield u
        x = analyse(u, "linear", 4) + v
        high = x[1:].reshape(4, 8, *problem.shape)
        lengths = np.sqrt((high**2).sum(axis=1, keepdims=True))
        v[1:] = (high * (limits / np.maximum(lengths, limits))).reshape(32, *problem.shape)
        synthesis = synthesise(x - 2 * v, "linear", 4)


def dequantize(problem: Problem) -> Iterator[Array]:
    limits = np.array([0, *np.repeat(3 / 2 ** np.arange(1, 5), 24)], np.float32)[:, None, None]
    f = problem.start()
    while True:
        a = analyse(f, "cubic", 4)
        a -= a.clip(-limits, limits)
        f = problem.project(synthesise(a, "cubic", 4))
        yield f


def compared(what: str, ours: Iterator[Array], plain: Iterator[Array]) -> TimedPair:
    for _ in range(5):
        np.testing.assert_allclose(next(ours), next(plain), atol=0.01)
    fast, slow = side_by_side((ours.__next__, 40), (plain.__next__, 2))
    return TimedPair(what, fast, "scipy.ndimage", slow)


def comparisons() -> Iterator[TimedPair]:
    load, degradation = Registry().load, {"kind": "random_pixels", "share": 0.5, "noise": 0}
    problem = degrade(free_image(), degradation, image="", draw=1)
    assert isinstance(problem, MissingPixels)
    # A tolerance so small that the stopping rule is computed but never met.
    endless = {"tolerance": 1e-30, "max_iterations": 10**6}
    yield compared(
        "framelet_sb, one iteration (cubic, 256x256)",
        load("framelet_sb")(problem, **endless),
        algorithm_1(problem, tolerance=1e-30),
    )
    yield compared(
        "sb, one iteration (linear, four levels, 256x256)",
        load("sb")(problem, mu=0.05, beta=2, **endless),
        sb(problem, mu=0.05, beta=2),
    )
    compression = {"kind": "compression", "threshold": 40, "step": 16}
    compressed = degrade(free_image("camera512"), compression, image="", draw=1)
    yield compared(
        "framelet_dequantize, one iteration (cubic, four levels, 512x512)",
        load("framelet_dequantize")(compressed, threshold=3, max_iterations=10**6),
        dequantize(compressed),
    )
