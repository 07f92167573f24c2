"""Provide block matching and 3D filtering, as a frame and as a denoiser."""

from inpaintbench.kernels.bm3d.frame import (
    THRESHOLD_PER_SIGMA,
    WIENER_MAX_DISTANCE,
    BM3DFrame,
    denoise,
)

__all__ = ["THRESHOLD_PER_SIGMA", "WIENER_MAX_DISTANCE", "BM3DFrame", "denoise"]
