"""Read the intervals in which a JPEG file's coefficients lie."""

import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures import orientation
from inpaintbench.pictures.jpeg.decoding import decoded, planes_of
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.transforms import BlockDCT


@dataclass(frozen=True)
class Component:
    """Hold one channel: for each 8x8 block, the multiples of `table` that the file stores.

    One of its pixels covers `zoom` pixels down and across.
    """

    blocks: Array
    table: Array
    zoom: tuple[float, float]

    @property
    def problem(self) -> QuantisedCoefficients:
        """Return the problem of finding this channel within its quantisation intervals."""
        centres = self.blocks * self.table
        centres[..., 0, 0] += 8 * 128  # JPEG subtracts 128 from each pixel
        ends = ((centres + side * self.table.clip(1)).swapaxes(1, 2) for side in (-0.5, 0.5))
        lower, upper = (end.reshape(8 * len(self.blocks), -1) for end in ends)
        return QuantisedCoefficients(BlockDCT(8), lower, upper)


@dataclass(frozen=True)
class JpegFile:
    """Hold the size, the components and the orientation of a JPEG file."""

    shape: tuple[int, int]
    components: list[Component]
    is_ycbcr: bool
    orientation: object


def read_jpeg(path: Path) -> JpegFile:
    """Read the quantised coefficients of a JPEG file."""
    (jpeg, exif), components = decoded(path), []
    for number, blocks in enumerate(planes_of(jpeg)):
        down, across = jpeg.samp_factor.max(axis=0) / jpeg.samp_factor[number]
        table = jpeg.get_component_qt(number).astype(np.float32)
        components.append(Component(blocks, table, (down, across)))
    is_ycbcr = jpeg.jpeg_color_space.name == "JCS_YCbCr"
    return JpegFile((jpeg.height, jpeg.width), components, is_ycbcr, _orientation(exif))


def _orientation(segment: bytes) -> object:
    """Return the EXIF orientation, or None if the data have none or cannot be read."""
    exif = Image.Exif()
    with warnings.catch_warnings(action="ignore"):
        try:
            exif.load(segment)
            return exif.get(orientation.TAG)
        except (SyntaxError, ValueError, OSError):
            return None
