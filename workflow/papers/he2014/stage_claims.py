"""The claims about the stages of support detection, and about its parameters."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.suite.judging.rankings import MOST, Check, ahead, within
from inpaintbench.suite.judging.verdicts import RELATIVE_TOLERANCE, Claim, Sentence
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed, span

from .experiments import (
    CAMERAMAN,
    IDENTIFIED,
    SHARES,
    STAGES,
    SWEEPS,
    TABLE_CASES,
    case_name,
    swept,
)
from .stage_scores import stage_scores

FIGURES = {"isd_sb": "fig07", "jlisd_sb": "fig08"}


def stage_claims(results: Results) -> Iterator[Claim]:
    for method in FIGURES:
        yield from _progress_claims(results, method)
    yield _cost_claim(results)
    yield _decay_claim(results)
    yield from _parameter_claims(results)


def _magnitudes(image: Array, method: str) -> Array:
    """What the method's detector ranks: single high-pass coefficients, or joint-level groups."""
    high = Framelet("linear", 4, periodic=True).analyse(image)[1:]
    return (
        np.linalg.norm(high.reshape(4, -1), axis=0) if method == "jlisd_sb" else abs(high).ravel()
    )


def _progress_claims(results: Results, method: str) -> Iterator[Claim]:
    label, item, last = results.label(method), FIGURES[method], STAGES[method]
    steps = np.diff([stage_scores(results, CAMERAMAN, case_name(s, 5), method) for s in SHARES])
    yield Sentence(
        "IV-B", "gradual improvements", f"Each stage of {label} improves on the last"
    ).on(item, [CAMERAMAN], "noise_5", method, ahead(steps.flat))
    runs = [
        stage_scores(results, *cell, f"{method}-long") for cell in product(IDENTIFIED, TABLE_CASES)
    ]
    leads = [scores[last - 1] - np.delete(scores, last - 1).max() for scores in runs]
    yield Sentence(
        "IV-B", "achieves the best final results", f"In most cases {label} is best at stage {last}"
    ).on("", IDENTIFIED, "all", method, ahead(leads, share=MOST))

    # A falling threshold finds more of the support by itself, so every stage picks equally many.
    case = case_name(30, 5)
    parts = results.restoration(CAMERAMAN, case, method).parts
    count = max(int(parts["support3"][1:].mean() * _magnitudes(parts["stage1"], method).size), 1)

    def largest(image: Array) -> Array:
        return np.argpartition(_magnitudes(image, method), -count)[-count:]

    truth = largest(results.clean(CAMERAMAN))
    found = [np.isin(largest(parts[f"stage{stage}"]), truth).mean() for stage in (1, 2, 3)]
    evidence = f"{slashed(found, '.1%')} of equally many detections are true"
    yield Sentence(
        "IV-B", "more reliable true support detection", f"{label} detects better with each stage"
    ).on("fig11", [CAMERAMAN], case, method, Check(all(np.diff(found) > 0), evidence))


def _cost_claim(results: Results) -> Claim:
    """Counted in iterations, which do not depend on whose program runs them."""
    factors = [
        results.mean(*cell, method, "iterations") / results.mean(*cell, "sb", "iterations")
        for cell, method in product(product(IDENTIFIED, TABLE_CASES), FIGURES)
    ]
    usual, slack = float(np.median(factors)), RELATIVE_TOLERANCE["ratio"]
    least, most = results.terms["times_as_long"]
    holds = least * (1 - slack) <= usual <= most * (1 + slack)
    evidence = f"{span(factors, '.1f')} times the iterations; the median is {usual:.1f}"
    evidence += f"; the bar is {least} to {most}, within {slack:.0%}"
    return Sentence(
        "III-D", "times longer", "Support detection usually runs 2 to 3 times longer than SB"
    ).on("", IDENTIFIED, "all", "isd_sb+jlisd_sb", Check(holds, evidence))


def _decay_claim(results: Results) -> Claim:
    images, threshold, shares = (*IDENTIFIED, "man"), results.terms["head_energy"], []
    for image, method in product(images, FIGURES):
        energies = np.sort(_magnitudes(results.clean(image), method).astype(float) ** 2)[::-1]
        shares.append(energies[: len(energies) // 10].sum() / energies.sum())
    evidence = (
        f"the largest tenth holds {span(shares, '.0%')} of the energy; the bar is {threshold:.0%}"
    )
    return Sentence(
        "IV-A", "a property of fast decaying", "The sorted coefficients and groups decay fast"
    ).on("fig04", images, "", "jlisd_sb", Check(min(shares) > threshold, evidence))


def _parameter_claims(results: Results) -> Iterator[Claim]:
    case, threshold = case_name(30, 5), results.terms["insensitive"]
    for item, name in (("fig05", "mu"), ("fig06", "beta")):
        solvers = [swept(name, value).name for value in SWEEPS[name]]
        snr = np.array(
            [[results.mean("barcode", c, s, "snr") for s in solvers] for c in TABLE_CASES]
        )
        losses = (snr - snr.max(axis=1, keepdims=True)).min(axis=0)
        check = within({f"at {SWEEPS[name][losses.argmax()]}, at worst": losses.max()}, threshold)
        yield Sentence(
            "IV-A",
            "not very sensitive to the types",
            f"One {name} suits all shares and noise levels",
        ).on(item, ["barcode"], "all", "isd_sb", check)
    for item, name in (("fig16", "rho"), ("fig17", "eta")):
        runs = [swept(name, value) for value in SWEEPS[name]]
        snr = np.array([stage_scores(results, "barcode", case, run.name) for run in runs])
        where = item, ["barcode"], case, runs[0].method
        yield Sentence(
            "III-C",
            "not very sensitive to the choice",
            f"The best stage is not very sensitive to {name}",
        ).on(*where, within([np.ptp(snr.max(axis=1))], threshold))
        yield Sentence("IV-B", "become worse instead", "Too many stages make the result worse").on(
            *where, ahead([snr[-1, :-1].max() - snr[-1, -1]])
        )
