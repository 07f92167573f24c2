"""Check one method against others on some images and cases, as most claims do."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ALL, Measured, Outcome, ahead, within
from inpaintbench.suite.results import Results

_LAST_DIGIT = 0.01  # dB


@dataclass(frozen=True)
class Comparison:
    """Check a claim on each of `cases` on each of `images`, by the score in `column`.

    The scorecard calls the cases by `name` if there are several. The evidence opens with `where`,
    or by default with the image's title if there is but one. `names` replace labels that read badly
    in a sentence.
    """

    results: Results
    images: Sequence[str]
    cases: Sequence[str]
    column: str = "psnr"
    name: str = ""
    where: str | None = None
    item: str = ""
    names: Mapping[str, str] = field(default_factory=dict)

    @property
    def cells(self) -> list[tuple[str, str]]:
        """List each image with each case."""
        return list(product(self.images, self.cases))

    def label(self, solver: str) -> str:
        """Return what the evidence calls a solver."""
        return self.names.get(solver) or self.results.label(solver)

    def leads(self, method: str, rival: str) -> list[Array]:
        """Return the method's score less the rival's, for each cell and draw."""
        return [self.results.lead(*cell, method, rival, self.column) for cell in self.cells]

    def beats(self, method: str, *, rival: str, by: float = 0.0, share: float = ALL) -> Check:
        """Check that the method leads the rival by more than `by`, in `share` of the cells."""
        subject, other = map(self.label, (method, rival))
        leads = self.leads(method, rival)
        found = ahead(leads, self._measure, subject=subject, rival=other, by=by, share=share)
        return self.check(found, of=method, against=[rival])

    def beats_all(self, method: str, *, rivals: Sequence[str], by: float = 0.0) -> Check:
        """Check that the method leads every rival in one cell. The evidence names the nearest."""

        def against(rival: str) -> tuple[float, float, Measured]:
            name = f"{self.label(rival)}, the nearest of {len(rivals)} rivals"
            leads, subject = self.leads(method, rival), self.label(method)
            found = ahead(leads, self._measure, subject=subject, rival=name, by=by)
            return float(found.holds), float(np.mean(leads)), found

        return self.check(min(map(against, rivals))[2], of=method)

    def resembles(self, method: str, *, rival: str, threshold: float) -> Check:
        """Check that the two differ by less than `threshold` dB in every cell."""
        subject, other = map(self.label, (method, rival))
        found = within(self.leads(method, rival), threshold, subject=subject, rival=other)
        return self.check(found, of=method, against=[rival])

    def check(self, measured: Measured, *, of: str, against: Sequence[str] = ()) -> Check:
        """Check what you measured on the solver `of`. It fails if that restores nothing."""
        if measured.holds == Outcome.HOLDS and not self._restores(of):
            label = self.label(of)
            measured = Measured(False, f"{label} is no better than its input or a flat grey")
        return self.plain_check(measured, methods=[of, *against])

    def plain_check(self, measured: Measured, *, methods: Sequence[str], reason: str = "") -> Check:
        """Make a check of what you measured without reading any restoration."""
        titled = f"On {self.results.title(self.images[0])}" if len(self.images) == 1 else ""
        text = ", ".join(
            filter(None, [titled if self.where is None else self.where, measured.evidence])
        )
        measured = measured._replace(evidence=f"{text[0].upper()}{text[1:]}." if text else "")
        case = self.name or "+".join(self.cases)
        return Check(self.images, case, methods, measured, self.item, reason)

    @property
    def _measure(self) -> str:
        return "ssim" if self.column.startswith("ssim") else self.column

    def _restores(self, solver: str) -> bool:
        for image, case in self.cells:
            clean = self.results.clean(image)
            flat, damaged = np.full_like(clean, clean.mean()), self.results.degraded(image, case)
            score = self.results.summary(image, case, solver)[1]
            if score < max(psnr(clean, flat), psnr(clean, damaged)) + _LAST_DIGIT:
                return False
        return True
