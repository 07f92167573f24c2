"""Pick the best point of each search, and put the winners into the paper's folder."""

from itertools import product
from pathlib import Path

from inpaintbench.files.locations import IS_CHECKOUT
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.judging.tuning import choose
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.planning.winners import write_winners


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    searches = [
        catalogue.file(
            layout.SEARCH, image, tier="", paper=w.paper, experiment=each.name, solver=solver.name
        )
        for each in catalogue.studies[w.paper].experiments.values()
        for image, solver in product(each.images, each.searched)
    ]
    return Job({"paper": w.paper}, {"searches": searches})


RULE = Rule(plan, [layout.TUNED], is_local=True)


def main(paper: str, searches: list[Path], output: Path) -> None:
    study = Study(paper)
    winners = choose(read_rows(searches), study.winners)
    # Not a declared output: Snakemake deletes those before a job, and when it fails.
    if IS_CHECKOUT and winners != study.winners:
        write_winners(study.file("tuned.csv"), winners)
        print("updated", study.file("tuned.csv"))
    write_winners(output, winners)
