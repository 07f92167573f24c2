"""Make the rows of a paper's scorecard, claims and findings from its folder and its results."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from inpaintbench.errors import require
from inpaintbench.files.plugins import module_in
from inpaintbench.files.rows import Row
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.judging.claims import NOT_COMPARABLE, claims_file, printed_columns
from inpaintbench.suite.judging.fits import Fits, calibrated_values
from inpaintbench.suite.judging.outcomes import Outcomes
from inpaintbench.suite.judging.verdicts import COLUMNS, Judge, Place, read_published
from inpaintbench.suite.results import Results


class Scorecard:
    """Judge one paper on some results.

    Each list has the same rows in the same order under every reading. The paper's code is told
    where a printed value stands, but never what it is.
    """

    def __init__(
        self,
        study: Study,
        results: Results,
        outcomes: Outcomes | None = None,
        fits: Fits | None = None,
    ) -> None:
        self._study, self._results = study, results
        self._code = claims_file(study)
        self._published = read_published(study.file("published.csv"))
        with mistakes_in(study.file("claims.py")):
            self._claims = self._code["claims"](results)
        self._judge = Judge(
            study.key,
            notes=_notes(study),
            stand_ins=results.stand_ins,
            is_preview=results.is_preview,
            outcomes=outcomes or {},
            calibrated=calibrated_values(fits or {}),
        )

    def values(self) -> list[Row]:
        """Judge each printed value, and then each ratio of printed times."""
        return [self._value(cell, x) for cell, x in (*self._published, *self._time_ratios())]

    def _time_ratios(self) -> list[tuple[Place, str]]:
        """Divide each rival's printed time by that of the method that `TIMED_AGAINST` names."""
        own = self._code.get("TIMED_AGAINST", "")
        times = {cell: float(x) for cell, x in self._published if own and cell.metric == "seconds"}
        ratios = {
            replace(cell, metric="ratio"): time / times[replace(cell, method=own)]
            for cell, time in times.items()
            if cell.method != own
        }
        return [(cell, f"{ratio:.2f}") for cell, ratio in ratios.items()]

    def checks(self) -> list[Row]:
        """Make a row for each check of each claim."""
        return [self._judge.check(claim, each) for claim in self._claims for each in claim.checks]

    def claims(self) -> list[Row]:
        """Make a row for each claim."""
        return list(map(self._judge.claim, self._claims))

    def findings(self) -> list[Row]:
        """Make a row for each finding, if the paper has any."""
        if not self._study.file("findings.py").exists():
            return []
        with mistakes_in(self._study.file("findings.py")):
            findings = module_in(self._study.folder, "findings").findings(self._results)
            return list(map(self._judge.finding, findings))

    def _value(self, cell: Place, printed: str) -> Row:
        with mistakes_in(self._study.file("published.csv")):
            draws = list(self._code.get("measure", self._scores)(self._results, cell))
            return self._judge.value(cell, printed, draws)

    def _scores(self, results: Results, cell: Place) -> Iterable[float]:
        """Measure a printed value that is a column of the scores, as most are."""
        column = printed_columns(self._code).get(cell.metric, cell.metric)
        return results.by_draw(cell.image, cell.case, cell.method, column).values()


def _notes(study: Study) -> list[dict[str, Any]]:
    notes = study.read_yaml("notes.yaml", list)
    with mistakes_in(study.file("notes.yaml")):
        for note in notes:
            where = note.get("where") if isinstance(note, dict) else None
            is_clear = isinstance(where, dict) and where.keys() <= {*COLUMNS}
            require(is_clear, "each note needs a `where` that names columns of the scorecard")
            is_allowed = note.get("verdict", "calibrated") in ("calibrated", NOT_COMPARABLE)
            require(is_allowed, f"a note may not award the verdict {note.get('verdict')!r}")
    return notes
