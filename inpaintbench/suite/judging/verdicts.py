"""Give a reproduced value, or a claim, its verdict."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from fnmatch import fnmatchcase
from pathlib import Path
from statistics import fmean, stdev
from typing import Any

from inpaintbench.files.rows import Row
from inpaintbench.files.typed_tables import read_typed
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.judging.claims import NOT_COMPARABLE, Check, Claim
from inpaintbench.suite.judging.outcomes import (
    VERBS,
    Outcomes,
    check_of,
    how_it_fares,
    reading_of,
    under_readings,
)
from inpaintbench.suite.judging.rankings import Outcome
from inpaintbench.wording import listed

COLUMNS = (
    *("paper", "item", "image", "case", "method", "metric"),
    *("published", "reproduced", "spread", "verdict", "note", "outcome"),
)
CLAIM_COLUMNS = (
    *("paper", "claim", "outcome", "depends_on", "otherwise", "changes"),
    *("section", "words", "item", "checks", "evidence", "note"),
)
FINDING_COLUMNS = ("paper", "image", "case", "method", "finding", "evidence", "note")
VALUE_VERDICTS = ("matches", "higher", "lower")

# These tolerances are never widened.
ABSOLUTE_TOLERANCE = {"psnr": 0.5, "snr": 0.5, "gain": 0.5, "ssim": 0.02}
RELATIVE_TOLERANCE = {"iterations": 0.25, "ratio": 0.25}

_DECIMALS = {"ssim": 4, "iterations": 1, "seconds": 3}
UNEXPLAINED = "The cause is not known."
TIMED = "This rests on timings, which vary from run to run."
_USUAL_NOTES = {"matches": "", "holds": "", "tie": "The margin is too small to call."}
OTHER_MACHINE = "The paper timed its own programs on its own machine."


@dataclass(frozen=True)
class Place:
    """Say where a paper prints a value. `image` may join several names with `+`."""

    item: str
    image: str
    case: str
    method: str
    metric: str


@dataclass(frozen=True)
class Finding:
    """State something that was measured and that the paper does not claim. It gets no verdict.

    The words of its `conclusion` have to follow from the results, as those of its `evidence` do.
    """

    images: Sequence[str]
    case: str
    method: str
    conclusion: str
    evidence: str


def read_published(path: Path) -> list[tuple[Place, str]]:
    """Read each value as it is printed, with its place. A paper without the file prints none."""
    names = [each.name for each in fields(Place)]
    with mistakes_in(path):
        rows = read_typed(path, [*names, "published"], ["published"]) if path.exists() else []
    return [(Place(*(row[name] for name in names)), row["published"]) for row in rows]


def name_of(row: Row) -> str:
    """Name a printed value in a way that tells it from all others of its paper."""
    return " ".join(row[column] for column in ("image", "case", "method", "metric"))


def changes_of(claim: Row) -> dict[str, str]:
    """Map each reading that changes a row of claims.csv to the outcome that it gives."""
    return dict(change.split(":") for change in claim["changes"].split())


def compare(metric: str, published: float, reproduced: float) -> str:
    """Compare a reproduced value with the published one: `matches`, `higher` or `lower`."""
    if math.isnan(reproduced):
        raise ArithmeticError(f"a reproduced {metric} is NaN")
    if metric in RELATIVE_TOLERANCE:
        tolerance = RELATIVE_TOLERANCE[metric] * abs(published)
    else:
        tolerance = ABSOLUTE_TOLERANCE[metric]
    # The difference is rounded, so that one which prints as 0.5 is not 0.5000000000000036.
    if round(abs(reproduced - published) - tolerance, 9) <= 0:
        return "matches"
    return "higher" if reproduced > published else "lower"


@dataclass(frozen=True)
class Judge:
    """Make the rows of one paper's scorecard.

    `notes` are the entries of its `notes.yaml`. `stand_ins` maps images to a sentence on each.
    `outcomes` says how its checks fare under the other readings, and `calibrated` names the values
    that settled a point.
    """

    paper: str
    notes: Sequence[Mapping[str, Any]] = ()
    stand_ins: Mapping[str, str] = field(default_factory=dict)
    is_preview: bool = False
    outcomes: Outcomes = field(default_factory=dict)
    calibrated: Mapping[str, str] = field(default_factory=dict)

    def value(self, cell: Place, published: str, draws: Sequence[float]) -> Row:
        """Make the row of a printed value, given what each draw reproduced."""
        decimals = _DECIMALS.get(cell.metric, 2)
        row = self._row(**vars(cell), published=published, verdict=NOT_COMPARABLE)
        if draws:
            row["reproduced"] = f"{fmean(draws):.{decimals}f}"
            row["spread"] = f"{stdev(draws):.{decimals}f}" if len(draws) > 1 else ""
        if cell.metric == "seconds":
            return row | {"note": f"{OTHER_MACHINE} {TIMED}"}
        if cell.metric not in ABSOLUTE_TOLERANCE | RELATIVE_TOLERANCE:
            return row | {"note": f"No tolerance is set for the metric {cell.metric}."}
        if draws:
            row["verdict"] = compare(cell.metric, float(published), fmean(draws))
        if reason := self._why_not_comparable(cell.image.split("+")):
            return row | {"verdict": NOT_COMPARABLE, "note": reason}
        if point := self.calibrated.get(name_of(row)):
            note = f"This value helped to settle the open point {point}, so it proves nothing."
            return row | {"verdict": "calibrated", "note": note}
        return self._annotated(row)

    def check(self, claim: Claim, check: Check) -> Row:
        """Make the row of one check.

        Its verdict is its outcome, or `depends` if another reading changes that.
        """
        row = self._adopted(claim, check)
        others = self._others(row)
        if any(other["verdict"] != row["outcome"] for other in others):
            row["verdict"] = "depends"
        if row["verdict"] in ("fails", "depends"):
            readings = under_readings(row["outcome"], others)
            row["note"] = f"{claim.quotation} {readings} {row['note']}".strip()
        return row

    def claim(self, claim: Claim) -> Row:
        """Make the row of a claim: its outcome, and the points whose other readings change that."""
        rows = [self._adopted(claim, check) for check in claim.checks]
        outcome = claim.outcome(row["outcome"] for row in rows)
        under = [{reading_of(x): x["verdict"] for x in self._others(row)} for row in rows]
        changes = {}
        for reading in dict.fromkeys(reading for each in under for reading in each):
            pairs = zip(rows, under, strict=True)
            other = claim.outcome(each.get(reading, row["outcome"]) for row, each in pairs)
            if other != outcome:
                changes[reading] = other
        counts = Counter(row["outcome"] for row in rows)
        judged = [row for row in rows if row["outcome"] != NOT_COMPARABLE]
        return {
            "paper": self.paper,
            "claim": claim.statement,
            "outcome": outcome,
            "depends_on": _joined((reading.partition("=")[0] for reading in changes), "+"),
            "otherwise": f"It {how_it_fares(changes)}." if changes else "",
            "changes": " ".join(f"{reading}:{other}" for reading, other in changes.items()),
            "section": claim.section,
            "words": claim.words,
            "item": _joined((check.item or claim.item for check in claim.checks), "+"),
            "checks": listed(f"{counts[x]} {VERBS[x][counts[x] > 1]}" for x in VERBS if counts[x]),
            "evidence": _joined(row["reproduced"] for row in judged),
            "note": _each_sentence_once(row["note"] for row in judged)
            if judged
            else _why_unjudged(claim, rows),
        }

    def _adopted(self, claim: Claim, check: Check) -> Row:
        """Make a check's row under the adopted readings alone."""
        outcome = _outcome_of(check)
        row = self._row(
            item=claim.place_of(check),
            image="+".join(check.images),
            case=check.case,
            method="+".join(check.methods),
            metric="claim",
            published=claim.statement,
            reproduced=check.measured.evidence,
            verdict=outcome,
        )
        if check.reason:
            row |= {"reproduced": "", "verdict": NOT_COMPARABLE, "note": check.reason}
            return row | {"outcome": NOT_COMPARABLE}
        if reason := self._why_not_comparable(check.images):
            row |= {"verdict": NOT_COMPARABLE, "note": reason}
        else:
            row = self._annotated(row, check.measured.note)
        if row["verdict"] == NOT_COMPARABLE:
            row["note"] += _on_what_was_run(outcome)
        return row | {"outcome": row["verdict"]}

    def _others(self, row: Row) -> list[Row]:
        return [] if row["outcome"] == NOT_COMPARABLE else self.outcomes.get(check_of(row), [])

    def finding(self, finding: Finding) -> Row:
        """Make the row of a finding, with a note if it rests on a stand-in or a preview."""
        place = self.paper, "+".join(finding.images), finding.case, finding.method
        note = self._why_not_comparable(finding.images)
        cells = *place, finding.conclusion, finding.evidence, note
        return dict(zip(FINDING_COLUMNS, cells, strict=True))

    def _row(self, **cells: str) -> Row:
        return dict.fromkeys(COLUMNS, "") | {"paper": self.paper, **cells}

    def _why_not_comparable(self, images: Iterable[str]) -> str:
        if self.is_preview:
            return "This is a preview."
        return " ".join(note for image, note in self.stand_ins.items() if image in images)

    def _annotated(self, row: Row, on_draws: str = "") -> Row:
        fitting = [
            entry
            for entry in self.notes
            if all(_fits(row[column], wanted) for column, wanted in entry["where"].items())
        ]
        entry = next((entry for entry in fitting if "note" in entry), {})
        verdict = entry.get("verdict", row["verdict"])
        if verdict not in (row["verdict"], "calibrated", NOT_COMPARABLE):
            raise AssertionError(f"a note may not award the verdict {verdict!r}")
        note = entry.get("note", "" if on_draws else _USUAL_NOTES.get(verdict, UNEXPLAINED))
        timed = TIMED if any(entry.get("timed") for entry in fitting) else ""
        return row | {"verdict": verdict, "note": _each_sentence_once([on_draws, note, timed])}


def _joined(texts: Iterable[str], between: str = " ") -> str:
    """Join texts, leaving out empty and repeated ones."""
    return between.join(dict.fromkeys(filter(None, texts)))


def _each_sentence_once(notes: Iterable[str]) -> str:
    return _joined(x for note in notes for x in re.split(r'(?<=\.) (?=[A-Z"])', note))


def _on_what_was_run(outcome: str) -> str:
    return f" On what was run, it {VERBS[outcome][0]}."


def _why_unjudged(claim: Claim, rows: Sequence[Row]) -> str:
    """Give the reasons why no check of a claim counts, and the outcome that it would have had."""
    outcomes = [_outcome_of(check) for check in claim.checks if not check.reason]
    reasons = (
        row["note"].removesuffix(_on_what_was_run(_outcome_of(check)))
        for row, check in zip(rows, claim.checks, strict=True)
    )
    ending = _on_what_was_run(claim.outcome(outcomes)) if outcomes else ""
    return _each_sentence_once(reasons) + ending


def _outcome_of(check: Check) -> str:
    return Outcome(float(check.measured.holds)).name.lower()


def _fits(text: str, patterns: str | list[str]) -> bool:
    return any(
        fnmatchcase(text, x) for x in ([patterns] if isinstance(patterns, str) else patterns)
    )
