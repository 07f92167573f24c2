"""From a benchmark in the config to a study, checked as far as that is possible without a job."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.errors import require
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.pictures.pairing import Companions
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.experiments import Experiment, Output, Paper, Solver
from inpaintbench.suite.describing.pictures import Pictures, pictures_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.additions import solvers_of
from inpaintbench.suite.planning.checks import check_cases, check_metrics, check_pairing
from inpaintbench.suite.running.scoring import described
from inpaintbench.wording import some_of

_MOST_REASONS = 5


def benchmark(
    key: str, entry: Mapping[str, Any], methods: Registry[Method], external: Collection[str] = ()
) -> Study:
    """Build the study of a config's entry. Its outputs are those of `workflow/benchmark/`."""
    where, is_tuned = f"benchmark {key}", "tune_on" in entry
    tuned = ("config", "method") if is_tuned else ()
    solvers = solvers_of(entry["methods"], methods, external, tuned)
    cases, kinds, scoring = entry["degradations"], Registry(Degradation), entry.get("scoring", {})
    check_cases(cases, kinds, ())
    check_metrics(entry.get("metrics", ()), Registry(Metric))
    scored = _pictures(where, entry, "images")
    tuning = _pictures(where, entry, "tune_on") if is_tuned else Pictures()
    if is_tuned:
        _check_tuning(where, solvers, scored, tuning)
    pictures, border = scored | tuning, scoring.get("border", 0)
    for file in pictures.files.values():
        too_wide = f"{where}: a border of {border} leaves nothing of {file.title}"
        require(2 * border < min(file.sides), too_wide)
    folders = {name: Companions(x["file"]) for name, x in cases.items() if "file" in x}
    for name, files in folders.items():
        for own in (scored, tuning) if is_tuned else (scored,):
            kind = kinds.load(cases[name]["kind"])
            check_pairing(f"{where}, {name}", cases[name], kind, files, own)
    return Study(
        key,
        WORKFLOW / "benchmark",
        describe=lambda _: _paper(entry, solvers, list(scored.files), list(tuning.files)),
        allow_failure=True,
        pooled=pictures,
        seed=None if entry.get("seed") is None else int(entry["seed"]),
        timeout=entry.get("timeout"),
        more_columns=("mask_file", "missing_share", "not_scored"),
        table_metrics=entry.get("metrics", ("psnr", "ssim")),
        table_notes=[*([described(scoring)] if scoring else []), *_skipped(pictures)],
        on_request=() if any(files.is_folder for files in folders.values()) else ["table3"],
    )


def _skipped(pictures: Pictures) -> list[str]:
    """Name the pictures that cannot be used, in a note for each of the first few reasons."""
    reasons = defaultdict(list)
    for path, reason in pictures.skipped.items():
        reasons[reason].append(path)
    notes = [f"{some_of(paths)}: left out ({reason})." for reason, paths in reasons.items()]
    total = f"In all, {len(pictures.skipped)} pictures are left out."
    return notes if len(notes) <= _MOST_REASONS else [*notes[:_MOST_REASONS], total]


def _paper(
    entry: Mapping[str, Any], solvers: Sequence[Solver], scored: list[str], tuned_on: list[str]
) -> Paper:
    whole = Experiment(
        "images",
        scored,
        entry["degradations"],
        solvers,
        int(entry["draws"]) if "draws" in entry else None,
        metrics=entry.get("metrics", Experiment.metrics),
        scoring=entry.get("scoring", {}),
    )
    outputs = dict.fromkeys(["table1", "table2", "table3", "fig_curves"], Output(whole))
    for name in scored:
        outputs[f"fig_{name}"] = Output(replace(whole, images=[name], draws=1), opens_viewer=True)
    tuning = [replace(whole, name="tuning", images=tuned_on)] if tuned_on else []
    return Paper("", [whole], outputs, tuning=tuning)


def _pictures(where: str, entry: Mapping[str, Any], key: str) -> Pictures:
    folder = Path(entry[key]).expanduser()
    require(folder.is_dir(), f"{where}: {key} {entry[key]!r} is no folder")
    reading = entry.get("colour"), entry.get("data_range"), entry.get("subfolders", False)
    pictures = pictures_in(folder, *reading)
    require(pictures.files, f"{where}: {folder} holds no picture that can be read")
    return pictures


def _check_tuning(
    where: str, solvers: Sequence[Solver], scored: Pictures, tuning: Pictures
) -> None:
    has_grid = any(solver.grid for solver in solvers)
    require(has_grid, f"{where} has tune_on, but none of its methods has a grid")
    paths = {file.sha256: file.path for file in scored.files.values()}
    for file in tuning.files.values():
        require(
            file.sha256 not in paths,
            f"{where}: tune_on needs other pictures, but {file.path} "
            f"is scored as {paths.get(file.sha256)}",
        )
