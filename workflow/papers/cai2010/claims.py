"""Measure each published value, and check the claims of section 4."""

from collections.abc import Iterable, Iterator
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import higher
from inpaintbench.suite.judging.verdicts import ABSOLUTE_TOLERANCE, Place
from inpaintbench.wording import span

from .curves import ratio
from .experiments import IMAGES, NAMES, PRINTED_RATIOS, THRESHOLDS, swept_case

OURS, TV, PLAIN, XIONG = "framelet_dequantize", "tv_dequantize", "half_bit", "xiong_deblock"
IN_WORDS = {OURS: "the framelet method", PLAIN: "plain decoding", XIONG: "Xiong's method"}
WHOLE, LOWEST, HIGHEST = slice(None), slice(1), slice(-1, None)

claims = Claims()


def measure(results: Results, cell: Place) -> Iterable[float]:
    run = cell.image, cell.case, cell.method
    if cell.method == "topaz":
        return []
    if cell.metric == "ratio":
        return [ratio(results, cell.image, cell.case)]
    if cell.metric == "seconds":  # printed for one iteration
        return results.scores(*run, "seconds") / results.scores(*run, "iterations")
    return results.scores(*run)


def _sweep(results: Results, image: str, transform: str, part: slice = WHOLE) -> Comparison:
    """Compare on the cases of a sweep that lie in the printed range of ratios."""
    cases = [swept_case(transform, threshold) for threshold in THRESHOLDS[transform]]
    ratios, (low, high) = {case: ratio(results, image, case) for case in cases}, PRINTED_RATIOS
    # A preview's crops may have none in that range.
    chosen = ([case for case in cases if low <= ratios[case] <= high] or cases)[part]
    at = "ratios of " if len(chosen) > 1 else "a ratio of "
    at += span([ratios[case] for case in chosen], ".0f")
    where = f"On {results.title(image)} with the {NAMES[transform]}, at {at}"
    return Comparison(results, [image], chosen, name=transform, where=where, names=IN_WORDS)


@claims.add(
    section="4",
    words="steadily improves the PSNR",
    statement="Inpainting steadily improves the PSNR",
    main=True,
    item="fig03",
)
def gains_steadily(results: Results) -> Iterator[Check]:
    for image, transform in product(IMAGES, THRESHOLDS):
        yield _sweep(results, image, transform).beats(OURS, rival=PLAIN)


@claims.add(
    section="4",
    words="there are significant improvements",
    statement="With the DCT the gain at high ratios is significant",
    item="fig03",
)
def significant_gain(results: Results) -> Iterator[Check]:
    for image in IMAGES:
        high = _sweep(results, image, "dct", HIGHEST)
        yield high.beats(OURS, rival=PLAIN, by=ABSOLUTE_TOLERANCE["psnr"])


@claims.add(
    section="4",
    words="noticeably outperforms TV",
    statement="At high ratios framelets beat TV",
    item="fig06",
)
def framelets_at_high_ratios(results: Results) -> Iterator[Check]:
    for image in IMAGES:
        yield _sweep(results, image, "wavelet", HIGHEST).beats(OURS, rival=TV)


@claims.add(
    section="4",
    words="TV method is slightly better",
    statement="At low ratios TV is slightly better",
    item="fig06",
)
def tv_at_low_ratios(results: Results) -> Iterator[Check]:
    for image in IMAGES:
        yield _sweep(results, image, "wavelet", LOWEST).beats(TV, rival=OURS)


@claims.add(
    section="4",
    words="consistent with the improvement in terms of PSNR",
    statement="Framelets have a higher PSNR than TV and Xiong's method",
)
def best_of_the_rivals(results: Results) -> Iterator[Check]:
    # The paper's own lead over Xiong's method on Lena is 0.04 dB.
    for item, image, case in (("fig07", "lena512", "dct"), ("fig08", "peppers", "wavelet")):
        figure = Comparison(results, [image], [case], item=item, names=IN_WORDS)
        leads = {figure.label(x): results.lead(image, case, OURS, x) for x in (TV, XIONG)}
        found = higher(leads, subject=figure.label(OURS))
        yield figure.check(found, of=OURS, against=[TV, XIONG])


def _blocking_left(results: Results, image: str, solver: str) -> float:
    """Return the share of plain decoding's excess steps at block edges that a solver leaves."""

    def steps(pixels: Array) -> float:
        squares = [np.diff(lines, axis=0) ** 2 for lines in (pixels, pixels.T)]
        return float(np.mean([each[7::8].mean() - each[3::8].mean() for each in squares]))

    plain, left = (
        steps(results.restoration(image, "dct", each).image) - steps(results.clean(image))
        for each in (PLAIN, solver)
    )
    return max(left / (plain or 1), 0)


def _blocking_checks(results: Results, solver: str, *, removes: bool) -> Iterator[Check]:
    for image in IMAGES:
        figure = Comparison(results, [image], ["dct"], names=IN_WORDS)
        left = _blocking_left(results, image, solver)
        evidence = (
            f"{figure.label(solver)} leaves {left:.0%} of the excess steps at block boundaries; "
            f"{'under' if removes else 'over'} half is needed"
        )
        yield figure.check(Measured((left < 0.5) == removes, evidence), of=solver)


@claims.add(
    section="4", words="artifacts are gone", statement="Framelets remove most block artefacts"
)
def framelets_remove_blocks(results: Results) -> Iterator[Check]:
    return _blocking_checks(results, OURS, removes=True)


@claims.add(
    section="4", words="cannot remove block effects", statement="TV does not remove block artefacts"
)
def tv_leaves_blocks(results: Results) -> Iterator[Check]:
    return _blocking_checks(results, TV, removes=False)
