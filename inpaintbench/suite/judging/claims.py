"""Define claims. A claim is a sentence of a paper, with one or more checks and one outcome."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from inpaintbench.errors import require
from inpaintbench.files.plugins import module_in
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.judging.rankings import ALL, Measured, Outcome, settled
from inpaintbench.suite.results import Results

NOT_COMPARABLE = "not comparable"
OUTCOMES = ("holds", "tie", "mixed", "fails", NOT_COMPARABLE)


@dataclass(frozen=True)
class Check:
    """Hold one test of a claim, which is a row of the scorecard.

    If it could not be made, `reason` says why.
    """

    images: Sequence[str]
    case: str
    methods: Sequence[str]
    measured: Measured
    item: str = ""  # its figure, if the claim has several
    reason: str = ""


@dataclass(frozen=True, kw_only=True)
class Claim:
    """Hold a claim: its `section`, a few of its `words` to find it by, and our `statement` of it.

    `item` is its figure or table. If the sentence says "all" or "most" of what its checks cover,
    `share` says how many of them have to hold. The report opens with the `main` claims.
    """

    section: str
    words: str
    statement: str
    item: str = ""
    share: float | None = None
    main: bool = False
    checks: Sequence[Check] = ()

    @property
    def quotation(self) -> str:
        """Return a sentence that quotes the claim's words, and says where they stand."""
        speaker = "The abstract" if self.section == "abstract" else f"Section {self.section}"
        return f'{speaker} says "{self.words}".'

    def place_of(self, check: Check) -> str:
        """Return the scorecard's `item` for a check: its section, and its figure or table."""
        part = self.section if self.section == "abstract" else f"section{self.section}"
        return "+".join(filter(None, [part, check.item or self.item]))

    def outcome(self, of_checks: Iterable[str]) -> str:
        """Combine the outcomes of the checks. Those that are not comparable are left out."""
        judged = [Outcome[each.upper()] for each in of_checks if each != NOT_COMPARABLE]
        if not judged:
            return NOT_COMPARABLE
        if self.share is None and Outcome.HOLDS in judged and Outcome.FAILS in judged:
            return "mixed"
        return settled(judged, self.share or ALL).name.lower()


Checker = Callable[[Results], Iterable[Check]]


class Claims:
    """Collect a paper's claims, as `claims` in `claims.py`. Those of `others` follow its own."""

    def __init__(self, *others: "Claims") -> None:
        self._own: list[tuple[Claim, Checker]] = []
        self._others = others

    def add(
        self,
        *,
        section: str,
        words: str,
        statement: str,
        item: str = "",
        share: float | None = None,
        main: bool = False,
    ) -> Callable[[Checker], Checker]:
        """Declare a claim, as a decorator of a function that takes Results and yields its checks.

        `section` and a few of its `words` find the sentence in the paper, and `statement` says what
        it claims. `item` is its figure or table. `share` is the share of the checks that must hold,
        if it says "all" or "most". The paper's page opens with the `main` claims.
        """
        claim = Claim(
            section=section, words=words, statement=statement, item=item, share=share, main=main
        )

        def added(checker: Checker) -> Checker:
            self._own.append((claim, checker))
            return checker

        return added

    @property
    def main(self) -> list[str]:
        """List the statements of the main claims."""
        own = [claim.statement for claim, _ in self._own if claim.main]
        return own + [statement for others in self._others for statement in others.main]

    def __call__(self, results: Results) -> list[Claim]:
        """Run the checks of every claim on the results."""
        own = [replace(claim, checks=list(checker(results))) for claim, checker in self._own]
        for claim in own:
            is_checked = claim.checks and all(isinstance(x, Check) for x in claim.checks)
            require(is_checked, f"the claim {claim.statement!r} must yield checks of a Comparison")
        return own + [claim for others in self._others for claim in others(results)]


def claims_file(study: Study) -> dict[str, Any]:
    """Return the names that a study's `claims.py` defines, with no claims unless it has some."""
    with mistakes_in(study.file("claims.py")):
        names = vars(module_in(study.folder, "claims")) if study.existing("claims.py") else {}
        others = [name for name, value in names.items() if isinstance(value, Claims)]
        require("claims" in others or not others, "its Claims must be called claims")
    return {"claims": Claims()} | names


def printed_columns(code: Mapping[str, Any]) -> Mapping[str, str]:
    """Map a paper's printed metrics to the columns of our scores, where their names differ."""
    return code.get("PRINTED_COLUMNS", {})
