"""Define invertible transforms whose coefficients have the image's shape, padded or not."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np

from inpaintbench.errors import require, unknown
from inpaintbench.kernels.arrays import Array, Mask, as_floats, by_channel


@dataclass(frozen=True)
class Transform(ABC):
    """Serve as the base of a transform T and its inverse.

    For one of your own, write `forward` and `inverse` for a grey image.

    It must be unitary, and keep the image's shape.

    Examples
    --------
    >>> from scipy import fft
    >>> class Cosines(ib.Transform):
    ...     def forward(self, image):
    ...         return fft.dctn(image, norm="ortho")
    ...     def inverse(self, coefficients):
    ...         return fft.idctn(coefficients, norm="ortho")
    >>> known = Cosines().forward(data.camera())
    >>> ib.MissingCoefficients(Cosines(), known, abs(known) < 20).start().shape
    (512, 512)
    """

    @abstractmethod
    def forward(self, image: Array) -> Array:
        """Return the coefficients of an image."""
        ...

    @abstractmethod
    def inverse(self, coefficients: Array) -> Array:
        """Return the image that has these coefficients."""
        ...

    def inverse_adjoint(self, image: Array) -> Array:
        """Apply the adjoint of `inverse`. For a unitary transform, that is `forward`."""
        return self.forward(image)

    def complete(self, coefficients: Array, known: Mask) -> tuple[Array, Mask]:
        """Add the coefficients that follow from the known ones because the image is real."""
        return coefficients, known

    def masking(self, known: Mask) -> Callable[[Array], Array]:
        """Return the function T^T P^T P T, which drops the coefficients that are not `known`."""
        return lambda image: self.inverse(self.forward(image) * known)


@dataclass(frozen=True)
class Fourier(Transform):
    """Transform by the unitary DFT, with the zero frequency at [0, 0]."""

    def forward(self, image: Array) -> Array:
        """Return the spectrum of an image."""
        from scipy import fft

        return fft.fft2(image, axes=(0, 1), norm="ortho")

    def inverse(self, coefficients: Array) -> Array:
        """Return the real part of the image that has this spectrum."""
        from scipy import fft

        return np.ascontiguousarray(fft.ifft2(coefficients, axes=(0, 1), norm="ortho").real)

    def complete(self, coefficients: Array, known: Mask) -> tuple[Array, Mask]:
        """Fill in each frequency whose opposite is known, and return what is then known."""
        return np.where(known, coefficients, opposite(coefficients).conj()), known | opposite(known)

    def masking(self, known: Mask) -> Callable[[Array], Array]:
        """Return the function that drops the frequencies that are not `known`, by a real FFT."""
        from scipy import fft

        # Taking the real part shares each coefficient out between k and -k.
        weights = (known.astype(np.float32) + opposite(known))[:, : known.shape[1] // 2 + 1] / 2
        return lambda image: fft.irfft2(fft.rfft2(image) * weights, known.shape)


def opposite(spectrum: Array) -> Array:
    """Return the array that holds at frequency k what `spectrum` holds at -k."""
    return np.roll(spectrum[::-1, ::-1], 1, axis=(0, 1))


@dataclass(frozen=True)
class Tiled(Transform):
    """Serve as the base of a transform that works on whole tiles of an image.

    If it is told the image's `sides`, it first fills the last tiles up by repeating the last row
    and column, as encoders do.
    """

    sides: Sequence[int] = field(default=(), kw_only=True)

    @property
    @abstractmethod
    def tile(self) -> int:
        """Return the side of a tile, in pixels."""
        ...

    def _padded(self, image: Array, mode: Any = "edge") -> Array:
        extra = [(0, -side % self.tile) for side in self.sides]
        return np.pad(image, extra + [(0, 0)] * (image.ndim - 2), mode) if extra else image

    def _cropped(self, image: Array) -> Array:
        return np.ascontiguousarray(image[tuple(map(slice, self.sides))])


@dataclass(frozen=True)
class Wavelet(Tiled):
    """Transform by a periodic, decimated wavelet, with the low-pass band at the top left.

    Of an odd side, the last row or column passes as it is, so an orthogonal wavelet stays so.

    Examples
    --------
    >>> haar = ib.Wavelet("haar", 3)
    >>> np.allclose(haar.inverse(haar.forward(data.camera() / 1)), data.camera(), atol=0.01)
    True
    """

    wavelet: str = "db3"
    levels: int = 2

    @property
    def is_orthogonal(self) -> bool:
        """Tell whether the wavelet is orthogonal."""
        import pywt

        return pywt.Wavelet(self.wavelet).orthogonal

    @property
    def tile(self) -> int:
        """Return the side of the pixels that one coarsest coefficient stands for."""
        return 2**self.levels

    def forward(self, image: Array) -> Array:
        """Return the wavelet coefficients of an image."""
        return self._filtered(self._padded(image), range(self.levels), inverse=False)

    def inverse(self, coefficients: Array) -> Array:
        """Return the image that has these wavelet coefficients."""
        return self._cropped(self._filtered(coefficients, range(self.levels)[::-1], inverse=True))

    def inverse_adjoint(self, image: Array) -> Array:
        """Apply the adjoint of `inverse`, which is not `forward` for a biorthogonal wavelet."""
        padded = self._padded(image, "constant")
        return self._filtered(padded, range(self.levels), inverse=True, transposed=True)

    def _filtered(
        self, array: Array, levels: range, inverse: bool, transposed: bool = False
    ) -> Array:
        if array.ndim == 3:
            grey = partial(self._filtered, levels=levels, inverse=inverse, transposed=transposed)
            return by_channel(grey, array)
        require(
            min(array.shape) >= self.tile,
            f"{self.levels} wavelet levels need sides of {self.tile} or more, not {array.shape}",
        )
        result = as_floats(array).copy()
        for level in levels:
            sides = self.corner(result, level).shape
            down, across = (
                _one_level(self.wavelet, n, result.dtype, inverse, transposed) for n in sides
            )
            self._multiply_corner(result, down, across)
        return result

    @staticmethod
    def _multiply_corner(array: Array, down: Any, across: Any) -> None:
        corner = array[: down.shape[0], : across.shape[0]]
        corner[:] = (across @ (down @ corner).T).T

    @staticmethod
    def corner(coefficients: Array, level: int) -> Array:
        """Return a view of the place that the low-pass band takes after `level` levels."""
        height, width = coefficients.shape
        return coefficients[: height >> level, : width >> level]


@cache
def _one_level(
    wavelet: str, size: int, dtype: np.dtype[Any], inverse: bool, transposed: bool = False
) -> Any:
    """Build PyWavelets' transform along one axis as a sparse matrix, which applies much faster."""
    import pywt
    from scipy import sparse

    if transposed:
        return sparse.csr_array(_one_level(wavelet, size, dtype, inverse).T)
    if size % 2:
        even = _one_level(wavelet, size - 1, dtype, inverse)
        return sparse.csr_array(sparse.block_diag([even, [[1]]], dtype=dtype))
    identity = np.eye(size, dtype=dtype)
    if inverse:
        low, high = np.split(identity, 2)
        return sparse.csr_array(pywt.idwt(low, high, wavelet, "periodization", axis=0))
    return sparse.csr_array(np.vstack(pywt.dwt(identity, wavelet, "periodization", axis=0)))


@dataclass(frozen=True)
class BlockDCT(Tiled):
    """Transform each square block by the orthonormal DCT, as JPEG does."""

    size: int = 8

    @property
    def tile(self) -> int:
        """Return the side of a block."""
        return self.size

    def forward(self, image: Array) -> Array:
        """Return the DCT coefficients of each block, in its place."""
        from scipy import fft

        return self._by_block(fft.dctn, self._padded(image))

    def inverse(self, coefficients: Array) -> Array:
        """Return the image whose blocks have these coefficients."""
        from scipy import fft

        return self._cropped(self._by_block(fft.idctn, coefficients))

    def inverse_adjoint(self, image: Array) -> Array:
        """Apply the adjoint of `inverse`, which pads an image with zeros."""
        return BlockDCT(self.size).forward(self._padded(image, "constant"))

    def _by_block(self, transform: Callable[..., Array], array: Array) -> Array:
        (height, width, *channels), size = array.shape, self.size
        require(
            height % size == 0 and width % size == 0,
            f"blocks of {size} need sides that are multiples of {size}, not {height}x{width}",
        )
        blocks = array.reshape(-1, size, width // size, size, *channels)
        return transform(blocks, axes=(1, 3), norm="ortho").reshape(array.shape)


@dataclass(frozen=True)
class _Borrowed(Transform):
    """Wrap any object that has `forward` and `inverse` as a Transform."""

    other: Any

    def forward(self, image: Array) -> Array:
        return self.other.forward(image)

    def inverse(self, coefficients: Array) -> Array:
        return self.other.inverse(coefficients)


def transform_of(named: Any) -> Transform:
    """Return the transform that a name stands for, or make one of an object.

    The names are `fourier`, `dct`, and those of orthogonal wavelets, which get two levels.
    """
    if not isinstance(named, str):
        is_one = all(callable(getattr(named, each, None)) for each in ("forward", "inverse"))
        require(is_one, f"a transform is a name, or has forward and inverse; {named!r} is neither")
        return named if isinstance(named, Transform) else _Borrowed(named)
    plain = {"fourier": Fourier(), "dct": BlockDCT()}
    return plain[named] if named in plain else orthogonal_wavelet(named, 2, others=list(plain))


def orthogonal_wavelet(name: str, levels: int, others: Sequence[str] = ()) -> Wavelet:
    """Return the wavelet transform of this name, and refuse one that is not orthogonal."""
    import pywt

    if name not in (names := pywt.wavelist(kind="discrete")):
        raise unknown("transform" if others else "wavelet", name, [*others, *names])
    require(Wavelet(name).is_orthogonal, f"the wavelet {name} is not orthogonal")
    return Wavelet(name, levels)


TRANSFORMS = {kind.__name__: kind for kind in (Fourier, Wavelet, BlockDCT)}
