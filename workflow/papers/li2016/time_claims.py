"""Check the claims about time. They compare programs that we do not have; see notes.yaml."""

from collections.abc import Iterator, Sequence

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Claims,
    Comparison,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ahead

from .experiments import BARBARA, BEST, IMAGES, LOCAL, TV, W
from .long_runs import on_barbara

claims = Claims()


def _pace(results: Results, image: str, case: str, solver: str) -> float:
    """Return the median time of an iteration, in the first draw."""
    seconds = results.restoration(image, case, solver).seconds_trace
    return float(np.median(np.diff(seconds, prepend=0)))


def slowness(results: Results, solver: str) -> Array:
    """Divide an iteration's time on Barbara's Fourier data by that of IDTDI-BM3D."""
    theirs, ours = (_pace(results, BARBARA, "fourier", each) for each in (solver, BEST))
    return np.array([theirs / ours])


def _quicker(results: Results, case: str, *, quick: Sequence[str], slow: Sequence[str]) -> Check:
    total = {
        solver: sum(np.median(results.scores(image, case, solver, "seconds")) for image in IMAGES)
        for solver in (*quick, *slow)
    }
    first, second = max(quick, key=total.__getitem__), min(slow, key=total.__getitem__)
    subject, rival = f"in the closest pair, {results.label(second)}", results.label(first)
    found = ahead([total[second] / total[first]], "time", subject=subject, rival=rival)
    return Comparison(results, IMAGES, [case]).check(found, of=quick[0], against=quick[1:])


@claims.add(
    section="4.4",
    words="the fastest in the iteration type",
    statement="Of the iterative methods, the two TV methods take the least time",
)
def tv_is_fastest(results: Results) -> Iterator[Check]:
    yield _quicker(results, "wavelet", quick=TV, slow=[W, BEST])


@claims.add(
    section="4.4",
    words="more time-consuming than others",
    statement="NLTV and IDTDI-BM3D take the most time",
)
def patches_are_slowest(results: Results) -> Iterator[Check]:
    yield _quicker(results, "fourier", quick=LOCAL, slow=["nltv", BEST])


@claims.add(
    section="4.4",
    words="slightly faster than ADM",
    statement="An iteration of ICTDI-∇ takes less time than one of ADM",
)
def ictdi_is_faster_than_adm(results: Results) -> Iterator[Check]:
    cases = Comparison(results, IMAGES, ["wavelet", "fourier"])
    adm, ours = (sum(_pace(results, *cell, method) for cell in cases.cells) for method in TV)
    found = ahead([adm / ours], "time", subject="an iteration of ADM", rival="one of ICTDI-∇")
    yield cases.check(found, of="ictdi_gradient", against=["adm"])


@claims.add(
    section="4.3",
    words="less computational time at each iteration",
    statement="An iteration of IDTDI-BM3D takes less time than one of its two rivals on the frame",
    item="fig09",
)
def idtdi_is_fastest_on_the_frame(results: Results) -> Iterator[Check]:
    for rival in ("ictdi_bm3d", "admm_bm3d"):
        subject = f"an iteration of {results.label(rival)}"
        found = ahead(
            [slowness(results, rival)], "time", subject=subject, rival="one of IDTDI-BM3D"
        )
        yield on_barbara(results).check(found, of=BEST, against=[rival])
