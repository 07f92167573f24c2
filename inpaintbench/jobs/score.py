"""Score an experiment's runs on a batch of images."""

import functools
import json
import math
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.errors import Damaged, Declined, InpaintbenchError, in_one_line
from inpaintbench.files import store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import write_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, parse
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.suite.job_settings import Scoring
from inpaintbench.suite.running.damage import problem_of
from inpaintbench.suite.running.guard import guarded, guarded_load
from inpaintbench.suite.running.receipts import Failure, write_receipt
from inpaintbench.suite.running.repeating import line_for, metric_call
from inpaintbench.suite.running.scoring import prepared, scored


def main(words: list[str]) -> None:
    """Run the job `score` with the options that its rule passes."""
    given = parse(words, settings=JSON, images=FILE, problems=FILE, runs=FILES, output=FILE)
    score(Scoring(**given.settings), given.images, given.problems, given.runs, given.output)


def score(
    settings: Scoring, images: Path, problems: Path, runs: Sequence[Path], output: Path
) -> None:
    """Score each stored run of a batch of images, and write the rows."""
    registry = Registry(Metric, with_users=not settings.only_built_in)
    take_problem = set()

    @functools.cache
    def load(name: str) -> Metric:
        metric = guarded_load(registry, name, settings.timeout)
        if metric.takes_problem:
            take_problem.add(name)
        return metric

    clean = {listed.image: listed.read()[0] for listed in read_lists([images])}
    drawn, rows = {listed.image: listed for listed in read_lists([problems])}, []
    failed = []

    def problem(record: store.Record) -> Problem:
        image = record.metadata["image"]
        return problem_of(drawn[image].read()[record.number], clean[image])

    for record in (record for listed in read_lists(runs) for record in listed.read()):
        metadata, image = record.metadata, clean[record.metadata["image"]]
        scores, failures = _scores(
            settings, load, record, image, functools.partial(problem, record)
        )
        for name, cause in failures.items():
            run = drawn[metadata["image"]].read()[record.number], metadata["solver"]
            call = metric_call(name, registry.source(name).file, *run, name in take_problem)
            line = line_for(record.path.parents[3], call)
            failed.append(Failure(f"the metric {name}", cause, image.metadata["title"], line))
        row = {
            "paper": settings.paper,
            "experiment": settings.experiment,
            **{key: metadata[key] for key in ("image", "case", "method", "solver", "draw")},
            **scores,
            "not_run": record.why_absent,
            "parameters": json.dumps(metadata["parameters"]),
            **{key: metadata[key] for key in ("stand_in", "preview", "image_sha256", "code")},
            "format_version": store.FORMAT_VERSION,
        }
        fields = metadata | {"not_scored": json.dumps(failures) if failures else ""}
        row |= {name: fields.get(name, "") for name in settings.more_columns if name not in scores}
        row["picture"] = image.metadata["title"]
        rows.append(row | ({"set": settings.set} if settings.set else {}))
    write_rows(output, rows)
    write_receipt(output, failures=failed)
    print("scored", len(rows), "runs")


def _scores(
    settings: Scoring,
    load: Callable[[str], Metric],
    record: store.Record,
    image: store.Record,
    problem: Callable[[], Problem],
) -> tuple[dict[str, Any], dict[str, str]]:
    """Return the scores of one run by column, and the reason for each metric that failed."""
    if record.why_absent:
        return dict.fromkeys([*settings.metrics, "iterations", "seconds"], ""), {}
    scores, failures = dict.fromkeys(settings.metrics, math.nan), {}
    was_rgb = image.metadata.get("was_rgb", False)
    clean = prepared(store.as_image(image), settings.scoring, was_rgb)
    restored = prepared(record.array("restored"), settings.scoring, was_rgb)
    for name in settings.metrics:
        try:
            metric = load(name)
            seen = problem() if metric.takes_problem else None
            with guarded("score", name, str(record.path), record.number, timeout=settings.timeout):
                value = scored(metric, clean, restored, seen, settings.scoring, was_rgb)
            scores[name] = round(value, 5) if abs(value) >= 0.1 else float(f"{value:.5g}")
        except Damaged:
            raise
        except Declined as reason:
            print(name, "declined:", reason)
        except (Exception, SystemExit) as error:
            if not settings.allow_failure:
                raise InpaintbenchError(
                    f"the metric {name} failed: {in_one_line(error)}"
                ) from error
            traceback.print_exc()
            failures[name] = in_one_line(error)
    iterations = record.metadata["iterations"]
    seconds = float(record.array("seconds_trace")[iterations - 1])
    return {**scores, "iterations": iterations, "seconds": round(seconds, 5)}, failures
