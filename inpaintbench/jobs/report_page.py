"""Write the report on the papers, or on one benchmark of the user's."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.judging.fits import read_fits
from inpaintbench.suite.showing.foot import foot
from inpaintbench.suite.showing.paper_page import PaperPage
from inpaintbench.suite.showing.report import Report


def write_report(
    studies: Sequence[Section], root: Path, prefix: str, of_readings: Sequence[Path], output: Path
) -> None:
    report = Report(output.parent, root, prefix)
    tables = [read_rows([report.results / f"{x}.csv"]) for x in ("scorecard", "claims", "findings")]
    pages, papers, comparisons = list(map(report.gather, studies)), [], []
    for page in pages:
        rows, claims, findings = ([x for x in each if x["paper"] == page.key] for each in tables)
        shared = {"page": page, "pages": pages, "foot": foot([page.run])}
        if rows:
            fits = read_fits(*(x for x in of_readings if x.parts[-2:] == (page.key, "fits.csv")))
            papers.append(paper := PaperPage(page, rows, claims, findings, fits))
            report.write(page.key, "paper.html", paper=paper, **shared)
        else:
            comparisons.append(page)
            report.write(page.key, "comparison.html", **shared)
    report.copy("overview.png", "overview.pdf")
    agreement = "" if prefix else (report.results / "agreement.md").read_text("utf-8")
    report.write(
        output.stem,
        "index.html",
        pages=pages,
        papers=papers,
        comparisons=comparisons,
        agreement=agreement.partition("\n")[0],
        foot=foot(paper.page.run for paper in papers),
    )


def write_benchmark_page(benchmark: Section, root: Path, prefix: str, output: Path) -> None:
    report = Report(output.parent, root, prefix)
    page = report.gather(benchmark)
    report.write(output.stem, "comparison.html", page=page, pages=[], foot=foot([page.run]))
