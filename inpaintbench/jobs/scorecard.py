"""Join the papers' scorecards, as CSV and as a page to read, and their findings."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.suite.judging.verdicts import COLUMNS, FINDING_COLUMNS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.quoting import verdict_counts
from inpaintbench.suite.showing.tables import Table, as_markdown


def join_scorecards(
    preview: bool, tables: Sequence[Path], sheet: Path, page: Path, found: Path
) -> None:
    """`tables` are the scorecards and the findings of the papers."""
    rows = read_rows(path for path in tables if path.name == sheet.name)
    findings = [path for path in tables if path.name == found.name]
    parts = [
        "# Scorecard of a preview\n" if preview else "# Scorecard\n",
        as_markdown(verdict_counts(rows, "Verdicts per paper.")),
    ]
    for key in dict.fromkeys(row["paper"] for row in rows):
        own = [[row[column] for column in COLUMNS[1:]] for row in rows if row["paper"] == key]
        table = Table(Study(key).paper.title, [("", heading) for heading in COLUMNS[1:]], [own])
        parts += [f"## {key}\n", as_markdown(table)]
    write_rows(found, read_rows(findings), FINDING_COLUMNS)
    write_rows(sheet, rows)
    write_atomically(page, "\n".join(parts))
    print(parts[1])
