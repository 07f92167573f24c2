"""Write the page of one study, as a report of its own."""

from inpaintbench.jobs.options import FILE, JSON, TEXT, parse
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.showing.paper_page import write_page
from inpaintbench.suite.showing.report import Report


def main(words: list[str]) -> None:
    """Run the job `benchmark_page` with the options that its rule passes."""
    given = parse(words, settings=JSON, root=FILE, prefix=TEXT, output=FILE)
    report, section = (
        Report(given.output.parent, given.root, given.prefix),
        Section(**given.settings),
    )
    write_page(report, given.output.stem, section, report.gather(section), pages=[])
