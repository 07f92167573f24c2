"""Write the report: a first page, and one for each paper and comparison."""

from inpaintbench.jobs.options import FILE, JSONS, TEXT, parse
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.showing.foot import foot
from inpaintbench.suite.showing.paper_page import write_page
from inpaintbench.suite.showing.report import Report


def main(words: list[str]) -> None:
    """Run the job `report_page` with the options that its rule passes."""
    given = parse(words, settings=JSONS, root=FILE, prefix=TEXT, output=FILE)
    report = Report(given.output.parent, given.root, given.prefix)
    sections = [Section(**each) for each in given.settings]
    pages, papers, comparisons = list(map(report.gather, sections)), [], []
    for section, page in zip(sections, pages, strict=True):
        if paper := write_page(report, section.key, section, page, pages):
            papers.append(paper)
        else:
            comparisons.append(page)
    report.copy("overview.png", "overview.pdf")
    agreement = "" if given.prefix else (report.results / "agreement.md").read_text("utf-8")
    report.write(
        given.output.stem,
        "index.html",
        pages=pages,
        papers=papers,
        comparisons=comparisons,
        agreement=agreement.partition("\n")[0],
        foot=foot(paper.page.run for paper in papers),
    )
