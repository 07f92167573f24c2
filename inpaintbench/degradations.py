"""Turn a clean image into a Problem, in ways that a seed makes repeatable.

A case is described by a mapping, such as `{"kind": "random_pixels", "share": 0.5}`: `kind` names a
degradation, and the rest are its keyword arguments. The channels of a colour image share their
mask; noise and impulses strike each by itself.
"""

import hashlib
import json
import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.random import Generator

from inpaintbench.compression import CODECS, compress, threshold_for
from inpaintbench.contract import Degradation, Share, degradation
from inpaintbench.errors import Caution, require, require_positive, unknown
from inpaintbench.kernels.arrays import PEAK, Array, Mask, as_numbers, magnitude, other_scale
from inpaintbench.kernels.seeding import seeded_globals
from inpaintbench.leaks import without_leaks
from inpaintbench.problems import ImpulseNoise, KSpace, MissingCoefficients, MissingPixels, Problem
from inpaintbench.registry import Registry
from inpaintbench.testsets import masks
from inpaintbench.transforms import Fourier, Tiled, Wavelet, orthogonal_wavelet

Case = Mapping[str, Any]


def degrade(
    clean: Array,
    case: Case,
    *,
    image: str,
    draw: int,
    kind: Degradation | None = None,
    file: str = "",
) -> Problem:
    """Draw one problem of `case` on the image called `image`. Every call gives the same one.

    Pass the case's degradation as `kind` if it is already loaded. If the case names a folder,
    `file` is the file in it that belongs to this image.

    `kind` is the case's degradation if that is at hand, and `file` this image's in its folder.
    """
    parameters = {name: value for name, value in case.items() if name != "kind"}
    kind = kind or Registry(Degradation).load(case["kind"])
    kind.check(parameters)
    if np.iscomplexobj(clean):
        require_takes_complex(kind)
    own = seed(image, case, draw)
    parameters |= {"file": file} if file else {}

    def drawn(pixels: Array) -> Problem:
        with seeded_globals(own):
            return kind(as_numbers(pixels).copy(), np.random.default_rng(own), **parameters)

    problem = drawn(clean)
    require(isinstance(problem, Problem), f"{kind.name} gave {type(problem).__name__}, no Problem")
    shapes = f"{problem.shape} for an image of {clean.shape}"
    require(problem.shape == clean.shape, f"{kind.name} gave a problem of {shapes}")
    if not kind.is_built_in:
        if scale := _scale_against(clean, problem):
            advice = f"its problem {scale}; grey levels run from 0 to 255"
            warnings.warn(advice, Caution, stacklevel=2)
        problem = without_leaks(problem, clean, drawn, bool(file or kind.files))
    object.__setattr__(problem, "seed", own)
    return problem


def require_takes_complex(kind: Degradation) -> None:
    """Refuse those of our degradations that are for real images alone."""
    remedy = "fourier_coefficients, fourier_mask and fourier_radial do"
    is_fit = not kind.is_built_in or kind.name.startswith("fourier_")
    require(is_fit, f"{kind.name} does not take complex images; {remedy}")


def _scale_against(clean: Array, problem: Problem) -> str:
    """Say how the scale of a user's problem looks, if it is not that of the clean image."""
    is_ordinary = (
        PEAK / 16 < magnitude(clean).max() <= 2 * PEAK and getattr(problem, "noise", 0) < PEAK / 8
    )
    return other_scale(problem.degraded()) if is_ordinary else ""


def seed(image: str, case: Case, draw: int) -> int:
    """Derive a seed from the image's name, the case and the draw.

    The order of the case's keys does not matter, and 5 is the same as 5.0.
    """
    numbers_alike = json.loads(json.dumps(dict(case), default=_plain), parse_int=float)
    description = json.dumps([image, numbers_alike, draw], sort_keys=True)
    return int.from_bytes(hashlib.sha256(description.encode()).digest()[:6])


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else getattr(value, "__name__", str(value))


@degradation
def random_pixels(
    clean: Array, rng: Generator, *, share: Share, noise: float = 0.0, replacement: bool = False
) -> Problem:
    """Lose `share` of the pixels. Drawn with `replacement`, about 1 - exp(-share) are lost."""
    return lose_pixels(clean, masks.scattered(clean.shape[:2], rng, share, replacement), rng, noise)


@degradation
def gaussian_noise(clean: Array, rng: Generator, *, noise: float) -> Problem:
    """Lose nothing, but add white noise of deviation `noise`, unclipped."""
    return lose_pixels(clean, np.zeros(clean.shape[:2], bool), rng, noise)


@degradation
def strokes(
    clean: Array,
    rng: Generator,
    *,
    count: int = 8,
    width: int = 4,
    straight: bool = False,
    noise: float = 0.0,
) -> Problem:
    """Lose the pixels under `count` strokes of `width` pixels, curved or `straight`."""
    draw = masks.bands if straight else masks.scribbles
    return lose_pixels(clean, draw(clean.shape[:2], rng, count, width), rng, noise)


@degradation
def text(
    clean: Array, rng: Generator, *, size: int = 16, noise: float = 0.0, start_on_ink: bool = False
) -> Problem:
    """Overlay white letters of `size` pixels. With `start_on_ink`, methods start from those."""
    missing = masks.lettering(clean.shape[:2], rng, size)
    observed = _painted(_noisy(clean, rng, noise), missing, PEAK)
    return MissingPixels(observed, missing, noise, guess=observed if start_on_ink else None)


@degradation
def salt_and_pepper(
    clean: Array, rng: Generator, *, share: Share, strict: bool = True, start_on_noise: bool = False
) -> Problem:
    """Turn `share` of the pixels black or white. The mask is detected, not given.

    If `strict`, only black and white pixels can be taken for impulses.
    With `start_on_noise`, methods start from the noisy image and not from the detector's output.
    """
    from inpaintbench.kernels.impulses import without_impulses

    hit = masks.scattered(clean.shape, rng, share)
    impulses = (PEAK * rng.integers(2, size=clean.shape)).astype(clean.dtype)
    noisy = np.where(hit, impulses, clean)
    filtered = without_impulses(noisy, strict=strict)
    return ImpulseNoise(noisy, filtered != noisy, guess=noisy if start_on_noise else filtered)


@degradation
def wavelet_coefficients(
    clean: Array,
    rng: Generator,
    *,
    share: Share,
    wavelet: str = "db3",
    levels: int = 2,
    noise: float = 0.0,
) -> Problem:
    """Lose `share` of the coefficients under an orthogonal `wavelet`, in all bands alike.

    Of an odd side, the last row or column is not transformed.
    """
    transform = orthogonal_wavelet(wavelet, levels)
    missing = masks.scattered(clean.shape[:2], rng, share)
    coefficients = transform.forward(_noisy(clean, rng, noise))
    return MissingCoefficients(transform, coefficients, missing, noise)


@degradation
def fourier_coefficients(
    clean: Array,
    rng: Generator,
    *,
    share: Share,
    centre: float = 0.125,
    symmetric: bool = False,
    noise: float = 0.0,
    square: int = 0,
) -> Problem:
    """Lose `share` of the unitary DFT, sparing the `centre` of each side, or a central `square`.

    If `symmetric`, the frequencies k and -k are lost together.
    """
    missing = masks.frequencies(clean.shape[:2], rng, share, centre, symmetric, square)
    return lose_frequencies(clean, missing, rng, noise)


@degradation
def fourier_radial(
    clean: Array, rng: Generator, *, lines: int = 0, share: Share | None = None, noise: float = 0.0
) -> Problem:
    """Keep the DFT on `lines` through the zero frequency, or on so many that `share` is lost."""
    require(bool(lines) != (share is not None), "fourier_radial needs either lines or share")
    shape = clean.shape[:2]
    missing = masks.radial(shape, lines if share is None else masks.lines_for(shape, share))
    return lose_frequencies(clean, missing, rng, noise)


@degradation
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
    """Threshold and quantise the coefficients under a `transform`: the 8x8 "dct", or "9/7".

    Those under `threshold` become zero, and the rest multiples of `step`.
    `decoded_psnr` replaces `threshold` by the one at which plain decoding has that PSNR.
    `levels` is the wavelet's.
    """
    if transform not in CODECS:
        raise unknown("transform", transform, CODECS)
    require_positive(levels=levels)
    if isinstance(codec := CODECS[transform], Wavelet):
        codec = replace(codec, levels=levels)
    codec = fitted(codec, clean)
    if decoded_psnr is not None:
        threshold = threshold_for(clean, codec, step, decoded_psnr)
    return compress(clean, codec, threshold, step)


def fitted(transform: Tiled, clean: Array) -> Tiled:
    """Tell a transform the image's size, if that is not a whole number of its tiles."""
    is_whole = not any(side % transform.tile for side in clean.shape[:2])
    return transform if is_whole else replace(transform, sides=clean.shape[:2])


def _noisy(clean: Array, rng: Generator, noise: float) -> Array:
    draw = rng.standard_normal(clean.shape)
    if np.iscomplexobj(clean):
        draw = (draw + 1j * rng.standard_normal(clean.shape)) / 2**0.5
    return clean + (noise * draw).astype(clean.dtype)


def _painted(image: Array, where: Mask, value: float) -> Array:
    return np.where(where[..., None] if image.ndim == 3 else where, value, image)


def lose_pixels(clean: Array, missing: Mask, rng: Generator, noise: float) -> Problem:
    """Add noise to an image, and make the problem in which the `missing` pixels are lost."""
    return MissingPixels(_painted(_noisy(clean, rng, noise), missing, 0), missing, noise)


def lose_frequencies(clean: Array, missing: Mask, rng: Generator, noise: float) -> Problem:
    """Add noise to an image, and make the problem in which the `missing` frequencies are lost."""
    coefficients = Fourier().forward(_noisy(clean, rng, noise))
    if np.iscomplexobj(clean):
        return KSpace(coefficients, missing, noise)
    return MissingCoefficients(Fourier(), coefficients, missing, noise)
