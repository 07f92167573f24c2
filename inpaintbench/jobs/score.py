"""Score all runs of one experiment."""

import json
from collections.abc import Callable
from pathlib import Path

from inpaintbench.files import store
from inpaintbench.files.rows import write_rows
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import OPTIONAL, psnr, snr, ssim


def main(
    paper: str, experiment: str, more: list[str], images: list[Path], runs: list[Path], output: Path
) -> None:
    clean = {about["image"]: pixels for about, pixels in map(store.read_image, images)}
    rows = []
    for record in (record for path in runs for record in store.read(path, "results")):
        about = record.about
        rows.append(
            {
                "paper": paper,
                "experiment": experiment,
                **{key: about[key] for key in ("image", "case", "method", "solver", "draw")},
                **_scores(record, clean[about["image"]], more),
                "not_run": record.why_absent,
                "parameters": json.dumps(about["parameters"]),
                **{key: about[key] for key in ("stand_in", "preview", "image_sha256", "code")},
                "format_version": store.FORMAT_VERSION,
            }
        )
    write_rows(output, rows)
    print("scored", len(rows), "runs")


def _scores(record: store.Record, clean: Array, more: list[str]) -> dict[str, float | str]:
    metrics: dict[str, Callable[[Array, Array], float]] = {"psnr": psnr, "snr": snr, "ssim": ssim}
    metrics |= {name: OPTIONAL[name] for name in more}
    if record.why_absent:
        return dict.fromkeys([*metrics, "iterations", "seconds"], "")
    image, iterations = record.array("restored"), record.about["iterations"]
    seconds = float(record.array("seconds_trace")[iterations - 1])
    scores = {name: round(score(clean, image), 5) for name, score in metrics.items()}
    return {**scores, "iterations": iterations, "seconds": round(seconds, 5)}
