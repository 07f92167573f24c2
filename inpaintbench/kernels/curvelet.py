"""Apply soft thresholding in the uniform discrete curvelet transform, a tight frame."""

from math import prod, sqrt
from typing import Any

import numpy as np
from curvelets.numpy import UDCT
from scipy import fft, sparse

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array


class Curvelets:
    """Shrink the curvelet coefficients of images of one shape, which may be any.

    The windows are those of the `curvelets` package. It applies them wedge by wedge; here all that
    share a scale and a direction are one sparse matrix and one FFT, which is several times faster.
    """

    def __init__(self, shape: tuple[int, ...], scales: int = 5) -> None:
        require(scales >= 2, f"scales must be at least 2, not {scales}")
        # On sides that are no multiples of this, the transform is silently wrong.
        multiple = max(2 ** (scales - 1), 4)
        self._shape, self._padding = shape, [(0, -side % multiple) for side in shape]
        padded = tuple(side + extra for side, (_, extra) in zip(shape, self._padding, strict=True))
        transform: Any = UDCT(padded, num_scales=scales, wedges_per_direction=3)
        (low_pass,), *high_pass = transform.windows
        # A wedge stands for its mirror image too, which a real image's spectrum repeats.
        fans = [(low_pass, 1.0), *((wedges, sqrt(2)) for scale in high_pass for wedges in scale)]
        self._shapes = [(len(wedges), *wedges[0].out_shape) for wedges, _ in fans]
        self._ends = np.cumsum([prod(shape) for shape in self._shapes])[:-1]
        windows = [gain * _folding(wedge) for wedges, gain in fans for wedge in wedges]
        self._windows = sparse.vstack(windows, "coo")
        self._by_type: dict[Any, tuple[Any, Any]] = {}

    def shrink(self, image: Array, threshold: float, low_pass_threshold: float) -> Array:
        """Return C^T T(C x), where T shortens each complex coefficient by the threshold."""
        spectrum = fft.fft2(np.pad(image, self._padding, mode="symmetric"), norm="ortho")
        if spectrum.dtype not in self._by_type:
            windows = self._windows.astype(spectrum.dtype)
            self._by_type[spectrum.dtype] = windows, windows.T
        fold, unfold = self._by_type[spectrum.dtype]
        folded = fold @ spectrum.ravel()
        for number, fan in enumerate(np.split(folded, self._ends)):
            if limit := float(threshold if number else low_pass_threshold):
                wedges = fan.reshape(self._shapes[number])
                coefficients = fft.ifft2(wedges, norm="ortho", overwrite_x=True)
                coefficients *= 1 - limit / np.maximum(abs(coefficients), limit)
                wedges[:] = fft.fft2(coefficients, norm="ortho", overwrite_x=True)
        spectrum = (unfold @ folded).reshape(spectrum.shape)
        restored = fft.ifft2(spectrum, norm="ortho", overwrite_x=True).real
        return restored[: self._shape[0], : self._shape[1]].astype(image.dtype)


def _folding(wedge: Any) -> Any:
    """Build the matrix that windows a spectrum and wraps it around the wedge's smaller grid."""
    shape = prod(wedge.out_shape), prod(wedge.shape)
    return sparse.coo_array((wedge.values, (wedge.folded_indices, wedge.indices)), shape)
