"""Time the repairs on one thread and on two, and measure the memory of dejpeg on 12 megapixels."""

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numba
import numpy as np
from PIL import Image

import inpaintbench as ib
from benchmarks.pictures import megabytes_at_most, photograph
from benchmarks.timing import in_units, side_by_side, unit_call


def comparisons() -> Iterator[str]:
    image, rng = photograph(1500, 1500), np.random.default_rng(0)
    missing = rng.random(image.shape[:2]) < 0.5
    noisy = np.where(rng.random(image.shape) < 0.2, np.uint8(255), image)
    with tempfile.TemporaryDirectory() as folder:
        Image.fromarray(photograph(3000, 4000)).save(path := Path(folder, "a.jpg"), quality=50)
        repairs = {
            "inpaint, half of 2.3 MP missing": partial(ib.inpaint, image, missing),
            "remove_impulses, 20% of 2.3 MP": partial(ib.remove_impulses, noisy),
            "dejpeg, 12 MP": partial(ib.dejpeg, path),
        }
        for what, repair in repairs.items():
            one, two = side_by_side(*((partial(_on, n, repair), 1) for n in (1, 2)), rounds=3)
            yield f"{what}: {one:.2f} s on one thread, {two:.2f} s on two; ratio {one / two:.2f}"
        yield in_units("dejpeg on two threads", two, *side_by_side((unit_call(), 1), rounds=2))
        code = f"import numba; numba.config.NUMBA_NUM_THREADS = 2; ib.dejpeg({str(path)!r})"
        yield f"The same in a process of its own: {megabytes_at_most(code):.0f} MB at most"


def _on(threads: int, repair: Callable[[], object]) -> None:
    vars(numba.config)["NUMBA_NUM_THREADS"] = threads
    repair()
    vars(numba.config)["NUMBA_NUM_THREADS"] = 1
