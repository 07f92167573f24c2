"""A user's benchmark of three quick methods on many 64x64 pictures, on two cores."""

from collections.abc import Iterator

import numpy as np
import yaml
from PIL import Image

from benchmarks.images import free_image
from benchmarks.targets import COPY, fresh_copy, timed
from benchmarks.timing import in_units, unit_call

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
            yield in_units(f"planning {count} pictures", *timed(unit, "many", "--dry-run")[:2])
        seconds[count], unit_seconds, _ = timed(unit, "many")
        yield in_units(f"{count} pictures", seconds[count], unit_seconds)
    yield f"1000 pictures take {seconds[1000] / seconds[100]:.1f} times as long as 100"
    yield in_units("1000 pictures, with nothing to do", *timed(unit, "many")[:2])
    _add_picture(1000)
    yield in_units("one more picture", *timed(unit, "many")[:2])


def _add_picture(number: int) -> None:
    image = free_image()
    top, left = np.random.default_rng(number).integers(len(image) - SIDE, size=2)
    crop = image[top : top + SIDE, left : left + SIDE]
    Image.fromarray(crop.round().astype(np.uint8)).save(COPY / f"photos/{number:04}.png")
