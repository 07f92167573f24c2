"""Write one table from stored results."""

from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.files.atomic import write_atomically
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Exhibit, Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import module_in
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.latex import as_latex
from inpaintbench.suite.showing.tables import as_csv, as_html, as_markdown

_FORMATS = {".csv": as_csv, ".md": as_markdown, ".tex": as_latex, ".html": as_html}


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    experiments, guests = study.sources_of(w.table)
    told = {"folder": study.folder, "name": w.table, "preview": bool(w.tier)}
    declared = catalogue.parts(Metric, w).declared
    metrics = [
        {"name": name} | {x: declared(name, x) for x in ("label", "higher_is_better", "decimals")}
        for name in study.table_metrics
    ]
    return Job(
        told | {"guests": [guest.name for guest in guests], "metrics": metrics},
        catalogue.results(w, experiments, guests),
        study.existing("tables.py", "published.csv"),
    )


RULE = Rule(
    plan,
    layout.TABLE,
    exhibit=Exhibit(layout.TABLE[-1], "table.rst", "{paper}", {"output": "{table}"}),
)


def main(
    folder: str,
    name: str,
    guests: list[str],
    metrics: list[dict[str, Any]],
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    results = Results(images, problems, runs, scores, preview, guests, metrics=metrics)
    table = getattr(module_in(folder, "tables"), name)(results)
    for path in output:
        write_atomically(path, _FORMATS[path.suffix](table, results.tuning + results.caveats))
        print("wrote", path)
