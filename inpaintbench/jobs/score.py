"""Score an experiment's runs on a batch of images."""

import functools
import json
import math
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.errors import Declined, in_one_line
from inpaintbench.files import store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import write_rows
from inpaintbench.kernels.arrays import PEAK
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.suite.job_settings import Scoring
from inpaintbench.suite.running.damage import problem_of
from inpaintbench.suite.running.guard import guarded, guarded_load
from inpaintbench.suite.running.scoring import scored


def score(
    settings: Scoring, images: Path, problems: Path, runs: Sequence[Path], output: Path
) -> None:
    registry = Registry(Metric, with_users=settings.is_users)
    load = functools.cache(lambda name: guarded_load(registry, name, settings.timeout))
    clean = {listed.image: listed.read()[0] for listed in read_lists([images])}
    drawn, rows = {listed.image: listed for listed in read_lists([problems])}, []

    def problem(record: store.Record) -> Problem:
        image = record.metadata["image"]
        return problem_of(drawn[image].read()[record.number], clean[image])

    for record in (record for listed in read_lists(runs) for record in listed.read()):
        metadata, image = record.metadata, clean[record.metadata["image"]]
        scores, failures = _scores(
            settings, load, record, image, functools.partial(problem, record)
        )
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
        if settings.is_users:
            more = {key: metadata.get(key, "") for key in ("mask_file", "missing_share")}
            more["not_scored"] = json.dumps(failures) if failures else ""
            row |= {key: value for key, value in more.items() if key not in scores}
        rows.append(row | {"picture": image.metadata["title"]})
    write_rows(output, rows)
    print("scored", len(rows), "runs")


def _scores(
    settings: Scoring,
    load: Callable[[str], Metric],
    record: store.Record,
    image: store.Record,
    problem: Callable[[], Problem],
) -> tuple[dict[str, Any], dict[str, str]]:
    """The columns of numbers, and why a metric failed."""
    if record.why_absent:
        return dict.fromkeys([*settings.metrics, "iterations", "seconds"], ""), {}
    clean, restored = store.as_image(image), record.array("restored")
    if settings.scored_as == "bytes":
        # Flat blocks often decode to an exact half, which decoders round up.
        restored = (restored + 0.501) // 1
    if settings.scored_as:
        restored = restored.clip(0, PEAK)
    scores, failures = dict.fromkeys(settings.metrics, math.nan), {}
    was_rgb = image.metadata.get("was_rgb", False)
    for name in settings.metrics:
        try:
            metric = load(name)
            seen = problem() if metric.takes_problem else None
            with guarded("score", name, str(record.path), record.number, timeout=settings.timeout):
                value = scored(metric, clean, restored, seen, settings.scoring, was_rgb)
            scores[name] = round(value, 5) if abs(value) >= 0.1 else float(f"{value:.5g}")
        except Declined as reason:
            print(name, "declined:", reason)
        except (Exception, SystemExit) as error:
            if not settings.is_users:
                raise
            traceback.print_exc()
            failures[name] = in_one_line(error)
    iterations = record.metadata["iterations"]
    seconds = float(record.array("seconds_trace")[iterations - 1])
    return {**scores, "iterations": iterations, "seconds": round(seconds, 5)}, failures
