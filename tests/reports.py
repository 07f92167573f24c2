"""Writes a report with a preview's pictures and the reference's verdicts."""

import shutil

from project import ROOT

from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.jobs import report_page
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.planning.views import Views

PAPERS, REFERENCE = built_in_papers(), ROOT / "results/reference"


def written(previewed, root):
    shutil.copytree(REFERENCE, root / "results", ignore=shutil.ignore_patterns(*PAPERS))
    (root / "results/agreement.md").write_text("It agrees.")
    (root / "paper_figures").symlink_to(previewed.path / "paper_figures/preview")
    for key in PAPERS:
        shutil.copytree(
            previewed.path / f"results/preview/{key}/scenes", root / f"results/{key}/scenes"
        )
        for name in ("scorecard.csv", "claims.csv", "findings.csv"):
            rows = [row for row in read_rows([REFERENCE / name]) if row["paper"] == key]
            write_rows(root / "results" / key / name, rows)
    views = Views(Catalogue(merge_config({}, None)))
    sections = [views.section(key, str(study.file("fits.csv"))) for key, study in PAPERS.items()]
    words = ["--root", str(root), "--output", str(root / "results/report/index.html")]
    return lambda: report_page.main([*words, "--settings", *sections])
