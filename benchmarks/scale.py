"""Time a user's benchmark of three quick methods on many 64x64 pictures, on two cores."""

from collections.abc import Iterator

import numpy as np
import yaml
from PIL import Image

from benchmarks.images import free_image
from benchmarks.timed_copy import COPY, fresh_copy, timed
from benchmarks.timing import unit_call

SIDE = 64
BENCHMARK = {
    "images": "photos",
    "degradations": {"half": {"kind": "random_pixels", "share": 0.5}},
    "methods": ["telea", "navier_stokes", "framelet_sb"],
}


def comparisons() -> Iterator[str]:
    unit, seconds = unit_call(), {}
    for count in (30, 100, 300, 1000):
        fresh_copy()
        (COPY / "config/config.yaml").write_text(
            yaml.safe_dump({"benchmarks": {"many": BENCHMARK}})
        )
        (COPY / "photos").mkdir()
        for number in range(count):
            _add_picture(number)
        if count == 1000:
            yield timed(unit, "many", "--dry-run").of(f"planning {count} pictures")
        timing = timed(unit, "many")
        seconds[count] = timing.seconds
        yield timing.of(f"{count} pictures")
    yield f"1000 pictures take {seconds[1000] / seconds[100]:.1f} times as long as 100"
    yield timed(unit, "many").of("1000 pictures, with nothing to do")
    _add_picture(1000)
    yield timed(unit, "many").of("one more picture")


def _add_picture(number: int) -> None:
    image = free_image()
    top, left = np.random.default_rng(number).integers(len(image) - SIDE, size=2)
    crop = image[top : top + SIDE, left : left + SIDE]
    Image.fromarray(crop.round().astype(np.uint8)).save(COPY / f"photos/{number:04}.png")
