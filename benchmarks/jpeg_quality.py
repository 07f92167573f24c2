"""Compare the PSNR of ib.dejpeg with that of Pillow's decoding, on files that Pillow wrote."""

import tempfile
from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image
from skimage import data

import inpaintbench as ib
from benchmarks.images import real_image
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr

CLASSIC5 = ("baboon", "barbara", "boats", "lena", "peppers")
PHOTOGRAPHS = ("astronaut", "cat", "coffee", "rocket", "immunohistochemistry")


def plain_and_restored(clean: Array, method: Any = "bm3d_dequantize", **saving: Any) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "picture.jpg")
        Image.fromarray(clean.astype(np.uint8)).save(path, **saving)
        with Image.open(path) as plain:
            return [psnr(clean, np.asarray(plain)), psnr(clean, ib.dejpeg(path, method))]


def _unguided(problem: ib.QuantisedCoefficients) -> Array:
    return ib.solve(replace(problem, guide=None), "bm3d_dequantize").image


def comparisons() -> Iterator[str]:
    photographs = [getattr(data, name)() for name in PHOTOGRAPHS]
    for quality, subsampling in product((10, 50, 75, 95), ("4:2:0", "4:2:2", "4:4:4")):
        pairs = [
            plain_and_restored(x, quality=quality, subsampling=subsampling) for x in photographs
        ]
        alone = [
            plain_and_restored(x, _unguided, quality=quality, subsampling=subsampling)
            for x in photographs
        ]
        gains = np.diff(pairs)
        yield (
            f"Colour, quality {quality}, {subsampling}: "
            f"gain {gains.mean():+.2f} dB in the mean, {gains.min():+.2f} dB at least; "
            f"the luma's guidance adds {gains.mean() - np.diff(alone).mean():+.2f} dB"
        )
    classics = [real_image(f"classic5_{name}") for name in CLASSIC5]
    for method in ("bm3d_dequantize", "framelet_dequantize", "tv_dequantize", "xiong_deblock"):
        plain, restored = np.mean([plain_and_restored(x, method, quality=10) for x in classics], 0)
        yield f"Classic5, quality 10: Pillow {plain:.2f} dB, {method} {restored:.2f} dB"
