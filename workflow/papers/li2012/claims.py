"""Measure each published value, and check the paper's claims.

Time is counted in iterations. In all three methods one iteration is a framelet transform and its
inverse, and Figure 3 prints 0.16 to 0.18 s for it.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ALL, ahead, higher
from inpaintbench.suite.judging.verdicts import Place
from inpaintbench.wording import span

from .experiments import COMPARED, HISTORY_LEVELS, IMAGES, TABLE_LEVELS, noise_case

OURS, RIVALS = "framelet_sb", ("fia", "fbia")
NEAR_DB = 0.1  # two PSNRs this close count as the same
STILL_DB = 0.01  # a smaller step counts as none
REMOVED_DB = 10.0  # a tenth of the squared error is left
SEVERAL = 2
# A function from the PSNR traces of all methods on one draw, and a method, to a number.
Count = Callable[[dict[str, Array], str], float]
# An iteration of each method costs about the same. So a printed time over that of this method is
# compared with our ratio of iterations.
TIMED_AGAINST = OURS

claims = Claims()


def measure(results: Results, cell: Place) -> Iterable[float]:
    """Measure a printed value on each draw."""
    if cell.metric == "ratio":
        return _work(results, cell.image, cell.case, cell.method)
    return results.scores(cell.image, cell.case, cell.method, cell.metric)


def table(results: Results) -> Comparison:
    return Comparison(results, IMAGES, list(map(noise_case, TABLE_LEVELS)), name="salt_pepper")


def _history(results: Results, levels: Iterable[int] = HISTORY_LEVELS) -> Comparison:
    return Comparison(results, ["house"], list(map(noise_case, levels)), name="salt_pepper")


def _text(results: Results) -> Comparison:
    return Comparison(results, ["cameraman"], ["text"], where="Under text")


def _work(results: Results, image: str, case: str, rival: str) -> Array:
    """Divide the rival's iterations by those of Algorithm 1, for each draw."""
    theirs, ours = (results.scores(image, case, each, "iterations") for each in (rival, OURS))
    return (theirs / ours).to_numpy()


def _works_less(cells: Comparison, *, rival: str) -> Check:
    factors = [_work(cells.results, *cell, rival) for cell in cells.cells]
    found = ahead(factors, "ratio", subject=cells.results.label(rival), rival="Algorithm 1")
    return cells.check(found, of=OURS, against=[rival])


def _counts(history: Comparison, count: Count, solver: str) -> Array:
    """Apply `count` to a solver's traces, for each noise level and draw."""

    def traces(image: str, case: str, draw: int) -> dict[str, Array]:
        return {x: history.results.restoration(image, case, x, draw).psnr_trace for x in COMPARED}

    draws = history.results.scores(*history.cells[0], OURS).index
    return np.array([[count(traces(*x, draw), solver) for draw in draws] for x in history.cells])


@claims.add(
    section="4",
    words="almost all the PSNR-values",
    statement="Almost all PSNRs of Algorithm 1 are higher than those of FIA and FBIA",
    item="table1",
)
def higher_psnr(results: Results) -> Iterator[Check]:
    # Nine of the table's own 30 leads are under 0.1 dB.
    leads = [lead for rival in RIVALS for lead in table(results).leads(OURS, rival)]
    share = results.terms["almost_all"]
    found = higher(leads, subject="Algorithm 1", rival="FIA and FBIA", share=share)
    yield table(results).check(found, of=OURS, against=RIVALS)


@claims.add(
    section="4",
    words="uses much less CPU-time",
    statement="Algorithm 1 takes much less time than FIA and FBIA",
    main=True,
    item="table1",
)
def much_less_time(results: Results) -> Iterator[Check]:
    """Check that it takes less in every case, and much less in the median.

    Section 1 also says that it needs fewer iterations than FBIA. That is the same measurement.
    """
    usual = replace(table(results), name="median", where="In the median of the 15 cases")
    for rival in RIVALS:
        yield _works_less(table(results), rival=rival)
        factors = np.median([_work(results, *cell, rival) for cell in usual.cells], axis=0)
        subject, much = results.label(rival), results.terms["much"]
        found = ahead([factors], "ratio", subject=subject, rival="Algorithm 1", by=much)
        yield usual.check(found, of=OURS, against=[rival])


@claims.add(
    section="4", words="severe stalling effect", statement="The PSNR of FIA stalls", item="fig02"
)
def fia_stalls(results: Results) -> Iterator[Check]:
    def still_share(traces: dict[str, Array], solver: str) -> float:
        return float(np.sum(abs(np.diff(traces[solver])) < STILL_DB) / len(traces[solver]))

    history = _history(results)
    for case, draws in zip(history.cases, _counts(history, still_share, "fia"), strict=True):
        level = Comparison(results, ["house"], [case], where=f"At {case[-2:]}% noise")
        evidence = (
            f"FIA moves by under {STILL_DB} dB in {draws.mean():.0%} of its iterations; "
            "more than half is needed"
        )
        yield level.check(Measured(draws.mean() > 0.5, evidence), of="fia")


@claims.add(
    section="4",
    words="more number of iterations for the FIA",
    statement="FIA needs more iterations than the other two to reach the same PSNR",
    item="fig02",
)
def fia_is_slowest(results: Results) -> Iterator[Check]:
    def to_common_psnr(traces: dict[str, Array], solver: str) -> int:
        """Count the iterations until it nears the lowest final PSNR, which all methods reach."""
        goal = min(trace[-1] for trace in traces.values()) - NEAR_DB
        return int(np.argmax(traces[solver] >= goal)) + 1

    history = _history(results)
    for quick in ("fbia", OURS):
        factors = _counts(history, to_common_psnr, "fia") / _counts(history, to_common_psnr, quick)
        found = ahead(factors, "ratio", subject="FIA", rival=f"{results.label(quick)} to reach it")
        yield history.check(found, of=quick, against=["fia"])


@claims.add(
    section="4",
    words="several oscillations",
    statement="Below 50% noise the PSNR of FBIA oscillates several times",
    item="fig02",
)
def fbia_oscillates(results: Results) -> Iterator[Check]:
    def downturns(traces: dict[str, Array], solver: str) -> int:
        steps = np.diff(traces[solver])
        falling = steps[abs(steps) >= STILL_DB] < 0
        return int(np.sum(falling[1:] & ~falling[:-1]))

    for level in (each for each in HISTORY_LEVELS if each < 50):
        history = Comparison(results, ["house"], [noise_case(level)], where=f"At {level}% noise")
        (turns,) = _counts(history, downturns, "fbia")
        evidence = f"the PSNR of FBIA turns down {span(turns, '.0f')} times in a run; "
        evidence += f"{SEVERAL} on average are needed"
        yield history.check(Measured(turns.mean() >= SEVERAL, evidence), of="fbia")


@claims.add(
    section="4",
    words="stable value much more quickly",
    statement="At all noise levels the PSNR of Algorithm 1 settles much sooner than that of FBIA",
    item="fig02",
)
def settles_sooner(results: Results) -> Iterator[Check]:
    def to_settle(traces: dict[str, Array], solver: str) -> int:
        """Count the iterations until the PSNR stays near its final value."""
        away = np.flatnonzero(abs(traces[solver] - traces[solver][-1]) > NEAR_DB)
        return int(away.max(initial=-1)) + 2

    history, much = _history(results), results.terms["much"]
    factors = _counts(history, to_settle, "fbia") / _counts(history, to_settle, OURS)
    rival = f"Algorithm 1 to settle within {NEAR_DB} dB"
    found = ahead(factors, "ratio", subject="FBIA", rival=rival, by=much)
    yield history.check(found, of=OURS, against=["fbia"])


@claims.add(
    section="4",
    words="remove the superposed words",
    statement="All three methods remove the text",
    item="fig03",
    share=ALL,
)
def text_is_removed(results: Results) -> Iterator[Check]:
    (cell,), clean = _text(results).cells, results.clean("cameraman")
    draws = results.scores(*cell, OURS).index
    overlaid = [psnr(clean, results.problem(*cell, draw).degraded()) for draw in draws]
    for method in COMPARED:
        gains, label = results.scores(*cell, method) - overlaid, results.label(method)
        found = ahead([gains], subject=label, rival="the overlaid image", by=REMOVED_DB)
        yield _text(results).check(found, of=method)


@claims.add(
    section="4",
    words="relatively less CPU-time",
    statement="On text Algorithm 1 takes less time than FIA and FBIA",
    item="fig03",
)
def less_time_on_text(results: Results) -> Iterator[Check]:
    for rival in RIVALS:
        yield _works_less(_text(results), rival=rival)
