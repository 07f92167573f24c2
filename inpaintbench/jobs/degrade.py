"""Draw an experiment's problems on a batch of images."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation
from inpaintbench.degradations import seed
from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.pictures.names import Companions
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.fingerprint import digest_of, fingerprint
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.running import drawing
from inpaintbench.suite.running.drawing import Damage

# For each image of a batch, the fields of each case's Damage.
Damages = list[dict[str, dict[str, Any]]]
_companions = cache(Companions)


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    experiment = catalogue.experiment(w)
    draws = 1 if w.tier else experiment.draws or catalogue.settings.draws
    return Job(
        told={"damages": damages_of(catalogue, w), "draws": draws},
        reads={"images": catalogue.files(layout.IMAGE, w, [experiment])},
        after=catalogue.kernels(Path(drawing.__file__)),
    )


def damages_of(catalogue: Catalogue, w: Wildcards) -> Damages:
    experiment, kinds = catalogue.experiment(w), catalogue.parts(Degradation, w)
    is_users = catalogue.studies[w.paper].is_users

    def damage(image: str, case: Any) -> Damage:
        code = fingerprint(Path(drawing.__file__), kinds.source(case["kind"]).file)
        if "file" not in case:
            return Damage(case, is_users, code)
        if not is_users:
            real = {key: value for key, value in case.items() if key != "stand_in"}
            if found := catalogue.finder.resolve_file(case["file"]):
                return Damage(real, is_users, code + digest_of(found), str(found))
            return replace(damage(image, case["stand_in"]), stand_in=case["stand_in"]["kind"])
        files, picture = _companions(case["file"]), catalogue.pictures[image].path.name
        if complaint := files.why_none(picture):
            return Damage(case, is_users, code, complaint=complaint)
        (path,) = files.of(picture)
        return Damage(case, is_users, code + (digest_of(path) if path.is_file() else ""), str(path))

    return [
        {name: vars(damage(image, case)) for name, case in experiment.cases.items()}
        for image in experiment.images
    ]


RULE = Rule(plan, [layout.PROBLEMS], "batch")


def main(
    damages: Damages, draws: int, code: str, afresh: bool, images: list[Path], output: list[Path]
) -> None:
    def recipes(cases: dict[str, dict[str, Any]], image: store.Record) -> Iterator[Recipe]:
        source = {x: image.metadata[x] for x in ("image", "image_sha256", "stand_in", "preview")}
        for (case, fields), draw in product(cases.items(), range(1, draws + 1)):
            damage = Damage(**fields)
            metadata = source | {"case": case, "degradation": damage.degradation, "draw": draw}
            metadata["stand_in"] = source["stand_in"] or damage.stand_in
            metadata["seed"] = seed(image.metadata["seeds_as"], damage.degradation, draw)
            print(source["image"], case, "draw", draw, "seed", metadata["seed"])
            ingredients = [code, image.metadata["key"], source, fields, draw]
            yield Recipe(metadata, ingredients, partial(_entry, image, damage, draw))

    for cases, image, path in zip(damages, images, output, strict=True):
        renew(path, "problems", list(recipes(cases, *store.read(image, "image"))), afresh)


def _entry(image: store.Record, damage: Damage, draw: int) -> store.Entry:
    try:
        metadata, arrays = store.problem_entry({}, damage.drawn(image, draw))
    except InpaintbenchError as error:
        if error.__cause__ or not damage.is_users:
            raise
        print("left out:", error)
        return {"unusable": str(error), "problem_sha256": ""}, {}
    if metadata["problem"]["kind"] == store.UNSTORED:
        metadata["problem"]["damage"] = vars(damage)
    # Results stay valid for as long as this does, whatever drew the problem.
    digest = hashlib.sha256(json.dumps(metadata, default=repr).encode())
    for name, array in arrays.items():
        digest.update(f"{name} {array.dtype} {array.shape}".encode() + array.tobytes())
    return {**metadata, "problem_sha256": digest.hexdigest()}, arrays
