"""Seeded ways to turn a clean image into a Problem.

A degradation is described by a mapping, such as `{"kind": "random_pixels", "share": 0.5}`: `kind`
names a function of this module and the rest are its keyword arguments.
"""

import hashlib
import json
import tempfile
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.random import Generator
from PIL import Image

from inpaintbench.errors import require, require_positive, unknown
from inpaintbench.kernels.arrays import PEAK, Array, Mask, as_floats
from inpaintbench.problems import MissingCoefficients, MissingPixels, Problem
from inpaintbench.testsets import masks
from inpaintbench.transforms import Fourier, Wavelet

Degradation = Mapping[str, Any]


def degrade(clean: Array, degradation: Degradation, *, image: str, draw: int) -> Problem:
    """One draw of `degradation` on the image called `image`, the same on every call."""
    parameters = dict(degradation)
    kind = parameters.pop("kind")
    if kind not in DEGRADATIONS:
        raise unknown("degradation", kind, DEGRADATIONS)
    rng = np.random.default_rng(seed(image, degradation, draw))
    return DEGRADATIONS[kind](as_floats(clean), rng, **parameters)


def seed(image: str, degradation: Degradation, draw: int) -> int:
    """A seed from the description alone. The order of keys, and 5 against 5.0, do not matter."""
    numbers_alike = json.loads(json.dumps(dict(degradation)), parse_int=float)
    description = json.dumps([image, numbers_alike, draw], sort_keys=True)
    return int.from_bytes(hashlib.sha256(description.encode()).digest()[:6])


def random_pixels(
    clean: Array, rng: Generator, *, share: float, noise: float = 0.0, replacement: bool = False
) -> Problem:
    """Lose `share` of the pixels. Drawn with `replacement`, about 1 - exp(-share) are lost."""
    return _lose_pixels(clean, masks.scattered(clean.shape, rng, share, replacement), rng, noise)


def gaussian_noise(clean: Array, rng: Generator, *, noise: float) -> Problem:
    """Lose nothing, but add white noise of deviation `noise`, unclipped."""
    return _lose_pixels(clean, np.zeros(clean.shape, bool), rng, noise)


def strokes(
    clean: Array,
    rng: Generator,
    *,
    count: int = 8,
    width: int = 4,
    straight: bool = False,
    noise: float = 0.0,
) -> Problem:
    """Lose the pixels under `count` strokes, curved or `straight`."""
    draw = masks.bands if straight else masks.scribbles
    return _lose_pixels(clean, draw(clean.shape, rng, count, width), rng, noise)


def text(
    clean: Array, rng: Generator, *, size: int = 16, noise: float = 0.0, start_on_ink: bool = False
) -> Problem:
    """Overlay white text. With `start_on_ink`, methods start from the overlaid image."""
    missing = masks.lettering(clean.shape, rng, size)
    observed = np.where(missing, PEAK, _noisy(clean, rng, noise))
    return MissingPixels(observed, missing, noise, guess=observed if start_on_ink else None)


def salt_and_pepper(
    clean: Array, rng: Generator, *, share: float, strict: bool = True, start_on_noise: bool = False
) -> Problem:
    """Turn `share` of the pixels black or white. The mask is detected, not given.

    With `start_on_noise`, methods start from the noisy image and not from the detector's output.
    """
    from inpaintbench.kernels.impulses import detect_impulses

    hit = masks.scattered(clean.shape, rng, share)
    impulses = (PEAK * rng.integers(2, size=clean.shape)).astype(clean.dtype)
    problem = detect_impulses(np.where(hit, impulses, clean), strict=strict)
    return replace(problem, guess=problem.observed) if start_on_noise else problem


def wavelet_coefficients(
    clean: Array,
    rng: Generator,
    *,
    share: float,
    wavelet: str = "db3",
    levels: int = 2,
    noise: float = 0.0,
) -> Problem:
    """Lose `share` of the coefficients under an orthogonal wavelet, in all bands alike."""
    transform, missing = Wavelet(wavelet, levels), masks.scattered(clean.shape, rng, share)
    require(transform.is_orthogonal, f"the wavelet {wavelet} is not orthogonal")
    coefficients = transform.forward(_noisy(clean, rng, noise))
    return MissingCoefficients(transform, coefficients, missing, noise)


def fourier_coefficients(
    clean: Array,
    rng: Generator,
    *,
    share: float,
    centre: float = 0.125,
    symmetric: bool = False,
    noise: float = 0.0,
    square: int = 0,
) -> Problem:
    """Lose `share` of the unitary DFT, sparing the `centre` of each side, or a central `square`."""
    missing = masks.frequencies(clean.shape, rng, share, centre, symmetric, square)
    coefficients = Fourier().forward(_noisy(clean, rng, noise))
    return MissingCoefficients(Fourier(), coefficients, missing, noise)


def compression(
    clean: Array,
    rng: Generator,
    *,
    transform: str = "dct",
    threshold: float = 0.0,
    step: float = 0.0,
    decoded_psnr: float | None = None,
    levels: int = 4,
) -> Problem:
    """Threshold and quantise the coefficients under the 8x8 `dct` or the `9/7` wavelet.

    `decoded_psnr` replaces `threshold` by the one at which plain decoding has that PSNR.
    `levels` is the wavelet's.
    """
    from inpaintbench.kernels.compression import CODECS, compress, threshold_for

    if transform not in CODECS:
        raise unknown("transform", transform, CODECS)
    require_positive(levels=levels)
    if isinstance(codec := CODECS[transform], Wavelet):
        codec = replace(codec, levels=levels)
    if decoded_psnr is not None:
        threshold = threshold_for(clean, codec, step, decoded_psnr)
    return compress(clean, codec, threshold, step)


def jpeg(clean: Array, rng: Generator, *, quality: int) -> Problem:
    """Save as a grey JPEG file, with libjpeg's standard table at `quality`."""
    from inpaintbench.pictures.jpeg.reading import read_jpeg

    require(1 <= quality <= 100, f"quality must lie between 1 and 100, not {quality}")
    require(
        not any(side % 8 for side in clean.shape),
        "JPEG needs sides that are multiples of 8, not {}x{}".format(*clean.shape),
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "clean.jpg")
        Image.fromarray(clean.round().clip(0, PEAK).astype(np.uint8)).save(path, quality=quality)
        return read_jpeg(path).components[0].problem


def _noisy(clean: Array, rng: Generator, noise: float) -> Array:
    return clean + (noise * rng.standard_normal(clean.shape)).astype(clean.dtype)


def _lose_pixels(clean: Array, missing: Mask, rng: Generator, noise: float) -> Problem:
    return MissingPixels(np.where(missing, 0, _noisy(clean, rng, noise)), missing, noise)


DEGRADATIONS: dict[str, Callable[..., Problem]] = {
    "compression": compression,
    "fourier_coefficients": fourier_coefficients,
    "gaussian_noise": gaussian_noise,
    "jpeg": jpeg,
    "random_pixels": random_pixels,
    "salt_and_pepper": salt_and_pepper,
    "strokes": strokes,
    "text": text,
    "wavelet_coefficients": wavelet_coefficients,
}
