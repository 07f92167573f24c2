"""Hold a picture in memory, and limit its size."""

import warnings
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.errors import Caution, require
from inpaintbench.kernels.arrays import Array, other_layout
from inpaintbench.pictures.metadata import Metadata

MAX_PIXELS = 100_000_000


@dataclass(frozen=True)
class Picture:
    """Hold upright pixels, with what the file says of them.

    The pixels have the shape (height, width) or (height, width, bands).

    `alpha` is the number of the band that holds opacity. `no_data` marks pixels without a value.
    `bits` is what a sample had in the file, if that was less than the 8 that it has here.
    """

    pixels: Array
    alpha: int | None = None
    is_rgb: bool = False
    is_premultiplied: bool = False
    no_data: float | None = None
    metadata: Metadata = field(default_factory=Metadata)
    bits: int | None = None

    @classmethod
    def of(cls, image: ArrayLike, has_alpha: bool | None = None) -> "Picture":
        """Make a picture of an array. By default, the last of two or four bands is alpha."""
        pixels = np.asarray(image)
        require(pixels.dtype.kind in "iuf", f"the image must hold real numbers, not {pixels.dtype}")
        require(
            pixels.ndim in (2, 3),
            f"the image must be (height, width) or (height, width, channels), not {pixels.shape}",
        )
        require(pixels.size, "the image is empty")
        if advice := other_layout(pixels.shape):
            warnings.warn(advice, Caution, stacklevel=3)
        bands = cls(pixels).bands
        has_alpha = bands in (2, 4) if has_alpha is None else has_alpha
        require(bands > has_alpha, "the image has no channel beside its alpha")
        return cls(pixels, bands - 1 if has_alpha else None, is_rgb=bands - has_alpha == 3)

    @property
    def bands(self) -> int:
        """Return the number of bands, alpha included."""
        return self.pixels.shape[2] if self.pixels.ndim == 3 else 1

    @property
    def colour_bands(self) -> list[int] | slice:
        """Return an index of all bands but alpha."""
        if self.alpha in (None, self.bands - 1):
            return slice(self.alpha)
        return [band for band in range(self.bands) if band != self.alpha]

    @property
    def colours(self) -> Array:
        """Return all bands but alpha, with a third axis even if there is only one."""
        return np.atleast_3d(self.pixels)[..., self.colour_bands]

    @property
    def opacity(self) -> Array | None:
        """Return the alpha band, or None if there is none."""
        return None if self.alpha is None else self.pixels[..., self.alpha]


def require_small_enough(width: int, height: int, what: object) -> None:
    """Refuse a picture that has more than MAX_PIXELS."""
    require(
        width * height <= MAX_PIXELS,
        f"{what} has {width}x{height} pixels; the limit is {MAX_PIXELS // 10**6} megapixels",
    )
