"""The images that benchmarks run on."""

import numpy as np

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest
from inpaintbench.testsets.recipes import prepare


def free_image(name: str = "camera") -> Array:
    return prepare(Manifest().image(name)).astype(np.float32)


def real_image(name: str) -> Array:
    """One of the papers' images, for which no stand-in will do."""
    finder = ImageFinder(Manifest())
    entry = finder.resolve(name)
    require(entry.name == name, f"this needs the real image {name}")
    return prepare(entry, finder.local_file(entry)).astype(np.float32)
