"""Draw the figure of each of the user's pictures in a batch, unless its results are as before."""

import hashlib
from dataclasses import replace
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import STYLES
from inpaintbench.jobs import figure
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    shown = [image for image in study.shown if image in catalogue.images_in(w.batch)]
    return Job(
        {"folder": study.folder, "preview": bool(w.tier)},
        catalogue.results(w, [replace(each, images=shown) for each in study.paper.experiments]),
        [study.file("figures.py"), *STYLES],
        images=shown,
    )


RULE = Rule(plan, layout.PICTURE_FIGURE, "batch", mem_mb=2000, runtime=30)


def main(
    folder: str,
    preview: bool,
    code: str,
    afresh: bool,
    receipt: str,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    for image, problem in zip(images, problems, strict=True):
        name, own_runs = f"fig_{image.stem}", [x for x in runs if x.parents[1] == problem.parent]
        files = [path for path in output if path.stem == name]
        digest = hashlib.sha256(code.encode())
        for path in (image, problem, *own_runs):
            digest.update(path.read_bytes())
        drawn_from = Path(receipt).with_name(f"{name}.sha256")
        is_there = all(path.exists() for path in (drawn_from, *files))
        if afresh or not is_there or drawn_from.read_text() != digest.hexdigest():
            drawn_from.unlink(missing_ok=True)
            figure.main(folder, name, [], preview, [image], [problem], own_runs, scores, files)
            write_atomically(drawn_from, digest.hexdigest())
