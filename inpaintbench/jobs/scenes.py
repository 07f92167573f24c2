"""Export degraded, restored and clean images for the report's viewer, with their index."""

import json
import math
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically
from inpaintbench.jobs.options import FILE, JSON, JSONS, STORED, parse, stored_in
from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.job_settings import Scenes, View
from inpaintbench.suite.results import Results
from inpaintbench.suite.running.saved import write_png
from inpaintbench.suite.showing.scenes import CLEAN, DEGRADED, INDEX
from inpaintbench.suite.stored import Stored


def main(words: list[str]) -> None:
    """Run the job `scenes` with the options that its rule passes."""
    given = parse(words, view=JSON, settings=JSONS, output=FILE, **STORED)
    wanted = [Scenes(**each) for each in given.settings]
    export_scenes(wanted, View(**given.view), stored_in(given), given.output)


def export_scenes(wanted: Sequence[Scenes], view: View, stored: Stored, output: Path) -> None:
    """Write the images of each scene as PNG files, and the index that the viewer reads."""
    shown: dict[tuple[str, str], Scenes] = {}
    for each in wanted:
        for place in product(each.images, each.cases):
            # Experiments on the same problem share a scene, so that their runs can be compared.
            first = shown.get(place, each)
            solvers = list(dict.fromkeys([*first.solvers, *each.solvers]))
            shown[place] = replace(first, solvers=solvers)
    # A pool holds more pictures than are shown.
    images = [image for image, _ in shown] if view.by_title else []
    results = Results(stored, replace(view, images=images))
    written: list[str] = []

    def layer(key: str, label: str, pixels: Array, scores: str = "") -> dict[str, str]:
        written.append(name := f"{len(written)}.png")
        write_png(output / name, pixels)
        return {"key": key, "label": label, "scores": scores, "file": name}

    scenes: list[dict[str, Any]] = []
    clean = cache(lambda image: layer(CLEAN, "Clean", results.clean(image)))
    for (image, case), each in shown.items():
        if image not in results.usable(case):
            continue
        layers = [layer(DEGRADED, "Degraded", results.degraded(image, case))]
        ranked = _ranked(results, image, case, each)
        for solver, label in _distinct_labels(results, list(ranked)).items():
            pixels = results.restoration(image, case, solver).image
            text = ", ".join(map(_in_words, each.metrics, ranked[solver]))
            layers.append(layer(solver, label, pixels, text))
        scenes.append(
            {
                "image": image,
                "case": case,
                "title": f"{results.full_title(image)}: {case.replace('_', ' ')}",
                "size": results.clean(image).shape[1::-1],
                "layers": [*layers, clean(image)],
            }
        )
    write_atomically(output / INDEX, json.dumps({"scenes": scenes, "run": results.provenance}))
    print("wrote", len(written), "pictures")


def _ranked(results: Results, image: str, case: str, wanted: Scenes) -> dict[str, list[float]]:
    """Return the first draw's scores of each solver that has any, best first and oracles last."""
    scores = {
        solver: [results.by_draw(image, case, solver, x["name"])[1] for x in wanted.metrics]
        for solver in wanted.solvers
        if not results.why_absent(image, case, solver)
    }

    def rank(solver: str) -> tuple[bool, bool, float]:
        first = scores[solver][0]
        merit = first if wanted.metrics[0]["higher_is_better"] else -first
        return results.is_oracle(solver), math.isnan(first), -merit

    return {solver: scores[solver] for solver in sorted(scores, key=rank)}


def _distinct_labels(results: Results, solvers: Sequence[str]) -> dict[str, str]:
    """Label each solver. Settings of one method that share a label get their variant's name."""
    counts, labels = Counter(map(results.label, solvers)), {}
    for solver in solvers:
        label, variant = results.label(solver), solver.partition("-")[2]
        details = [variant] if variant and counts[label] > 1 else []
        details += ["oracle"] if results.is_oracle(solver) else []
        labels[solver] = f"{label} ({', '.join(details)})" if details else label
    return labels


def _in_words(metric: Mapping[str, Any], score: float) -> str:
    unit = " dB" if metric["label"].endswith(" (dB)") else ""
    # A comma parts the scores, so "SSIM, range 1" becomes "SSIM (range 1)".
    label = re.sub(r", (.+)", r" (\1)", metric["label"].removesuffix(" (dB)"))
    if math.isnan(score):
        return f"no {label}"
    style = ".4g" if metric["decimals"] is None else f".{metric['decimals']}f"
    return f"{label} {score:{style}}{unit}"
