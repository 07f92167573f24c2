"""Run one solver on an experiment's problems, for a batch of images.

There is a rule `restore_<method>` for each method, built in or not. That of an external method
takes in what the user's rule wrote.
"""

import traceback
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any

from inpaintbench.errors import Declined, InpaintbenchError, OtherKind, in_one_line
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.experiments import Experiment, Solver
from inpaintbench.suite.planning.fingerprint import fingerprint_without_labels
from inpaintbench.suite.planning.needs import needs_of
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.planning.winners import EVERY_IMAGE, read_winners
from inpaintbench.suite.running import external, solving
from inpaintbench.suite.running.drawing import problem_of
from inpaintbench.suite.showing.latex import as_latex_text

PREVIEW_ITERATIONS = 40


def rules(catalogue: Catalogue) -> Iterator[Rule]:
    # Before figures and tables, which are short and keep all cores busy at the end.
    rule = partial(Rule, output=[layout.RUNS], kind="batch", priority=1, mem_mb=2000, runtime=60)
    for name in catalogue.registry.names:
        solvers, needs = {"solver": rf"{name}(-[\w.]+)?"}, needs_of(catalogue.registry, name)
        yield rule(plan, name=f"restore_{name}", wildcards=solvers, **needs)
    for name in catalogue.settings.external_methods:
        yield rule(plan_external, name=f"restore_{name}", wildcards={"solver": name})


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study, experiment = catalogue.studies[w.paper], catalogue.experiment(w)
    solver = study.solver(w.experiment, w.solver)
    source = catalogue.registry.source(solver.method).file
    told = {
        "method": solver.method,
        "solver": solver.name,
        "label": solver.label,
        "latex": solver.latex,
        "detail": solver.detail,
        "solver_code": fingerprint_without_labels(solving.SOURCE, source),
        "settings": [_settings(w, experiment, solver, study, i) for i in experiment.images],
        "is_tolerated": solver in study.tolerated,
    }
    tuned = [layout.OWN_TUNED.format(**dict(w.items()))] * study.tunes(solver)
    reads = _problems(catalogue, w) | {
        "tuned": tuned,
        "beginnings": _beginnings(catalogue, w, solver),
    }
    return Job(told, reads, [source], after=catalogue.kernels(source))


def plan_external(catalogue: Catalogue, w: Wildcards) -> Job:
    solver = catalogue.studies[w.paper].solver(w.experiment, w.solver)
    declared = catalogue.settings.external_methods[w.solver]
    written = [
        f"{layout.EXTERNAL}.{declared['format']}".format(**dict(w.items()), image=image)
        for image in catalogue.images_in(w.batch)
    ]
    label = solver.label or declared.get("label", w.solver)
    told = {"solver": w.solver, "label": label, "latex": solver.latex}
    return Job(told, _problems(catalogue, w) | {"written": written}, program=external.take_in)


def main(
    method: str,
    solver: str,
    label: str,
    latex: str,
    detail: str,
    solver_code: str,
    settings: list[dict[str, Any]],
    is_tolerated: bool,
    afresh: bool,
    images: list[Path],
    problems: list[Path],
    tuned: list[Path],
    beginnings: list[Path],
    output: list[Path],
) -> None:
    load, own_label, oracle = cache(partial(Registry().load, method)), method, False
    # If it cannot be loaded, each of its results says why.
    with suppress(InpaintbenchError, SystemExit):
        own_label, oracle = load().label, load().oracle
    label = (label or own_label) + (f" ({detail})" if detail else "")
    shared: dict[str, Any] = {"method": method, "solver": solver, "label": label, "oracle": oracle}
    shared |= {"latex": latex and latex + as_latex_text(f" ({detail})" if detail else "")}
    winners = read_winners(tuned[0]) if tuned else {}
    earlier = (each for path in beginnings for each in store.read(path, "results"))
    begun = {each.metadata["problem_sha256"]: each for each in earlier}

    def entry(problem: store.Record, image: store.Record, how: dict[str, Any]) -> store.Entry:
        print("{image} {case} draw {draw}".format(**problem.metadata), flush=True)
        absent = {"parameters": how["parameters"]}
        if problem.why_absent:
            return absent, {}
        clean = store.as_image(image)
        clean.flags.writeable = False
        try:
            first = begun.get(problem.metadata["problem_sha256"])
            return solving.solved(load(), problem_of(problem, image), clean, first=first, **how)
        except Declined as reason:
            print("declined:", reason)
            absent |= {"declined": str(reason), "is_other_kind": isinstance(reason, OtherKind)}
        except (Exception, SystemExit) as error:
            if not is_tolerated:
                raise
            traceback.print_exc()
            absent["failed"] = in_one_line(error)
        return absent, {}

    def recipe(problem: store.Record, image: store.Record, setting: dict[str, Any]) -> Recipe:
        metadata = problem.metadata | shared | {"code": solver_code, "tuned": ""}
        del metadata["key"]
        metadata["winner"] = setting["winners"][metadata["case"]]
        for name, where in ((metadata["image"], "each image"), (EVERY_IMAGE, "other pictures")):
            if winner := winners.get((name, metadata["case"], solver)):
                metadata["winner"], metadata["tuned"] = winner, where
        how = setting | {"parameters": metadata["winner"] | setting["parameters"]}
        del how["winners"]
        if metadata["draw"] != 1:
            how |= {"extend_to": None, "keep_parts": False}
        sources = [metadata[x] for x in ("code", "image_sha256", "problem_sha256", "seed", "draw")]
        return Recipe(metadata, [*sources, how], partial(entry, problem, image, how))

    for file, drawn, setting, path in zip(images, problems, settings, output, strict=True):
        (image,) = store.read(file, "image")
        recipes = [recipe(problem, image, setting) for problem in store.read(drawn, "problems")]
        renew(path, "results", recipes, afresh)


def _beginnings(catalogue: Catalogue, w: Wildcards, solver: Solver) -> list[str]:
    """The runs on a job's problems of the solver that `solver` begins as, in any experiment."""
    if not solver.first_stage:
        return []
    own, paths = catalogue.experiment(w), []
    for other in [own] if own.reading else catalogue.studies[w.paper].paper.experiments:
        if own.cases.keys() & other.cases.keys():
            shared = replace(other, images=[image for image in own.images if image in other.images])
            earlier = [each for each in other.solvers if each.name == solver.first_stage]
            paths += catalogue.files(layout.RUNS, w, [shared], earlier)
    return paths


def _problems(catalogue: Catalogue, w: Wildcards) -> dict[str, list[str]]:
    files = partial(catalogue.files, w=w, experiments=[catalogue.experiment(w)])
    return {"images": files(layout.IMAGE), "problems": files(layout.PROBLEMS)}


def _settings(
    w: Wildcards, experiment: Experiment, solver: Solver, study: Study, image: str
) -> dict[str, Any]:
    """The arguments of `solved` on one image, and the committed winner of each case."""
    return {
        "parameters": solver.parameters,
        "winners": {x: study.winner(experiment, image, x, solver) for x in experiment.cases},
        "extend_to": solver.extend_to.get(image),
        "keep_parts": image in solver.parts_on,
        "limit": PREVIEW_ITERATIONS if w.tier else None,
    }
