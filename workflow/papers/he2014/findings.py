"""Report what we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.study import (
    Finding,
    Results,
)
from inpaintbench.suite.judging.evidence import gap
from inpaintbench.suite.judging.rankings import by_sign
from inpaintbench.wording import listed

from .claims import BASELINES, mean_lead
from .experiments import CAMERAMAN, HALVED_WEIGHTS, IDENTIFIED, NOISES, SHARES, case_name


def findings(results: Results) -> Iterator[Finding]:
    for solver in HALVED_WEIGHTS.solvers:
        runs, label = (solver.name, solver.method), results.label(solver.method)
        changes = [results.lead(CAMERAMAN, case, *runs, "snr")[0] for case in HALVED_WEIGHTS.cases]
        evidence = f"On Cameraman, and tuned for them, {label} is {gap(changes)} its usual SNR."
        fate = by_sign(changes, "help", "harm", "do not always harm")
        conclusion = f"Level weights that fall by 1/2 {fate} {label}"
        yield Finding([CAMERAMAN], "noise_5", solver.method, conclusion, evidence)
    for rival in BASELINES:
        leads = {
            share: mean_lead(results, [case_name(share, n) for n in NOISES], rival).mean()
            for share in (SHARES[0], SHARES[-1])
        }
        fate = by_sign([leads[SHARES[-1]] - leads[SHARES[0]]], "grows", "shrinks", "stays")
        conclusion = f"The lead over {results.label(rival)} {fate} as more pixels are missing"
        each = listed(f"{lead:.2f} dB with {share}% missing" for share, lead in leads.items())
        evidence = f"The mean lead of ISD-SB and JLISD-SB is {each}."
        yield Finding(IDENTIFIED, "all", "isd_sb+jlisd_sb", conclusion, evidence)
