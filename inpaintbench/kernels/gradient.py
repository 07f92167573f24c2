"""Compute forward differences, and the operations on them that total variation needs."""

from collections.abc import Callable

import numpy as np
from scipy import fft

from inpaintbench.kernels.arrays import Array, magnitude


def gradient(image: Array, *, periodic: bool = True) -> Array:
    """Return D u, a stack of the differences down and across.

    Unless `periodic`, the last ones are zero.
    """
    field = np.empty((2, *image.shape), image.dtype)
    for u, difference in ((image, field[0]), (image.T, field[1].T)):
        np.subtract(u[1:], u[:-1], out=difference[:-1])
        difference[-1] = u[0] - u[-1] if periodic else 0
    return field


def gradient_adjoint(field: Array) -> Array:
    """Return D^T p, which is minus the divergence."""
    image = -field[0] - field[1]
    for u, p in ((image, field[0]), (image.T, field[1].T)):
        u[1:] += p[:-1]
        u[0] += p[-1]
    return image


def shrink_gradient(
    field: Array, threshold: float, *, isotropic: bool, hard: bool = False
) -> Array:
    """Threshold each difference by itself, or each pixel's pair of them by its length."""
    down, across = magnitude(field)
    size = np.sqrt(down**2 + across**2) if isotropic else abs(field)
    if hard:
        return field * (size >= threshold)
    return field * (1 - threshold / np.maximum(size, threshold))


def screened_poisson(like: Array, screen: float) -> Callable[[Array], Array]:
    """Return a function that applies (D^T D + screen I)^-1 by FFT.

    D is periodic, and the images have the shape and type of `like`.
    """
    height, width = like.shape
    down, across = np.sin(np.pi * fft.fftfreq(height)), np.sin(np.pi * fft.rfftfreq(width))
    inverse = (1 / (4 * down[:, None] ** 2 + 4 * across**2 + screen)).astype(like.real.dtype)

    def solve(image: Array) -> Array:
        if np.iscomplexobj(image):
            return solve(image.real) + 1j * solve(image.imag)
        return fft.irfft2(fft.rfft2(image) * inverse, (height, width))

    return solve
