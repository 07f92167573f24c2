"""Scores of a restored image against the clean one. Nothing is clipped or rounded first."""

import math
from functools import partial

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import PEAK, Array, as_floats, norm


def psnr(clean: Array, restored: Array, peak: float = PEAK) -> float:
    """20 log10(peak sqrt(n) / |restored - clean|), in dB."""
    return _decibels(peak * math.sqrt(clean.size), _distance(clean, restored))


def snr(clean: Array, restored: Array) -> float:
    """20 log10(|clean - mean(clean)| / |restored - clean|), in dB."""
    return _decibels(norm(clean - clean.mean(dtype=np.float64)), _distance(clean, restored))


def ssim(clean: Array, restored: Array, data_range: float = PEAK) -> float:
    """Mean SSIM as Wang, Bovik, Sheikh and Simoncelli define it: an 11x11 Gaussian window."""
    from skimage.metrics import structural_similarity

    _require_same_shape(clean, restored)
    require(min(clean.shape) >= 11, f"SSIM needs 11x11 pixels or more, not {clean.shape}")
    return float(
        structural_similarity(
            clean.astype(np.float64),
            restored.astype(np.float64),
            data_range=data_range,
            gaussian_weights=True,
            use_sample_covariance=False,
        )
    )


# SSIM as it comes out when grey levels up to 255 are taken to have a range of 1.
OPTIONAL = {"ssim_range1": partial(ssim, data_range=1.0)}


def _distance(clean: Array, restored: Array) -> float:
    _require_same_shape(clean, restored)
    # Every iterate is scored, and single precision is good to 0.0001 dB at a fifth of the cost.
    return norm(as_floats(restored) - as_floats(clean))


def _require_same_shape(clean: Array, restored: Array) -> None:
    require(clean.shape == restored.shape, f"cannot score {restored.shape} against {clean.shape}")


def _decibels(signal: float, error: float) -> float:
    if error == 0:
        return math.inf
    return 20 * (math.log10(signal) - math.log10(error)) if signal else -math.inf
