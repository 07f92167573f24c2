"""Draw an experiment's problems on a batch of images."""

import hashlib
import json
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path

from inpaintbench import degradations
from inpaintbench.degradations import Degradation, degrade, seed
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    experiment = catalogue.experiment(w)
    draws = 1 if w.tier else experiment.draws or catalogue.settings.draws
    return Job(
        told={"cases": experiment.cases, "draws": draws},
        reads={"images": catalogue.files(layout.IMAGE, w, [experiment])},
        after=catalogue.kernels(Path(degradations.__file__)),
    )


RULE = Rule(plan, [layout.PROBLEMS], "batch")


def main(
    cases: dict[str, Degradation],
    draws: int,
    code: str,
    afresh: bool,
    images: list[Path],
    output: list[Path],
) -> None:
    def recipes(image: store.Record) -> Iterator[Recipe]:
        source = {x: image.about[x] for x in ("image", "image_sha256", "stand_in", "preview")}
        for (case, degradation), draw in product(cases.items(), range(1, draws + 1)):
            about = source | {"case": case, "degradation": degradation, "draw": draw}
            about["seed"] = seed(source["image"], degradation, draw)
            print(source["image"], case, "draw", draw, "seed", about["seed"])
            ingredients = [code, image.about["key"], source, degradation, draw]
            yield Recipe(about, ingredients, partial(_entry, image, degradation, draw))

    for image, path in zip(images, output, strict=True):
        renew(path, "problems", list(recipes(*store.read(image, "image"))), afresh)


def _entry(image: store.Record, degradation: Degradation, draw: int) -> store.Entry:
    problem = degrade(store.as_image(image), degradation, image=image.about["image"], draw=draw)
    about, arrays = store.problem_entry({}, problem)
    # Results stay valid for as long as this does, whatever drew the problem.
    digest = hashlib.sha256(json.dumps(about, default=repr).encode())
    for name, array in arrays.items():
        digest.update(f"{name} {array.dtype} {array.shape}".encode() + array.tobytes())
    return {**about, "problem_sha256": digest.hexdigest()}, arrays
