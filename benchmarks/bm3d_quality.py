"""Measure what the speed of our BM3D filter costs in PSNR, on the papers' images."""

from collections.abc import Iterator
from typing import Any

import numpy as np

import inpaintbench as ib
from benchmarks.images import real_image
from inpaintbench.degradations import degrade
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d.package import package_denoise
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.describing.study import built_in_papers

NOISE = {"kind": "gaussian_noise", "noise": 25}


def comparisons() -> Iterator[str]:
    for both, stages in ((False, "the first stage"), (True, "both stages")):
        scores = []
        for name in (f"set12_{number:02}" for number in range(1, 13)):
            clean = real_image(name)
            noisy = degrade(clean, NOISE, image=name, draw=1).start()
            ours = ib.bm3d_denoise(noisy, 25, 255, wiener=both)
            theirs = package_denoise(noisy, 25, both_stages=both)
            scores.append([psnr(clean, ours), psnr(clean, theirs)])
        means = "ours {:.2f} dB, the package {:.2f} dB".format(*np.mean(scores, axis=0))
        yield f"Set12 at sigma 25, {stages}: {means}"

    for domain in ("wavelet", "fourier"):
        yield from _inpainting(real_image("barbara256"), domain)


def _inpainting(clean: Array, domain: str) -> Iterator[str]:
    degradation = built_in_papers()["li2016"].experiment(domain).cases[domain]
    problem = degrade(clean, degradation, image="barbara256", draw=1)

    def score(**parameters: Any) -> str:
        return (
            f"{psnr(clean, run(Registry().load('idtdi_bm3d'), problem, parameters).image):.2f} dB"
        )

    yield f"Barbara, {domain}: default {score()}, regrouping every time {score(regroup_every=1)}"
    short = {"hold": 8, "max_iterations": 48}
    yield (
        f"Barbara, {domain}, 48 iterations: our filter {score(**short)}, "
        f"regrouping every time {score(**short, regroup_every=1)}, "
        f"the package {score(**short, denoiser='package')}"
    )
