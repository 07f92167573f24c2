"""Check the claims of section 4.4 on gamma and tau, on the first draw of Barbara's Fourier data."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from inpaintbench.kernels.gradient import gradient
from inpaintbench.study import (
    Claims,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ALL, MOST, ahead, under
from inpaintbench.wording import listed

from .experiments import BARBARA, BEST, DEFAULT_GAMMAS, FIXED_TAUS, GAMMAS, with_gamma
from .long_runs import almost_rises, on_barbara, trace

FIXED = {tau: f"{BEST}-tau{tau}" for tau in FIXED_TAUS}

claims = Claims()


def _ends(results: Results) -> dict[int, float]:
    return {tau: trace(results, solver)[-1] for tau, solver in FIXED.items()}


def _iterations_to(results: Results, solver: str, end: float) -> int:
    """Count the iterations until a solver's PSNR is similar to `end`."""
    return (
        int(np.argmax(np.append(trace(results, solver), np.inf) >= end - results.terms["similar"]))
        + 1
    )


@claims.add(
    section="4.4", words="not sensitive to", statement="The methods are not sensitive to gamma"
)
def insensitive_to_gamma(results: Results) -> Iterator[Check]:
    gammas = [gamma for gamma in GAMMAS if gamma >= results.terms["lowest_gamma"]]
    for method in DEFAULT_GAMMAS:
        scores = [results.scores(BARBARA, "fourier", with_gamma(method, g).name)[1] for g in gammas]
        found = (
            f"{results.label(method)} moves by {{}} as gamma goes from {gammas[0]} to {gammas[-1]}"
        )
        steady = under(np.ptp(scores), results.terms["similar"], found=found)
        yield on_barbara(results).check(steady, of=method)


@claims.add(
    section="4.4",
    words="the result is smoother",
    statement="A bigger tau gives a smoother result",
    item="fig11",
)
def bigger_is_smoother(results: Results) -> Iterator[Check]:
    images = (results.restoration(BARBARA, "fourier", solver).image for solver in FIXED.values())
    slopes = [np.hypot(*gradient(image, periodic=False)).mean() for image in images]
    evidence = (
        f"the mean gradient is {listed(f'{slope:.1f}' for slope in slopes)} "
        f"for a tau of {listed(map(str, FIXED))}; it must grow as tau falls"
    )
    yield on_barbara(results).check(Measured(all(np.diff(slopes) > 0), evidence), of=BEST)


@claims.add(
    section="4.4",
    words="a higher PSNR value than others",
    statement="Varying tau beats every fixed tau",
    item="fig11",
)
def varying_is_best(results: Results) -> Iterator[Check]:
    ends = _ends(results)
    best = max(ends, key=ends.__getitem__)
    rival = f"tau {best}, the best fixed one"
    lead = ahead([trace(results, BEST)[-1] - ends[best]], subject="varying tau", rival=rival)
    yield on_barbara(results).check(lead, of=BEST)


@claims.add(
    section="4.4",
    words="all the curves are almost increasing",
    statement="The curves of all fixed taus almost rise",
    item="fig12",
    share=ALL,
)
def all_curves_almost_rise(results: Results) -> Iterator[Check]:
    """Leave out the curve of varying tau, which the like claim on Figure 10 judges."""
    for tau, solver in FIXED.items():
        yield on_barbara(results).check(almost_rises(results, solver, name=f"tau {tau}"), of=solver)


@claims.add(
    section="4.4",
    words="higher inpainting quality but slower",
    statement="In general a smaller tau gives a higher PSNR, but more slowly",
    item="fig12",
)
def quality_against_speed(results: Results) -> Iterator[Check]:
    ends, steps = _ends(results), list(pairwise(FIXED))
    gains = [ends[smaller] - ends[tau] for tau, smaller in steps]
    better = ahead(gains, subject="a tau", rival="the next bigger one", share=MOST)
    yield on_barbara(results, name="psnr").check(better, of=BEST)
    counts = {tau: _iterations_to(results, FIXED[tau], end) for tau, end in ends.items()}
    factors = [counts[smaller] / counts[tau] for tau, smaller in steps]
    rival = "the next bigger one to settle"
    slower = ahead(factors, "ratio", subject="a tau", rival=rival, share=MOST)
    yield on_barbara(results, name="iterations").check(slower, of=BEST)


@claims.add(
    section="4.4",
    words="the optimal performance is achieved",
    statement="The best fixed taus are 2 and 1, so there is no need for a smaller one",
    item="fig12",
)
def two_and_one_are_optimal(results: Results) -> Iterator[Check]:
    ends, similar = _ends(results), results.terms["similar"]
    for tau in (2, 1):
        best = max((other for other in ends if other != tau), key=ends.__getitem__)
        rival = f"tau {best}, the best of the others"
        level = ahead([ends[tau] - ends[best]], subject=f"tau {tau}", rival=rival, by=-similar)
        yield on_barbara(results).check(level, of=FIXED[tau])


@claims.add(
    section="4.4",
    words="enhancing convergence speed",
    statement="Varying tau converges sooner than the best fixed tau",
    item="fig12",
)
def varying_helps(results: Results) -> Iterator[Check]:
    """Check the speed alone. The sentence speaks of quality too, which `varying_is_best` judges."""
    ends = _ends(results)
    best = max(ends, key=ends.__getitem__)
    fixed, varying = (_iterations_to(results, each, ends[best]) for each in (FIXED[best], BEST))
    rival = "varying tau to come near its own final PSNR"
    sooner = ahead(
        [fixed / varying], "ratio", subject=f"tau {best}, the best fixed one,", rival=rival
    )
    yield on_barbara(results, name="iterations").check(sooner, of=BEST)
