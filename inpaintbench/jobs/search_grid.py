"""Try every point of one solver's grid on a batch of images."""

import functools
import json
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Method, Metric
from inpaintbench.errors import Declined, InpaintbenchError, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import write_rows
from inpaintbench.jobs.options import FILE, FLAG, JSON, parse
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.runner import run
from inpaintbench.suite.fingerprint import code_digest
from inpaintbench.suite.job_settings import Search
from inpaintbench.suite.running.damage import TUNING_DRAW, damage_of
from inpaintbench.suite.running.guard import guarded, guarded_load
from inpaintbench.suite.running.scoring import scored


def main(words: list[str]) -> None:
    given = parse(words, settings=JSON, images=FILE, started=FILE, output=FILE, force=FLAG)
    search_grid(Search(**given.settings), given.images, given.started, given.output, given.force)


def search_grid(search: Search, images: Path, started: Path, output: Path, force: bool) -> None:
    methods = Registry(Method, with_users=not search.is_built_in)
    metrics = Registry(Metric, with_users=not search.only_built_in)
    sources = methods.source(search.method).file, metrics.source(search.metric).file
    shared = [started.read_text(), code_digest(Path(__file__), *sources, metric=search.metric)]
    shared += [search.method, search.metric, str(search.limit), json.dumps(search.scoring)]
    method = functools.cache(lambda: guarded_load(methods, search.method, search.timeout))
    metric = functools.cache(lambda: guarded_load(metrics, search.metric, search.timeout))
    points = _points(search, method)

    def trial(
        draw: Callable[[], Problem], image: store.Record, case: str, values: dict[str, Any]
    ) -> store.Entry:
        try:
            problem, clean = draw(), store.as_image(image)
        except (Exception, SystemExit) as error:
            if not (search.allow_failure or isinstance(error, InpaintbenchError)):
                raise
            return {"unusable": f"{image.metadata['title']}: {in_one_line(error)}"}, {}
        step, was_rgb = (
            (image.metadata["image"], case, values),
            image.metadata.get("was_rgb", False),
        )
        try:
            solver, measure = method(), metric()
            with guarded("run", step, timeout=search.timeout):
                seen = clean.copy() if solver.oracle else None
                result = run(solver, problem, values, clean=seen, limit=search.limit)
            with guarded("score", step, timeout=search.timeout):
                score = scored(measure, clean, result.image, problem, search.scoring, was_rgb)
        except Declined as reason:
            return {"declined": str(reason) or "it declined"}, {}
        except (Exception, SystemExit) as error:
            if not search.may_fail:
                raise
            traceback.print_exc()
            return {"failed": in_one_line(error)}, {}
        print(*step, score, flush=True)
        return {"score": f"{score:.6g}", "iterations": result.iterations}, {}

    def entries(image: store.Record) -> Iterator[cache.CacheEntry]:
        title = image.metadata["title"]
        for (name, case), earlier in product(search.cases.items(), range(search.draws)):
            damage = damage_of(case, image, TUNING_DRAW - earlier, search)
            draw = functools.cache(functools.partial(damage.drawn, image, search.timeout))
            stand_in = image.metadata["stand_in"] or damage.stand_in
            for point in points:
                values = {**search.parameters, **point}
                yield cache.CacheEntry(
                    {"case": name, "parameters": point, "stand_in": stand_in, "picture": title},
                    [shared, image.metadata["key"], damage.identity, values],
                    functools.partial(trial, draw, image, name, values),
                )

    rows = []
    for listed in read_lists([images]):
        # The search of a single case keeps its trials apart, as another job may have the next case.
        own = output.parents[1].name.replace(images.stem, listed.image)
        path = output.parents[2] / own / "tuning" / f"{search.solver}.npz"
        cache.update(path, "trials", list(entries(*listed.read())), force)
        rows += [_row(search, listed.image, each.metadata) for each in store.read(path, "trials")]
    write_rows(output, rows)


def _points(search: Search, method: Callable[[], Method]) -> list[dict[str, Any]]:
    points = [dict(zip(search.grid, x, strict=True)) for x in product(*search.grid.values())]
    if search.tries_defaults:
        # A method that does not load says so in its trials. A winner must fit into a table.
        with suppress(InpaintbenchError, SystemExit, KeyError, TypeError):
            defaults = json.loads(json.dumps({x: method().defaults[x] for x in search.grid}))
            if defaults not in points:
                points.append(defaults)
    return points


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
        "picture": trial["picture"],
        "declined": "yes" if trial.get("declined") else "",
        "tuned_for": search.tuned_for.get(trial["case"], ""),
    }
