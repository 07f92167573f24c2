"""Whether one method is ahead of another, in one cell of a comparison or over many."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from enum import Enum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from inpaintbench.suite.showing.wording import span

# A smaller margin is a tie. Ratios, of times or of counts, are compared by their logarithms.
TIE_MARGIN = {"psnr": 0.1, "snr": 0.1, "ssim": 0.002, "ratio": math.log(1.25)}
# The share of its cells in which a claim has to hold.
ALL, MOST, SOME = 1.0, 0.5 + 1e-6, 1e-6

_STYLES = {"ssim": ("+.3f", ""), "ratio": (".2f", " times")}
# The draws of each cell, perhaps under its name.
Cells = Iterable[ArrayLike] | Mapping[str, ArrayLike]


class Outcome(float, Enum):
    """Ordered, so that `min` asks for all of several. True and False convert."""

    FAILS, TIE, HOLDS = 0.0, 0.5, 1.0


class Check(NamedTuple):
    holds: Outcome | bool
    evidence: str


def ahead(cells: Cells, measure: str = "psnr", *, by: float = 0.0, share: float = ALL) -> Check:
    """Whether the leads exceed `by` in `share` of the cells. A `ratio` leads if it is above 1."""
    names, leads = _named(cells)
    if measure == "ratio":
        by = by if by > 1 else 0.0
        margins = [np.log(np.maximum(draws, 1e-12) / (by or 1)) for draws in leads]
    else:
        margins = [draws - by for draws in leads]
    threshold = f"; the bar is {by:g}" if by else ""
    return _check(names, leads, margins, measure, share, threshold)


def within(cells: Cells, threshold: float, measure: str = "psnr") -> Check:
    """Whether every difference is smaller than `threshold`, whichever its sign."""
    names, gaps = _named(cells)
    margins = [threshold - draws * math.copysign(1, draws.mean()) for draws in gaps]
    return _check(names, gaps, margins, measure, ALL, f"; the bar is {threshold:g}")


def outcome_of(margins: ArrayLike, measure: str = "psnr") -> Outcome:
    """A tie if the mean over draws is under the tie margin, or under twice its standard error."""
    draws = np.ravel(margins)
    error = draws.std(ddof=1) / math.sqrt(len(draws)) if len(draws) > 1 else 0.0
    if abs(draws.mean()) < max(TIE_MARGIN[measure], 2 * error):
        return Outcome.TIE
    return Outcome.HOLDS if draws.mean() > 0 else Outcome.FAILS


def _named(cells: Cells) -> tuple[list[str], list[np.ndarray]]:
    names, values = (list(cells), cells.values()) if isinstance(cells, Mapping) else ([], cells)
    return names, [np.ravel(np.asarray(draws, float)) for draws in values]


def _check(
    names: list[str],
    values: list[np.ndarray],
    margins: list[np.ndarray],
    measure: str,
    share: float,
    threshold: str,
) -> Check:
    if not values:
        return Check(Outcome.TIE, "nothing to compare")
    outcomes = sorted((outcome_of(draws, measure) for draws in margins), reverse=True)
    (style, unit), means = _STYLES.get(measure, ("+.2f", " dB")), [x.mean() for x in values]
    if names:
        evidence = ", ".join(f"{name} {x:{style}}" for name, x in zip(names, means, strict=True))
    else:
        evidence = span(means, style)
    evidence += unit + threshold
    needed = math.ceil(round(share * len(outcomes), 9))
    if len(outcomes) > 1 and not names:
        yes, tie, no = map(Counter(outcomes).__getitem__, reversed(Outcome))
        evidence += f"; {yes} yes, {tie} tied, {no} no"
        evidence += f", {needed} needed" if needed < len(outcomes) else ""
    return Check(outcomes[needed - 1], evidence)
