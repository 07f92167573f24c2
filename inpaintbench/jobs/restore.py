"""Run one solver on an experiment's problems, for a batch of images.

There is a rule `restore_<method>` for each method, built in or not. That of an external method
takes in what the user's rule wrote.
"""

import traceback
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

from inpaintbench.errors import Declined, InpaintbenchError, OtherKind, require
from inpaintbench.files import store
from inpaintbench.files.reuse import Recipe, renew
from inpaintbench.kernels.arrays import Array
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.experiments import Experiment, Solver
from inpaintbench.suite.planning.fingerprint import fingerprint_without_labels
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.winners import Winners
from inpaintbench.suite.running import external, solving

PREVIEW_ITERATIONS = 40


def rules(catalogue: Catalogue) -> Iterator[Rule]:
    # Before figures and tables, which are short and keep all cores busy at the end.
    rule = partial(Rule, output=[layout.RUNS], kind="batch", priority=1, mem_mb=2000, runtime=60)
    for name in catalogue.registry.names:
        yield rule(plan, name=f"restore_{name}", wildcards={"solver": rf"{name}(-[\w.]+)?"})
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
        "detail": solver.detail,
        "solver_code": fingerprint_without_labels(solving.SOURCE, source),
        "settings": [_settings(w, experiment, solver, study.winners, i) for i in experiment.images],
        "is_tolerated": solver in study.tolerated,
    }
    return Job(told, _problems(catalogue, w), [source], after=catalogue.kernels(source))


def plan_external(catalogue: Catalogue, w: Wildcards) -> Job:
    label = catalogue.studies[w.paper].solver(w.experiment, w.solver).label
    declared = catalogue.settings.external_methods[w.solver]
    written = [
        f"{layout.EXTERNAL}.{declared['format']}".format(**dict(w.items()), image=image)
        for image in catalogue.images_in(w.batch)
    ]
    told = {"solver": w.solver, "label": label or declared.get("label", w.solver)}
    return Job(told, _problems(catalogue, w) | {"written": written}, program=external.take_in)


def main(
    method: str,
    solver: str,
    label: str,
    detail: str,
    solver_code: str,
    settings: list[dict[str, Any]],
    is_tolerated: bool,
    afresh: bool,
    images: list[Path],
    problems: list[Path],
    output: list[Path],
) -> None:
    load, own_label, oracle = cache(partial(Registry().load, method)), method, False
    # If it cannot be loaded, each of its results says why.
    with suppress(InpaintbenchError, SystemExit):
        own_label, oracle = load().label, load().oracle
    label = (label or own_label) + (f" ({detail})" if detail else "")
    shared = {"method": method, "solver": solver, "label": label, "oracle": oracle}

    def entry(problem: store.Record, clean: Array, how: dict[str, Any]) -> store.Entry:
        print(
            *(problem.about[x] for x in ("image", "case")),
            "draw",
            problem.about["draw"],
            flush=True,
        )
        absent = {"parameters": how["parameters"]}
        try:
            return solving.solved(load(), problem, clean, **how)
        except Declined as reason:
            print("declined:", reason)
            absent |= {"declined": str(reason), "is_other_kind": isinstance(reason, OtherKind)}
        except (Exception, SystemExit) as error:
            if not is_tolerated:
                raise
            traceback.print_exc()
            absent["failed"] = _one_line(error)
        return absent, {}

    def recipe(problem: store.Record, clean: Array, setting: dict[str, Any]) -> Recipe:
        about = problem.about | shared | {"code": solver_code}
        del about["key"]
        how = setting | {"parameters": setting["parameters"][about["case"]]}
        if about["draw"] != 1:
            how |= {"extend_to": None, "keep_parts": False}
        ingredients = [
            solver_code,
            about["image_sha256"],
            about["problem_sha256"],
            about["draw"],
            how,
        ]
        return Recipe(about, ingredients, partial(entry, problem, clean, how))

    for image, file, setting, path in zip(images, problems, settings, output, strict=True):
        _, clean = store.read_image(image)
        clean.flags.writeable = False
        recipes = [recipe(problem, clean, setting) for problem in store.read(file, "problems")]
        renew(path, "results", recipes, afresh)


def _problems(catalogue: Catalogue, w: Wildcards) -> dict[str, list[str]]:
    files = partial(catalogue.files, w=w, experiments=[catalogue.experiment(w)])
    return {"images": files(layout.IMAGE), "problems": files(layout.PROBLEMS)}


def _settings(
    w: Wildcards, experiment: Experiment, solver: Solver, winners: Winners, image: str
) -> dict[str, Any]:
    """The arguments of `solved` on one image, with the parameters of each case."""
    tuned, parameters = solver.name if solver.grid else solver.tuned_as, {}
    for case in experiment.cases:
        winner = winners.get(experiment.tuning_key(image, case, tuned), {})
        require(
            not tuned or (winner and winner.keys() >= solver.grid.keys()),
            f"{w.paper}: {tuned} is not tuned for {image} {case}; run the target tune",
        )
        parameters[case] = {**winner, **solver.parameters}
    return {
        "parameters": parameters,
        "extend_to": solver.extend_to.get(image),
        "keep_parts": image in solver.parts_on,
        "limit": PREVIEW_ITERATIONS if w.tier else None,
    }


def _one_line(error: BaseException) -> str:
    kind = "" if isinstance(error, InpaintbenchError) else f"{type(error).__name__}: "
    return kind + " ".join(str(error).split())[:200]
