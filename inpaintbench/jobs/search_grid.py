"""Try every point of one solver's grid on a batch of images.

There is a rule `search_grid_<method>` for each method.
"""

import hashlib
import json
import traceback
from collections.abc import Iterator
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.errors import InpaintbenchError, OtherKind, in_one_line
from inpaintbench.files import store
from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.jobs.degrade import Damages, damages_of
from inpaintbench.jobs.restore import PREVIEW_ITERATIONS
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.judging.tuning import OTHER_KIND
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.fingerprint import fingerprint_without_labels
from inpaintbench.suite.planning.needs import needs_of
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.running import drawing, solving

# Scored draws count from 1, so no winner profits from the luck of the draw that it is scored on.
TUNING_DRAW = 0


def rules(catalogue: Catalogue) -> Iterator[Rule]:
    rule = partial(Rule, plan, [layout.SEARCH], "update", priority=1, mem_mb=2000, runtime=120)
    for name in catalogue.registry.names:
        solvers, needs = {"solver": rf"{name}(-[\w.]+)?"}, needs_of(catalogue.registry, name)
        yield rule(name=f"search_grid_{name}", wildcards=solvers, **needs)


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study, experiment = catalogue.studies[w.paper], catalogue.experiment(w)
    solver, metric = study.solver(w.experiment, w.solver), experiment.metrics[0]
    source = catalogue.registry.source(solver.method).file
    measure = catalogue.parts(Metric, w).source(metric).file
    damages = [
        {experiment.tuning_key(image, case, solver.name)[1]: each for case, each in cases.items()}
        for image, cases in zip(experiment.images, damages_of(catalogue, w), strict=True)
    ]
    told = {
        **{"method": solver.method, "solver": solver.name, "parameters": solver.parameters},
        **{"grid": solver.grid, "damages": damages, "metric": metric, "is_users": study.is_users},
        "solver_code": fingerprint_without_labels(solving.SOURCE, source, measure),
        "limit": PREVIEW_ITERATIONS if w.tier else None,
        "is_tolerated": solver in study.tolerated,
    }
    images = catalogue.files(layout.IMAGE, w, [experiment])
    return Job(told, {"images": images}, after=catalogue.kernels(source, Path(drawing.__file__)))


def main(
    method: str,
    solver: str,
    parameters: dict[str, Any],
    grid: dict[str, list[Any]],
    damages: Damages,
    metric: str,
    is_users: bool,
    solver_code: str,
    limit: int | None,
    is_tolerated: bool,
    afresh: bool,
    images: list[Path],
    output: Path,
) -> None:
    load = cache(partial(Registry().load, method))
    score = Registry(Metric, with_users=is_users).load(metric)
    earlier = read_rows([output] if output.exists() and not afresh else [])
    kept = {row.get("key"): row for row in earlier if row.get(metric)}

    def trial(problem: Problem, image: store.Record, point: dict[str, Any]) -> dict[str, Any]:
        clean = store.as_image(image)
        try:
            seen = clean.copy() if load().oracle else None
            result = run(load(), problem, parameters | point, clean=seen, limit=limit)
        except OtherKind:
            return {"not_run": OTHER_KIND}
        except (Exception, SystemExit) as error:
            if not is_tolerated:
                raise
            traceback.print_exc()
            return {"not_run": in_one_line(error)}
        return {metric: f"{score(clean, result.image):.6g}", "iterations": result.iterations}

    def trials(image: store.Record, case: str, damage: dict[str, Any]) -> Iterator[dict[str, Any]]:
        try:
            problem, unusable = drawing.Damage(**damage).drawn(image, TUNING_DRAW), ""
        except InpaintbenchError as error:
            unusable = f"{image.metadata['title']}: {error}"
        for values in product(*grid.values()):
            point = dict(zip(grid, values, strict=True))
            made_of = json.dumps(
                [solver_code, image.metadata["key"], damage, parameters, point, limit]
            )
            key = hashlib.sha256(made_of.encode()).hexdigest()[:16]
            row = {"image": image.metadata["image"], "case": case, "solver": solver}
            row |= {"parameters": json.dumps(point), metric: "", "iterations": "", "not_run": ""}
            stand_in = image.metadata["stand_in"] or damage["stand_in"]
            row |= {"unusable": unusable, "stand_in": stand_in, "key": key}
            if not unusable:
                row |= kept[key] | {"case": case} if key in kept else trial(problem, image, point)
            print(*row.values(), flush=True)
            yield row

    searches = (
        trials(store.read(image, "image")[0], case, damage)
        for image, cases in zip(images, damages, strict=True)
        for case, damage in cases.items()
    )
    write_rows(output, [row for search in searches for row in search])
