"""Measure how the time and memory of ib.inpaint grow with a picture's size and its damage."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial

import numpy as np
from skimage import data
from skimage.restoration import inpaint_biharmonic

import inpaintbench as ib
from benchmarks.timing import TimedPair, side_by_side
from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.testsets.masks import scribbles


def photograph(height: int, width: int) -> Array:
    tile = data.astronaut()
    return np.pad(tile, [(0, height), (0, width), (0, 0)], mode="symmetric")[:height, :width].copy()


def scratched() -> tuple[Array, Mask, tuple[slice, slice]]:
    """Make a picture of 12 megapixels with three scratches.

    Return it with its mask, and the box that holds the scratches.
    """
    image, missing, box = (
        photograph(3000, 4000),
        np.zeros((3000, 4000), bool),
        np.s_[900:1400, 700:1200],
    )
    missing[box] = scribbles((500, 500), np.random.default_rng(0), count=3, width=4)
    return image, missing, box


def comparisons() -> Iterator[TimedPair | str]:
    image, missing, box = scratched()
    whole, crop = side_by_side(
        (lambda: ib.inpaint(image, missing), 1), (lambda: ib.inpaint(image[box], missing[box]), 1)
    )
    yield f"Scratches on 12 MP: {whole:.2f} s; on a crop: {crop:.2f} s; ratio {whole / crop:.1f}"
    megabytes = megabytes_at_most("ib.inpaint(*scratched()[:2])")
    yield f"The same in a process of its own: {megabytes:.0f} MB at most"

    rng = np.random.default_rng(0)
    grey, lost = data.camera(), rng.random((512, 512)) < 0.5
    fills = ib.inpaint, inpaint_biharmonic
    ours, theirs = side_by_side(*((partial(fill, grey, lost), 1) for fill in fills), rounds=3)
    scores = ib.psnr(grey, ib.inpaint(grey, lost)), ib.psnr(grey, 255 * fills[1](grey, lost))
    what = "ib.inpaint, half of the pixels missing (512x512)"
    yield TimedPair(what, ours, "scikit-image's inpaint_biharmonic", theirs)
    yield "Their PSNRs: {:.2f} and {:.2f} dB".format(*scores)

    small, large = (
        (photograph(*shape)[..., 1], rng.random(shape) < 0.5)
        for shape in ((700, 700), (2100, 2334))
    )
    once, tenfold = side_by_side(
        (lambda: ib.inpaint(*small), 1), (lambda: ib.inpaint(*large), 1), rounds=3
    )
    yield f"Half missing: 0.49 MP {once:.2f} s; 4.9 MP {tenfold:.2f} s; ratio {tenfold / once:.1f}"


def megabytes_at_most(statement: str) -> float:
    code = (
        f"from benchmarks.pictures import *; {statement};"
        "from benchmarks.growth import peak_megabytes; print(peak_megabytes())"
    )
    return float(subprocess.check_output([sys.executable, "-c", code]))
