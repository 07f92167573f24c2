"""What we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.suite.judging.verdicts import Finding
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import span

from .claims import OURS, TABLE, needs
from .experiments import IMAGES


def findings(results: Results) -> Iterator[Finding]:
    where = IMAGES, "salt_pepper", OURS
    (factor,) = needs(results, TABLE, "iterations", ["fia"]).values()
    subject = "Iterations of tuned FIA, over those of Algorithm 1"
    yield Finding(*where, subject, f"{factor.mean():.1f} times")
    gains = [results.lead(*cell, OURS, "amf").mean() for cell in TABLE]
    subject = "Algorithm 1 less the median filter that it starts from"
    yield Finding(*where, subject, f"{span(gains, '+.2f')} dB")
