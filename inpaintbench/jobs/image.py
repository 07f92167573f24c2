"""Prepare one clean image."""

import hashlib
import json
import os
from pathlib import Path
from typing import Any

from inpaintbench.files import store
from inpaintbench.kernels.arrays import Array
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import ImageEntry, Manifest
from inpaintbench.testsets.recipes import prepare


def main(
    name: str, title: str, entry: dict[str, Any], file_sha256: str, side: int | None, output: Path
) -> None:
    source = ImageEntry(**entry)
    finder = ImageFinder(Manifest(), json.loads(os.environ.get("INPAINTBENCH_JOB_FOLDERS", "[]")))
    stand_in = source.name if source.name != name else ""
    about = {"image": name, "title": title, "stand_in": stand_in, "file_sha256": file_sha256}
    store_image(output, about, prepare(source, finder.local_file(source)), side)


def store_image(output: Path, about: dict[str, Any], pixels: Array, side: int | None) -> None:
    """With `side`, only a central square of the image, for a preview."""
    if side:
        top, left = (max(length - side, 0) // 2 for length in pixels.shape)
        pixels = pixels[top : top + side, left : left + side]
    about |= {"preview": bool(side), "image_sha256": hashlib.sha256(pixels.tobytes()).hexdigest()}
    store.write(output, "image", [(about, {"pixels": pixels})])
    print(about)
