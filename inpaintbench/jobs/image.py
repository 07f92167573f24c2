"""Prepare clean images: one of the manifest or its stand-in, or a batch of the user's."""

import hashlib
import json
import os
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.kernels.arrays import Array
from inpaintbench.pictures.clean import read_clean
from inpaintbench.pictures.names import safe_name
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.batches import of_other_divisions
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import ImageEntry, Manifest
from inpaintbench.testsets.recipes import prepare

PREVIEW_SIDE = 96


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
    for (metadata, origin), path in zip(sources, output, strict=True):
        recipe = Recipe(metadata, [code, metadata, origin, side], partial(_entry, origin, side))
        renew(path, "image", [recipe], afresh)
        print(metadata)


def _source(catalogue: Catalogue, name: str) -> tuple[dict[str, str], Any]:
    """The image's description, and its file or its entry of the manifest."""
    origin: Any
    if file := catalogue.pictures.get(name):
        origin = [str(file.path), file.colour, file.data_range]
        title, stand_in, digest, seeds_as = file.path.name, "", file.sha256, safe_name(file.path)
    else:
        # Downloads it if need be: only then is it known whether a stand-in has to do.
        entry, manifest = catalogue.finder.resolve(name), catalogue.finder.manifest
        origin, title = asdict(entry), manifest.image(name).title
        stand_in = entry.name if entry.name != name else ""
        digest, seeds_as = manifest.files[entry.file].sha256 if entry.file else "", name
    metadata = {"image": name, "title": title, "stand_in": stand_in, "file_sha256": digest}
    return metadata | {"seeds_as": seeds_as}, origin


def _entry(origin: Any, side: int | None) -> store.Entry:
    """With `side`, only a central square of the image, for a preview."""
    metadata: dict[str, Any] = {"preview": bool(side), "image_sha256": ""}
    if isinstance(origin, dict):
        pixels = _prepared(ImageEntry(**origin))
    else:
        try:
            pixels, metadata["notes"] = read_clean(Path(origin[0]), *origin[1:])
        except InpaintbenchError as error:
            return metadata | {"unusable": str(error).replace(origin[0], "it")}, {}
    if side:
        top, left = (max(length - side, 0) // 2 for length in pixels.shape[:2])
        pixels = pixels[top : top + side, left : left + side]
    digest = hashlib.sha256(pixels.tobytes()).hexdigest()
    return metadata | {"image_sha256": digest}, {"pixels": pixels}


def _prepared(entry: ImageEntry) -> Array:
    folders = json.loads(os.environ.get("INPAINTBENCH_JOB_FOLDERS", "[]"))
    return prepare(entry, ImageFinder(Manifest(), folders).local_file(entry))
