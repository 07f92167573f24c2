"""Denoise texture by the means of the few nearest patches."""

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.patch_search import nearest_centres


def denoised(v: Array, region: Mask, size: int, neighbours: int, reach: int) -> Array:
    """Denoise all pixels of `region` once. Outside it, the texture is zero."""
    result = np.zeros_like(v)
    if region.any():
        result[region] = nearest_centres(v * region, region, size, neighbours, reach).mean(axis=1)
    return result
