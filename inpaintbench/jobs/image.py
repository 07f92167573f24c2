"""Prepare clean images: one of the manifest or its stand-in, or a batch of the user's."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import cache, store
from inpaintbench.files.lists import write_list
from inpaintbench.jobs.options import FILE, FLAG, JSONS, parse
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.clean import as_clean, scale_of
from inpaintbench.pictures.complex_files import as_complex_clean, read_complex
from inpaintbench.pictures.names import ARRAY_ENDINGS, safe_name, stem_of
from inpaintbench.pictures.reading import read_picture
from inpaintbench.suite.fingerprint import code_digest, digest_of
from inpaintbench.suite.job_settings import ImageSource
from inpaintbench.suite.running.receipts import write_receipt
from inpaintbench.testsets.manifest import ImageEntry
from inpaintbench.testsets.recipes import prepare


def main(words: list[str]) -> None:
    """Run the job `image` with the options that its rule passes."""
    given = parse(words, settings=JSONS, output=FILE, force=FLAG)
    prepare_images([ImageSource(**each) for each in given.settings], given.output, given.force)


def prepare_images(sources: Sequence[ImageSource], output: Path, force: bool) -> None:
    """Prepare and store each clean image, unless the stored one is current."""
    files = {source.name: output.with_name(f"{source.name}.npz") for source in sources}
    for source in sources:
        made_of = source.entry.get("name", source.name)
        metadata = {
            "image": source.name,
            "title": source.title,
            "stem": source.stem or stem_of(source.title),
            "path": "" if source.entry else source.file,
            "stand_in": "" if made_of == source.name else made_of,
            "file_sha256": digest_of(Path(source.file)) if source.file else "",
            "seeds_as": source.name if source.entry else safe_name(Path(source.file)),
        }
        wherever = replace(source, file="", stem="", sha256=metadata["file_sha256"]).as_json()
        key = [code_digest(Path(__file__)), wherever]
        entry = cache.CacheEntry(metadata, key, partial(_prepared, source))
        cache.update(files[source.name], "image", [entry], force)
        print(metadata)
    write_list(output, "image", files)
    write_receipt(output)


def _prepared(source: ImageSource) -> store.Entry:
    metadata: dict[str, Any] = {"preview": bool(source.side), "image_sha256": ""}
    file = Path(source.file)
    if source.entry:
        pixels = prepare(ImageEntry(**source.entry), file)
    else:
        try:
            pixels = _of_file(source, metadata)
        except InpaintbenchError as error:
            return metadata | {"unusable": str(error).replace(source.file, "it")}, {}
    if side := source.side:
        top, left = (max(length - side, 0) // 2 for length in pixels.shape[:2])
        pixels = pixels[top : top + side, left : left + side]
    digest = hashlib.sha256(np.ascontiguousarray(pixels).data).hexdigest()
    return metadata | {"image_sha256": digest}, {"pixels": pixels}


def _of_file(source: ImageSource, metadata: dict[str, Any]) -> Array:
    """Read a user's file, and add to the `metadata` how that was done."""
    if (file := Path(source.file)).suffix.lower() in ARRAY_ENDINGS:
        scaled = "scaled so that its largest magnitude is white; data_range sets another"
        metadata["notes"] = [] if source.data_range else [scaled]
        return as_complex_clean(read_complex(file), source.data_range)
    picture = read_picture(file)
    pixels, metadata["notes"] = as_clean(picture, source.colour, source.data_range)
    metadata["was_rgb"] = picture.is_rgb
    if picture.pixels.itemsize > 1:
        scale = scale_of(picture, source.data_range)
        metadata["scale"] = [scale.black, scale.span]
    return pixels
