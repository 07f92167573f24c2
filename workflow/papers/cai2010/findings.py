"""Report what we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.study import (
    Finding,
    Results,
)
from inpaintbench.suite.judging.evidence import gap
from inpaintbench.suite.judging.rankings import by_sign
from inpaintbench.wording import span

from .claims import IN_WORDS, OURS, PLAIN, TV
from .curves import ratio
from .experiments import FINE_STEP, IMAGES, THRESHOLDS, swept_case


def findings(results: Results) -> Iterator[Finding]:
    def leads(method: str, rival: str, cases: list[str]) -> list[float]:
        return [results.lead(image, case, method, rival)[0] for image in IMAGES for case in cases]

    def compared(method: str, rival: str, cases: list[str]) -> str:
        ratios = span((ratio(results, image, case) for image in IMAGES for case in cases), ".0f")
        first, second = (IN_WORDS.get(each, "TV") for each in (method, rival))
        return f"at ratios of {ratios}, {first} is {gap(leads(method, rival, cases))} {second}"

    lowest = [swept_case(transform, each[0]) for transform, each in THRESHOLDS.items()]
    fine = list(FINE_STEP.cases)
    evidence = (
        f"With a step of half the threshold and {compared(OURS, PLAIN, lowest)}. "
        f"With a step of 1 and {compared(OURS, PLAIN, fine)}."
    )
    with_fine, with_coarse = (
        by_sign(leads(OURS, PLAIN, cases), "helps", "harms", "need not help")
        for cases in (fine, lowest)
    )
    conclusion = (
        f"At low ratios, inpainting {with_fine} with a fine quantisation step, "
        f"and {with_coarse} with a coarse one"
    )
    yield Finding(IMAGES, "dct+wavelet", OURS, conclusion, evidence)

    below = [swept_case("wavelet", threshold) for threshold in THRESHOLDS["wavelet"][:3]]
    evidence = f"With the wavelet and {compared(TV, OURS, below)}."
    fate = by_sign(leads(TV, OURS, below), "beats", "loses to", "has no steady lead over")
    conclusion = f"Below the printed range of ratios, TV {fate} framelets"
    yield Finding(IMAGES, "wavelet", TV, conclusion, evidence)
