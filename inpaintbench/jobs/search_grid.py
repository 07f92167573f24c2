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
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards

# Scored draws count from 1, so no winner profits from the luck of the draw that it is scored on.
TUNING_DRAW = 0


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    experiment, solver = study.experiment(w.experiment), study.solver(w.experiment, w.solver)
    source = catalogue.registry.source(solver.method).file
    cases = {
        experiment.tuning_key(w.image, case, solver.name)[1]: degradation
        for case, degradation in experiment.cases.items()
    }
    told = {"method": solver.method, "solver": solver.name, "cases": cases}
    return Job(
        {**told, "parameters": solver.parameters, "grid": solver.grid},
        {"image": catalogue.file(layout.IMAGE, w.image, tier="")},
        [source],
        after=catalogue.kernels(source),
    )


RULE = Rule(plan, [layout.SEARCH], mem_mb=2000, runtime=120)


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
