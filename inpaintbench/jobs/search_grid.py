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
from inpaintbench.errors import Crashed, Damaged, Declined, InpaintbenchError, in_one_line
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
from inpaintbench.suite.running.guard import guarded, guarded_load, guarded_setup
from inpaintbench.suite.running.loading import WATCHER, is_current
from inpaintbench.suite.running.receipts import write_receipt
from inpaintbench.suite.running.repeating import degrade_call, line_for, solve_call
from inpaintbench.suite.running.scoring import prepared, scored


def main(words: list[str]) -> None:
    """Run the job `search_grid` with the options that its rule passes."""
    given = parse(words, settings=JSON, images=FILE, started=FILE, output=FILE, force=FLAG)
    search_grid(Search(**given.settings), given.images, given.started, given.output, given.force)


def search_grid(search: Search, images: Path, started: Path, output: Path, force: bool) -> None:
    """Score each point of the grid on each image and case, and write the trials."""
    methods = Registry(Method, with_users=not search.is_built_in)
    metrics = Registry(Metric, with_users=not search.only_built_in)
    sources = methods.source(search.method).file, metrics.source(search.metric).file
    shared = [started.read_text(), code_digest(Path(__file__), *sources, metric=search.metric)]
    shared += [search.method, search.metric, str(search.limit), json.dumps(search.scoring)]
    method = functools.cache(lambda: guarded_load(methods, search.method, search.timeout))
    metric = functools.cache(lambda: guarded_load(metrics, search.metric, search.timeout))
    points = _points(search, method)

    def trial(
        draw: Callable[[], Problem],
        drawn_by: str,
        image: store.Record,
        case: str,
        values: dict[str, Any],
    ) -> store.Entry:
        try:
            problem, clean = draw(), store.as_image(image)
        except (Exception, SystemExit) as error:
            is_unfit = isinstance(error, InpaintbenchError) and not isinstance(error, Crashed)
            if isinstance(error, Damaged) or not (search.allow_failure or is_unfit):
                raise
            reason = f"{image.metadata['title']}: {in_one_line(error)}"
            return {"unusable": reason, "is_failure": not is_unfit}, {}
        step, was_rgb = (
            (image.metadata["image"], case, values),
            image.metadata.get("was_rgb", False),
        )
        try:
            solver, measure = method(), metric()
            guarded_setup(solver, problem, search.timeout)
            with guarded("run", step, timeout=search.timeout):
                seen = clean.copy() if solver.oracle else None
                result = run(solver, problem, values, clean=seen, limit=search.limit)
            with guarded("score", step, timeout=search.timeout):
                true, ours = (prepared(x, search.scoring, was_rgb) for x in (clean, result.image))
                score = scored(measure, true, ours, problem, search.scoring, was_rgb)
        except Declined as reason:
            return {"declined": str(reason) or "it declined"}, {}
        except (Exception, SystemExit) as error:
            is_oracle = methods.declared(search.method, "oracle")
            call = solve_call(drawn_by, image, search.method, is_oracle, values)
            cause, repeat = in_one_line(error), line_for(started.parent, call)
            if not search.may_fail:
                where = f"tuning {search.solver} failed on {image.metadata['title']}"
                raise InpaintbenchError(f"{where}: {cause}\ninpaintbench: {repeat}") from error
            traceback.print_exc()
            print(repeat)
            return {"failed": cause, "is_failure": True}, {}
        print(*step, score, flush=True)
        found = {"score": f"{score:.6g}", "iterations": result.iterations}
        return found | {"loaded": WATCHER.loaded()}, {}

    def entries(image: store.Record) -> Iterator[cache.CacheEntry]:
        title = image.metadata["title"]
        for (name, case), earlier in product(search.cases.items(), range(search.draws)):
            damage = damage_of(case, image, TUNING_DRAW - earlier, search)
            draw = functools.cache(functools.partial(damage.drawn, image, search.timeout))
            stand_in = image.metadata["stand_in"] or damage.stand_in
            drawn_by = degrade_call(image, case, damage.draw, search.seed, damage.file)
            for point in points:
                values = {**search.parameters, **point}
                yield cache.CacheEntry(
                    {"case": name, "parameters": point, "stand_in": stand_in, "picture": title},
                    [shared, image.metadata["key"], damage.identity, values],
                    functools.partial(trial, draw, drawn_by, image, name, values),
                    is_current,
                )

    rows, records, is_unfinished = [], [], False
    for listed in read_lists([images]):
        # The search of a single case keeps its trials apart, as another job may have the next case.
        own = output.parents[1].name.replace(images.stem, listed.image)
        path = output.parents[2] / own / "tuning" / f"{search.solver}.npz"
        cache.update(path, "trials", list(entries(*listed.read())), force)
        records += (trials := [each.metadata for each in store.read(path, "trials")])
        rows += [_row(search, listed.image, trial) for trial in trials]
        # If only some points fail, the fault is theirs, and the search counts as finished.
        failed, scored_on = (
            {x["case"] for x in trials if x.get(key)} for key in ("is_failure", "score")
        )
        is_unfinished |= bool(failed - scored_on)
    write_rows(output, rows)
    write_receipt(output, records, is_unfinished=is_unfinished)


def _points(search: Search, method: Callable[[], Method]) -> list[dict[str, Any]]:
    points = [dict(zip(search.grid, x, strict=True)) for x in product(*search.grid.values())]
    if search.tries_defaults:
        # A method that does not load is reported in its trials. Here we only check that a winner
        # would fit into a table.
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
