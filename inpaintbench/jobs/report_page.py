"""Write the report on the papers."""

import shutil
from pathlib import Path
from typing import Any

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.page import TEMPLATES, Page
from inpaintbench.suite.showing.summary import opening_sentence, readings_table


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    """The papers, and the other comparisons that are there. A report starts none of those."""
    extras = catalogue.extras
    products = {key: catalogue.products(key, w.tier) for key in (*catalogue.papers, *extras)}
    there = [key for key in extras if all(Path(path).exists() for path in products[key])]
    asked = [key for key in extras if catalogue.targets & {key, "reference"} and not w.tier]
    studies = [
        {
            "key": key,
            "title": study.paper.title,
            "outputs": {name: study.captions.get(name, "") for name in sorted(study.paper.outputs)},
        }
        for key, study in catalogue.studies.items()
        if key in (*catalogue.papers, *there, *asked)
    ]
    changed = max((Path(x).stat().st_mtime for key in there for x in products[key]), default=0)
    shown = ("experiments.py", "readings.yaml", "outcomes.csv")
    sources = [file for key in catalogue.papers for file in catalogue.studies[key].existing(*shown)]
    reads = {
        "scorecard": layout.SCORECARD[0],
        "findings": layout.FINDINGS,
        "overview": layout.OVERVIEW[0],
    }
    first = [path for key in (*catalogue.papers, *asked) for path in products[key]]
    return Job(
        {"studies": studies, "tier": w.tier, "extras_changed": changed},
        {name: pattern.format(tier=w.tier) for name, pattern in reads.items()},
        [*TEMPLATES, *sources],
        after=first if w.tier else [*first, layout.AGREEMENT],
    )


RULE = Rule(plan, [layout.REPORT], is_local=True)


def main(
    studies: list[dict[str, Any]],
    tier: str,
    extras_changed: float,
    scorecard: Path,
    findings: Path,
    overview: Path,
    output: Path,
) -> None:
    """`extras_changed` is there to make Snakemake run this again."""
    page, rows = Page(output, layout.REPORT.format(tier=tier), tier), read_rows([scorecard])
    sections = [page.section(**study, rows=rows) for study in studies]
    shutil.copy(overview, page.pictures)
    found = read_rows([findings])
    papers = [section | _paper(section, found) for section in sections if section["rows"]]
    agreement = "" if tier else (page.root / layout.AGREEMENT).read_text("utf-8").splitlines()[0]
    page.write(sections, papers, agreement)


def _paper(section: dict[str, Any], findings: list[Row]) -> dict[str, Any]:
    study = Study(section["key"])
    return {
        "sentence": opening_sentence(study, section["rows"]),
        "findings": [row for row in findings if row["paper"] == study.key],
        "readings": readings_table(study),
    }
