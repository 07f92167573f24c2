# The input functions that the rules share. Their params come from suite/planning/.
from inpaintbench.files.plugins import use_study_folder

# Before any other import, since Snakemake has put the study folder first on Python's path.
use_study_folder(goes_last=True)

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

from inpaintbench.contract import Degradation, Metric
from inpaintbench.files.locations import ENVIRONMENT, PACKAGE, STYLES, WORKFLOW
from inpaintbench.jobs.server import prepare_jobs
from inpaintbench.suite.fingerprint import by_origin, files_under, fingerprint, kernel_modules
from inpaintbench.suite.planning.catalogue import Wildcards
from inpaintbench.suite.planning.needs import method_rules, studies_using
from inpaintbench.suite.plan import (
    Plan,
    as_inputs,
    ending_on_bad_input,
    is_name_taken,
    checksummed_inputs,
)

plan = Plan(config, workflow, on_start=prepare_jobs)
catalogue, studies = plan.catalogue, plan.catalogue.studies

# Not global, as these constraints would then bind what users write too.
WILDCARDS = {
    "prefix": "(preview/)?",
    "paper": "|".join(studies),
    "experiment": r"\w+",
    "batch": r"\w+",
    "image": r"\w+",
    "solver": r"[\w.-]+",
    "figure": r"fig\w+",
    "table": r"table\w+(?<!_tabular)",
}
METHOD_RULES = ending_on_bad_input(lambda: list(method_rules(catalogue, plan.call.uses_conda)))()
# What the target `readings` finds, and a paper's folder keeps.
OF_READINGS = ("outcomes.csv", "fits.csv")


def stored(pattern: str, each: Callable = lambda w: [{}]) -> Callable:
    """Name an earlier job's output; with `each`, one for each set of wildcards that it gives.

    Unlike a plain path, it is made again if it is not as its job left it; see Plan.checked.
    """
    return ending_on_bad_input(lambda w: filled(pattern, w, each(w)))


def listing(pattern: str, each: Callable = lambda w: [{}]) -> Callable:
    """Do the same for a list of stored files, which is also made again if one of those changes."""
    return ending_on_bad_input(lambda w: filled(pattern, w, each(w), is_list=True))


def filled(pattern: str, w: Wildcards, choices: Iterable[dict], is_list: bool = False) -> list[str]:
    wildcards = dict(w.items())
    paths = dict.fromkeys(pattern.format_map(wildcards | choice) for choice in choices)
    return [plan.checked(path, is_list) for path in paths]


def whole_images(w: Wildcards) -> list[dict]:
    """Name the batch of a job's images, which all the parts of their runs share."""
    return [{"batch": catalogue.batch(w).source}]


def sources(job: str, others: Callable = lambda w: []) -> Callable:
    """The code of a job and of `others`, with all that it imports or declares.

    The library's files come by way of the rule library_code, which keeps the inputs few.
    """

    def files(w: Wildcards) -> list[str]:
        modules, own = by_origin(PACKAGE / "jobs" / f"{job}.py", *others(w))
        return [*checksummed_inputs(own), *(f"results/library-code/{name}.txt" for name in modules)]

    return ending_on_bad_input(files)


def checksum(files: Callable) -> Callable:
    """A param for code and data of the user's. Dates miss an older file that is moved in."""
    return ending_on_bad_input(lambda w: fingerprint(*files(w)))


def kernels(files: Callable) -> Callable:
    """What has to be compiled before `files` run."""
    return ending_on_bad_input(
        lambda w: [f"results/kernels/{name}.compiled" for name in kernel_modules(*files(w))]
    )


def weights_at_hand(w: Wildcards) -> list[str]:
    """For a method that runs a network: it declines without them, and runs again with them."""
    needs_them = PACKAGE / "testsets/weights.py" in files_under(*method_file(w))
    return catalogue.finder.cached_weights() if needs_them else []


def memory(least: int, mb_per_megapixel: int) -> Callable:
    """Ask for `least` MB, or for what the study's largest picture takes beside the libraries."""
    return lambda w: max(least, 400 + mb_per_megapixel * studies[w.paper].most_values // 10**6)


def memory_to_score(w: Wildcards) -> int:
    """Ask for the memory of the metrics, of which a network takes far more than a formula."""
    has_network = "lpips" in studies[w.paper].experiment(w.experiment).metrics
    return memory(2000, 200)(w) if has_network else memory(1000, 28)(w)


def force_flag(wildcards: Wildcards, output: list[str]) -> str:
    return plan.force_flag(output[0])


def root_folder(wildcards: Wildcards) -> str:
    """The folder of results/, which is not this one if we are a module with a prefix."""
    return str(Path(plan.call.placed("results")).parent)


def method_file(w: Wildcards) -> list[Path]:
    method = catalogue.solver(w).method
    return [catalogue.parts.methods_of(studies[w.paper], method).source(method).file]


def degradation_files(w: Wildcards) -> list[Path]:
    kinds = catalogue.parts.of(Degradation, studies[w.paper])
    return [kinds.source(case["kind"]).file for case in catalogue.experiment(w).cases.values()]


def metric_files(w: Wildcards) -> list[Path]:
    metrics = catalogue.parts.of(Metric, studies[w.paper])
    return [metrics.source(name).file for name in catalogue.experiment(w).metrics]


@ending_on_bad_input
def image_files(w: Wildcards) -> list[str]:
    found = map(plan.params.source_of, catalogue.stored_images(w.batch))
    return checksummed_inputs(Path(source.file) for source in found if source.file)


def module_file(w: Wildcards) -> list[Path]:
    return [PACKAGE.parent.joinpath(*w.module.split(".")).with_suffix(".py")]


def files_of_paper(*names: str) -> Callable:
    """Those of these files that the study's folder has."""
    return lambda w: studies[w.paper].existing(*names)


def together(*functions: Callable) -> Callable:
    return lambda w: [file for function in functions for file in function(w)]


def first_stages(w: Wildcards) -> Iterable[dict]:
    stages = studies[w.paper].first_stages(catalogue.solved(w), catalogue.solver(w))
    return catalogue.jobs_on_runs(w, stages)


def if_tuned_in_this_run(w: Wildcards) -> Iterable[dict]:
    """Name the solver whose winners a job needs, unless all of those are committed."""
    searches = catalogue.searches[w.paper]
    keys = searches.keys(catalogue.solved(w), catalogue.solver(w)).values()
    return [{"solver": key[2]} for key in keys if key not in searches.committed]


def solvers_of_batch(w: Wildcards) -> list[dict]:
    names = [run.solver for run in catalogue.batch(w).runs]
    return [{"solver": x} for x in names or (each.name for each in catalogue.experiment(w).solvers)]


def with_solvers(experiments: Sequence, solvers: Sequence) -> list:
    return [replace(each, solvers=solvers) for each in experiments if each.solvers and solvers]


def images_of_study(w: Wildcards) -> Iterable[dict]:
    return catalogue.jobs_on_images(w, studies[w.paper].paper.experiments)


def own_runs(w: Wildcards) -> Iterable[dict]:
    return catalogue.jobs_on_runs(w, studies[w.paper].paper.experiments)


def added_runs(w: Wildcards) -> Iterable[dict]:
    study = studies[w.paper]
    return catalogue.jobs_on_runs(w, with_solvers(study.open_experiments, study.added))


def runs_that_may_fail(w: Wildcards) -> list[dict]:
    return [*(own_runs(w) if studies[w.paper].is_lenient else ()), *added_runs(w)]


def problems_that_may_fail(w: Wildcards) -> Iterable[dict]:
    return images_of_study(w) if studies[w.paper].is_lenient else ()


@ending_on_bad_input
def written_by_own_rule(w: Wildcards) -> list[str]:
    method = catalogue.solver(w).method
    ending = catalogue.settings.external_methods[method].get("format")
    return [
        f"results/{w.prefix}{w.paper}/{w.experiment}/{image}/external/{method}.{ending}"
        for image in catalogue.stored_images(catalogue.batch(w).source)
        if ending
    ]


def results_of(
    w: Wildcards,
    experiments: Sequence,
    added: Sequence = (),
    images: Sequence = (),
    is_exact: bool = False,
) -> dict[str, list[str]]:
    """List what is stored of some experiments, of the `added` solvers on them, and of more `images`.

    For `is_exact`, see Batches.of_images.
    """
    drawn = list(catalogue.jobs_on_images(w, experiments, is_exact))
    clean = [{"batch": each.name} for each in catalogue.batches(w).of_images(images, is_exact)]
    own = list(catalogue.jobs_on_runs(w, experiments, is_exact))
    more = list(catalogue.jobs_on_runs(w, with_solvers(experiments, added), is_exact))
    problems = "results/{prefix}{paper}/{experiment}/{batch}/problems.csv"
    runs = "results/{prefix}{paper}/{experiment}/{batch}/runs/{solver}.csv"
    return {
        "images": filled("results/{prefix}images/{batch}.csv", w, [*drawn, *clean], is_list=True),
        "problems": filled(problems, w, drawn, is_list=True),
        "runs": filled(runs, w, [*own, *more], is_list=True),
        "scores": [
            *filled("results/{prefix}{paper}/{experiment}/scores/{batch}.csv", w, own),
            *filled("results/{prefix}{paper}/{experiment}/added/{solver}/{batch}.csv", w, more),
        ],
    }


@ending_on_bad_input
def read_by(name: str, w: Wildcards) -> dict[str, list[str]]:
    """List the stored files that a figure or table declares."""
    study = studies[w.paper]
    output, added = study.output(name), study.added if study.output(name).shows_added else ()
    runs = [each for each in output.experiments if not study.is_search(each)]
    searches = [
        replace(each, solvers=[solver])
        for each in filter(study.is_search, output.experiments)
        for solver in each.solvers
    ]
    # What the config describes reads whole pools, which the benchmark's target makes anyway.
    found = results_of(w, runs, added, output.images, is_exact=name not in study.entries)
    trials = "results/{prefix}{paper}/{experiment}/{batch}/tuning/{solver}.csv"
    return found | {"trials": filled(trials, w, catalogue.jobs_on_searches(w, searches))}


def files_of_table(w: Wildcards) -> list[Path]:
    """List a table's code, and the values that it quotes."""
    quoted = studies[w.paper].entries.get(w.table, {}).get("quoted")
    return [
        *studies[w.paper].existing("tables.py", "published.csv"),
        *map(Path, [quoted] if quoted else []),
    ]


@ending_on_bad_input
def results_in_viewer(w: Wildcards) -> dict[str, list[str]]:
    """List the stored files of all that the report's viewer shows of a study."""
    parts = [results_of(w, [each], added) for each, added in studies[w.paper].in_viewer]
    return {name: list(dict.fromkeys(x for part in parts for x in part[name])) for name in parts[0]}


@ending_on_bad_input
def outputs_of(keys: Iterable[str], kind: str, endings: list[str], prefix: str = "") -> list[str]:
    """List the files of the figures or of the tables of some studies."""
    names = [(key, x) for key in keys for x in studies[key].made_outputs if x.startswith(kind)]
    return [f"paper_figures/{prefix}{key}/{name}.{x}" for key, name in names for x in endings]


@ending_on_bad_input
def products(key: str, prefix: str = "") -> list[str]:
    """List the scores, figures, tables and verdicts of a study."""
    study, folder = studies[key], f"results/{prefix}{key}"
    paths = [f"{folder}/scores.csv", f"{folder}/scenes"]
    if study.is_judged:
        paths += [f"{folder}/{name}.csv" for name in ("scorecard", "claims", "findings")]
    paths += [f"{folder}/comparisons.csv"] if study.baseline else []
    paths += outputs_of([key], "fig", ["png", "pdf"], prefix)
    paths += outputs_of([key], "table", ["csv", "md", "tex", "html"], prefix)
    for pool in catalogue.batches(SimpleNamespace(paper=key, prefix=prefix)).of_images(study.shown):
        paths.append(plan.checked(f"{folder}/images/{pool.name}/figure.csv", is_list=True))
    return paths


@ending_on_bad_input
def all_of(keys: Sequence[str], prefix: str = "") -> list[str]:
    """List the products of some studies, and the checks of those in which a method may fail."""
    checks = [f"results/{prefix}{key}/checked.txt" for key in keys if studies[key].may_fail]
    return [path for key in keys for path in products(key, prefix)] + checks


def of_readings(name: str, key: str, prefix: str) -> list[str]:
    """Name a paper's outcomes.csv or fits.csv: as committed, or as this call finds it."""
    if not prefix and plan.call.targets & ({"readings", "reference"} - studies.keys()):
        return [f"results/{key}/{name}"]
    return as_inputs(studies[key].existing(name))


@ending_on_bad_input
def section(key: str, prefix: str) -> str:
    """Describe a study's page of the report."""
    fits = of_readings("fits.csv", key, prefix) if studies[key].is_judged else []
    return plan.views.section(key, "".join(fits))


def comparisons_made(prefix: str) -> dict[str, float]:
    """Find the comparisons beyond the papers that are there, with their dates."""
    paths = {
        key: [Path(plan.call.placed(x)) for x in products(key, prefix)]
        for key in catalogue.comparisons
    }
    there = {key: files for key, files in paths.items() if all(map(Path.exists, files))}
    return {key: max(file.stat().st_mtime for file in files) for key, files in there.items()}


def comparisons_asked(prefix: str) -> list[str]:
    return [x for x in catalogue.comparisons if plan.call.targets & {x, "reference"} and not prefix]


@ending_on_bad_input
def tuned_studies() -> list[str]:
    keys = (*catalogue.papers, *catalogue.comparisons)
    return [key for key in keys if catalogue.searches[key].own]


def external_results(w: Wildcards) -> list[str]:
    """Those that a rule has made, and not those that were put there by hand."""
    found = map(str, Path(root_folder(w), "results").glob("**/external/*"))
    return [path for path in found if plan.call.is_as_recorded(path, otherwise=False)]
