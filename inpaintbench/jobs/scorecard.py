"""Join the papers' scorecards, as CSV and as a page to read, and their findings."""

from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.suite.judging.verdicts import COLUMNS, FINDING_COLUMNS
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Exhibit, Job, Rule, Wildcards
from inpaintbench.suite.showing.quoting import verdict_counts
from inpaintbench.suite.showing.tables import Table, as_markdown


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    titles = {key: catalogue.studies[key].paper.title for key in catalogue.papers}
    reads = {
        "scorecards": catalogue.of_each_paper(layout.PAPER_SCORECARD, w.tier),
        "findings": catalogue.of_each_paper(layout.PAPER_FINDINGS, w.tier),
    }
    return Job({"titles": titles, "preview": bool(w.tier)}, reads)


RULE = Rule(
    plan,
    [*layout.SCORECARD, layout.FINDINGS],
    exhibit=Exhibit(layout.SCORECARD[0], "scorecard.rst", "Scorecard"),
)


def main(
    titles: dict[str, str],
    preview: bool,
    scorecards: list[Path],
    findings: list[Path],
    output: list[Path],
) -> None:
    rows = read_rows(scorecards)
    parts = [
        "# Scorecard of a preview\n" if preview else "# Scorecard\n",
        as_markdown(verdict_counts(rows, "Verdicts per paper.")),
    ]
    for key, title in titles.items():
        own = [[row[column] for column in COLUMNS[1:]] for row in rows if row["paper"] == key]
        parts += [f"## {key}\n", _markdown(title, COLUMNS[1:], own)]
    sheet, page, found = output
    write_rows(found, read_rows(findings), FINDING_COLUMNS)
    write_rows(sheet, rows)
    write_atomically(page, "\n".join(parts))
    print(parts[1])


def _markdown(caption: str, headings: tuple[str, ...], rows: list[list[str]]) -> str:
    return as_markdown(Table(caption, [("", heading) for heading in headings], [rows]))
