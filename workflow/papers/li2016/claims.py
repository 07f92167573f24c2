"""How each published value is measured, and the claims about Figures 3 to 8 and about time."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.judging.rankings import Check, ahead, within
from inpaintbench.suite.judging.verdicts import Cell, Claim, Sentence
from inpaintbench.suite.results import Results

from .convergence_claims import convergence_claims
from .experiments import BARBARA, BEST, FOURIER, IMAGES, LOCAL, MAIN_CLAIM, WAVELET

TV, W = ("adm", "ictdi_gradient"), "ictdi_framelet"
FIGURES = {"wavelet": ("fig03", "fig04", "fig05"), "fourier": ("fig06", "fig07", "fig08")}
SECTIONS = {"wavelet": "4.2", "fourier": "4.3"}


def measure(results: Results, cell: Cell) -> Iterable[float]:
    """The value of each draw."""
    image, case = cell.image, cell.case
    if cell.metric == "ratio":
        return _pace(results, image, case, cell.method, 1) / _pace(results, image, case, BEST, 1)
    if cell.metric != "gain":
        return results.scores(image, case, cell.method, cell.metric)
    if cell.method == W:
        return _mean_lead_over_tv(results, case)
    # Section 4.2 names the method that it measures from; 4.3 says "the second best".
    rivals = [W] if case == "wavelet" else _others(case, BEST)
    return min((results.lead(image, case, BEST, rival) for rival in rivals), key=np.mean)


def claims(results: Results) -> Iterator[Claim]:
    for case, figures in FIGURES.items():
        for image, item in zip(IMAGES, figures, strict=True):
            for sentence, method, check in _image_checks(results, image, case):
                yield sentence.on(item, [image], case, method, check)
        yield Sentence(
            SECTIONS[case], "slightly better", "On average W is slightly better than the TV methods"
        ).on("", IMAGES, case, W, ahead([_mean_lead_over_tv(results, case)]))
    yield from _time_claims(results)
    yield from convergence_claims(results)


def _others(case: str, *excluded: str) -> list[str]:
    solvers = (WAVELET if case == "wavelet" else FOURIER).solvers
    return [solver.name for solver in solvers if solver.name not in excluded]


def _mean_lead_over_tv(results: Results, case: str) -> Array:
    return np.mean([results.lead(image, case, W, tv) for image, tv in product(IMAGES, TV)], axis=0)


def _image_checks(results: Results, image: str, case: str) -> Iterator[tuple[Sentence, str, Check]]:
    section, much = SECTIONS[case], results.terms["much"]

    def above(methods: Sequence[str], rivals: Sequence[str], by: float = 0.0) -> Check:
        """Every method above every rival. The evidence is the narrowest pair."""
        leads = {
            f"{results.label(a)} less {results.label(b)}": results.lead(image, case, a, b)
            for a, b in product(methods, rivals)
        }
        narrowest = min(leads, key=lambda pair: leads[pair].mean())
        return Check(
            ahead(leads, by=by).holds, ahead({narrowest: leads[narrowest]}, by=by).evidence
        )

    words = "higher than the second best algorithm"
    yield Sentence(section, words, MAIN_CLAIM), BEST, above([BEST], _others(case, BEST))
    if case == "wavelet":
        sentence = Sentence(section, "much better than direct BP", "Cubic is much better than BP")
        yield sentence, "cubic_lowpass", above(["cubic_lowpass"], ["back_projection"], much)
        sentence = Sentence(section, "also higher PSNR values", "Both TV methods beat Cubic")
        yield sentence, "adm", above(TV, ["cubic_lowpass"])
        sentence = Sentence(section, "the second best algorithm IDTDI", "W is second best")
        yield sentence, W, above([W], _others(case, BEST, W))
    else:
        sentence = Sentence(section, "lowest PSNR values", "BP has the lowest PSNR")
        yield (
            sentence,
            "back_projection",
            above(_others(case, "back_projection"), ["back_projection"]),
        )
        if image == BARBARA:
            statement = "NLTV is much better than the TV methods and W"
            sentence = Sentence(section, "NLTV performs much better", statement)
            yield sentence, "nltv", above(["nltv"], LOCAL, much)
    if case == "wavelet" or image == "cameraman":
        words = "similar results" if case == "wavelet" else "also have similar PSNR values"
        gap = {"ADM less ICTDI-∇": results.lead(image, case, *TV)}
        sentence = Sentence(section, words, "ADM and ICTDI-∇ have similar PSNRs")
        yield sentence, "adm", within(gap, results.terms["similar"])


def _pace(results: Results, image: str, case: str, solver: str, draws: int | None = None) -> Array:
    """The median time of an iteration, by draw."""
    runs = (
        results.restoration(image, case, solver, draw)
        for draw in results.scores(image, case, solver).index[:draws]
    )
    return np.array([np.median(np.diff(run.seconds_trace, prepend=0)) for run in runs])


def _time_claims(results: Results) -> Iterator[Claim]:
    def factors(case: str, quick: Sequence[str], slow: Sequence[str]) -> Check:
        def total(solver: str) -> Array:
            return np.sum([results.scores(i, case, solver, "seconds") for i in IMAGES], axis=0)

        return ahead([total(b) / total(a) for a, b in product(quick, slow)], "ratio")

    yield Sentence(
        "4.4", "the fastest in the iteration type", "The TV methods take the least time to iterate"
    ).on("", IMAGES, "wavelet", "adm", factors("wavelet", TV, [W, BEST]))
    yield Sentence(
        "4.4", "more time-consuming than others", "NLTV and IDTDI-BM3D take the most time"
    ).on("", IMAGES, "fourier", BEST, factors("fourier", LOCAL, ["nltv", BEST]))
    adm, ours = (
        np.sum(
            [_pace(results, image, case, tv) for image, case in product(IMAGES, FIGURES)], axis=0
        )
        for tv in TV
    )
    yield Sentence(
        "4.4", "slightly faster than ADM", "An iteration of ICTDI-∇ takes less time than one of ADM"
    ).on("", IMAGES, "wavelet+fourier", TV[1], ahead([adm / ours], "ratio"))
    paces = {
        results.label(each): _pace(results, BARBARA, "fourier", each, 1)
        / _pace(results, BARBARA, "fourier", BEST, 1)
        for each in ("ictdi_bm3d", "admm_bm3d")
    }
    yield Sentence(
        "4.3",
        "less computational time at each iteration",
        "An iteration of IDTDI-BM3D takes less time than one of its two rivals on the frame",
    ).on("fig09", [BARBARA], "fourier", BEST, ahead(paces, "ratio"))
