"""Turn a benchmark of the config into a study, and check it as far as it can without a job."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from operator import or_
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.degradations import require_takes_complex
from inpaintbench.errors import require
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.pictures.pairing import Companions
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.experiments import Experiment, Paper, Solver
from inpaintbench.suite.describing.pictures import Pictures, pictures_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.additions import solvers_of
from inpaintbench.suite.planning.checks import check_cases, check_metrics, check_pairing
from inpaintbench.suite.planning.layouts import Layouts
from inpaintbench.suite.planning.sets import case_in_set, check_own_files, check_sets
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
    if entry.get("complex"):
        require(not entry.get("colour"), f"{where}: complex images have no colour")
        for case in cases.values():
            require_takes_complex(kinds.load(case["kind"]))
    check_metrics(entry.get("metrics", ()), Registry(Metric))
    folders = entry["images"] if isinstance(entry["images"], Mapping) else {"": entry["images"]}
    sets = {name: _pictures(f"{where}: images", entry, x) for name, x in folders.items()}
    check_sets(where, sets)
    require("" in sets or "set" not in entry.get("metrics", ()), "a metric cannot be called 'set'")
    scored = reduce(or_, sets.values())
    tuning = _pictures(f"{where}: tune_on", entry, entry["tune_on"]) if is_tuned else Pictures()
    if is_tuned:
        _check_tuning(where, solvers, scored, tuning)
    pictures, border = scored | tuning, scoring.get("border", 0)
    for file in pictures.files.values():
        too_wide = f"{where}: a border of {border} leaves nothing of {file.title}"
        require(2 * border < min(file.sides), too_wide)
    has_masks = False
    for name, case in ((name, case) for name, case in cases.items() if "file" in case):
        for set_name, own in (*sets.items(), *([("", tuning)] if is_tuned else [])):
            own_case = case_in_set(case, set_name)
            files = Companions(own_case["file"])
            check_pairing(f"{where}, {name}", own_case, kinds.load(case["kind"]), files, own)
            has_masks |= files.is_folder
        check_own_files(f"{where}, {name}", case, sets if len(sets) > 1 else {})
    whole = _experiment(entry, solvers, list(scored.files))
    searches = [replace(whole, name="tuning", images=list(tuning.files))] if is_tuned else []
    layouts = Layouts(where, entry, whole, searches, sets)
    on_request = layouts.add_pictures() | (set() if has_masks else {"table3"})
    return Study(
        key,
        WORKFLOW / "benchmark",
        describe=lambda _: Paper("", [whole], layouts.outputs, tuning=searches),
        sets={name: list(own.files) for name, own in sets.items() if name},
        entries=layouts.entries,
        baseline=layouts.baseline,
        allow_failure=True,
        pooled=pictures,
        seed=None if entry.get("seed") is None else int(entry["seed"]),
        timeout=entry.get("timeout"),
        more_columns=("mask_file", "missing_share", "not_scored"),
        table_metrics=entry.get("metrics", ("psnr", "ssim")),
        table_notes=[*([described(scoring)] if scoring else []), *_skipped(pictures)],
        on_request=on_request,
    )


def _skipped(pictures: Pictures) -> list[str]:
    """Name the pictures that cannot be used, in a note for each of the first few reasons."""
    reasons = defaultdict(list)
    for path, reason in pictures.skipped.items():
        reasons[reason].append(path)
    notes = [f"{some_of(paths)}: left out ({reason})." for reason, paths in reasons.items()]
    total = f"In all, {len(pictures.skipped)} pictures are left out."
    return notes if len(notes) <= _MOST_REASONS else [*notes[:_MOST_REASONS], total]


def _experiment(entry: Mapping[str, Any], solvers: list[Solver], scored: list[str]) -> Experiment:
    return Experiment(
        "images",
        scored,
        entry["degradations"],
        solvers,
        int(entry["draws"]) if "draws" in entry else None,
        metrics=entry.get("metrics", Experiment.metrics),
        scoring=entry.get("scoring", {}),
    )


def _pictures(where: str, entry: Mapping[str, Any], typed: str) -> Pictures:
    folder = Path(typed).expanduser()
    require(folder.is_dir(), f"{where} {typed!r} is no folder")
    reading = entry.get("colour"), entry.get("data_range"), entry.get("subfolders", False)
    pictures = pictures_in(folder, *reading, entry.get("complex", False))
    require(pictures.files, f"{where} {typed!r} holds no picture that can be read")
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
