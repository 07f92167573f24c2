"""Check the claims about convergence, and about the long runs of Figures 9 and 10."""

from collections.abc import Iterator
from itertools import product

from inpaintbench.study import (
    Claims,
    Comparison,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ALL, TOO_FEW_DRAWS, ahead, under, within

from .experiments import BARBARA, BEST, IMAGES, LOCAL, LONG_RUNS, ON_THE_FRAME
from .long_runs import almost_rises, on_barbara, trace

PATCH_BASED = (*ON_THE_FRAME, "nltv")
DOMAINS = {"wavelet": "wavelet", "fourier": "Fourier"}
TAU_FALLS_AT, SHARP = range(60, 301, 60), 10  # iterations

claims = Claims()


def _one_case(results: Results, image: str, case: str) -> Comparison:
    where = f"On {results.title(image)} with {DOMAINS[case]} data"
    return Comparison(results, [image], [case], where=where)


def _ends(results: Results) -> dict[str, float]:
    return {solver: trace(results, solver)[-1] for solver in (*PATCH_BASED, *LOCAL)}


@claims.add(
    section="4.3",
    words="achieves higher PSNR than ICTDI-BM3D",
    statement="IDTDI-BM3D beats ICTDI-BM3D and ADMM-BM3D",
    item="fig09",
)
def best_on_the_frame(results: Results) -> Iterator[Check]:
    ends, subject = _ends(results), results.label(BEST)
    for rival in (each for each in ON_THE_FRAME if each != BEST):
        lead = ahead([ends[BEST] - ends[rival]], subject=subject, rival=results.label(rival))
        yield on_barbara(results).check(lead, of=BEST, against=[rival])


@claims.add(
    section="4.3",
    words="achieves the highest PSNR value",
    statement="After 3000 iterations IDTDI-BM3D is also above NLTV, the TV methods and W",
    item="fig10",
)
def ends_highest(results: Results) -> Iterator[Check]:
    """Leave out the two rivals on the frame, as the claim on Figure 9 judges those very runs."""
    ends = _ends(results)
    second = max((each for each in ends if each not in ON_THE_FRAME), key=ends.__getitem__)
    rival = f"{results.label(second)}, the best of those four"
    lead = ahead([ends[BEST] - ends[second]], subject=results.label(BEST), rival=rival)
    yield on_barbara(results).check(lead, of=BEST)


@claims.add(
    section="4.3",
    words="much higher PSNR values than the other three",
    statement="The three BM3D methods and NLTV end much higher than the other three",
    item="fig10",
)
def patches_end_much_higher(results: Results) -> Iterator[Check]:
    ends, much = _ends(results), results.terms["much"]
    local = max(LOCAL, key=ends.__getitem__)
    rival = f"{results.label(local)}, the best of the other three"
    for method in PATCH_BASED:
        lead = ahead(
            [ends[method] - ends[local]], subject=results.label(method), rival=rival, by=much
        )
        yield on_barbara(results).check(lead, of=method)


@claims.add(
    section="4.3",
    words="curves are almost increasing",
    statement="The curves of all seven methods almost rise",
    item="fig10",
    share=ALL,
)
def all_curves_almost_rise(results: Results) -> Iterator[Check]:
    for method in (*PATCH_BASED, *LOCAL):
        rises = almost_rises(results, method, name=results.label(method))
        yield on_barbara(results).check(rises, of=method)


@claims.add(
    section="4.3",
    words="large enough to ensure the numerical convergence",
    statement="All seven methods have converged after 3000 iterations",
    item="fig10",
    share=ALL,
)
def all_have_converged(results: Results) -> Iterator[Check]:
    for method in (*PATCH_BASED, *LOCAL):
        curve = trace(results, method)
        move = curve[-1] - curve[2 * len(curve) // 3]
        found = f"{results.label(method)} moves by {{}} in its last 1000 iterations"
        yield on_barbara(results).check(
            under(move, results.terms["similar"], found=found), of=method
        )


@claims.add(
    section="4.3",
    words="a sharp increment of PSNR",
    statement="The PSNR of IDTDI-BM3D jumps when tau falls",
    item="fig10",
)
def jumps_when_tau_falls(results: Results) -> Iterator[Check]:
    for case, image in product(DOMAINS, IMAGES):
        curve = results.restoration(image, case, LONG_RUNS[BEST]).psnr_trace
        jumps = [
            (curve[k + SHARP - 1] - curve[k - 1]) - max(curve[k - 1] - curve[k - 1 - SHARP], 0)
            for k in TAU_FALLS_AT
            if k + SHARP <= len(curve)
        ]
        subject = f"the rise in the {SHARP} iterations after a fall of tau"
        found = ahead(jumps, subject=subject, rival=f"that in the {SHARP} before")
        yield _one_case(results, image, case).check(found, of=BEST)


@claims.add(
    section="4.1",
    words="almost ensure the numerical convergence",
    statement="NLTV and IDTDI-BM3D have almost converged where they stop",
    item="fig10",
)
def almost_converged(results: Results) -> Iterator[Check]:
    for case, image, method in [*product(DOMAINS, IMAGES, [BEST]), ("fourier", BARBARA, "nltv")]:
        rest = results.lead(image, case, LONG_RUNS[method], method)
        subject, rival = f"{results.label(method)} after 3000 iterations", "where it stops"
        found = within([rest], results.terms["similar"], subject=subject, rival=rival)
        # Runs past the paper's stopping point get no further draws, so none are advised.
        found = found._replace(note=found.note.removesuffix(TOO_FEW_DRAWS).strip())
        yield _one_case(results, image, case).check(found, of=method)
