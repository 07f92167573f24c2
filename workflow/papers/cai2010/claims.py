"""How each published value is measured, and the claims of section 4 as computed checks."""

from collections.abc import Iterable, Iterator

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.judging.rankings import Check, ahead
from inpaintbench.suite.judging.verdicts import ABSOLUTE_TOLERANCE, Cell, Claim, Sentence
from inpaintbench.suite.results import Results

from .curves import psnrs, ratio, ratios
from .experiments import IMAGES, MAIN_CLAIM, TRANSFORMS

OURS, TV, PLAIN = "framelet_dequantize", "tv_dequantize", "half_bit"
ENDS = 2  # "high" and "low" ratios are this many at either end of the range


def measure(results: Results, cell: Cell) -> Iterable[float]:
    run = cell.image, cell.case, cell.method
    if cell.method == "topaz":
        return []
    if cell.metric == "ratio":
        return [ratio(results, cell.image, cell.case)]
    if cell.metric == "seconds":  # printed for one iteration
        return results.scores(*run, "seconds") / results.scores(*run, "iterations")
    return results.scores(*run)


def claims(results: Results) -> Iterator[Claim]:
    for image in IMAGES:
        yield from _sweep_claims(results, image)
        yield from _blocking_claims(results, image)
    for item, image, case in (("fig07", "lena512", "dct"), ("fig08", "peppers", "wavelet")):
        leads = {
            f"over {results.label(rival)}": results.lead(image, case, OURS, rival)
            for rival in (TV, "xiong_deblock")
        }
        yield Sentence(
            "4",
            "most visually pleasant results",
            "Framelets have a higher PSNR than TV and Xiong's method",
        ).on(item, [image], case, OURS, ahead(leads))


def leads_by_ratio(
    results: Results, image: str, case: str, solver: str, rival: str, lowest: float = 0
) -> dict[str, float]:
    leads = psnrs(results, image, case, solver) - psnrs(results, image, case, rival)
    pairs = zip(ratios(results, image, case), leads, strict=True)
    return {f"{each:.0f}:1": lead for each, lead in pairs if each >= lowest}


def _sweep_claims(results: Results, image: str) -> Iterator[Claim]:
    def leads(case: str, solver: str, rival: str, part: slice = slice(None)) -> dict[str, float]:
        whole = leads_by_ratio(results, image, case, solver, rival, results.terms["lowest_ratio"])
        return dict(list(whole.items())[part])

    for case in TRANSFORMS:
        yield Sentence("4", "steadily improves the PSNR", MAIN_CLAIM).on(
            "fig03", [image], case, OURS, ahead(leads(case, OURS, PLAIN))
        )
    high, low = slice(-ENDS, None), slice(ENDS)
    check = ahead(leads("dct", OURS, PLAIN, high), by=ABSOLUTE_TOLERANCE["psnr"])
    yield Sentence(
        "4",
        "there are significant improvements",
        "With the DCT the gain at high ratios is significant",
    ).on("fig03", [image], "dct", OURS, check)
    yield Sentence("4", "noticeably outperforms TV", "At high ratios framelets beat TV").on(
        "fig06", [image], "wavelet", OURS, ahead(leads("wavelet", OURS, TV, high))
    )
    yield Sentence("4", "TV method is slightly better", "At low ratios TV is slightly better").on(
        "fig06", [image], "wavelet", TV, ahead(leads("wavelet", TV, OURS, low))
    )


def _blocking(image: Array) -> float:
    """The mean squared step across block boundaries, less that in the middle of blocks."""
    squares = [np.diff(lines, axis=0) ** 2 for lines in (image, image.T)]
    return float(np.mean([each[7::8].mean() - each[3::8].mean() for each in squares]))


def _blocking_claims(results: Results, image: str) -> Iterator[Claim]:
    clean = _blocking(results.clean(image))
    plain, ours, tv = (
        _blocking(results.restoration(image, "dct", solver).image) - clean
        for solver in (PLAIN, OURS, TV)
    )
    for sentence, method, holds, left in (
        (
            Sentence("4", "artifacts are gone", "Framelets remove most block artefacts"),
            OURS,
            ours < plain / 2,
            ours,
        ),
        (
            Sentence("4", "cannot remove block effects", "TV does not remove block artefacts"),
            TV,
            tv >= plain / 2,
            tv,
        ),
    ):
        evidence = f"{left / (plain or 1):.0%} of the excess steps at block boundaries is left"
        yield sentence.on("", [image], "dct", method, Check(holds, evidence))
