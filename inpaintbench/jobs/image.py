"""Prepare clean images: one of the manifest or its stand-in, or a batch of the user's."""

import hashlib
import json
import os
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.reading import read_picture
from inpaintbench.pictures.scaling import Scale, colour_planes
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.batches import of_other_divisions
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import ImageEntry, Manifest
from inpaintbench.testsets.recipes import prepare

PREVIEW_SIDE = 96
_LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    sources = [_source(catalogue, name) for name in catalogue.images_in(w.batch)]
    return Job({"sources": sources, "side": PREVIEW_SIDE if w.tier else None})


RULE = Rule(plan, [layout.IMAGE], "batch", is_local=True)


def main(
    sources: list[tuple[dict[str, str], Any]],
    side: int | None,
    code: str,
    afresh: bool,
    receipt: str,
    output: list[Path],
) -> None:
    # They would vouch for files that the present batches are about to rewrite.
    for outdated in of_other_divisions(Path(receipt)):
        outdated.unlink(missing_ok=True)
    for (about, origin), path in zip(sources, output, strict=True):
        recipe = Recipe(about, [code, about, origin, side], partial(_entry, origin, side))
        renew(path, "image", [recipe], afresh)
        print(about)


def _source(catalogue: Catalogue, name: str) -> tuple[dict[str, str], Any]:
    """The image's description, and its file or its entry of the manifest."""
    origin: Any
    if file := catalogue.pictures.get(name):
        origin, title, stand_in = str(file), file.name, ""
        digest = hashlib.sha256(file.read_bytes()).hexdigest()
    else:
        # Downloads it if need be: only then is it known whether a stand-in has to do.
        entry, manifest = catalogue.finder.resolve(name), catalogue.finder.manifest
        origin, title = asdict(entry), manifest.image(name).title
        stand_in = entry.name if entry.name != name else ""
        digest = manifest.files[entry.file].sha256 if entry.file else ""
    return {"image": name, "title": title, "stand_in": stand_in, "file_sha256": digest}, origin


def _entry(origin: Any, side: int | None) -> store.Entry:
    """With `side`, only a central square of the image, for a preview."""
    pixels = _grey(Path(origin)) if isinstance(origin, str) else _prepared(ImageEntry(**origin))
    if side:
        top, left = (max(length - side, 0) // 2 for length in pixels.shape)
        pixels = pixels[top : top + side, left : left + side]
    digest = hashlib.sha256(pixels.tobytes()).hexdigest()
    return {"preview": bool(side), "image_sha256": digest}, {"pixels": pixels}


def _grey(file: Path) -> Array:
    planes = colour_planes(read_picture(file).pixels)
    levels = Scale.of(planes).to_levels(planes)
    return np.tensordot(_LUMA, levels, 1) if len(levels) == 3 else levels[0]


def _prepared(entry: ImageEntry) -> Array:
    folders = json.loads(os.environ.get("INPAINTBENCH_JOB_FOLDERS", "[]"))
    return prepare(entry, ImageFinder(Manifest(), folders).local_file(entry))
