"""Measure the gain from repairing channels together, and compare our fills of wide holes."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

import cv2
import numpy as np
from scipy.ndimage import gaussian_filter
from skimage import data
from skimage.restoration import inpaint_biharmonic

import inpaintbench as ib
from benchmarks.jpeg_quality import PHOTOGRAPHS
from inpaintbench.kernels.arrays import Array, Mask, by_channel

SIDES, CROP = (30, 60, 100), 180


def comparisons() -> Iterator[str]:
    yield from _colour(["framelet_sb"], 256)
    yield from _colour(["idtdi_bm3d", "low_rank"], 128)
    yield from _wide_holes()


def _colour(methods: list[str], side: int) -> Iterator[str]:
    rng = np.random.default_rng(0)
    photographs = [getattr(data, name)()[30 : 30 + side, 120 : 120 + side] for name in PHOTOGRAPHS]
    shape = photographs[0].shape
    hit, shared = rng.random(shape) < 0.5, rng.random(shape[:2]) < 0.5
    impulses, noise = 255 * rng.integers(2, size=shape, dtype=np.uint8), rng.normal(0, 25, shape)

    def gains(repair: Callable[[Array], Array], damage: Callable[[Array], Array]) -> str:
        found = [
            ib.psnr(x, repair(damage(x))) - ib.psnr(x, by_channel(repair, damage(x)))
            for x in photographs
        ]
        return f"{np.mean(found):+.2f} dB over plane by plane, {min(found):+.2f} dB at least"

    for method in methods:
        repair = partial(ib.remove_impulses, method=method)
        yield f"50% impulses, {method}: {gains(repair, lambda x: np.where(hit, impulses, x))}"
        repair = partial(ib.inpaint, missing=shared, method=method)
        yield f"50% shared holes, {method}: {gains(repair, np.asarray)}"
    repair = partial(ib.bm3d_denoise, sigma=25, data_range=255, wiener=True)
    gained = gains(repair, lambda x: (x + noise).astype(np.float32))
    yield f"Noise of 25, BM3D, {side}x{side}: {gained}"


def _wide_holes() -> Iterator[str]:
    rng = np.random.default_rng(1)

    def crop(image: Array) -> Array:
        top, left = (rng.integers(side - CROP) for side in image.shape[:2])
        return np.atleast_3d(image)[top : top + CROP, left : left + CROP].mean(axis=2)

    def smooth() -> Array:
        field = crop(gaussian_filter(rng.normal(size=(500, 500)), 40))
        return 20 + 200 * (field - field.min()) / np.ptp(field)

    names = ("astronaut", "camera", "cat", "coffee", "rocket", "brick")
    kinds = {
        "12 crops": [crop(getattr(data, name)()) for name in names * 2],
        "4 smooth pictures": [smooth() for _ in range(4)],
    }
    fills: dict[str, Callable[[Array, Mask], Array]] = {
        "ours": ib.inpaint,
        "biharmonic": lambda image, hole: (inpaint_biharmonic(image, hole) * 255).round(),
        "Telea": lambda image, hole: cv2.inpaint(image, hole.view(np.uint8), 5, cv2.INPAINT_TELEA),
    }
    for (kind, images), side in product(kinds.items(), SIDES):
        hole = np.pad(np.ones((side, side), bool), (CROP - side) // 2)
        cleans = [image.round().astype(np.uint8) for image in images]
        means = {
            name: np.mean([ib.psnr(x[hole], fill(x * ~hole, hole)[hole]) for x in cleans])
            for name, fill in fills.items()
        }
        scores = ", ".join(f"{name} {mean:.2f} dB" for name, mean in means.items())
        yield f"Within a hole of {side} pixels, {kind}: {scores}"
