"""Provide the images that benchmarks run on."""

from inpaintbench.errors import require
from inpaintbench.kernels.arrays import Array, as_numbers
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest
from inpaintbench.testsets.recipes import prepare


def free_image(name: str = "camera") -> Array:
    return as_numbers(prepare(Manifest().image(name)))


def real_image(name: str) -> Array:
    """Load one of the papers' images, and refuse a stand-in for it."""
    finder = ImageFinder(Manifest())
    entry = finder.resolve(name)
    require(entry.name == name, f"this needs the real image {name}")
    return as_numbers(prepare(entry, finder.local_file(entry)))
