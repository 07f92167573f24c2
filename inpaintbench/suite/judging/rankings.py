"""Decide whether one method is ahead of another, in one cell of a comparison or over many."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.judging.evidence import RATIOS, amount, gap
from inpaintbench.wording import listed

# A smaller margin is a tie. Ratios, of times or of counts, are compared by their logarithms.
TIE_FACTOR = 1.25
TIE_MARGIN = {"psnr": 0.1, "snr": 0.1, "ssim": 0.002} | dict.fromkeys(RATIOS, math.log(TIE_FACTOR))
# The share of its cells in which a claim has to hold.
ALL, MOST, SOME = 1.0, 0.5 + 1e-6, 1e-6
MOST_DRAWS = 12
TOO_FEW_DRAWS = "More draws might decide it."

# The draws of each cell. In a mapping, each cell is one rival's, under that rival's name.
Leads = Iterable[ArrayLike] | Mapping[str, ArrayLike]


class Outcome(float, Enum):
    """Rank the outcomes of a check, so that `min` gives the worst.

    True and False convert to HOLDS and FAILS.
    """

    FAILS, TIE, HOLDS = 0.0, 0.5, 1.0


class Measured(NamedTuple):
    """Say whether a check `holds`. `evidence` is a sentence, without its capital and full stop."""

    holds: Outcome | bool
    evidence: str
    note: str = ""


def by_sign(leads: Iterable[float], if_ahead: str, if_behind: str, otherwise: str) -> str:
    """Choose words for leads in dB: all are clearly above zero, all clearly below, or neither."""
    values, tie = list(leads), TIE_MARGIN["psnr"]
    return if_ahead if min(values) >= tie else if_behind if max(values) <= -tie else otherwise


def ahead(
    cells: Leads,
    measure: str = "psnr",
    *,
    subject: str,
    rival: str = "",
    by: float = 0.0,
    share: float = ALL,
) -> Measured:
    """Check that the subject's leads exceed `by` in `share` of the cells.

    A ratio is a lead if it is above 1.
    """
    leads = _draws(cells)
    if measure in RATIOS:
        margins = [np.log(np.maximum(draws, 1e-12) / max(by, 1)) for draws in leads]
        plain = f"a factor of {TIE_FACTOR} is needed"
        need = f"a factor clearly over {by:g} is needed" if by > 1 else plain
    else:
        margins = [draws - by for draws in leads]
        need = f"a lead of {amount(TIE_MARGIN[measure], measure)} is needed"
        if by > 0:
            need = f"a lead clearly over {amount(by, measure)} is needed"
        elif by < 0:
            need = f"any shortfall must be clearly under {amount(-by, measure)}"
    found = _found(cells, leads, measure, subject, rival)
    return _judged(f"{found}; {need}", leads, margins, measure, share)


def within(cells: Leads, threshold: float, *, subject: str, rival: str = "") -> Measured:
    """Check that every difference is smaller than `threshold` dB, whichever its sign."""
    gaps = _draws(cells)
    margins = [threshold - draws * math.copysign(1, draws.mean()) for draws in gaps]
    need = f"the gap must be clearly under {amount(threshold, 'psnr')}"
    found = _found(cells, gaps, "psnr", subject, rival)
    return _judged(f"{found}; {need}", gaps, margins, "psnr", ALL)


def under(value: float, threshold: float, measure: str = "psnr", *, found: str) -> Measured:
    """Check that a value is smaller in size than `threshold`. `found` has a `{}` for the value."""
    size = f"{abs(value):.3f}" if measure == "ssim" else f"{abs(value):.2f} dB"
    evidence = (
        f"{found.replace('{}', size)}; that must be clearly under {amount(threshold, measure)}"
    )
    return Measured(outcome_of(threshold - abs(value), measure), evidence)


def higher(cells: Leads, *, subject: str, rival: str = "", share: float = ALL) -> Measured:
    """Check a sentence whose own printed leads are too small to call one by one.

    Each cell counts by its sign, and only the mean of all cells has to be clear of a tie.
    """
    leads = _draws(cells)
    needed, wins = _needed(share, len(leads)), sum(round(x.mean(), 2) > 0 for x in leads)
    overall = outcome_of(np.mean(leads, axis=0))
    one_by_one = settled([outcome_of(draws) for draws in leads], share)
    outcome = max(overall, Outcome.TIE) if wins >= needed else min(overall, one_by_one)
    return Measured(
        outcome,
        f"{_found(cells, leads, 'psnr', subject, rival)}. It is higher in {wins} of {len(leads)} "
        f"comparisons and {gap([float(np.mean(leads))])} them on average; {needed} and a lead of "
        f"{amount(TIE_MARGIN['psnr'], 'psnr')} are needed",
    )


def outcome_of(margins: ArrayLike, measure: str = "psnr") -> Outcome:
    """Judge the margins of some draws by their mean.

    It is a tie if that is under the tie margin, or under twice its standard error.
    """
    draws = np.ravel(margins)
    if not _is_large(draws, measure) or _is_undecided(draws, measure):
        return Outcome.TIE
    return Outcome.HOLDS if draws.mean() > 0 else Outcome.FAILS


def settled(outcomes: Sequence[Outcome], share: float) -> Outcome:
    """Return the outcome that `share` of the outcomes reach.

    A tie decides only where the clear ones do not.
    """
    return sorted(outcomes, reverse=True)[_needed(share, len(outcomes)) - 1]


def _needed(share: float, count: int) -> int:
    return math.ceil(round(share * count, 9))


def _is_large(margins: Array, measure: str) -> bool:
    return round(abs(float(margins.mean())) - TIE_MARGIN[measure], 9) >= 0


def _is_undecided(margins: Array, measure: str) -> bool:
    """Tell whether a margin is a tie only because its draws differ so much."""
    error = margins.std(ddof=1) / math.sqrt(len(margins)) if len(margins) > 1 else 0.0
    return _is_large(margins, measure) and abs(margins.mean()) < 2 * error


def _draws(cells: Leads) -> list[Array]:
    values = cells.values() if isinstance(cells, Mapping) else cells
    return [np.ravel(np.asarray(draws, float)) for draws in values]


def _found(cells: Leads, leads: Sequence[Array], measure: str, subject: str, rival: str) -> str:
    verb, means = "takes" if measure in RATIOS else "is", [draws.mean() for draws in leads]
    subject = f"the SSIM of {subject}" if measure == "ssim" else subject
    if isinstance(cells, Mapping):
        gaps = (f"{gap([mean], measure)} {name}" for name, mean in zip(cells, means, strict=True))
        return f"{subject} {verb} {listed(gaps)}"
    return f"{subject} {verb} {gap(means, measure)} {rival}" if leads else ""


def _judged(
    evidence: str, leads: Sequence[Array], margins: Sequence[Array], measure: str, share: float
) -> Measured:
    if not leads:
        return Measured(Outcome.TIE, "there is nothing to compare")
    outcomes = [outcome_of(draws, measure) for draws in margins]
    outcome, pairs = settled(outcomes, share), zip(leads, margins, strict=True)
    if len(outcomes) > 1:
        evidence += _counted(outcomes, _needed(share, len(outcomes)))
    undecided = [draws for draws, margin in pairs if _is_undecided(margin, measure)]
    if outcome != Outcome.TIE or not undecided:
        return Measured(outcome, evidence)
    draws = max(undecided, key=np.ptp)
    note = f"In {len(draws)} draws, it is {gap(draws, measure)} its rival."
    advice = f" {TOO_FEW_DRAWS}" if len(draws) < MOST_DRAWS else ""
    return Measured(outcome, f"{evidence}. The draws differ too much to call it", note + advice)


def _counted(outcomes: Sequence[Outcome], needed: int) -> str:
    counts, total = Counter(outcomes), len(outcomes)
    where = "in every case" if needed == total else f"in {needed} of the {total} cases"
    if counts[Outcome.HOLDS] == total:
        return f" {where}, and all {total} pass" if total > 2 else f" {where}, and both pass"
    verbs = {
        Outcome.HOLDS: ("passes", "pass"),
        Outcome.TIE: ("is too close to call", "are too close to call"),
        Outcome.FAILS: ("fails", "fail"),
    }
    parts = (f"{counts[x]} {forms[counts[x] > 1]}" for x, forms in verbs.items() if counts[x])
    return f" {where}: {listed(parts)}"
