"""Write the report on the papers, or on one benchmark of the user's."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.page import Page
from inpaintbench.suite.showing.summary import opening_sentence, readings_table


def write_report(
    studies: Sequence[Section], root: Path, prefix: str, outcomes: Sequence[Path], output: Path
) -> None:
    page = Page(output, root, prefix)
    rows, findings = (read_rows([page.results / x]) for x in ("scorecard.csv", "findings.csv"))
    sections, papers = [page.section(study, rows) for study in studies], []
    shutil.copy(page.figures / "overview.png", page.pictures)
    for section in (each for each in sections if each["rows"]):
        study = Study(section["key"])
        own = read_outcomes(*(path for path in outcomes if path.parent.name == study.key))
        more = {
            "sentence": opening_sentence(study, section["rows"], own),
            "findings": [row for row in findings if row["paper"] == study.key],
            "readings": readings_table(study, own),
        }
        papers.append(section | more)
    agreement = "" if prefix else (page.results / "agreement.md").read_text("utf-8").splitlines()[0]
    page.write(sections, papers, agreement)


def write_benchmark_page(benchmark: Section, root: Path, prefix: str, output: Path) -> None:
    page = Page(output, root, prefix)
    page.write([page.section(benchmark)])
