"""The tables of the docs that are generated from the reference run.

Each stands between `<!-- reference: KIND ARGUMENTS -->` and `<!-- end -->`, where KIND is a
function of this module. An argument `column=a,b` keeps the rows that match one of the patterns.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.judging.outcomes import Outcomes, read_outcomes
from inpaintbench.suite.judging.verdicts import VERDICTS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.summary import opening_sentence, readings_table
from inpaintbench.suite.showing.tables import Table, as_markdown

_BLOCK = re.compile(r"^(<!-- reference: (.+?) -->\n).*?^(<!-- end -->)", re.MULTILINE | re.DOTALL)


def pages(root: Path) -> list[Path]:
    return [*root.glob("README.md"), *sorted(root.glob("docs/*.md"))]


def requoted(text: str, reference: Path) -> str:
    def quoted(block: re.Match[str]) -> str:
        kind, *arguments = block[2].split()
        settings = dict(argument.split("=") for argument in arguments)
        return f"{block[1]}\n{_KINDS[kind](reference, **settings).strip()}\n\n{block[3]}"

    return _BLOCK.sub(quoted, text)


def verdict_counts(rows: Sequence[Row], caption: str = "") -> Table:
    counts = Counter((row["paper"], row["verdict"]) for row in rows)
    body = [
        [paper, *(str(counts[paper, verdict]) for verdict in VERDICTS)]
        for paper in _distinct(rows, "paper")
    ]
    return Table(caption, [("", heading) for heading in ("paper", *VERDICTS)], [body])


def glance(reference: Path) -> str:
    """A line for each paper, with a link to its page."""
    lines = [
        "| Paper | Printed values that match | Claims that hold | Tie | Depend | Fail |",
        "|:--|" + "--:|" * 5,
    ]
    for key in _distinct(_rows(reference), "paper"):
        counts = Counter(row["verdict"] for row in _rows(reference, paper=key))
        compared = sum(counts[verdict] for verdict in ("matches", "higher", "lower"))
        matching = f"{counts['matches']} of {compared}" if compared else "none printed"
        topic = Study(key).paper.title.partition("). ")[2].rstrip(".")
        cells = [matching, *(str(counts[x]) for x in ("holds", "tie", "depends", "fails"))]
        lines.append(f"| [{key}](docs/{key}.md): {topic} | {' | '.join(cells)} |")
    return "\n".join(lines)


def summary(reference: Path, paper: str) -> str:
    return opening_sentence(Study(paper), _rows(reference, paper=paper), _outcomes(paper))


def findings(reference: Path, paper: str) -> str:
    rows = [row for row in read_rows([reference / "findings.csv"]) if row["paper"] == paper]
    columns = ["finding", "image", "case", "evidence"]
    return _markdown(columns, [[row[column] for column in columns] for row in rows])


def readings(reference: Path, paper: str) -> str:
    return as_markdown(readings_table(Study(paper), _outcomes(paper)))


def table(reference: Path, of: str) -> str:
    return (reference / f"{of}.md").read_text("utf-8")


def values(reference: Path, down: str, across: str, **filters: str) -> str:
    """Each as reproduced (published), marked unless it matches."""
    rows = _rows(reference, **filters)
    cells = {
        (" ".join(row[name] for name in down.split(",")), row[across]): (
            f"{row['reproduced']} ({row['published']}){_MARKS.get(row['verdict'], '')}"
        )
        for row in rows
    }
    require(len(cells) == len(rows), f"several values share a cell under {filters}")
    columns = _distinct(rows, across)
    body = [
        [label, *(cells.get((label, column), "") for column in columns)]
        for label in dict.fromkeys(label for label, _ in cells)
    ]
    return _markdown(["reproduced (published)", *columns], body)


def claims(reference: Path, show: str = "", **filters: str) -> str:
    rows = _rows(reference, metric="claim", **filters)
    columns = ["published", *filter(None, show.split(",")), "reproduced", "verdict"]
    headings = ["section", "claim", *columns[1:-2], "evidence", "verdict"]
    sections = (row["item"].partition("+")[0].removeprefix("section") for row in rows)
    body = [[x, *(row[c] for c in columns)] for x, row in zip(sections, rows, strict=True)]
    return _markdown(headings, body)


_KINDS: dict[str, Callable[..., str]] = {
    kind.__name__: kind for kind in (glance, summary, table, values, claims, findings, readings)
}
_MARKS = {
    "higher": " ↑",
    "lower": " ↓",
    "calibrated": ", calibrated",
    "not comparable": ", not comparable",
}


def _rows(reference: Path, **filters: str) -> list[Row]:
    rows = read_rows([reference / "scorecard.csv"])
    for column, patterns in filters.items():
        rows = [r for r in rows if any(fnmatchcase(r[column], p) for p in patterns.split(","))]
    require(rows, f"no row of the reference matches {filters}")
    return rows


def _outcomes(paper: str) -> Outcomes:
    return read_outcomes(Study(paper).file("outcomes.csv"))


def _distinct(rows: Iterable[Row], column: str) -> list[str]:
    return list(dict.fromkeys(row[column] for row in rows))


def _markdown(headings: Sequence[str], body: list[list[str]]) -> str:
    return as_markdown(Table("", [("", heading) for heading in headings], [body]))
