"""Pick the best point of each search, and put the winners into the study's folder."""

from pathlib import Path

from inpaintbench.files.locations import IS_CHECKOUT
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.judging.tuning import OTHER_KIND, choose, pooled
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.planning.winners import write_winners


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    searches = [
        catalogue.file(
            layout.SEARCH, image, tier="", paper=w.paper, experiment=each.name, solver=solver.name
        )
        for each, solver in study.searches
        for image in each.images
    ]
    told = {"paper": w.paper, "folder": study.folder, "for_each_image": study.is_paper}
    return Job(told, {"searches": searches})


RULE = Rule(plan, [layout.TUNED], is_local=True)


def main(paper: str, folder: str, for_each_image: bool, searches: list[Path], output: Path) -> None:
    study = Study(paper, folder)
    trials = [row for row in read_rows(searches) if row["not_run"] != OTHER_KIND]
    winners = choose(trials if for_each_image else pooled(trials, "psnr"), study.winners)
    # Not a declared output: Snakemake deletes those before a job, and when it fails.
    if IS_CHECKOUT and winners != study.winners:
        write_winners(study.file("tuned.csv"), winners)
        print("updated", study.file("tuned.csv"))
    write_winners(output, winners)
