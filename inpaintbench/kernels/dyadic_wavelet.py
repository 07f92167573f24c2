"""Compute two scales of Mallat and Zhong's undecimated quadratic-spline wavelet transform."""

import numpy as np
from scipy import fft

from inpaintbench.kernels.arrays import Array

# With Mallat and Zhong's factors, a step edge has the same height at both scales.
_NORMS = (1.5, 1.12)


class DyadicWavelet:
    """Transform images with a periodic boundary.

    A scale is a stack of smoothed derivatives, down and across.

    Both scales of a derivative sit half a pixel after their index, so they can be compared.
    """

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._shape = shape
        down, across = np.pi * fft.fftfreq(shape[0])[:, None], np.pi * fft.rfftfreq(shape[1])
        smoothing, self._analysis, self._synthesis = np.ones((1, 1), complex), [], []
        for scale, norm in enumerate(_NORMS):
            halves = np.stack(np.broadcast_arrays(down, across)) * 2**scale  # half the frequency
            shift = np.exp(1j * halves) if scale == 0 else 1
            H, G = shift * np.cos(halves) ** 3, 4j * shift * np.sin(halves) / norm
            K = np.divide(1 - abs(H) ** 2, G, out=np.zeros_like(G), where=G != 0)
            L = (1 + abs(H[::-1]) ** 2) / 2
            self._analysis.append(G * smoothing)
            self._synthesis.append(K * L * smoothing.conj())
            smoothing = smoothing * H[0] * H[1]
        self._analysis.append(smoothing)
        self._synthesis.append(smoothing.conj())

    def analyse(self, image: Array) -> list[Array]:
        """Return the fine scale, the coarse scale, and the smooth rest of an image."""
        spectrum = fft.rfft2(image)
        return [fft.irfft2(spectrum * response, self._shape) for response in self._analysis]

    def synthesise(self, fine: Array, coarse: Array, low: Array) -> Array:
        """Rebuild an image from the three parts that `analyse` gives."""
        parts = zip((fine, coarse, low), self._synthesis, strict=True)
        first, second, rest = (fft.rfft2(part) * response for part, response in parts)
        return fft.irfft2((first + second).sum(axis=0) + rest, self._shape)
