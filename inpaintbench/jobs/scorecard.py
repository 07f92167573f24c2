"""Join the papers' scorecards, as CSV and as a page to read, and their claims and findings."""

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.jobs.options import FILE, FILES, JSON, TEXT, parse
from inpaintbench.suite.judging.verdicts import CLAIM_COLUMNS, COLUMNS, FINDING_COLUMNS
from inpaintbench.suite.showing.summary import claims_table, tallies
from inpaintbench.suite.showing.tables import Table, as_markdown, as_markdown_text


def main(words: list[str]) -> None:
    """Run the job `scorecard` with the options that its rule passes."""
    given = parse(
        words,
        prefix=TEXT,
        titles=JSON,
        caveats=JSON,
        scorecards=FILES,
        claims=FILES,
        findings=FILES,
        all_rows=FILE,
        page=FILE,
        all_claims=FILE,
        all_findings=FILE,
    )
    rows, claims = read_rows(given.scorecards), read_rows(given.claims)
    counts = "\n".join(map(as_markdown, tallies(rows, claims)))
    counts += "".join(
        f"\n{as_markdown_text(f'{key}: {x}')}\n" for key, x in given.caveats.items() if x
    )
    parts = ["# Scorecard of a preview\n" if given.prefix else "# Scorecard\n", counts]
    for key in dict.fromkeys(row["paper"] for row in rows):
        own = [[row[column] for column in COLUMNS[1:]] for row in rows if row["paper"] == key]
        table = Table("Every value and check.", COLUMNS[1:], [own])
        sentences = claims_table([x for x in claims if x["paper"] == key], given.titles[key])
        parts += [f"## {key}\n", as_markdown(sentences), as_markdown(table)]
    write_rows(given.all_findings, read_rows(given.findings), FINDING_COLUMNS)
    write_rows(given.all_claims, claims, CLAIM_COLUMNS)
    write_rows(given.all_rows, rows, COLUMNS)
    write_atomically(given.page, "\n".join(parts))
    print(counts)
