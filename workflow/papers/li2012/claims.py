"""How each published value is measured, and the paper's claims as computed checks."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr
from inpaintbench.suite.judging.rankings import Check, ahead
from inpaintbench.suite.judging.verdicts import Cell, Claim, Sentence
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed, span

from .experiments import COMPARED, HISTORY_LEVELS, IMAGES, MAIN_CLAIM, TABLE_LEVELS, noise_case

OURS, RIVALS = "framelet_sb", ("fia", "fbia")
TABLE = list(product(IMAGES, map(noise_case, TABLE_LEVELS)))
TEXT = [("cameraman", "text")]
NEAR_DB = 0.1  # two PSNRs this close count as the same
STILL_DB = 0.01  # a smaller step counts as none
REMOVED_DB = 10.0  # a tenth of the squared error is left


def measure(results: Results, cell: Cell) -> Iterable[float]:
    """The value of each draw."""
    return results.scores(cell.image, cell.case, cell.method, cell.metric)


def claims(results: Results) -> Iterator[Claim]:
    yield from _table_claims(results)
    yield from _history_claims(results)
    yield from _text_claims(results)


def needs(
    results: Results, cells: Sequence[tuple[str, str]], column: str, rivals: Sequence[str] = RIVALS
) -> dict[str, Array]:
    """Each rival's total over that of Algorithm 1, by draw. A single run is too short to time."""

    def total(solver: str) -> Array:
        return np.sum([results.scores(*cell, solver, column) for cell in cells], axis=0)

    return {results.label(rival): total(rival) / total(OURS) for rival in rivals}


def _table_claims(results: Results) -> Iterator[Claim]:
    where = "table1", IMAGES, "salt_pepper", OURS
    leads = [
        min((results.lead(*cell, OURS, rival) for rival in RIVALS), key=np.mean) for cell in TABLE
    ]
    yield Sentence(
        "4", "almost all the PSNR-values", "Algorithm 1 has the best PSNR in almost every cell"
    ).on(*where, ahead(leads, share=results.terms["almost_all"]))
    yield Sentence("4", "uses much less CPU-time", MAIN_CLAIM).on(
        *where, ahead(needs(results, TABLE, "seconds"), "ratio", by=results.terms["much"])
    )
    yield Sentence(
        "1", "less number of iterations", "Algorithm 1 needs fewer iterations than FBIA"
    ).on(*where, ahead(needs(results, TABLE, "iterations", ["fbia"]), "ratio"))


def _history_claims(results: Results) -> Iterator[Claim]:
    def traces(level: int, draw: int) -> dict[str, Array]:
        run = "house", noise_case(level)
        return {each: results.restoration(*run, each, draw).psnr_trace for each in COMPARED}

    draws = results.scores("house", noise_case(HISTORY_LEVELS[0]), OURS).index
    histories = {level: [traces(level, draw) for draw in draws] for level in HISTORY_LEVELS}
    where = "fig02", ["house"], "salt_pepper"

    def counts(count: Callable[[dict[str, Array], str], float], solver: str) -> Array:
        """By level and draw."""
        return np.array([[count(each, solver) for each in row] for row in histories.values()])

    still = counts(lambda each, solver: _still_share(each[solver]), "fia").mean(axis=1)
    yield Sentence("4", "severe stalling effect", "The PSNR of FIA stalls").on(
        *where, "fia", Check(still.min() > 0.5, f"it stands still {span(still, '.0%')} of the time")
    )
    fia, fbia, ours = (counts(_iterations_to_common_psnr, each) for each in COMPARED)
    yield Sentence(
        "4",
        "more number of iterations for the FIA",
        "FIA needs more iterations than the other two to reach the same PSNR",
    ).on(*where, "fia", ahead(fia / np.maximum(fbia, ours), "ratio"))
    swings = counts(lambda each, solver: _downturns(each[solver]), "fbia").mean(axis=1)
    swings = swings[np.less(HISTORY_LEVELS, 50)]
    yield Sentence(
        "4", "several oscillations", "Below 50% noise the PSNR of FBIA oscillates several times"
    ).on(*where, "fbia", Check(swings.min() >= 2, f"it turns down {slashed(swings, '.1f')} times"))
    fbia, ours = (counts(_iterations_to_settle, each) for each in ("fbia", OURS))
    yield Sentence(
        "4",
        "stable value much more quickly",
        "At all levels the PSNR of Algorithm 1 settles much sooner than that of FBIA",
    ).on(*where, OURS, ahead(fbia / ours, "ratio", by=results.terms["much"]))


def _text_claims(results: Results) -> Iterator[Claim]:
    (run,), where = TEXT, ("fig03", ["cameraman"], "text", OURS)
    overlaid = [
        psnr(results.clean(run[0]), results.problem(*run, draw).degraded())
        for draw in results.scores(*run, OURS).index
    ]
    gains = {results.label(each): results.scores(*run, each) - overlaid for each in COMPARED}
    yield Sentence("4", "remove the superposed words", "All three methods remove the text").on(
        *where, ahead(gains, by=REMOVED_DB)
    )
    yield Sentence(
        "4", "relatively less CPU-time", "On text Algorithm 1 takes less time than FIA and FBIA"
    ).on(*where, ahead(needs(results, TEXT, "seconds"), "ratio"))


def _still_share(trace: Array) -> float:
    return float(np.sum(abs(np.diff(trace)) < STILL_DB) / len(trace))


def _iterations_to_common_psnr(traces: dict[str, Array], solver: str) -> int:
    """Until near the lowest of the methods' final PSNRs, which all of them reach."""
    goal = min(trace[-1] for trace in traces.values()) - NEAR_DB
    return int(np.argmax(traces[solver] >= goal)) + 1


def _iterations_to_settle(traces: dict[str, Array], solver: str) -> int:
    """Until the PSNR stays near its final value."""
    away = np.flatnonzero(abs(traces[solver] - traces[solver][-1]) > NEAR_DB)
    return int(away.max(initial=-1)) + 2


def _downturns(trace: Array) -> int:
    steps = np.diff(trace)
    falling = steps[abs(steps) >= STILL_DB] < 0
    return int(np.sum(falling[1:] & ~falling[:-1]))
