"""Pick the best point of each search, and put the winners into the paper's folder."""

import json
from collections import defaultdict
from itertools import product
from pathlib import Path

from inpaintbench.files.locations import IS_CHECKOUT
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.planning.winners import Winners, write_winners

# The last printed digit. Without ties, a baseline would be made slow for no visible gain.
TIE_DB = 0.01


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    searches = [
        layout.SEARCH.format(paper=w.paper, experiment=each.name, image=image, solver=solver.name)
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


def choose(trials: list[dict[str, str]], earlier: Winners) -> Winners:
    """The best PSNR wins; of those that tie with it, the one with the fewest iterations."""
    searches = defaultdict(list)
    for trial in sorted(trials, key=lambda row: -float(row["psnr"])):
        searches[trial["image"], trial["case"], trial["solver"]].append(trial)
    winners: Winners = {}
    for key, ranked in searches.items():
        ties = [row for row in ranked if float(row["psnr"]) >= float(ranked[0]["psnr"]) - TIE_DB]
        point = json.loads(min(ties, key=lambda row: int(row["iterations"]))["parameters"])
        # What was found on the real image is worth more than a search on its stand-in.
        keep = ranked[0]["stand_in"] and earlier.get(key, {}).keys() == point.keys()
        winners[key] = earlier[key] if keep else point
    return winners
