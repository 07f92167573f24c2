"""What the report and the docs say about a paper as a whole, from its rows and its readings."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from inpaintbench.files.rows import Row
from inpaintbench.suite.judging.outcomes import read_outcomes
from inpaintbench.suite.judging.readings import SOURCES, Alternative
from inpaintbench.suite.judging.verdicts import CLAIM_VERDICTS, VALUE_VERDICTS
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.tables import Table
from inpaintbench.suite.showing.wording import listed

# For one row, and for several.
_VERBS = {
    "matches": ("matches", "match"),
    "higher": ("is higher", "are higher"),
    "lower": ("is lower", "are lower"),
    "holds": ("holds", "hold"),
    "tie": ("is a tie", "are ties"),
    "depends": ("depends on the reading", "depend on the reading"),
    "fails": ("fails", "fail"),
}


def opening_sentence(study: Study, rows: Sequence[Row]) -> str:
    """How its main claim fares, then all its claims, then its printed values."""
    counts = Counter(row["verdict"] for row in rows)
    main = [row["verdict"] for row in rows if row["published"] == study.paper.main_claim]
    clauses = [
        _tally(counts, CLAIM_VERDICTS, "claims that can be judged"),
        _tally(counts, VALUE_VERDICTS, "printed values that can be compared"),
    ]
    if fared := [verdict for verdict in CLAIM_VERDICTS if verdict in main]:
        ways = (
            _VERBS[each][0] + (f" in {main.count(each)} of {len(main)} checks" * (len(main) > 1))
            for each in fared
        )
        clauses.insert(0, f'its main claim, "{study.paper.main_claim}", {listed(ways)}')
    sentence = "; ".join(filter(None, clauses)) or "nothing in this run can be compared with it"
    return f"{sentence[0].upper()}{sentence[1:]}."


def _tally(counts: Mapping[str, int], verdicts: Sequence[str], what: str) -> str:
    parts = [f"{counts[x]} {_VERBS[x][counts[x] > 1]}" for x in verdicts if counts[x]]
    return f"of {sum(counts[x] for x in verdicts)} {what}, {listed(parts)}" if parts else ""


def readings_table(study: Study) -> Table:
    """A block for each open point: the adopted answer, then the others and what they turn."""
    turned: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for others in read_outcomes(study.file("outcomes.csv")).values():
        for row in others:
            if row["verdict"] != row["adopted"]:
                turned[row["point"], row["reading"]].append(row)

    def other_row(other: Alternative) -> list[str]:
        turns = Counter(
            f"{row['published']} ({row['adopted']} → {row['verdict']})"
            for row in turned[other.point, other.name]
        )
        texts = (text + f", {count} times" * (count > 1) for text, count in turns.items())
        return ["", f"{other.point}={other.name}", other.answer, "; ".join(texts) or "None"]

    blocks = [
        [
            [point.question, f"Adopted: {SOURCES[point.source]}", point.adopted, ""],
            *map(other_row, point.others),
        ]
        for point in study.points
    ]
    headings = ("Open point", "Reading", "Answer", "Verdicts that turn")
    return Table("", [("", heading) for heading in headings], blocks)
