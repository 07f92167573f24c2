"""Try every point of one solver's grid on a batch of images."""

import functools
import json
import traceback
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.errors import InpaintbenchError, OtherKind, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import write_rows
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.fingerprint import fingerprint_without_labels
from inpaintbench.suite.job_settings import Search
from inpaintbench.suite.judging.tuning import OTHER_KIND
from inpaintbench.suite.running.damage import damage_of

# Scored draws count from 1, so no winner profits from the luck of the draw that it is scored on.
TUNING_DRAW = 0


def search_grid(search: Search, images: Path, started: Path, output: Path, force: bool) -> None:
    methods, metrics = Registry(), Registry(Metric, with_users=search.is_users)
    sources = methods.source(search.method).file, metrics.source(search.metric).file
    shared = [started.read_text(), fingerprint_without_labels(Path(__file__), *sources)]
    shared += [search.method, search.metric, str(search.limit)]
    method, score = (
        functools.cache(lambda: methods.load(search.method)),
        metrics.load(search.metric),
    )

    def trial(
        draw: Callable[[], Problem], image: store.Record, values: dict[str, Any]
    ) -> store.Entry:
        try:
            problem, clean = draw(), store.as_image(image)
        except InpaintbenchError as error:
            return {"unusable": f"{image.metadata['title']}: {error}"}, {}
        try:
            seen = clean.copy() if method().oracle else None
            result = run(method(), problem, values, clean=seen, limit=search.limit)
        except OtherKind:
            return {"declined": OTHER_KIND}, {}
        except (Exception, SystemExit) as error:
            if not search.allow_failure:
                raise
            traceback.print_exc()
            return {"failed": in_one_line(error)}, {}
        scored = f"{score(clean, result.image):.6g}"
        print(image.metadata["image"], values, scored, flush=True)
        return {"score": scored, "iterations": result.iterations}, {}

    def entries(image: store.Record) -> Iterator[cache.CacheEntry]:
        for name, case in search.cases.items():
            damage = damage_of(case, image, search)
            draw = functools.cache(functools.partial(damage.drawn, image, TUNING_DRAW))
            stand_in = image.metadata["stand_in"] or damage.stand_in
            for choice in product(*search.grid.values()):
                point = dict(zip(search.grid, choice, strict=True))
                values = {**search.parameters, **point}
                yield cache.CacheEntry(
                    {"case": name, "parameters": point, "stand_in": stand_in},
                    [shared, image.metadata["key"], damage.identity, values],
                    functools.partial(trial, draw, image, values),
                )

    rows = []
    for listed in read_lists([images]):
        path = output.parents[2] / listed.image / "tuning" / f"{search.solver}.npz"
        cache.update(path, "trials", list(entries(*listed.read())), force)
        rows += [_row(search, listed.image, each.metadata) for each in store.read(path, "trials")]
    write_rows(output, rows)


def _row(search: Search, image: str, trial: dict[str, Any]) -> dict[str, Any]:
    return {
        "image": image,
        "case": trial["case"],
        "solver": search.solver,
        "parameters": json.dumps(trial["parameters"]),
        search.metric: trial.get("score", ""),
        "iterations": trial.get("iterations", ""),
        "not_run": trial.get("declined") or trial.get("failed", ""),
        "unusable": trial.get("unusable", ""),
        "stand_in": trial["stand_in"],
        "key": trial["key"],
    }
