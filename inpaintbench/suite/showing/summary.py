"""What the report and the docs say about a paper as a whole, from its rows and its readings."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from inpaintbench.files.rows import Row
from inpaintbench.suite.judging.outcomes import Outcomes, claim_of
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


def opening_sentence(study: Study, rows: Sequence[Row], outcomes: Outcomes) -> str:
    """How its main claim fares, then all its claims, then its printed values."""
    counts = Counter(row["verdict"] for row in rows)
    clauses = [
        _main_claim(study, rows, outcomes),
        _tally(counts, CLAIM_VERDICTS, "claims that can be judged"),
        _tally(counts, VALUE_VERDICTS, "printed values that can be compared"),
    ]
    said = [f"{each[0].upper()}{each[1:]}." for each in clauses if each]
    return " ".join(said) or "Nothing in this run can be compared with it."


def _main_claim(study: Study, rows: Sequence[Row], outcomes: Outcomes) -> str:
    """As we read the paper, and then whether other readings turn it."""
    statement = study.paper.main_claim
    checks = [x for x in rows if x["published"] == statement and x["verdict"] in CLAIM_VERDICTS]
    turned = [row for row in checks if row["verdict"] == "depends"]
    adopted = Counter(
        outcomes[claim_of(row)][0]["adopted"] if row in turned else row["verdict"] for row in checks
    )
    ways = [
        _VERBS[verdict][0] + f" in {adopted[verdict]}" * (len(checks) > 1)
        for verdict in CLAIM_VERDICTS
        if adopted[verdict]
    ]
    if not ways:
        return ""
    fares = listed(ways) + f" of {len(checks)} checks" * (len(checks) > 1)
    if turned:
        what = "that" if len(checks) == 1 else f"{len(turned)} of these"
        fares += f" as we read the paper, though other readings change {what}"
    return f'its main claim, "{statement}", {fares}'


def _tally(counts: Mapping[str, int], verdicts: Sequence[str], what: str) -> str:
    parts = [f"{counts[x]} {_VERBS[x][counts[x] > 1]}" for x in verdicts if counts[x]]
    return f"of {sum(counts[x] for x in verdicts)} {what}, {listed(parts)}" if parts else ""


def readings_table(study: Study, outcomes: Outcomes) -> Table:
    """A block for each open point: the adopted answer, then the others and what they turn."""
    turned: dict[tuple[str, str], list[Row]] = defaultdict(list)
    for others in outcomes.values():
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
