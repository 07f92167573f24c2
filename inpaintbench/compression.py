"""Compress as Cai, Ji, Shang and Shen (2010) model it: thresholding (2), then truncation (3)."""

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.transforms import BlockDCT, Tiled, Transform, Wavelet

CODECS: dict[str, Tiled] = {"dct": BlockDCT(8), "9/7": Wavelet("bior4.4", 4)}


def compress(
    image: Array, transform: Transform, threshold: float, step: float
) -> QuantisedCoefficients:
    """Compress an image, and return the interval in which each coefficient is then known to lie.

    A `threshold` or a `step` of 0 leaves that operation out.

    As in JPEG and JPEG 2000, 128 is first taken from each pixel.

    The ratio is 8 bits a pixel over the sign and magnitude bits of the non-zero coefficients, and
    is not known without a step.
    """
    require(threshold >= 0 and step >= 0, "threshold and step must not be negative")
    mid_grey = transform.forward(np.full_like(image, 128))
    coefficients = transform.forward(image) - mid_grey
    sizes, dead_zone = abs(coefficients), max(threshold, step)
    kept = sizes >= dead_zone
    truncated = np.floor(sizes / step) * step if step else sizes
    near = np.where(kept, np.maximum(truncated, threshold), -dead_zone)
    far = np.where(kept, truncated + step, dead_zone)
    bits = float(np.sum(np.floor(np.log2(truncated[kept] / step)) + 2)) if step else 0.0
    positive = coefficients >= 0
    lower, upper = np.where(positive, near, -far), np.where(positive, far, -near)
    ratio = 8 * image.size / bits if bits else None
    return QuantisedCoefficients(transform, lower + mid_grey, upper + mid_grey, ratio)


def threshold_for(image: Array, transform: Transform, step: float, decoded_psnr: float) -> float:
    """Find by bisection the threshold at which plain decoding has the given PSNR."""
    low, high = float(step), 4096.0
    while high - low > 1e-3:
        middle = (low + high) / 2
        is_better = psnr(image, compress(image, transform, middle, step).start()) > decoded_psnr
        low, high = (middle, high) if is_better else (low, middle)
    return low
