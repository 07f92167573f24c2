"""Score an experiment's runs on a batch of images."""

import json
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.contract import Metric
from inpaintbench.files import store
from inpaintbench.files.rows import no_formula, write_rows
from inpaintbench.kernels.arrays import PEAK
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.experiments import Solver
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    return plan_for(catalogue, w, catalogue.experiment(w).solvers)


def plan_for(catalogue: Catalogue, w: Wildcards, solvers: Sequence[Solver]) -> Job:
    experiment, metrics = catalogue.experiment(w), catalogue.parts(Metric, w)
    told = {"paper": w.paper, "experiment": w.experiment, "metrics": experiment.metrics}
    told["scored_as"] = experiment.scored_as
    reads = {
        "images": catalogue.files(layout.IMAGE, w, [experiment]),
        "runs": catalogue.files(layout.RUNS, w, [experiment], solvers),
    }
    sources = [metrics.source(name).file for name in experiment.metrics]
    return Job(told | {"is_users": catalogue.studies[w.paper].is_users}, reads, sources)


RULE = Rule(plan, [layout.BATCH_SCORES])


def main(
    paper: str,
    experiment: str,
    metrics: list[str],
    scored_as: str,
    is_users: bool,
    images: list[Path],
    runs: list[Path],
    output: Path,
) -> None:
    loaded = dict(
        zip(metrics, map(Registry(Metric, with_users=is_users).load, metrics), strict=True)
    )
    clean = {path.stem: store.read(path, "image")[0] for path in images}
    rows = []
    for record in (record for path in runs for record in store.read(path, "results")):
        metadata = record.metadata
        rows.append(
            {
                "paper": paper,
                "experiment": experiment,
                **{key: metadata[key] for key in ("image", "case", "method", "solver", "draw")},
                **_scores(record, clean[metadata["image"]], loaded, scored_as),
                "not_run": record.why_absent,
                "parameters": json.dumps(metadata["parameters"]),
                **{key: metadata[key] for key in ("stand_in", "preview", "image_sha256", "code")},
                "format_version": store.FORMAT_VERSION,
                "picture": no_formula(clean[metadata["image"]].metadata["title"]),
            }
        )
    write_rows(output, rows)
    print("scored", len(rows), "runs")


def _scores(
    record: store.Record, image: store.Record, metrics: dict[str, Metric], scored_as: str
) -> dict[str, float | str]:
    if record.why_absent:
        return dict.fromkeys([*metrics, "iterations", "seconds"], "")
    clean, restored = store.as_image(image), record.array("restored")
    if scored_as == "bytes":
        # Flat blocks often decode to an exact half, which decoders round up.
        restored = (restored + 0.501) // 1
    if scored_as:
        restored = restored.clip(0, PEAK)
    # Copies, so that no metric can change what the next one sees.
    scores = {name: _rounded(x(clean.copy(), restored.copy())) for name, x in metrics.items()}
    iterations = record.metadata["iterations"]
    seconds = float(record.array("seconds_trace")[iterations - 1])
    return {**scores, "iterations": iterations, "seconds": round(seconds, 5)}


def _rounded(score: float) -> float:
    return round(score, 5) if abs(score) >= 0.1 else float(f"{score:.5g}")
