"""The rules by which a reproduced value, or a claim, gets its verdict."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from statistics import fmean, stdev
from typing import Any

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.judging.outcomes import Outcomes, claim_of, under_readings
from inpaintbench.suite.judging.rankings import Check, Outcome

COLUMNS = (
    *("paper", "item", "image", "case", "method", "metric"),
    *("published", "reproduced", "spread", "verdict", "note"),
)
FINDING_COLUMNS = ("paper", "image", "case", "method", "finding", "evidence", "note")
VALUE_VERDICTS, CLAIM_VERDICTS = (
    ("matches", "higher", "lower"),
    ("holds", "tie", "depends", "fails"),
)
VERDICTS = (*VALUE_VERDICTS, *CLAIM_VERDICTS, "calibrated", "not comparable")

# These never widen.
ABSOLUTE_TOLERANCE = {"psnr": 0.5, "snr": 0.5, "gain": 0.5, "ssim": 0.02}
RELATIVE_TOLERANCE = {"iterations": 0.25, "ratio": 0.25}

_DECIMALS = {"ssim": 4, "iterations": 1, "seconds": 3}
UNEXPLAINED = "The cause is not known."
TIMED = "This rests on timings, which vary from run to run."
_USUAL_NOTES = {
    "matches": "",
    "holds": "",
    "depends": "",
    "tie": "The margin is too small to call.",
}
OTHER_MACHINE = "The paper timed its own programs on its own machine."


@dataclass(frozen=True)
class Cell:
    """Where a paper prints a value. `image` may join several with `+`."""

    item: str
    image: str
    case: str
    method: str
    metric: str


@dataclass(frozen=True)
class Claim:
    """A statement of the paper's prose, checked on `images`. `evidence` gives the figures.

    `reason` says why it could not be checked, if so. `source` names the sentence.
    """

    item: str
    images: Sequence[str]
    case: str
    method: str
    statement: str
    holds: Outcome | bool
    evidence: str
    reason: str = ""
    source: str = ""


@dataclass(frozen=True)
class Sentence:
    """Where a paper makes a claim, a few of its `words` to find it by, and our `statement`."""

    section: str
    words: str
    statement: str

    def on(
        self,
        item: str,
        images: Sequence[str],
        case: str,
        method: str,
        check: Check,
        reason: str = "",
    ) -> Claim:
        """The claim, as checked on the figure or table `item`, which may be empty."""
        part = self.section if self.section == "abstract" else f"section{self.section}"
        speaker = "The abstract" if part == "abstract" else f"Section {self.section}"
        place, source = "+".join(filter(None, [part, item])), f'{speaker} says "{self.words}".'
        return Claim(place, images, case, method, self.statement, *check, reason, source)


@dataclass(frozen=True)
class Finding:
    """Something that we measured and the paper does not claim. It gets no verdict."""

    images: Sequence[str]
    case: str
    method: str
    subject: str
    evidence: str


def read_published(path: Path) -> list[tuple[Cell, str]]:
    """Each cell with its value as printed."""
    rows = [(row.pop("published"), row) for row in read_rows([path])]
    return [(Cell(**row), value) for value, row in rows]


def compare(metric: str, published: float, reproduced: float) -> str:
    """`matches`, `higher` or `lower`."""
    if math.isnan(reproduced):
        raise ArithmeticError(f"a reproduced {metric} is NaN")
    if metric in RELATIVE_TOLERANCE:
        tolerance = RELATIVE_TOLERANCE[metric] * abs(published)
    else:
        tolerance = ABSOLUTE_TOLERANCE[metric]
    # Rounded, so that a difference printed as 0.5 is not 0.5000000000000036.
    if round(abs(reproduced - published) - tolerance, 9) <= 0:
        return "matches"
    return "higher" if reproduced > published else "lower"


@dataclass(frozen=True)
class Judge:
    """Makes one paper's scorecard rows.

    `notes` are the entries of its `notes.yaml`. `stand_ins` maps images to a sentence on each.
    `outcomes` says how its claims fare under the other readings.
    """

    paper: str
    notes: Sequence[Mapping[str, Any]] = ()
    stand_ins: Mapping[str, str] | None = None
    is_preview: bool = False
    outcomes: Outcomes | None = None

    def value(self, cell: Cell, published: str, draws: Sequence[float]) -> Row:
        """The row of a printed value, given what each draw reproduced."""
        decimals = _DECIMALS.get(cell.metric, 2)
        row = self._row(**vars(cell), published=published, verdict="not comparable")
        if draws:
            row["reproduced"] = f"{fmean(draws):.{decimals}f}"
            row["spread"] = f"{stdev(draws):.{decimals}f}" if len(draws) > 1 else ""
        if cell.metric == "seconds":
            return row | {"note": f"{OTHER_MACHINE} {TIMED}"}
        if draws:
            row["verdict"] = compare(cell.metric, float(published), fmean(draws))
        if reason := self._why_not_comparable(cell.image.split("+")):
            return row | {"verdict": "not comparable", "note": reason}
        return self._annotated(row)

    def claim(self, claim: Claim) -> Row:
        row = self._row(
            item=claim.item,
            image="+".join(claim.images),
            case=claim.case,
            method=claim.method,
            metric="claim",
            published=claim.statement,
            reproduced=claim.evidence,
            verdict=Outcome(float(claim.holds)).name.lower(),
        )
        if claim.reason:
            return row | {"reproduced": "", "verdict": "not comparable", "note": claim.reason}
        outcome = f"On what was run, the verdict would be {row['verdict']}."
        if reason := self._why_not_comparable(claim.images):
            return row | {"verdict": "not comparable", "note": f"{reason} {outcome}"}
        others = (self.outcomes or {}).get(claim_of(row), [])
        readings = f"{claim.source} {under_readings(row['verdict'], others)}"
        if any(other["verdict"] != row["verdict"] for other in others):
            row["verdict"] = "depends"
        row = self._annotated(row)
        if row["verdict"] in ("fails", "depends"):
            row["note"] = f"{readings} {row['note']}".strip()
        elif row["verdict"] == "not comparable":
            row["note"] += f" {outcome}"
        return row

    def finding(self, finding: Finding) -> Row:
        place = self.paper, "+".join(finding.images), finding.case, finding.method
        cells = *place, finding.subject, finding.evidence, self._why_not_comparable(finding.images)
        return dict(zip(FINDING_COLUMNS, cells, strict=True))

    def _row(self, **fields: str) -> Row:
        return dict.fromkeys(COLUMNS, "") | {"paper": self.paper, **fields}

    def _why_not_comparable(self, images: Iterable[str]) -> str:
        if self.is_preview:
            return "This is a preview."
        return " ".join(note for image, note in (self.stand_ins or {}).items() if image in images)

    def _annotated(self, row: Row) -> Row:
        fitting = [
            entry
            for entry in self.notes
            if all(_fits(row[column], wanted) for column, wanted in entry["where"].items())
        ]
        entry = next((entry for entry in fitting if "note" in entry), {})
        verdict = entry.get("verdict", row["verdict"])
        if verdict not in (row["verdict"], "calibrated", "not comparable"):
            raise AssertionError(f"a note may not award the verdict {verdict!r}")
        note = entry.get("note", _USUAL_NOTES.get(verdict, UNEXPLAINED))
        timed = TIMED if any(entry.get("timed") for entry in fitting) else ""
        return row | {"verdict": verdict, "note": f"{note} {timed}".strip()}


def _fits(text: str, patterns: str | list[str]) -> bool:
    return any(
        fnmatchcase(text, x) for x in ([patterns] if isinstance(patterns, str) else patterns)
    )
