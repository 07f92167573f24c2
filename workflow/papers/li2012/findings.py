"""Report what we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.study import (
    Finding,
    Results,
)
from inpaintbench.suite.judging.evidence import gap
from inpaintbench.suite.judging.rankings import by_sign

from .claims import OURS, table
from .experiments import IMAGES


def findings(results: Results) -> Iterator[Finding]:
    gains = [lead.mean() for lead in table(results).leads(OURS, "amf")]
    fate = by_sign(gains, "improves on", "is worse than", "does not always improve on")
    conclusion = f"Inpainting {fate} the median filter that finds the noise"
    evidence = f"Algorithm 1 is {gap(gains)} that filter's own output."
    yield Finding(IMAGES, "salt_pepper", OURS, conclusion, evidence)
