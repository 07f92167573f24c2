"""What we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.suite.judging.verdicts import Finding
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed

from .experiments import BEST, IMAGES


def findings(results: Results) -> Iterator[Finding]:
    for case in ("wavelet", "fourier"):
        gains = [results.lead(image, case, BEST, f"{BEST}-one_stage")[0] for image in IMAGES]
        subject = "What BM3D's Wiener stage adds after 500 iterations"
        yield Finding(IMAGES, case, BEST, subject, f"{slashed(gains, '+.2f')} dB")
        traces = [results.restoration(image, case, BEST).psnr_trace for image in IMAGES]
        peaks = slashed(int(trace.argmax()) + 1 for trace in traces)
        losses = slashed((trace.max() - trace[-1] for trace in traces), ".2f")
        subject = "Where IDTDI-BM3D peaks, and what it loses from there to iteration 3000"
        yield Finding(IMAGES, case, BEST, subject, f"at {peaks}; {losses} dB")
