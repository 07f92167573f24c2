"""Apply He, Sun and Tang's guided filter, with a Wiener gain on what the guide leaves out."""

from functools import partial

import cv2

from inpaintbench.kernels.arrays import Array

_mean = partial(cv2.blur, ksize=(5, 5), borderType=cv2.BORDER_REFLECT)
_FAINT_VARIANCE = 5.0  # a guide that varies less says little


def guided_denoise(image: Array, guide: Array, variance: float) -> Array:
    """Fit the image by a line in the guide in each window, and shrink the rest by the noise.

    The better a window's line fits, the more that window counts.
    """
    # The values are centred, or single precision would lose the variances.
    centre = float(image.mean())
    x, g = image - centre, (guide - guide.mean()).astype(image.dtype)
    mean_x, mean_g = _mean(x), _mean(g)
    covariance = _mean(x * g) - mean_x * mean_g
    slope = covariance / (_mean(g * g) - mean_g**2 + _FAINT_VARIANCE)
    unexplained = (_mean(x * x) - mean_x**2 - slope * covariance).clip(0)
    weight = variance / (unexplained + variance)  # also the share of the fit in its window
    trust = weight * weight
    fit = _mean(trust * slope) * g + _mean(trust * (mean_x - slope * mean_g)) - _mean(trust) * x
    return image + fit / _mean(weight)
