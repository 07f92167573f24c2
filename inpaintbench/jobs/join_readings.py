"""Join the readings of all papers."""

from pathlib import Path

from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    return Job(reads={"readings": catalogue.of_each_paper(layout.PAPER_READINGS, w.tier)})


RULE = Rule(plan, [layout.READINGS])


def main(readings: list[Path], output: Path) -> None:
    write_rows(output, read_rows(readings))
    print("joined", *readings)
