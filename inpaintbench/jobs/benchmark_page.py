"""Write the report on one benchmark of the user's."""

from pathlib import Path

from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.showing.page import TEMPLATES, Page


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    outputs = {"table1": "", "table2": "", **study.captions}
    for image in study.shown:
        outputs[f"fig_{image}"] = f"{study.files[image].path.name}, in its first draw."
    some = (
        f"Figures and the viewer show the first {len(study.shown)} of {len(study.files)} pictures."
    )
    title = some if len(study.shown) < len(study.files) else ""
    told = {"key": w.paper, "tier": w.tier, "title": title, "outputs": outputs}
    return Job(told, sources=TEMPLATES, after=catalogue.products(w.paper, w.tier))


RULE = Rule(plan, [layout.BENCHMARK_REPORT], is_local=True)


def main(key: str, tier: str, title: str, outputs: dict[str, str], output: Path) -> None:
    page = Page(output, layout.BENCHMARK_REPORT.format(tier=tier, paper=key), tier)
    page.write([page.section(key, title, outputs)])
