"""Score an experiment's runs on a batch of images."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path

from inpaintbench.files import store
from inpaintbench.files.rows import write_rows
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import OPTIONAL, psnr, snr, ssim
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.experiments import Solver
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    return plan_for(catalogue, w, catalogue.experiment(w).solvers)


def plan_for(catalogue: Catalogue, w: Wildcards, solvers: Sequence[Solver]) -> Job:
    experiment = catalogue.experiment(w)
    told = {"paper": w.paper, "experiment": w.experiment, "more": experiment.more_scores}
    images = catalogue.files(layout.IMAGE, w, [experiment])
    return Job(
        told, {"images": images, "runs": catalogue.files(layout.RUNS, w, [experiment], solvers)}
    )


RULE = Rule(plan, [layout.BATCH_SCORES])


def main(
    paper: str, experiment: str, more: list[str], images: list[Path], runs: list[Path], output: Path
) -> None:
    clean = {path.stem: store.read(path, "image")[0] for path in images}
    rows = []
    for record in (record for path in runs for record in store.read(path, "results")):
        about = record.about
        rows.append(
            {
                "paper": paper,
                "experiment": experiment,
                **{key: about[key] for key in ("image", "case", "method", "solver", "draw")},
                **_scores(record, store.as_image(clean[about["image"]]), more),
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
