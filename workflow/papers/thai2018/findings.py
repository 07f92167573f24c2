"""What we measured beyond the paper's claims. It shows no photograph, and no other use of BM3D."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.suite.judging.verdicts import Finding
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed

from .experiments import DRAWINGS, FAIRER, IMAGES, NOISES, OURS, case_name
from .shown import problem_of, striped

AT_EACH_NOISE = f"at noise {slashed(NOISES)}"


def findings(results: Results) -> Iterator[Finding]:
    for image, rival in [(IMAGES[-1], "tvl2"), *((image, FAIRER) for image in IMAGES)]:
        leads = [results.lead(image, case_name(noise), OURS, rival).mean() for noise in NOISES]
        evidence = f"{slashed(leads, '+.2f')} dB {AT_EACH_NOISE}"
        yield Finding([image], "strokes", OURS, f"DG3PD less {results.label(rival)}", evidence)
    for image in DRAWINGS:
        shares = [_restored_share(results, image, case_name(noise)) for noise in NOISES]
        subject = "The share of the stripes' energy that DG3PD restores in the holes"
        yield Finding(
            [image], "strokes", OURS, subject, f"{slashed(shares, '.0%')} {AT_EACH_NOISE}"
        )


def _restored_share(results: Results, image: str, case: str) -> float:
    """One less its squared error, over that of a flat grey."""
    clean, sums = results.clean(image), []
    stripes = striped(clean)
    for draw in results.scores(image, case, OURS).index:
        holes = problem_of(results, case, image, draw).missing & stripes
        error = (results.restoration(image, case, OURS, draw).image - clean)[holes]
        sums.append([np.sum(error**2), np.sum((clean[holes] - clean[stripes].mean()) ** 2)])
    wrong, whole = np.sum(sums, axis=0)
    return float(1 - wrong / max(whole, 1))
