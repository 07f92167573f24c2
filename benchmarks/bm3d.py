"""Time our BM3D filter beside the `bm3d` package."""

from collections import deque
from collections.abc import Iterator
from functools import partial

import numpy as np

import inpaintbench as ib
from benchmarks.images import free_image
from benchmarks.timing import TimedPair, side_by_side
from inpaintbench.degradations import degrade
from inpaintbench.kernels.bm3d.package import package_denoise
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry

FIRST_STAGE, WHOLE = "The bm3d package, first stage", "The bm3d package, both stages"
ITERATIONS = 500


def comparisons() -> Iterator[TimedPair]:
    clean, idtdi = free_image(), Registry().load("idtdi_bm3d")
    noisy = degrade(clean, {"kind": "gaussian_noise", "noise": 25}, image="", draw=1).start()
    ours, theirs = partial(ib.bm3d_denoise, noisy, 25, 255), partial(package_denoise, noisy, 25)
    for both in (False, True):
        scores = psnr(clean, ours(wiener=both)), psnr(clean, theirs(both_stages=both))
        np.testing.assert_allclose(*scores, atol=0.3)
    wavelet, fourier = (
        degrade(clean, {"kind": kind, "share": share, "noise": 1}, image="", draw=1)
        for kind, share in (("wavelet_coefficients", 0.5), ("fourier_coefficients", 0.6928))
    )
    their_first, their_both, first, both_stages, *runs = side_by_side(
        (theirs, 1),
        (partial(theirs, both_stages=True), 1),
        (ours, 20),
        (partial(ours, wiener=True), 20),
        (lambda: deque(idtdi(wavelet, max_iterations=ITERATIONS), 0), 1),
        (lambda: deque(idtdi(fourier, max_iterations=ITERATIONS), 0), 1),
        rounds=3,
    )
    yield TimedPair("BM3D, first stage (256x256)", first, FIRST_STAGE, their_first)
    yield TimedPair("BM3D, both stages (256x256)", both_stages, WHOLE, their_both)
    for domain, seconds in zip(("wavelet", "Fourier"), runs, strict=True):
        what = f"idtdi_bm3d, one iteration, which reuses its groups ({domain}, 256x256)"
        yield TimedPair(what, seconds / ITERATIONS, WHOLE, their_both)
