"""Keep this run's verdicts, tables and free pictures, and quote them in the docs."""

from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.targets import of_each_paper, of_study
from inpaintbench.suite.showing.quoting import pages, requoted
from inpaintbench.testsets.manifest import Manifest


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    # Not the agreement or the report: they read the reference.
    joined = (*layout.SCORECARD, layout.FINDINGS, layout.READINGS, layout.OVERVIEW[0])
    made = [*of_each_paper(catalogue), *(pattern.format(tier="") for pattern in joined)]
    made += [path for key in catalogue.extras for path in of_study(catalogue, key)]
    return Job(reads={"made": made})


# What it writes is committed, and so is no declared output: Snakemake would delete those.
RULE = Rule(plan, [], filed_as=layout.REFERENCE, is_local=True)


def main(made: list[Path], output: list[Path]) -> None:
    images = Manifest().images
    runs = read_rows(path for path in made if path.name == "scores.csv")
    lacking = sorted(
        {run["image"] for run in runs if run["stand_in"] and images[run["image"]].file}
    )
    require(
        not lacking, f"a reference needs the real images, and {', '.join(lacking)} are stand-ins"
    )

    reference, copies = Path(layout.REFERENCE), {}
    for path in made:
        if path.parent == reference.parent:
            copies[path] = reference / path.name
        elif path == Path(layout.OVERVIEW[0].format(tier="")):
            copies[path] = Path(layout.GALLERY, path.name)
        elif path.stem.startswith("table") and path.suffix != ".html":
            copies[path] = reference / path.parent.name / path.name
        elif path.parent.name == "leaderboard" and path.suffix == ".png":
            # Its images are the only ones that may be shown.
            copies[path] = Path(layout.GALLERY, f"leaderboard_{path.name}")
    for source, copy in copies.items():
        write_atomically(copy, source.read_bytes())
    for page in pages(Path()):
        if (text := requoted(page.read_text("utf-8"), reference)) != page.read_text("utf-8"):
            write_atomically(page, text)
            print("updated", page)
