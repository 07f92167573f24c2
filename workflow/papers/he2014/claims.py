"""How each published value is measured, and the claims that rank the five methods."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import gradient
from inpaintbench.suite.judging.rankings import ALL, MOST, SOME, Check, ahead
from inpaintbench.suite.judging.verdicts import Cell, Claim, Sentence
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import span

from .experiments import (
    CAMERAMAN,
    IDENTIFIED,
    LINE_IMAGES,
    MAIN_CLAIM,
    NOISE_SWEEP,
    NOISES,
    SHARES,
    STAGES,
    TABLE_CASES,
    case_name,
)
from .stage_claims import stage_claims

# The published SSIMs fit a range of 1, and not the usual 255.
COLUMNS = {"snr": "snr", "ssim": "ssim_range1"}
PROPOSED, BASELINES = ("isd_sb", "jlisd_sb"), ("sb", "mdal")
BAR_PATTERNS = ("checkerboard", "barcode")
EDGE_SHARE, STRAIGHT = 0.1, 0.95


def measure(results: Results, cell: Cell) -> Iterable[float]:
    """The value of each draw."""
    if cell.case == "stray_row":
        return []
    return results.scores(cell.image, cell.case, cell.method, COLUMNS[cell.metric])


def claims(results: Results) -> Iterator[Claim]:
    yield from _table_claims(results)
    yield from _line_claims(results)
    yield from _noise_claims(results)
    yield from stage_claims(results)


def _beats(
    results: Results,
    images: Sequence[str],
    cases: Sequence[str],
    methods: Sequence[str],
    rivals: Sequence[str],
    metric: str = "snr",
    share: float = ALL,
    by: float = 0.0,
) -> Check:
    runs = product(images, cases, methods, rivals)
    return ahead([results.lead(*run, COLUMNS[metric]) for run in runs], metric, by=by, share=share)


def _table_claims(results: Results) -> Iterator[Claim]:
    cells, where = (results, IDENTIFIED, TABLE_CASES), ("table1+table2", IDENTIFIED, "all")
    for method, metric in product(STAGES, COLUMNS):
        yield Sentence("IV-B", "an overall better performance", MAIN_CLAIM).on(
            *where[:2], metric, method, _beats(*cells, [method], ["sb"], metric, MOST)
        )
    for method, metric in product(PROPOSED, COLUMNS):
        check = _beats(*cells, [method], ["mdal"], metric, MOST, results.terms["much"][metric])
        yield Sentence(
            "IV-B",
            "much better performance over MDAL",
            "Support detection is much better than MDAL in most cases",
        ).on(*where[:2], metric, method, check)
    yield Sentence("V", "further improve the recovery quality", "JLISD-SB improves on ISD-SB").on(
        *where, "jlisd_sb", _beats(*cells, ["jlisd_sb"], ["isd_sb"], share=MOST)
    )
    yield Sentence("IV-A", "ideal golden upper bound", "IISD-SB bounds ISD-SB and JLISD-SB").on(
        *where, "iisd_sb", _beats(*cells, ["iisd_sb"], PROPOSED)
    )
    for image in BAR_PATTERNS:
        yield Sentence(
            "IV-B", "sometimes achieves even better", "On bar patterns MDAL is sometimes better"
        ).on(
            where[0],
            [image],
            "all",
            "mdal",
            _beats(results, [image], TABLE_CASES, ["mdal"], PROPOSED, share=SOME),
        )
    check = _beats(
        results, [CAMERAMAN], TABLE_CASES[: len(SHARES)], ["jlisd_sb"], BASELINES, "ssim"
    )
    yield Sentence(
        "IV-B", "as reflected by the SSIM values", "JLISD-SB has a higher SSIM than SB and MDAL"
    ).on("fig10", [CAMERAMAN], "noise_5", "jlisd_sb", check)


def _psnr_on_edges(results: Results, image: str, solver: str) -> Array:
    steepness = np.hypot(*gradient(results.clean(image), periodic=False))
    edges = steepness >= max(np.quantile(steepness, 1 - EDGE_SHARE), 1)
    return results.psnr_within(image, "lines", solver, lambda _: edges)


def _line_claims(results: Results) -> Iterator[Claim]:
    for image in LINE_IMAGES:
        on_edges = {each: _psnr_on_edges(results, image, each) for each in (*BASELINES, *STAGES)}
        leads = {results.label(each): on_edges[each] - on_edges["sb"] for each in ("mdal", *STAGES)}
        yield Sentence(
            "IV-B",
            "better preserving the edges",
            "Under lines, the other four keep edges better than SB",
        ).on("fig13", [image], "lines", "sb", ahead(leads))
    cells, where = (results, ["barcode"], ["lines"]), ("fig13", ["barcode"], "lines")
    yield Sentence(
        "IV-B", "a better SNR over ISD methods", "Under lines, MDAL has the better SNR on bars"
    ).on(*where, "mdal", _beats(*cells, ["mdal"], PROPOSED))
    yield Sentence(
        "IV-B", "achieves a better SSIM value", "Under lines, JLISD-SB has the better SSIM on bars"
    ).on(*where, "jlisd_sb", _beats(*cells, ["jlisd_sb"], ["mdal"], "ssim"))


def _noise_claims(results: Results) -> Iterator[Claim]:
    sweep = [case_name(30, noise) for noise in NOISE_SWEEP]
    for item, metric in zip(("fig14", "fig15"), COLUMNS, strict=True):
        yield Sentence(
            "IV-B",
            "better performance in most cases",
            "At most noise levels support detection beats SB and MDAL",
        ).on(
            item,
            IDENTIFIED,
            "missing_30",
            "isd_sb+jlisd_sb",
            _beats(results, IDENTIFIED, sweep, PROPOSED, BASELINES, metric, MOST),
        )

    curves = [
        [results.scores(image, case, method, "snr")[1] for case in sweep]
        for image, method in product(IDENTIFIED, (*BASELINES, *STAGES))
    ]
    fits = [np.corrcoef(NOISE_SWEEP, curve)[0, 1] if np.ptp(curve) else 0.0 for curve in curves]
    check = Check(max(fits) < -STRAIGHT, f"correlation {span(fits, '.3f')}; the bar is -{STRAIGHT}")
    yield Sentence("IV-B", "quality is linear", "The SNR falls linearly with the noise").on(
        "fig14", IDENTIFIED, "missing_30", "sb", check
    )

    def mean_lead(cases: Sequence[str], rival: str) -> Array:
        runs = product(IDENTIFIED, cases, PROPOSED)
        return np.mean([results.lead(*run, rival, "snr") for run in runs], axis=0)

    for name, ends in (
        ("noise", [sweep[:1], sweep[-1:]]),
        ("missing share", [[case_name(SHARES[end], n) for n in NOISES] for end in (0, -1)]),
    ):
        losses = {
            f"the lead over {results.label(rival)} falls by": mean_lead(ends[0], rival)
            - mean_lead(ends[1], rival)
            for rival in BASELINES
        }
        yield Sentence(
            "IV-B",
            "MDAL method shrinks",
            f"The lead of support detection shrinks as the {name} grows",
        ).on("", IDENTIFIED, "all", "isd_sb+jlisd_sb", ahead(losses))
