"""Prepare one of the user's images: grey, with levels from 0 to 255."""

from pathlib import Path

import numpy as np

from inpaintbench.jobs.image import store_image
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.scaling import Scale, colour_planes

_LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def main(name: str, file: str, file_sha256: str, side: int | None, output: Path) -> None:
    planes = colour_planes(read_picture(Path(file)).pixels)
    levels = Scale.of(planes).to_levels(planes)
    grey = np.tensordot(_LUMA, levels, 1) if len(levels) == 3 else levels[0]
    about = {"image": name, "title": Path(file).name, "stand_in": "", "file_sha256": file_sha256}
    store_image(output, about, grey, side)
