"""Measure each published value, and check the claims about Figures 3 to 8."""

from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ahead
from inpaintbench.suite.judging.verdicts import Place

from . import convergence_claims, parameter_claims, time_claims
from .experiments import BARBARA, BEST, FOURIER, IMAGES, LOCAL, SLOPE, TV, WAVELET, W

FIGURES = {"wavelet": ("fig03", "fig04", "fig05"), "fourier": ("fig06", "fig07", "fig08")}

claims = Claims(convergence_claims.claims, parameter_claims.claims, time_claims.claims)


def measure(results: Results, cell: Place) -> Iterable[float]:
    """Measure a printed value on each draw."""
    image, case = cell.image, cell.case
    if cell.metric == "ratio":
        return time_claims.slowness(results, cell.method)
    if cell.metric != "gain":
        return results.scores(image, case, cell.method, cell.metric)
    if cell.method == W:
        return _mean_lead_over_tv(results, case)
    # Section 4.2 names the method that it measures from; 4.3 says "the second best".
    rivals = [W] if case == "wavelet" else others(case, BEST)
    return min((results.lead(image, case, BEST, rival) for rival in rivals), key=np.mean)


def others(case: str, *excluded: str) -> list[str]:
    solvers = (WAVELET if case == "wavelet" else FOURIER).solvers
    return [solver.name for solver in solvers if solver.name not in excluded]


def _mean_lead_over_tv(results: Results, case: str) -> Array:
    """Return W's mean lead over the TV methods, by draw.

    An image with fewer draws than another repeats its own.
    """
    leads = [results.lead(image, case, W, tv) for image, tv in product(IMAGES, TV)]
    return np.mean([np.resize(each, max(map(len, leads))) for each in leads], axis=0)


def _figure(results: Results, image: str, case: str) -> Comparison:
    return Comparison(results, [image], [case], item=FIGURES[case][IMAGES.index(image)])


def _figures(results: Results, case: str) -> list[Comparison]:
    return [_figure(results, image, case) for image in IMAGES]


def _w_beats_tv_on_average(results: Results, case: str) -> Iterator[Check]:
    figures = Comparison(results, IMAGES, [case], where="On average over the three images")
    lead = ahead([_mean_lead_over_tv(results, case)], subject="W", rival="the two TV methods")
    yield figures.check(lead, of=W, against=TV)


@claims.add(
    section="4.2",
    words="higher than the second best algorithm",
    statement="With wavelet data, IDTDI-BM3D has the highest PSNR",
    main=True,
)
def best_on_wavelet_data(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "wavelet"):
        yield figure.beats_all(BEST, rivals=others("wavelet", BEST))


@claims.add(
    section="4.2", words="much better than direct BP", statement="Cubic is much better than BP"
)
def cubic_beats_back_projection(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "wavelet"):
        yield figure.beats("cubic_lowpass", rival="back_projection", by=results.terms["much"])


@claims.add(section="4.2", words="also higher PSNR values", statement="Both TV methods beat Cubic")
def tv_beats_cubic(results: Results) -> Iterator[Check]:
    for figure, method in product(_figures(results, "wavelet"), TV):
        yield figure.beats(method, rival="cubic_lowpass")


@claims.add(
    section="4.2",
    words="similar results with similar peak",
    statement="With wavelet data, ADM and ICTDI-∇ have similar PSNRs",
)
def tv_methods_agree_on_wavelet_data(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "wavelet"):
        yield figure.resembles("adm", rival="ictdi_gradient", threshold=results.terms["similar"])


@claims.add(
    section="4.2",
    words="slightly better restoration quality",
    statement="With wavelet data, W is on average slightly better than the TV methods",
)
def w_on_wavelet_data(results: Results) -> Iterator[Check]:
    return _w_beats_tv_on_average(results, "wavelet")


def _recovered_length(results: Results, solver: str) -> float:
    """Return the share of Slope's horizontal edge that a solver recovers, as a mean over draws."""
    clean = results.clean(SLOPE)
    edge = int(abs(np.diff(clean, axis=0)).mean(axis=1).argmax()) + 1
    rows = slice(max(edge - 2, 0), edge + 3)
    errors = [
        abs(results.restoration(SLOPE, "wavelet", solver, draw).image - clean)[rows].max(axis=0)
        for draw in results.scores(SLOPE, "wavelet", solver).index
    ]
    return float(np.mean(np.array(errors) < results.terms["edge_error"] * PEAK))


@claims.add(
    section="4.2",
    words="the horizontal edge in Slope is fully recovered",
    statement="W fully recovers Slope's horizontal edge, and the TV methods do not",
)
def w_recovers_the_edge(results: Results) -> Iterator[Check]:
    figure, needed = _figure(results, SLOPE, "wavelet"), results.terms["edge_length"]
    for solver in (W, *TV):
        share = _recovered_length(results, solver)
        evidence = (
            f"{results.label(solver)} recovers {share:.0%} of the edge's length; "
            f"{'over' if solver == W else 'under'} {needed:.0%} is needed"
        )
        yield figure.check(Measured((share > needed) == (solver == W), evidence), of=solver)


@claims.add(
    section="4.2",
    words="the second best algorithm IDTDI",
    statement="With wavelet data, W is second best",
)
def w_is_second(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "wavelet"):
        yield figure.beats_all(W, rivals=others("wavelet", BEST, W))


@claims.add(
    section="4.3",
    words="the highest PSNR values",
    statement="With Fourier data, IDTDI-BM3D has the highest PSNR",
    main=True,
)
def best_on_fourier_data(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "fourier"):
        yield figure.beats_all(BEST, rivals=others("fourier", BEST))


@claims.add(
    section="4.3", words="lowest PSNR values", statement="With Fourier data, BP has the lowest PSNR"
)
def back_projection_is_worst(results: Results) -> Iterator[Check]:
    for figure in _figures(results, "fourier"):
        scores = {
            x: results.mean(*figure.cells[0], x) for x in others("fourier", "back_projection")
        }
        worst = min(scores, key=scores.__getitem__)
        subject = f"{results.label(worst)}, the worst of the others,"
        lead = ahead(figure.leads(worst, "back_projection"), subject=subject, rival="BP")
        yield figure.plain_check(lead, methods=["back_projection"])


@claims.add(
    section="4.3",
    words="also have similar PSNR values",
    statement="With Fourier data, ADM and ICTDI-∇ have similar PSNRs on Cameraman",
)
def tv_methods_agree_on_fourier_data(results: Results) -> Iterator[Check]:
    figure = _figure(results, "cameraman", "fourier")
    yield figure.resembles("adm", rival="ictdi_gradient", threshold=results.terms["similar"])


@claims.add(
    section="4.3",
    words="is slightly better than ADM",
    statement="With Fourier data, W is on average slightly better than the TV methods",
)
def w_on_fourier_data(results: Results) -> Iterator[Check]:
    return _w_beats_tv_on_average(results, "fourier")


@claims.add(
    section="4.3",
    words="NLTV performs much better",
    statement="On Barbara NLTV is much better than the TV methods and W",
)
def nltv_on_barbara(results: Results) -> Iterator[Check]:
    figure = _figure(results, BARBARA, "fourier")
    yield figure.beats_all("nltv", rivals=LOCAL, by=results.terms["much"])
