"""Try every point of one solver's grid on one image."""

import json
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.degradations import Degradation, degrade
from inpaintbench.files import store
from inpaintbench.files.rows import write_rows
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run

# Scored draws count from 1, so no winner profits from the luck of the draw that it is scored on.
TUNING_DRAW = 0


def main(
    method: str,
    solver: str,
    cases: dict[str, Degradation],
    parameters: dict[str, Any],
    grid: dict[str, list[Any]],
    image: Path,
    output: Path,
) -> None:
    loaded, rows = Registry().load(method), []
    source, clean = store.read_image(image)
    for case, degradation in cases.items():
        problem = degrade(clean, degradation, image=source["image"], draw=TUNING_DRAW)
        for values in product(*grid.values()):
            point = dict(zip(grid, values, strict=True))
            result = run(
                loaded, problem, parameters | point, clean=clean if loaded.oracle else None
            )
            rows.append(
                {
                    "image": source["image"],
                    "case": case,
                    "solver": solver,
                    "parameters": json.dumps(point),
                    "psnr": round(psnr(clean, result.image), 3),
                    "iterations": result.iterations,
                    "stand_in": source["stand_in"],
                }
            )
            print(*rows[-1].values(), flush=True)
    write_rows(output, rows)
