"""Make the pixels of a manifest entry. It computes in integers, on which all machines agree."""

import gzip
from collections.abc import Callable
from pathlib import Path

import numpy as np
from PIL import Image

from inpaintbench.errors import require
from inpaintbench.files.arrays import read_arrays
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.testsets import drawings
from inpaintbench.testsets.manifest import ImageEntry


def with_phase(pixels: Array, noise: float) -> Array:
    """Make an image like a scanner's: with a smooth phase, and this `noise` in each part."""
    y, x = np.meshgrid(*(np.linspace(-1, 1, side) for side in pixels.shape), indexing="ij")
    phase = 0.4 + 1.1 * x - 0.7 * y + 1.5 * (x**2 + y**2) + 0.8 * np.sin(3 * x + 2 * y)
    grain = np.random.default_rng(0).normal(0, noise, (*pixels.shape, 2)) @ [1, 1j]
    image = pixels * (PEAK / pixels.max()) * np.exp(1j * phase) + grain
    return (image * (PEAK / np.abs(image).max())).astype(np.complex64)


STEPS: dict[str, Callable[..., Array]] = {
    "luma": lambda rgb: (rgb @ [299, 587, 114] + 500) // 1000,
    "halve": lambda a: (a[::2, ::2] + a[1::2, ::2] + a[::2, 1::2] + a[1::2, 1::2] + 2) // 4,
    "decimate": lambda a: a[::2, ::2],
    "crop": lambda a, top, left, height, width: a[top : top + height, left : left + width],
    "phase": with_phase,
}


def prepare(entry: ImageEntry, file: Path | None = None) -> Array:
    """Make the 8-bit or complex pixels of `entry`. `file` is its source file, if it has one."""
    if file and file.suffix == ".mat":
        image = read_arrays(file, most=10**6)["Img"]
        return (image * (PEAK / np.abs(image).max())).astype(np.complex64)
    pixels = _raw(entry, file).astype(np.int64)
    for step in entry.recipe:
        name, *numbers = step.split()
        pixels = STEPS[name](pixels, *map(int, numbers))
    is_as_named = pixels.shape[2:] == ((3,) if entry.name.endswith("_rgb") else ())
    require(is_as_named, f"the recipe of {entry.name} does not give a grey image, or RGB for _rgb")
    return pixels if np.iscomplexobj(pixels) else pixels.astype(np.uint8)


def _raw(entry: ImageEntry, file: Path | None) -> Array:
    if entry.drawing:
        return getattr(drawings, entry.drawing)().round().clip(0, 255)
    if "." in entry.sample:
        return _of_matplotlib(entry.sample)
    if entry.sample:
        from skimage import data

        return getattr(data, entry.sample)()
    if file is None:
        raise FileNotFoundError(entry.file)
    return _decoded(file)


def _decoded(file: Path) -> Array:
    with Image.open(file) as picture:
        return np.asarray(picture)


def _of_matplotlib(name: str) -> Array:
    from matplotlib.cbook import get_sample_data

    path = Path(str(get_sample_data(name, asfileobj=False)))
    if name.endswith(".ima.gz"):  # a scanner's bare pixels
        return np.frombuffer(gzip.decompress(path.read_bytes()), ">u2").reshape(256, 256)
    return _decoded(path)
