"""Find all studies: the papers and comparisons in folders, and the benchmarks in the config."""

import sys
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Metric
from inpaintbench.errors import require, unknown
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.suite.describing.experiments import Experiment, Output, Paper, Solver
from inpaintbench.suite.describing.pictures import is_picture_file
from inpaintbench.suite.describing.study import (
    Study,
    built_in_papers,
    folders_in,
    is_key,
    read_paper,
)
from inpaintbench.suite.describing.winners import read_winners
from inpaintbench.suite.planning.additions import check_parameters, declared_grid, solvers_of
from inpaintbench.suite.planning.benchmarks import benchmark
from inpaintbench.suite.planning.checks import (
    check_cases,
    check_links,
    check_metrics,
    check_outputs,
)
from inpaintbench.suite.planning.parts import Parts
from inpaintbench.suite.planning.settings import Settings
from inpaintbench.testsets.manifest import Manifest


def built_in_studies() -> dict[str, Study]:
    """Map the key of each of our papers and comparisons to its study."""
    comparisons = {
        key: Study(key, x, only_built_in=True) for key, x in folders_in(WORKFLOW).items()
    }
    return built_in_papers() | comparisons


def find_studies(settings: Settings, parts: Parts, manifest: Manifest) -> dict[str, Study]:
    """Find ours, and then the user's. One of ours gets a `_` more if the user has its name."""
    theirs = {}
    for key, folder in folders_in(Path("papers").resolve()).items():
        if not is_key(key):
            print(
                f"inpaintbench: skipping papers/{key}: no target can be called so", file=sys.stderr
            )
        elif folder.parent != WORKFLOW / "papers":
            require(key not in settings.benchmarks, f"papers/{key} has the name of a benchmark")
            theirs[key] = Study(key, folder, is_judged=True)
    studies = {}
    for study in built_in_studies().values():
        while study.key in (*theirs, *settings.benchmarks):
            study.key += "_"
        studies[study.key] = study
    studies |= theirs
    for study in studies.values():
        study.describe = partial(_completed, parts=parts, manifest=manifest)
    for key, entries in settings.add_to_papers.items():
        if key not in studies:
            raise unknown("paper", key, studies)
        studies[key].added = _added(studies[key], entries, settings, parts)
    for key, entry in settings.benchmarks.items():
        require(is_key(key), f"a benchmark cannot be called {key!r}")
        studies[key] = benchmark(
            key, {"seed": settings.seed} | entry, parts.methods, parts.external
        )
    return studies


def _added(study: Study, entries: list[Any], settings: Settings, parts: Parts) -> list[Solver]:
    """Build the solvers that the config adds to a study, which must have room for them."""
    written = Study(study.key, study.folder)
    is_open = written.open_experiments or not entries
    require(is_open, f"{study.key} has no figure or table that shows added methods")
    # Tuning on each image takes long, so built-in methods then join as the config gives them.
    known = {name for *_, name in read_winners(WORKFLOW / "leaderboard/tuned.csv")}
    as_given = () if written.paper.tuning else known - parts.methods.replaced
    solvers = solvers_of(entries, parts.methods, parts.external, ["config", "method"], as_given)
    own = [solver for each in written.paper.experiments for solver in each.solvers]
    beside = {solver.name for each in written.open_experiments for solver in each.solvers}
    for solver in solvers:
        name = solver.method
        is_saved = "folder" in settings.external_methods.get(name, {})
        require(not is_saved, f"{name} is a folder of results, so only a benchmark can take it")
        if study.only_built_in and name in parts.methods.replaced:
            is_needed = study.is_judged and any(each.method == name for each in own)
            require(not is_needed, f"{study.key} is judged on the built-in {name}; rename yours")
        else:
            require(solver.name not in beside, f"{study.key} has {solver.name} already")
    return solvers


def _completed(study: Study, parts: Parts, manifest: Manifest) -> Paper:
    """Read a study's Paper, check it, and give it the solvers that depend on the user's methods."""
    paper, methods = read_paper(study), parts.methods
    experiments = [*paper.experiments, *paper.tuning, *filter(None, [paper.example])]
    check_outputs(paper)
    check_links(experiments)
    named = parts.built_in_methods if study.only_built_in else methods
    for each in experiments:
        is_whole = each.images and each.cases and (each.solvers or paper.every_method)
        require(is_whole, f"the experiment {each.name} needs an image, a case and a solver")
        check_cases(each.cases, parts.of(Degradation, study), manifest.files)
        check_metrics(each.metrics, parts.of(Metric, study))
        for solver in each.solvers:
            if study.only_built_in or solver.method not in parts.external:
                named.source(solver.method)
                check_parameters(named, solver.method, solver.parameters, solver.grid)
    readers: list[Experiment | Output] = [*experiments, *paper.outputs.values()]
    for image in (x for each in readers for x in each.images if not is_picture_file(x)):
        manifest.image(image)
    if paper.every_method:
        everyone = [Solver(name, grid=declared_grid(methods, name)) for name in methods.names]
        return _with_solvers(paper, lambda _: everyone)
    # An added method of the user's takes the place of a built-in one of its name.
    if study.only_built_in and (taken := methods.replaced & {x.method for x in study.added}):
        return _with_solvers(paper, lambda each: [x for x in each.solvers if x.method not in taken])
    return paper


def _with_solvers(paper: Paper, solvers: Callable[[Experiment], list[Solver]]) -> Paper:
    def changed(experiment: Experiment) -> Experiment:
        return replace(experiment, solvers=solvers(experiment))

    outputs = {
        name: Output(
            *map(changed, output.experiments),
            images=output.images,
            shows_added=output.shows_added,
            opens_viewer=output.opens_viewer,
        )
        for name, output in paper.outputs.items()
    }
    experiments, tuning = (list(map(changed, each)) for each in (paper.experiments, paper.tuning))
    return replace(paper, experiments=experiments, outputs=outputs, tuning=tuning)
