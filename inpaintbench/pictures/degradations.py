"""Define the degradations that go through a file: a mask, or a JPEG codec."""

import tempfile
import warnings
from pathlib import Path

import numpy as np
from numpy.random import Generator
from PIL import Image

from inpaintbench.contract import degradation
from inpaintbench.degradations import fitted, lose_frequencies, lose_pixels
from inpaintbench.errors import Caution, require
from inpaintbench.kernels.arrays import PEAK, Array, Mask
from inpaintbench.pictures.jpeg.reading import read_jpeg
from inpaintbench.pictures.mask_files import read_mask
from inpaintbench.pictures.names import readable
from inpaintbench.problems import Problem, QuantisedCoefficients
from inpaintbench.transforms import BlockDCT


@degradation
def mask(
    clean: Array,
    rng: Generator,
    *,
    file: str | Path,
    invert: bool = False,
    resize: bool = False,
    noise: float = 0.0,
) -> Problem:
    """Lose the pixels that are painted in `file`, or with `invert` all others.

    With `resize`, the mask is stretched to the image: each pixel takes the nearest one's value.
    """
    missing = _paint_in(file, clean, resize) ^ invert
    if not missing.any():
        warnings.warn("the mask marks no pixel, so nothing is lost", Caution, stacklevel=2)
    elif missing.mean() > 0.5:
        remedy = f"{'drop' if invert else 'add'} invert: true"
        advice = f"the mask loses over half of the pixels and looks inverted; if so, {remedy}"
        warnings.warn(advice, Caution, stacklevel=2)
    return lose_pixels(clean, missing, rng, noise)


@degradation
def fourier_mask(
    clean: Array, rng: Generator, *, file: str | Path, centred: bool = False, noise: float = 0.0
) -> Problem:
    """Keep the frequencies that are painted in `file`. If `centred`, zero is in its middle."""
    known = _paint_in(file, clean)
    known, other = (np.fft.ifftshift(known), known)[:: 1 if centred else -1]
    remedy = f"set centred: {str(not centred).lower()}"
    require(
        known[0, 0] or not other[0, 0], f"{file} loses the zero frequency as it is read; {remedy}"
    )
    # A mask of every fourth column keeps zero either way, but its unbroken band shows where it is.
    own, others = _unbroken_run(known), _unbroken_run(other)
    chance = float(known.mean()) ** others if others >= 3 * max(own, 1) else 1
    require(
        chance > 1e-4, f"{file} keeps a band of the highest frequencies as it is read; {remedy}"
    )
    if chance < 1e-2:
        advice = f"the mask may have zero at its other place; if so, {remedy}"
        warnings.warn(advice, Caution, stacklevel=2)
    return lose_frequencies(clean, ~known, rng, noise)


@degradation
def jpeg(clean: Array, rng: Generator, *, quality: int) -> Problem:
    """Save as a JPEG file, with libjpeg's standard tables at `quality` and no subsampling."""
    require(1 <= quality <= 100, f"quality must lie between 1 and 100, not {quality}")
    require(clean.shape[2:] in ((), (3,)), f"JPEG takes grey or RGB images, not {clean.shape}")
    with tempfile.TemporaryDirectory() as folder:
        path, pixels = Path(folder, "clean.jpg"), clean.round().clip(0, PEAK).astype(np.uint8)
        Image.fromarray(pixels).save(path, quality=quality, subsampling=0)
        planes = [each.problem for each in read_jpeg(path).components]
    lower, upper = (
        np.dstack(ends) if clean.ndim == 3 else ends[0]
        for ends in ([each.lower for each in planes], [each.upper for each in planes])
    )
    return QuantisedCoefficients(fitted(BlockDCT(), clean), lower, upper, ycbcr=clean.ndim == 3)


def _unbroken_run(known: Mask) -> int:
    """Count the frequencies around zero that are all known, along the axis that has fewer."""
    runs = []
    for line in (known[0], known[:, 0]):
        lost = np.flatnonzero(~line)
        runs.append(int(lost[0] + len(line) - 1 - lost[-1]) if len(lost) else len(line))
    return min(runs)


def _paint_in(file: str | Path, clean: Array, resize: bool = False) -> Mask:
    painted, size = read_mask(Path(file).expanduser()), "{1}x{0}".format
    if resize:
        nearest = Image.fromarray(painted).resize(clean.shape[1::-1], Image.Resampling.NEAREST)
        return np.asarray(nearest)
    sizes = f"{size(*painted.shape)} pixels, the picture {size(*clean.shape)}"
    require(painted.shape == clean.shape[:2], f"the mask {readable(file)} is {sizes}")
    return painted
