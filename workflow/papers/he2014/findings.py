"""What we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.suite.judging.verdicts import Finding
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed

from .experiments import CAMERAMAN, MISPRINT


def findings(results: Results) -> Iterator[Finding]:
    for solver in MISPRINT.solvers:
        runs = solver.name, solver.method
        changes = [results.lead(CAMERAMAN, case, *runs, "snr")[0] for case in MISPRINT.cases]
        subject = f"What the misprinted level weights do to {results.label(solver.method)}"
        evidence = f"{slashed(changes, '+.2f')} dB with 30/40/50/60% missing"
        yield Finding([CAMERAMAN], "noise_5", solver.method, subject, evidence)
