"""Invented results in which all that a paper says is true, and ways to spoil them."""

import re
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np
from scipy.ndimage import gaussian_filter

import inpaintbench as ib
from inpaintbench.metrics import psnr
from inpaintbench.runner import Restoration
from inpaintbench.suite.results import Results
from inpaintbench.testsets.drawings import cartoon_and_texture
from inpaintbench.transforms import BlockDCT

DRAWING = cartoon_and_texture()[::2, ::2]
NOISE = np.random.default_rng(0).standard_normal(DRAWING.shape)
HOLES = np.random.default_rng(1).random(DRAWING.shape) < 0.3
DISC = 50 + 150 * (np.hypot(*(np.indices(DRAWING.shape) - 64)) < 8) + NOISE / 10


def at(decibels, clean=DRAWING):
    return clean + np.roll(NOISE, 1) * 255 * 10 ** (-decibels / 20)


def rising(end, after, length=3000):
    return np.interp(np.arange(length), [0, after], [15, end])


@dataclass(frozen=True)
class Run:
    psnr: float
    ssim: float | None = None
    iterations: int = 100
    pace: float = 1.0
    trace: np.ndarray | None = None
    image: np.ndarray | None = None
    parts: dict = field(default_factory=dict)


class Story(Results):
    """`tell(image, case, solver)` gives a Run, which both draws share."""

    def __init__(self, tell, terms, clean=DRAWING):
        # A longer run is told as the run itself, whose trace goes on.
        self.tell = cache(
            lambda image, case, solver: tell(image, case, solver.removesuffix("-long"))
        )
        self.terms, self.pixels = terms, clean

    def label(self, solver):
        return solver

    def title(self, image):
        return image

    def degraded(self, image, case):
        return np.where(HOLES, 255, self.pixels + 20 * NOISE)

    def summary(self, image, case, solver):
        return solver, self.tell(image, case, solver).psnr, 0, 0

    def why_absent(self, image, case, solver):
        return ""

    def clean(self, image):
        return self.pixels

    def problem(self, image, case, draw=1):
        if "threshold" in case:
            bounds = BlockDCT().forward(at(20))
            return ib.QuantisedCoefficients(BlockDCT(), bounds, bounds, 2.5 * numbers(case)[0])
        return ib.MissingPixels(self.degraded(image, case), HOLES, 20)

    def restoration(self, image, case, solver, draw=1):
        run = self.tell(image, case, solver)
        trace = rising(run.psnr, 50) if run.trace is None else run.trace
        pixels = at(run.psnr, self.pixels) if run.image is None else run.image
        seconds = run.pace * np.arange(1, len(trace) + 1)
        return Restoration(pixels, run.iterations, seconds, trace, parts=run.parts)

    def by_draw(self, image, case, solver, column):
        run = self.tell(image, case, solver)
        columns = {"psnr": run.psnr, "snr": run.psnr, "ssim_range1": (run.ssim or run.psnr) / 20}
        columns |= {"iterations": run.iterations, "seconds": run.pace * run.iterations}
        return dict.fromkeys([1, 2], columns[column])

    def swapped(self, one, other):
        names = {one: other, other: one}
        return self._retold(lambda image, case, s: self.tell(image, case, names.get(s, s)))

    def damaged(self, pattern, parts=".*", cases=".*", after=3000, pixels=None):
        """Solvers that fit `pattern` sink to the damaged input, and give it as their `parts`."""
        pixels = self.degraded("", "") if pixels is None else pixels
        score = psnr(self.pixels, pixels)

        def tell(image, case, solver):
            run = self.tell(image, case, solver)
            if not (re.fullmatch(pattern, solver) and re.fullmatch(cases, case)):
                return run
            return replace(
                run,
                psnr=score,
                ssim=score,
                image=pixels,
                trace=np.interp(np.arange(3000), [0, after], [run.psnr, score]),
                parts={
                    name: np.broadcast_to(pixels, x.shape)
                    if re.fullmatch(parts, name) and x.ndim > 1
                    else x
                    for name, x in run.parts.items()
                },
            )

        return self._retold(tell)

    def flat(self):
        """Every solver gives the best constant image."""
        return self.damaged(".*", pixels=np.full_like(self.pixels, self.pixels.mean()))

    def changed(self, change):
        """`change(image, case, solver, run)` gives another Run."""
        return self._retold(lambda *where: change(*where, self.tell(*where)))

    def on_images_of_noise(self):
        return Story(self.tell, self.terms, 128 + 20 * NOISE)

    def _retold(self, tell):
        return Story(tell, self.terms, self.pixels)


def numbers(name):
    return [float(x) for x in re.findall(r"\d+\.?\d*", name)]


def li2012(image, case, solver):
    if solver == "fia":
        return Run(32, iterations=400, trace=np.repeat([20.0, 25, 30, 32], 100))
    if solver == "fbia":
        steps = np.arange(60)
        return Run(32, iterations=60, trace=32 - np.cos(steps) * (steps < 40))
    return Run(33, iterations=10, trace=rising(33, 9, 10))


def li2016(image, case, solver):
    method, _, variant = solver.partition("-")
    if variant.startswith("tau"):
        tau = numbers(variant)[0]
        end = 36 - max(tau, 2)
        return Run(end, trace=rising(end, 1000 / tau**1.5), image=gaussian_filter(DRAWING, tau / 4))
    if method == "idtdi_bm3d":
        steps = 30 + 2 * np.minimum(np.arange(3000) // 60, 5.0)
        return Run(40, iterations=500, pace=10, trace=steps)
    table = {"back_projection": (10, 1), "cubic_lowpass": (25, 1), "adm": (30, 1.5)}
    table |= {"ictdi_gradient": (30.1, 1), "ictdi_framelet": (31, 3), "nltv": (36, 10)}
    table |= {"ictdi_bm3d": (35, 20), "admm_bm3d": (37, 80)}
    blurred = gaussian_filter(at(15), 0.5) if method in ("adm", "ictdi_gradient") else None
    return Run(table[method][0], pace=table[method][1], image=blurred)


def he2014(image, case, solver):
    method, (share, noise) = solver.partition("-")[0], numbers(case) or (30, 5)
    gain = {"sb": 0, "mdal": 0.1, "isd_sb": 1, "jlisd_sb": 1.5, "iisd_sb": 3}[method]
    score = 40 - noise - share / 10 + gain * (4 - noise / 10 - share / 50)
    if method == "mdal" and image in ("checkerboard", "barcode"):
        return Run(score + 10, ssim=score)
    best = 3 if method == "jlisd_sb" else 4
    stages = range(1, 1 + (best if solver == method else 6))
    parts = {f"stage{s}": at(score - 4 * abs(s - best), DISC) for s in stages}
    iterations = 50 if method in ("sb", "mdal") else 170
    return Run(score, iterations=iterations, parts=parts | {"support3": np.arange(21) == 1})


def cai2010(image, case, solver):
    blocky = np.kron(DISC.reshape(16, 8, 16, 8).mean(axis=(1, 3)), np.ones((8, 8)))
    is_low = "threshold" in case and numbers(case)[0] < 40
    scores = {"half_bit": 30, "xiong_deblock": 30.4, "tv_dequantize": 31.2 if is_low else 30.5}
    return Run(scores.get(solver, 31), image=blocky if solver in scores else DISC)


def thai2018(image, case, solver):
    if case == "whole":
        whole = at(20)
        u = gaussian_filter(whole, numbers(image)[0] ** 2)
        u += DRAWING - whole
        parts = {"u": u, "eps": 0 * u, "v": DRAWING - u, "v_s": (DRAWING - u)[None]}
        return Run(40, parts=parts)
    if solver == "tvl2-smooth":
        return Run(15, image=gaussian_filter(DRAWING, 3))
    if solver != "dg3pd":
        return Run(26, image=np.where(HOLES & ~np.isin(DRAWING, (40, 210)), 120, at(26)))
    stripes = np.where(np.isin(DRAWING, (40, 120, 210)), 0, DRAWING - 120)
    parts = {"u": DRAWING - stripes, "v": stripes * ~HOLES}
    parts |= dict.fromkeys(["eps", "e", "e1", "e2"], NOISE)
    return Run(35, parts=parts | dict.fromkeys(["texture", "round_20"], stripes + NOISE))
