"""A picture in memory, and the limit on its size."""

from dataclasses import dataclass

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array

MAX_PIXELS = 100_000_000


@dataclass(frozen=True)
class Picture:
    """Upright pixels: (height, width), or with 2 to 4 channels, of which 2 and 4 end in alpha."""

    pixels: Array
    icc_profile: bytes | None = None
    exif: bytes | None = None
    dpi: tuple[float, float] | None = None

    @property
    def channels(self) -> int:
        return self.pixels.shape[2] if self.pixels.ndim == 3 else 1

    @property
    def has_alpha(self) -> bool:
        return self.channels in (2, 4)


def require_small_enough(width: int, height: int, what: object) -> None:
    require(
        width * height <= MAX_PIXELS,
        f"{what} has {width}x{height} pixels; the limit is {MAX_PIXELS // 10**6} megapixels",
    )
