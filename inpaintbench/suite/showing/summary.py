"""Summarise a paper for the report and the docs, from its rows and its readings."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from inpaintbench.files.rows import Row
from inpaintbench.suite.describing.readings import ADOPTED, SOURCES, Point
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.judging.claims import NOT_COMPARABLE, OUTCOMES
from inpaintbench.suite.judging.fits import Fits, in_words
from inpaintbench.suite.judging.outcomes import VERBS
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS, changes_of
from inpaintbench.suite.showing.links import reading_anchor
from inpaintbench.suite.showing.tables import Table
from inpaintbench.wording import listed

VALUE_TALLY = (*VALUE_VERDICTS, "calibrated", NOT_COMPARABLE)
# A function that takes some words and the verdict that they count, and returns them as they are
# shown.
Link = Callable[[str, str], str]


@dataclass(frozen=True)
class ShownReading:
    """Hold what a page shows of one reading.

    `name` is that of the point for the adopted answer, and else `point=reading`.

    `changes` has each claim whose outcome it changes, with that outcome.
    """

    name: str
    status: str
    answer: str
    evidence: str
    changes: Sequence[tuple[Row, str]] = ()

    @property
    def anchor(self) -> str:
        """Return the reading's anchor on the page."""
        return reading_anchor(self.name)


def authors_and_topic(study: Study) -> tuple[str, str]:
    """Split a title like "Li and Zeng (2016). A new framework.". Without authors, use the key."""
    authors, _, topic = study.paper.title.partition(". ")
    return (authors, topic.rstrip(".")) if topic else (study.key, authors.rstrip("."))


def value_counts(rows: Iterable[Row]) -> Counter[str]:
    """Count the printed values among a scorecard's rows, by verdict."""
    return Counter(row["verdict"] for row in rows if row["metric"] != "claim")


def claim_counts(claims: Iterable[Row]) -> Counter[str]:
    """Count claims by outcome."""
    return Counter(claim["outcome"] for claim in claims)


def count_compared(values: Counter[str]) -> int:
    """Count the printed values that could be compared with ours."""
    return sum(values[verdict] for verdict in VALUE_VERDICTS)


def count_depending(claims: Iterable[Row]) -> int:
    """Count the claims whose outcome another reading changes."""
    return sum(bool(claim["depends_on"]) for claim in claims)


def tallies(rows: Sequence[Row], claims: Sequence[Row]) -> tuple[Table, Table]:
    """Count each paper's printed values by verdict, and its claims by outcome."""
    of_values, of_claims = [], []
    for paper in dict.fromkeys(row["paper"] for row in rows):
        values = value_counts(row for row in rows if row["paper"] == paper)
        own = [claim for claim in claims if claim["paper"] == paper]
        counts = [*(claim_counts(own)[x] for x in OUTCOMES), count_depending(own)]
        of_values.append([paper, *(str(values[verdict]) for verdict in VALUE_TALLY)])
        of_claims.append([paper, *map(str, counts)])
    return (
        Table("", ["Printed values", *VALUE_TALLY], [of_values]),
        Table("", ["Claims", *OUTCOMES, "depend on a reading"], [of_claims]),
    )


def _unlinked(words: str, verdict: str) -> str:
    return words


def values_in_words(rows: Sequence[Row], link: Link = _unlinked) -> str:
    """Say how many printed values match, and how many count neither for nor against the paper.

    `link` may turn the words for a verdict into a link.
    """
    counts = value_counts(rows)
    if not counts:
        return "The paper prints no scores."
    if not (compared := count_compared(counts)):
        return f"None of its {counts.total()} values can be compared."
    matching = link(f"{counts['matches']} of {compared} printed values match", "matches") + "."
    verbs = {
        "calibrated": ("is calibrated", "are calibrated"),
        NOT_COMPARABLE: VERBS[NOT_COMPARABLE],
    }
    rest = [link(f"{counts[x]} {verbs[x][counts[x] > 1]}", x) for x in verbs if counts[x]]
    return f"{matching} Besides these, {listed(rest)}." if rest else matching


def claims_in_words(claims: Sequence[Row], link: Link = _unlinked) -> str:
    """Say how many claims have each outcome. `link` may turn the words for one into a link."""
    counts = claim_counts(claims)
    if not claims:
        return "No claim is checked."
    if counts[NOT_COMPARABLE] == len(claims) > 1:
        return f"None of its {len(claims)} claims can be compared."
    parts = [link(f"{counts[x]} {VERBS[x][counts[x] > 1]}", x) for x in OUTCOMES if counts[x]]
    if len(claims) == 1:
        return f"Its one claim {VERBS[claims[0]['outcome']][0]}."
    return f"Of {len(claims)} claims, {listed(parts)}."


def readings_of(point: Point, claims: Sequence[Row], fits: Fits) -> list[ShownReading]:
    """List what a page shows of a point's adopted answer, and then of the others."""
    evidence = in_words(fits.get((point.name, ADOPTED)))
    status = f"Adopted, from {SOURCES[point.source]}"
    shown = [ShownReading(point.name, status, point.adopted, evidence)]
    for other in point.others:
        name, fit = f"{other.point}={other.name}", fits.get((other.point, other.name))
        changes = [(x, changes_of(x)[name]) for x in claims if name in changes_of(x)]
        status = "Ruled out" if fit and fit["ruled_out_by"] else "Possible"
        evidence = in_words(fit, other.contradicted)
        shown.append(ShownReading(name, status, other.answer, evidence, changes))
    return shown


def claims_table(claims: Sequence[Row], caption: str) -> Table:
    """Tabulate a paper's claims with their outcomes and evidence."""
    body = [
        [x["section"], x["claim"], x["outcome"], x["otherwise"], x["evidence"] or x["note"]]
        for x in claims
    ]
    headings = ["Section", "Claim", "Outcome", "Under other readings", "Evidence"]
    return Table(caption, headings, [body])
