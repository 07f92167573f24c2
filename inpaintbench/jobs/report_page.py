"""Write the report: one page, and beside it a copy of every picture that it shows."""

import json
import shutil
from collections import Counter
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.files.version import __version__
from inpaintbench.suite.judging.verdicts import VERDICTS
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import EXTRAS, Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.summary import opening_sentence, readings_table


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    """The papers, and the other comparisons that are there. A report starts none of those."""
    products = {key: catalogue.products(key, w.tier) for key in (*catalogue.papers, *EXTRAS)}
    there = [key for key in EXTRAS if all(Path(path).exists() for path in products[key])]
    asked = [key for key in EXTRAS if catalogue.targets & {key, "reference"} and not w.tier]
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
        [*sorted((WORKFLOW / "report").glob("page.*")), *sources],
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
    # Another workflow may have put a prefix before all paths.
    root = Path(output.as_posix().removesuffix(layout.REPORT.format(tier=tier)))
    rows, pictures = read_rows([scorecard]), output.parent / "pictures"
    shutil.rmtree(pictures, ignore_errors=True)
    sections = [_section(root, tier, pictures, rows, **study) for study in studies]
    shutil.copy(overview, pictures)
    found = read_rows([findings])
    papers = [section | _paper(section, found) for section in sections if section["rows"]]
    templates = Environment(
        loader=FileSystemLoader(WORKFLOW / "report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    page = templates.get_template("page.html").render(
        sections=sections,
        papers=papers,
        scenes={section["key"]: section["scenes"] for section in sections},
        verdicts=VERDICTS,
        is_preview=bool(tier),
        agreement="" if tier else (root / layout.AGREEMENT).read_text("utf-8").splitlines()[0],
        version=__version__,
    )
    write_atomically(output, page)
    print("wrote", output)


def _paper(section: dict[str, Any], findings: list[Row]) -> dict[str, Any]:
    study = Study(section["key"])
    return {
        "sentence": opening_sentence(study, section["rows"]),
        "findings": [row for row in findings if row["paper"] == study.key],
        "readings": readings_table(study),
    }


def _section(
    root: Path,
    tier: str,
    pictures: Path,
    rows: list[Row],
    key: str,
    title: str,
    outputs: dict[str, str],
) -> dict[str, Any]:
    scenes = root / layout.SCENES.format(tier=tier, paper=key)
    shutil.copytree(scenes, pictures / key, ignore=shutil.ignore_patterns(".*", "*.json"))
    figures, tables = [], []
    for name, caption in outputs.items():
        where = {"tier": tier, "paper": key, "figure": name, "table": name}
        number = int(name.lstrip("figtable"))
        if name.startswith("fig"):
            copy = shutil.copy(root / layout.FIGURE[0].format(**where), pictures / key)
            with Image.open(copy) as picture:
                figures.append(
                    {"name": name, "number": number, "caption": caption, "size": picture.size}
                )
        else:
            fragment = (root / layout.TABLE[-1].format(**where)).read_text("utf-8")
            tables.append({"number": number, "html": fragment})
    own = [row for row in rows if row["paper"] == key]
    return {
        **{"key": key, "title": title, "figures": figures, "tables": tables, "rows": own},
        "counts": Counter(row["verdict"] for row in own),
        "scenes": json.loads((scenes / "index.json").read_bytes()),
    }
