"""What we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.suite.judging.verdicts import Finding
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import span

from .claims import OURS, TV, leads_by_ratio
from .experiments import IMAGES

EARLY = f"{TV}-early"


def findings(results: Results) -> Iterator[Finding]:
    for rival, name in ((OURS, "framelets"), (TV, "the minimiser of TV")):
        subject = f"TV, smoothed and stopped at its best iteration, less {name}"
        leads = [results.lead(image, "dct", EARLY, rival)[0] for image in IMAGES]
        yield Finding(IMAGES, "dct", EARLY, subject, f"{span(leads, '+.2f')} dB")
        sweeps = [leads_by_ratio(results, image, "wavelet", EARLY, rival) for image in IMAGES]
        leads = [lead for sweep in sweeps for lead in sweep.values()]
        yield Finding(
            IMAGES, "wavelet", EARLY, subject, f"{span(leads, '+.2f')} dB over all ratios"
        )
