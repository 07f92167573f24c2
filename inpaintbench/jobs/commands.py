"""From a job's command line to the call of its function."""

import argparse
import io
import json
import os
import sys
import traceback
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError
from inpaintbench.suite import job_settings as settings


class Options(argparse.Namespace):
    """All jobs take their options from these."""

    job: str
    name: str
    prefix: str
    root: Path
    started: Path
    images: Path
    problems: Path
    results: list[Path]
    first_stage: list[Path]
    tuned: list[Path]
    outcomes: list[Path]
    input: list[Path]
    output: list[Path]
    settings: list[dict[str, Any]]
    force: bool


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("inpaintbench-job", description="Run a job of the workflow.")
    add = parser.add_argument
    add("job", help="which program to run; `snakemake -np` shows each with its options")
    add("--name", help="of the figure, table, paper or module")
    add("--prefix", nargs="?", const="", default="", help="preview/ in a preview")
    add("--root", type=Path, default=Path(), help="the folder that holds results/")
    add("--started", type=Path, help="the file that says when the study was started")
    add("--images", type=Path, help="the list of a batch's images")
    add("--problems", type=Path, help="the list of a batch's problems")
    for name, meaning in {
        "results": "lists of stored files, and files of scores or trials",
        "first-stage": "the lists of the runs that a solver continues",
        "tuned": "the winners of an earlier search",
        "outcomes": "how the papers' claims and values fare under other readings",
        "input": "other files to read",
        "output": "the files to write",
    }.items():
        add(f"--{name}", type=Path, nargs="*", default=[], help=meaning)
    add("--settings", type=json.loads, nargs="*", default=[], help="JSON; see job_settings.py")
    add("--force", action="store_true", help="keep no stored record")
    return parser


def run_job(words: list[str], journal: int) -> int:
    """The exit status."""
    # Snakemake gives OpenMP and BLAS the rule's threads, but not these two.
    if threads := os.environ.get("OMP_NUM_THREADS"):
        os.environ["NUMBA_NUM_THREADS"] = os.environ["OPENCV_FOR_THREADS_NUM"] = threads
    sys.path.insert(0, str(Path.cwd()))  # for the helpers in a study folder
    from inpaintbench.suite.running.guard import use_journal

    use_journal(journal)
    if isinstance(sys.stdout, io.TextIOWrapper):  # names may have letters that the locale lacks
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        _call(_parser().parse_args(words, Options()))
    except InpaintbenchError as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        print(f"inpaintbench: {error}", file=sys.stderr)
        return 1
    return 0


def _call(o: Options) -> None:
    """Each job is imported when it is asked for, as most need few of the libraries."""
    given = o.settings[0] if o.settings else {}
    output, is_preview = o.output[0] if o.output else Path(), bool(o.prefix)
    match o.job:
        case "image":
            from inpaintbench.jobs.image import prepare_images

            prepare_images([settings.ImageSource(**x) for x in o.settings], output, o.force)
        case "compile_kernels":
            from inpaintbench.jobs.compile_kernels import compile_kernels

            compile_kernels(o.name, output)
        case "degrade":
            from inpaintbench.jobs.degrade import degrade

            degrade(settings.Cases(**given), o.images, o.started, output, o.force)
        case "restore":
            from inpaintbench.jobs.restore import restore

            run = settings.Run(**given)
            restore(run, o.images, o.problems, o.first_stage, o.tuned, output, o.force)
        case "export_problems":
            from inpaintbench.jobs.export_problems import export_problems

            export_problems(o.problems, output)
        case "export_inputs":
            from inpaintbench.jobs.export_inputs import export_inputs

            export_inputs(o.results, output)
        case "check_tuning":
            from inpaintbench.jobs.check_methods import check_tuning

            check_tuning(o.results, o.input, output)
        case "import_results":
            from inpaintbench.jobs.import_results import import_results

            import_results(settings.Run(**given), o.images, o.problems, o.input, output)
        case "search_grid":
            from inpaintbench.jobs.search_grid import search_grid

            search_grid(settings.Search(**given), o.images, o.started, output, o.force)
        case "choose_own_winners":
            from inpaintbench.jobs.choose_winners import choose_own_winners

            choose_own_winners(settings.Choice(**given), o.results, output)
        case "choose_winners":
            from inpaintbench.jobs.choose_winners import choose_winners

            choose_winners(settings.Choice(**given), o.results, o.tuned, output)
        case "score":
            from inpaintbench.jobs.score import score

            score(settings.Scoring(**given), o.images, o.problems, o.results, output)
        case "join":
            from inpaintbench.jobs.join import join

            join(o.input, output, by_picture=given.get("by_picture", False))
        case "figure":
            from inpaintbench.jobs.figure import plot_figure

            plot_figure(o.name, settings.View(**given), o.results, o.output)
        case "picture_figures":
            from inpaintbench.jobs.figure import plot_pictures

            folder = o.root / "paper_figures" / o.prefix / o.name
            plot_pictures(settings.View(**given), o.results, folder, output, o.force)
        case "table":
            from inpaintbench.jobs.table import write_table

            write_table(o.name, settings.View(**given), o.results, o.output)
        case "scenes":
            from inpaintbench.jobs.scenes import export_scenes

            export_scenes([settings.Scenes(**x) for x in o.settings], o.results, output)
        case "paper_scorecard":
            from inpaintbench.jobs.paper_scorecard import judge_paper

            judge_paper(o.name, is_preview, o.results, o.outcomes, *o.output)
        case "paper_readings":
            from inpaintbench.jobs.paper_readings import judge_readings

            judge_readings(o.name, is_preview, o.results, *o.output)
        case "scorecard":
            from inpaintbench.jobs.scorecard import join_scorecards

            join_scorecards(is_preview, o.input, *o.output)
        case "overview":
            from inpaintbench.jobs.overview import plot_overview

            plot_overview(is_preview, o.input[0], o.output)
        case "agreement":
            from inpaintbench.jobs.agreement import write_agreement

            write_agreement(o.results[0], o.input, output)
        case "report_page":
            from inpaintbench.jobs.report_page import write_report

            sections = [settings.Section(**x) for x in o.settings]
            write_report(sections, o.root, o.prefix, o.outcomes, output)
        case "benchmark_page":
            from inpaintbench.jobs.report_page import write_benchmark_page

            write_benchmark_page(settings.Section(**given), o.root, o.prefix, output)
        case "check_methods":
            from inpaintbench.jobs.check_methods import check_methods

            check_methods(o.results, o.input[0], o.root, output)
        case "single_file":
            from inpaintbench.jobs.check_methods import require_no_failure

            require_no_failure(o.results, o.root)
        case "commit":
            from inpaintbench.jobs.reference import commit

            commit(o.input, o.output)
        case "reference":
            from inpaintbench.jobs.reference import make_reference

            make_reference(o.input)
        case "clean":
            from inpaintbench.jobs.clean import clean

            clean(o.root, o.input)
        case _:
            raise InpaintbenchError(f"there is no job {o.job!r}; see workflow/rules/")
