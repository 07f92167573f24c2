"""Score an experiment's runs on a batch of images."""

import json
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.contract import Metric
from inpaintbench.files import store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import no_formula, write_rows
from inpaintbench.kernels.arrays import PEAK
from inpaintbench.registry import Registry
from inpaintbench.suite.job_settings import Scoring


def score(scoring: Scoring, images: Path, runs: Sequence[Path], output: Path) -> None:
    registry = Registry(Metric, with_users=scoring.is_users)
    loaded = {name: registry.load(name) for name in scoring.metrics}
    clean = {listed.image: listed.read()[0] for listed in read_lists([images])}
    rows = []
    for record in (record for listed in read_lists(runs) for record in listed.read()):
        metadata = record.metadata
        rows.append(
            {
                "paper": scoring.paper,
                "experiment": scoring.experiment,
                **{key: metadata[key] for key in ("image", "case", "method", "solver", "draw")},
                **_scores(record, clean[metadata["image"]], loaded, scoring.scored_as),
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
