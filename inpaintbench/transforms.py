"""Invertible transforms whose coefficients have the image's shape."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, Mask, as_floats


@dataclass(frozen=True)
class Transform(ABC):
    """T and its inverse."""

    @abstractmethod
    def forward(self, image: Array) -> Array: ...

    @abstractmethod
    def inverse(self, coefficients: Array) -> Array: ...

    def inverse_adjoint(self, image: Array) -> Array:
        """The adjoint of `inverse`. For a unitary transform, that is `forward`."""
        return self.forward(image)

    def complete(self, coefficients: Array, known: Mask) -> tuple[Array, Mask]:
        """Add the coefficients that follow from the known ones because the image is real."""
        return coefficients, known

    def masking(self, known: Mask) -> Callable[[Array], Array]:
        """The function T^T P^T P T, which drops an image's coefficients that are not `known`."""
        return lambda image: self.inverse(self.forward(image) * known)


@dataclass(frozen=True)
class Fourier(Transform):
    """The unitary DFT, with the zero frequency at [0, 0]."""

    def forward(self, image: Array) -> Array:
        from scipy import fft

        return fft.fft2(image, norm="ortho")

    def inverse(self, coefficients: Array) -> Array:
        from scipy import fft

        return np.ascontiguousarray(fft.ifft2(coefficients, norm="ortho").real)

    def complete(self, coefficients: Array, known: Mask) -> tuple[Array, Mask]:
        return np.where(known, coefficients, opposite(coefficients).conj()), known | opposite(known)

    def masking(self, known: Mask) -> Callable[[Array], Array]:
        from scipy import fft

        # Taking the real part shares each coefficient out between k and -k.
        weights = (known.astype(np.float32) + opposite(known))[:, : known.shape[1] // 2 + 1] / 2
        return lambda image: fft.irfft2(fft.rfft2(image) * weights, known.shape)


def opposite(spectrum: Array) -> Array:
    """The array that holds at frequency k what `spectrum` holds at -k."""
    return np.roll(spectrum[::-1, ::-1], 1, axis=(0, 1))


@dataclass(frozen=True)
class Wavelet(Transform):
    """A periodic, decimated wavelet transform, with the low-pass band at the top left."""

    wavelet: str = "db3"
    levels: int = 2

    @property
    def is_orthogonal(self) -> bool:
        import pywt

        return pywt.Wavelet(self.wavelet).orthogonal

    def forward(self, image: Array) -> Array:
        _require_multiple(image, 2**self.levels, f"{self.levels} wavelet levels")
        return self._filtered(image, range(self.levels), inverse=False)

    def inverse(self, coefficients: Array) -> Array:
        return self._filtered(coefficients, range(self.levels)[::-1], inverse=True)

    def inverse_adjoint(self, image: Array) -> Array:
        return self._filtered(image, range(self.levels), inverse=True, transposed=True)

    def _filtered(
        self, array: Array, levels: range, inverse: bool, transposed: bool = False
    ) -> Array:
        result = as_floats(array).copy()
        for level in levels:
            corner = self.corner(result, level)
            down, across = (
                _one_level(self.wavelet, n, result.dtype, inverse) for n in corner.shape
            )
            if transposed:
                down, across = down.T, across.T
            corner[:] = (across @ (down @ corner).T).T
        return result

    @staticmethod
    def corner(coefficients: Array, level: int) -> Array:
        """A view of the place that the low-pass band takes after `level` levels."""
        height, width = coefficients.shape
        return coefficients[: height >> level, : width >> level]


@cache
def _one_level(wavelet: str, size: int, dtype: np.dtype[Any], inverse: bool) -> Any:
    """PyWavelets' transform along one axis as a sparse matrix, which applies much faster."""
    import pywt
    from scipy import sparse

    identity = np.eye(size, dtype=dtype)
    if inverse:
        low, high = np.split(identity, 2)
        return sparse.csr_array(pywt.idwt(low, high, wavelet, "periodization", axis=0))
    return sparse.csr_array(np.vstack(pywt.dwt(identity, wavelet, "periodization", axis=0)))


@dataclass(frozen=True)
class BlockDCT(Transform):
    """The orthonormal DCT of each square block, as in JPEG."""

    size: int = 8

    def forward(self, image: Array) -> Array:
        from scipy import fft

        return fft.dctn(self._blocks(image), axes=(1, 3), norm="ortho").reshape(image.shape)

    def inverse(self, coefficients: Array) -> Array:
        from scipy import fft

        blocks = fft.idctn(self._blocks(coefficients), axes=(1, 3), norm="ortho")
        return blocks.reshape(coefficients.shape)

    def _blocks(self, array: Array) -> Array:
        _require_multiple(array, self.size, f"blocks of {self.size}")
        return array.reshape(-1, self.size, array.shape[1] // self.size, self.size)


def _require_multiple(array: Array, factor: int, what: str) -> None:
    height, width = array.shape
    require(
        height % factor == 0 and width % factor == 0,
        f"{what} need sides that are multiples of {factor}, not {height}x{width}",
    )


TRANSFORMS = {kind.__name__: kind for kind in (Fourier, Wavelet, BlockDCT)}
