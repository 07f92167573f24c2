"""Join the scores of a paper or benchmark."""

from pathlib import Path

from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    scores = catalogue.files(layout.BATCH_SCORES, w, study.paper.experiments)
    scores += catalogue.files(layout.GUEST_SCORES, w, study.open_experiments, study.guests)
    return Job({"pictures": list(study.files)}, {"scores": scores})


RULE = Rule(plan, [layout.SCORES])


def main(pictures: list[str], scores: list[Path], output: Path) -> None:
    """Batches mix the user's `pictures`; here they get their order back."""
    places = {name: place for place, name in enumerate(pictures)}
    write_rows(output, sorted(read_rows(scores), key=lambda row: places.get(row["image"], 0)))
    print("joined", *scores)
