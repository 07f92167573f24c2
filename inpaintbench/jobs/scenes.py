"""Export degraded, restored and clean images for the report's viewer, with their index."""

import json
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from PIL import Image

from inpaintbench.files.atomic import atomic_file, write_atomically
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.results import Results


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study, shown = catalogue.studies[w.paper], []
    experiments = [replace(e, images=e.images[: study.most_viewed]) for e in study.open_experiments]
    for experiment in experiments:
        cases = list(experiment.cases)
        # A paper's cases differ by degrees, so the middle one stands for all.
        chosen = [cases[len(cases) // 2]] if study.is_paper else cases
        solvers = [solver.name for solver in (*experiment.solvers, *study.guests)]
        shown += [(image, case, solvers) for image in experiment.images for case in chosen]
    told = {"shown": shown, "preview": bool(w.tier)}
    return Job(told, catalogue.results(w, experiments, study.guests))


RULE = Rule(plan, [layout.SCENES], "folder")


def main(
    shown: list[tuple[str, str, list[str]]],
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: Path,
) -> None:
    results = Results(images, problems, runs, scores, preview)
    written: list[str] = []

    def layer(label: str, pixels: Array) -> dict[str, str]:
        written.append(name := f"{len(written)}.png")
        with atomic_file(output / name) as file:
            picture = Image.fromarray(pixels.round().clip(0, PEAK).astype("uint8"))
            picture.save(file, "PNG", compress_level=1)
        return {"label": label, "file": name}

    scenes: list[dict[str, Any]] = []
    clean = cache(lambda image: layer("Clean", results.clean(image)))
    for image, case, solvers in shown:
        if image not in results.usable(case):
            continue
        ranked = sorted(
            (solver for solver in solvers if not results.why_absent(image, case, solver)),
            key=lambda s: (results.is_oracle(s), -results.summary(image, case, s)[1]),
        )
        restored = [
            layer(
                "{}, {:.2f} dB".format(*results.summary(image, case, solver)),
                results.restoration(image, case, solver).image,
            )
            for solver in ranked
        ]
        degraded = layer("Degraded", results.degraded(image, case))
        title = f"{results.title(image)}: {case.replace('_', ' ')}"
        scenes.append({"title": title, "layers": [degraded, *restored, clean(image)]})
    write_atomically(output / "index.json", json.dumps(scenes))
    print("wrote", len(written), "pictures")
