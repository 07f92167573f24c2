"""The claims about the long runs of Figures 9 to 12 and about parameters, on the first draw."""

from collections.abc import Iterator, Mapping
from itertools import pairwise, product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import gradient
from inpaintbench.suite.judging.rankings import MOST, Check, ahead, within
from inpaintbench.suite.judging.verdicts import Claim, Sentence
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed

from .experiments import (
    BARBARA,
    BEST,
    DEFAULT_GAMMAS,
    FIXED_TAUS,
    GAMMAS,
    IMAGES,
    LOCAL,
    ON_THE_FRAME,
    with_gamma,
)

ON_BARBARA = [BARBARA], "fourier", BEST
TAU_FALLS_AT, SHARP = range(60, 301, 60), 10  # iterations
SIX_CASES = list(product(IMAGES, ("wavelet", "fourier")))


def convergence_claims(results: Results) -> Iterator[Claim]:
    yield from _method_claims(results)
    yield from _stopping_claims(results)
    yield from _tau_claims(results)
    for method in DEFAULT_GAMMAS:
        runs = [with_gamma(method, gamma).name for gamma in GAMMAS]
        spread = np.ptp([results.scores(BARBARA, "fourier", run)[1] for run in runs])
        yield Sentence(
            "4.4", "not sensitive to", f"{results.label(method)} is not sensitive to gamma"
        ).on("", [BARBARA], "fourier", method, within([spread], results.terms["similar"]))


def _trace(results: Results, solver: str) -> Array:
    return results.restoration(BARBARA, "fourier", solver).psnr_trace


def _almost_rise(results: Results, traces: Mapping[str, Array]) -> Check:
    """No curve falls far below its peak so far, as seen in means over `trend` iterations."""

    def deepest_fall(trace: Array) -> float:
        blocks = np.array_split(trace, max(len(trace) // results.terms["trend"], 1))
        trend = np.array([block.mean() for block in blocks])
        return float((trend - np.maximum.accumulate(trend)).min())

    falls = {name: deepest_fall(trace) for name, trace in traces.items()}
    worst = min(falls, key=falls.__getitem__)
    return within({f"the deepest fall: {worst}": falls[worst]}, results.terms["similar"])


def _method_claims(results: Results) -> Iterator[Claim]:
    patch_based = (*ON_THE_FRAME, "nltv")
    traces = {solver: _trace(results, solver) for solver in (*patch_based, *LOCAL)}
    final = {solver: trace[-1] for solver, trace in traces.items()}

    def leads(rivals: tuple[str, ...]) -> Check:
        return ahead(
            {f"over {results.label(r)}": final[BEST] - final[r] for r in rivals if r != BEST}
        )

    yield Sentence(
        "4.3", "achieves higher PSNR than ICTDI-BM3D", "IDTDI-BM3D beats ICTDI-BM3D and ADMM-BM3D"
    ).on("fig09", *ON_BARBARA, leads(ON_THE_FRAME))
    second = max(final.keys() - {BEST}, key=lambda solver: (final[solver], solver))
    yield Sentence(
        "4.3", "achieves the highest PSNR value", "IDTDI-BM3D ends highest of seven methods"
    ).on("fig10", *ON_BARBARA, leads((second,)))
    gap = min(final[solver] for solver in patch_based) - max(final[solver] for solver in LOCAL)
    yield Sentence(
        "4.3",
        "much higher PSNR values than the other three",
        "The three BM3D methods and NLTV end much higher than the other three",
    ).on("fig10", *ON_BARBARA, ahead([gap], by=results.terms["much"]))
    labelled = {results.label(solver): trace for solver, trace in traces.items()}
    yield Sentence("4.3", "curves are almost increasing", "All seven curves almost rise").on(
        "fig10", *ON_BARBARA, _almost_rise(results, labelled)
    )

    curves = [results.restoration(*case, BEST).psnr_trace for case in SIX_CASES]
    jumps = [
        (curve[k + SHARP - 1] - curve[k - 1]) - max(curve[k - 1] - curve[k - 1 - SHARP], 0)
        for curve, k in product(curves, TAU_FALLS_AT)
        if k + SHARP <= len(curve)
    ]
    yield Sentence(
        "4.3", "a sharp increment of PSNR", "The PSNR of IDTDI-BM3D jumps when tau falls"
    ).on("fig10", IMAGES, "wavelet+fourier", BEST, ahead(jumps, share=MOST))


def _stopping_claims(results: Results) -> Iterator[Claim]:
    for image, case, method in [
        *((*case, BEST) for case in SIX_CASES),
        (BARBARA, "fourier", "nltv"),
    ]:
        run = results.restoration(image, case, method)
        rest = {"going on adds": run.psnr_trace[-1] - run.psnr_trace[run.iterations - 1]}
        yield Sentence(
            "4.1",
            "almost ensure the numerical convergence",
            f"{results.label(method)} has almost converged where it stops",
        ).on("fig10", [image], case, method, within(rest, results.terms["similar"]))


def _tau_claims(results: Results) -> Iterator[Claim]:
    solvers = {tau: f"{BEST}-tau{tau}" for tau in FIXED_TAUS}
    traces, varying = {tau: _trace(results, s) for tau, s in solvers.items()}, _trace(results, BEST)
    final, similar = {tau: trace[-1] for tau, trace in traces.items()}, results.terms["similar"]
    best = max(final, key=final.__getitem__)

    def variation(tau: int) -> float:
        image = results.restoration(BARBARA, "fourier", solvers[tau]).image
        return float(np.hypot(*gradient(image, periodic=False)).mean())

    rough = list(map(variation, FIXED_TAUS))
    evidence = f"mean gradient {slashed(rough, '.1f')} for tau {slashed(FIXED_TAUS)}"
    yield Sentence("4.4", "the result is smoother", "A bigger tau gives a smoother result").on(
        "fig11", *ON_BARBARA, Check(all(np.diff(rough) > 0), evidence)
    )
    yield Sentence(
        "4.4", "a higher PSNR value than others", "Varying tau beats every fixed tau"
    ).on("fig11", *ON_BARBARA, ahead({f"over tau {best}": varying[-1] - final[best]}))
    curves = {f"tau {tau}": trace for tau, trace in traces.items()} | {"varying tau": varying}
    yield Sentence("4.4", "curves are almost increasing", "The curves of all taus almost rise").on(
        "fig12", *ON_BARBARA, _almost_rise(results, curves)
    )
    steps = {f"{a} to {b}": final[b] - final[a] for a, b in pairwise(FIXED_TAUS[:-1])}
    yield Sentence(
        "4.4", "leads to higher inpainting quality", "Down to 2, a smaller tau gives a higher PSNR"
    ).on("fig12", *ON_BARBARA, ahead(steps))
    yield Sentence(
        "4.4",
        "small enough to gain the best",
        "A tau of 2 is small enough for the best fixed result",
    ).on("fig12", *ON_BARBARA, within({f"less tau {best}": final[2] - final[best]}, similar))

    def reaches(trace: Array, goal: float) -> int:
        return int(np.argmax(np.append(trace, np.inf) >= goal)) + 1

    settled = {tau: reaches(trace, trace[-1] - similar) for tau, trace in traces.items()}
    slower = [settled[b] / settled[a] for a, b in pairwise(FIXED_TAUS)]
    yield Sentence(
        "4.4", "slower inpainting speed", "In general a smaller tau converges more slowly"
    ).on("fig12", *ON_BARBARA, ahead(slower, "ratio", share=MOST))
    factor = settled[best] / reaches(varying, final[best] - similar)
    yield Sentence(
        "4.4",
        "enhancing convergence speed",
        "Varying tau gets there sooner than the best fixed tau",
    ).on("fig12", *ON_BARBARA, ahead({f"tau {best} takes": factor}, "ratio"))
