"""Join the papers' scorecards, as CSV and as a page to read, and their claims and findings."""

from collections.abc import Sequence
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import Row, read_rows, write_rows
from inpaintbench.suite.judging.verdicts import CLAIM_COLUMNS, COLUMNS, FINDING_COLUMNS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.summary import claims_table, tallies
from inpaintbench.suite.showing.tables import Table, as_markdown, ungrouped


def join_scorecards(
    preview: bool, tables: Sequence[Path], sheet: Path, page: Path, claimed: Path, found: Path
) -> None:
    """`tables` are the scorecards, the claims and the findings of the papers."""

    def joined(output: Path) -> list[Row]:
        return read_rows(path for path in tables if path.name == output.name)

    rows, claims = joined(sheet), joined(claimed)
    counts = "\n".join(map(as_markdown, tallies(rows, claims)))
    parts = ["# Scorecard of a preview\n" if preview else "# Scorecard\n", counts]
    for key in dict.fromkeys(row["paper"] for row in rows):
        own = [[row[column] for column in COLUMNS[1:]] for row in rows if row["paper"] == key]
        table = Table("Every value and check.", ungrouped(COLUMNS[1:]), [own])
        sentences = claims_table([x for x in claims if x["paper"] == key], Study(key).paper.title)
        parts += [f"## {key}\n", as_markdown(sentences), as_markdown(table)]
    write_rows(found, joined(found), FINDING_COLUMNS)
    write_rows(claimed, claims, CLAIM_COLUMNS)
    write_rows(sheet, rows)
    write_atomically(page, "\n".join(parts))
    print(counts)
