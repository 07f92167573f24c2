"""Compile the wavelet transform, for methods that call it often enough to repay loading Numba."""

from dataclasses import dataclass

from inpaintbench.kernels.separable import multiply_corner
from inpaintbench.transforms import Transform, Wavelet


def compiled_if_wavelet(transform: Transform) -> Transform:
    """Return the compiled version of a wavelet transform, and any other transform as it is."""
    return _CompiledWavelet(**vars(transform)) if type(transform) is Wavelet else transform


@dataclass(frozen=True)
class _CompiledWavelet(Wavelet):
    _multiply_corner = staticmethod(multiply_corner)
