"""Score a restored image against the clean one. Nothing is clipped or rounded first.

Images are grey or of height x width x channels, with grey levels from 0 to 255.
"""

import math
import warnings

import numpy as np

from inpaintbench.contract import metric
from inpaintbench.errors import Caution, require
from inpaintbench.kernels.arrays import (
    PEAK,
    Array,
    as_floats,
    by_channel,
    norm,
    other_layout,
    other_scale,
)
from inpaintbench.problems import MissingPixels, Problem

# Large images are scored in strips of this many values, since double precision takes much memory.
_STRIP = 2**20


@metric(label="PSNR (dB)", decimals=2)
def psnr(clean: Array, restored: Array, peak: float | None = None) -> float:
    """Return the peak signal-to-noise ratio, 20 log10(peak sqrt(n) / |restored - clean|), in dB.

    By default the peak is 255, and images on another scale get a warning.

    Examples
    --------
    >>> round(ib.psnr(data.camera(), data.camera() + 2.55), 2)
    40.0
    """
    return _decibels(
        _white(clean, restored, peak, "peak") * math.sqrt(clean.size), _distance(clean, restored)
    )


@metric(label="PSNR in the holes (dB)", decimals=2)
def psnr_missing(clean: Array, restored: Array, *, problem: Problem) -> float:
    """Return the PSNR over the missing pixels alone, or NaN if the problem has none."""
    if not (isinstance(problem, MissingPixels) and problem.missing.any()):
        return math.nan
    return psnr(clean[problem.missing], restored[problem.missing], PEAK)


@metric(label="SNR (dB)", decimals=2)
def snr(clean: Array, restored: Array) -> float:
    """Return the signal-to-noise ratio in dB.

    That is 20 log10(|clean - mean(clean)| / |restored - clean|).

    Examples
    --------
    >>> round(ib.snr(np.array([0.0, 200.0]), np.array([10.0, 190.0])), 2)
    20.0
    """
    distance, mean = _distance(clean, restored), clean.mean(dtype=np.float64)
    return _decibels(math.hypot(*(norm(strip - mean) for strip in _strips(clean))), distance)


@metric(label="SSIM", decimals=4)
def ssim(clean: Array, restored: Array, data_range: float | None = None) -> float:
    """Return the mean structural similarity of Wang et al., with an 11x11 Gaussian window.

    By default `data_range` is 255, and images on another scale get a warning.

    Examples
    --------
    >>> round(ib.ssim(data.camera(), data.camera()), 4)
    1.0
    """
    import cv2

    data_range = _white(clean, restored, data_range, "data_range")
    require(min(clean.shape[:2]) >= 11, f"SSIM needs 11x11 pixels or more, not {clean.shape}")
    bell = cv2.getGaussianKernel(11, 1.5)

    def local_mean(plane: Array) -> Array:
        return cv2.sepFilter2D(plane, -1, bell, bell)[5:-5, 5:-5]

    c1, c2 = (0.01 * data_range) ** 2, (0.03 * data_range) ** 2
    total, count = 0.0, 0
    for strips in zip(_strips(clean, overlap=10), _strips(restored, overlap=10), strict=True):
        x, y = (np.ascontiguousarray(each, np.float64) for each in strips)
        mx, my, power, product = (by_channel(local_mean, z) for z in (x, y, x * x + y * y, x * y))
        cross, squares = mx * my, mx * mx + my * my
        above = (2 * cross + c1) * (2 * (product - cross) + c2)
        total += float(np.sum(above / ((squares + c1) * (power - squares + c2))))
        count += above.size
    return total / count


@metric(label="SSIM, range 1", decimals=4)
def ssim_range1(clean: Array, restored: Array) -> float:
    """Return the SSIM that comes out if grey levels up to 255 are taken to have a range of 1."""
    return ssim(clean, restored, data_range=1.0)


@metric(label="PSNR-B (dB)", decimals=2)
def psnr_b(
    clean: Array, restored: Array, peak: float | None = None, block: int = 8, *, border: int = 0
) -> float:
    """Return Yim and Bovik's PSNR-B in dB, which adds the steps at block boundaries to the error.

    In colour it is the mean over the channels. If a `border` of some pixels has been cropped from
    the images, say so, and the boundaries are sought where the file had them.

    Examples
    --------
    >>> decoded = ib.degrade(data.camera(), "jpeg", quality=10).start()
    >>> ib.psnr_b(data.camera(), decoded) < ib.psnr(data.camera(), decoded)
    True
    """
    peak, scores = _white(clean, restored, peak, "peak"), []
    for x, y in zip(*(np.moveaxis(np.atleast_3d(z), 2, 0) for z in (clean, restored)), strict=True):
        error = _distance(x, y) ** 2 / x.size + _blocking_effect(y, block, border % block)
        scores.append(_decibels(peak, math.sqrt(error)))
    return float(np.mean(scores))


def _blocking_effect(image: Array, block: int, cropped: int) -> float:
    first, shapes = block - 1 - cropped, (image.shape, image.T.shape)
    if cropped:
        count = sum(len(range(first, down - 1, block)) * across for down, across in shapes)
    # Yim and Bovik divide by the count of boundaries between whole blocks, though they sum over
    # all.
    else:
        count = sum(max(down // block - 1, 0) * across for down, across in shapes)
    if not count or min(image.shape) < 2:
        return 0.0
    steps = [_squared_steps(lines) for lines in (image, image.T)]
    across = sum(each[first::block].sum() for each in steps)
    others = sum((down - 1) * across for down, across in shapes) - count
    within = (sum(map(np.sum, steps)) - across) / others
    return math.log(block, min(image.shape)) * max(across / count - within, 0.0)


def _squared_steps(image: Array) -> Array:
    """Sum the squared steps from each row to the next."""
    strips = (strip.astype(np.float64) for strip in _strips(image, overlap=1))
    return np.concatenate([np.sum(np.diff(strip, axis=0) ** 2, axis=1) for strip in strips])


def _strips(image: Array, overlap: int = 0) -> list[Array]:
    """Divide an image into strips of rows, each with `overlap` rows of the next one."""
    rows = max(_STRIP * len(image) // max(image.size, 1), 4 * overlap, 1)
    return [image[top : top + rows + overlap] for top in range(0, len(image) - overlap, rows)]


def _white(clean: Array, restored: Array, given: float | None, argument: str) -> float:
    _require_comparable(clean, restored)
    # The runner traces the PSNR of every iterate with a given peak, and needs no advice.
    if (given is None or argument != "peak") and (advice := other_layout(clean.shape)):
        warnings.warn(advice, Caution, stacklevel=4)
    if given is not None:
        return given
    if scale := other_scale(clean):
        advice = f"the clean image {scale}, but is scored with a white of 255; pass {argument}"
        warnings.warn(advice, Caution, stacklevel=4)
    elif scale := other_scale(restored, most=16 * PEAK):  # a method may overshoot
        warnings.warn(f"the restored image {scale}, unlike the clean one", Caution, stacklevel=4)
    return PEAK


def _distance(clean: Array, restored: Array) -> float:
    _require_comparable(clean, restored)
    # Every iterate is scored, and single precision is good to 0.0001 dB at a fifth of the cost.
    pairs = zip(_strips(restored), _strips(clean), strict=True)
    return math.hypot(*(norm(as_floats(ours) - as_floats(true)) for ours, true in pairs))


def _require_comparable(clean: Array, restored: Array) -> None:
    require(clean.shape == restored.shape, f"cannot score {restored.shape} against {clean.shape}")
    is_real = "c" not in (clean.dtype.kind, restored.dtype.kind)
    require(is_real, "cannot score a complex image; take its real part or its modulus")


def _decibels(signal: float, error: float) -> float:
    if error == 0:
        return math.inf
    return 20 * (math.log10(signal) - math.log10(error)) if signal else -math.inf
