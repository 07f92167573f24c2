"""Quote the papers' results in the docs. A filter `column=a,b` keeps the rows that match."""

from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.claims import NOT_COMPARABLE, claims_file
from inpaintbench.suite.judging.outcomes import VERBS
from inpaintbench.suite.showing.summary import (
    authors_and_topic,
    claim_counts,
    claims_in_words,
    count_compared,
    count_depending,
    value_counts,
    values_in_words,
)
from inpaintbench.suite.showing.tables import Table, as_markdown
from inpaintbench.testsets.manifest import Manifest


def glance(reference: Path) -> str:
    """Tabulate the verdicts of all papers, each with a link to its page."""
    headings = ["Paper", "Main claim", "Values that match", "Calibrated", "Not comparable"]
    headings += ["Claims that hold", "Tie", "Mixed", "Fail"]
    lines = [f"| {' | '.join(headings)} |", "|:--|:--|" + "--:|" * (len(headings) - 2)]
    for key in (x for x in _distinct(_rows(reference), "paper") if x in built_in_papers()):
        values, own = value_counts(_rows(reference, paper=key)), _claims(reference, key)
        compared, study = count_compared(values), built_in_papers()[key]
        caveat = f". *{study.summary['caveat']}*" if study.summary["caveat"] else ""
        cells = [
            f"[{key}](docs/{key}.md): {authors_and_topic(study)[1]}{caveat}",
            ", ".join(x["outcome"] for x in own if x["claim"] in _main_claims(key)),
            f"{values['matches']} of {compared}" if compared else "none printed",
            *(str(values[verdict]) for verdict in ("calibrated", NOT_COMPARABLE)),
            *(str(claim_counts(own)[x]) for x in ("holds", "tie", "mixed", "fails")),
        ]
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def idea(paper: str) -> str:
    """Quote a paper's idea."""
    return f"**The idea.** {built_in_papers()[paper].summary['idea']}"


def summary(reference: Path, paper: str) -> str:
    """Quote a paper's counts, then its main claims and those that are mixed or fail."""
    claims, main = _claims(reference, paper), _main_claims(paper)
    sentences = [values_in_words(_rows(reference, paper=paper)), claims_in_words(claims)]
    if count := count_depending(claims):
        sentences.append(f"Another reading of the paper changes {count} of these outcomes.")
    if caveat := built_in_papers()[paper].summary["caveat"]:
        sentences.append(f"**{caveat}**")

    def line(claim: Row) -> str:
        opening = "The main claim" if claim["claim"] in main else "The claim"
        fate = f'- {opening} "{claim["claim"]}" **{VERBS[claim["outcome"]][0]}**'
        return fate + (", but not under every reading." if claim["depends_on"] else ".")

    named = [x for x in claims if x["claim"] in main]
    named += [x for x in claims if x["outcome"] in ("mixed", "fails") and x not in named]
    return "\n".join([" ".join(sentences), "", *map(line, named)])


def values(reference: Path, down: str, across: str, **filters: str) -> str:
    """Tabulate values as "reproduced (published)", with the verdict unless they match."""
    rows, named = _rows(reference, **filters), Manifest().title_of
    cells = {
        (x[down], x[across]): f"{x['reproduced']} ({x['published']})"
        + ("" if x["verdict"] == "matches" else f", {x['verdict']}")
        for x in rows
    }
    require(len(cells) == len(rows), f"several values share a cell under {filters}")
    columns = _distinct(rows, across)
    body = [
        [named(label), *(cells.get((label, column), "") for column in columns)]
        for label in _distinct(rows, down)
    ]
    return as_markdown(Table("", ["Ours (published)", *map(named, columns)], [body]))


def causes(paper: str) -> str:
    """Quote the causes of what differs in a paper."""
    return "\n\n".join(
        f"**{x['cause']}** {x['detail']}" for x in built_in_papers()[paper].summary["causes"]
    )


def findings(reference: Path, paper: str) -> str:
    """Quote a paper's findings, as a list."""
    rows = (row for row in read_rows([reference / "findings.csv"]) if row["paper"] == paper)
    return "\n".join(f"- **{row['finding']}.** {row['evidence']}" for row in rows)


def _rows(reference: Path, **filters: str) -> list[Row]:
    rows = read_rows([reference / "scorecard.csv"])
    for column, patterns in filters.items():
        rows = [r for r in rows if any(fnmatchcase(r[column], p) for p in patterns.split(","))]
    require(rows, f"no row of the reference matches {filters}")
    return rows


def _main_claims(paper: str) -> list[str]:
    return claims_file(built_in_papers()[paper])["claims"].main


def _claims(reference: Path, paper: str) -> list[Row]:
    return [row for row in read_rows([reference / "claims.csv"]) if row["paper"] == paper]


def _distinct(rows: Iterable[Row], column: str) -> list[str]:
    return list(dict.fromkeys(row[column] for row in rows))
