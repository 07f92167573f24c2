"""Export degraded, restored and clean images for the report's viewer, with their index."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically
from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.job_settings import Scenes, View
from inpaintbench.suite.results import Results
from inpaintbench.suite.running.saved import write_png


def export_scenes(wanted: Sequence[Scenes], stored: Sequence[Path], output: Path) -> None:
    shown = [(image, case, x.solvers) for x in wanted for image in x.images for case in x.cases]
    results = Results.viewed(View("", images=[image for image, _, _ in shown]), stored)
    written: list[str] = []

    def layer(label: str, pixels: Array) -> dict[str, str]:
        written.append(name := f"{len(written)}.png")
        write_png(output / name, pixels)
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
