"""Check the claims about the stages of support detection, and about its parameters."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import MOST, Outcome, ahead, outcome_of, under
from inpaintbench.wording import listed, span

from .experiments import (
    CAMERAMAN,
    IDENTIFIED,
    PROPOSED,
    SHARES,
    STAGES,
    SWEEPS,
    SWEPT_IMAGES,
    SWEPT_STAGES,
    TABLE_CASES,
    case_name,
    swept,
)
from .stage_scores import stage_scores

CASE = case_name(30, 5)  # that of Figures 11, 16 and 17
GREED = {"rho": "fig16", "eta": "fig17"}

claims = Claims()


def _magnitudes(image: Array, method: str) -> Array:
    """Return what a method's detector ranks: high-pass coefficients, or joint-level groups."""
    high = Framelet("linear", 4, periodic=True).analyse(image)[1:]
    return (
        np.linalg.norm(high.reshape(4, -1), axis=0) if method == "jlisd_sb" else abs(high).ravel()
    )


def _share_of_largest_tenth(image: Array, method: str) -> float:
    """Return the share of the energy in the largest tenth of what the detector ranks."""
    energies = np.sort(_magnitudes(image, method).astype(float) ** 2)[::-1]
    return round(energies[: len(energies) // 10].sum() / max(energies.sum(), 1), 2)


@claims.add(
    section="IV-B",
    words="gradual improvements",
    statement="Each stage improves on the one before",
    item="fig07+fig08",
)
def each_stage_improves(results: Results) -> Iterator[Check]:
    figure = Comparison(results, [CAMERAMAN], [case_name(s, 5) for s in SHARES], name="noise_5")
    for method in PROPOSED:
        steps = np.diff([stage_scores(results, *cell, method) for cell in figure.cells])
        subject = f"a stage of {results.label(method)}"
        yield figure.check(ahead(steps.flat, subject=subject, rival="the one before"), of=method)


@claims.add(
    section="IV-B",
    words="achieves the best final results",
    statement="In most cases ISD-SB is best at stage 4, and JLISD-SB at stage 3",
)
def best_stage(results: Results) -> Iterator[Check]:
    tables = Comparison(results, SWEPT_IMAGES, TABLE_CASES, name="snr")
    for method in PROPOSED:
        best = STAGES[method] - 1
        runs = [stage_scores(results, *cell, f"{method}-long") for cell in tables.cells]
        leads = [scores[best] - np.delete(scores, best).max() for scores in runs]
        subject = f"stage {best + 1} of {results.label(method)}"
        found = ahead(leads, subject=subject, rival="the best of its other five", share=MOST)
        yield tables.check(found, of=method)


@claims.add(
    section="IV-B",
    words="more reliable true support detection",
    statement="Each stage detects the support better",
    item="fig11",
)
def detection_improves(results: Results) -> Iterator[Check]:
    for method in PROPOSED:
        parts = results.restoration(CAMERAMAN, CASE, method).parts
        truth, *stages = (
            _magnitudes(image, method)
            for image in (results.clean(CAMERAMAN), *(parts[f"stage{s}"] for s in (1, 2, 3)))
        )
        # A falling threshold finds more of the support by itself, so each stage picks equally many.
        count = max(int(parts["support3"][1:].mean() * truth.size), 1)
        true, *picked = (np.argpartition(x, -count)[-count:] for x in (truth, *stages))
        shares = [np.isin(each, true).mean() for each in picked]
        evidence = (
            f"{listed(f'{share:.1%}' for share in shares)} of the largest coefficients of "
            f"{results.label(method)} are true after stages 1, 2 and 3; the share must rise"
        )
        rises = Measured(all(np.diff(shares) > 0), evidence)
        yield Comparison(results, [CAMERAMAN], [CASE]).check(rises, of=method)


@claims.add(
    section="III-D",
    words="times longer",
    statement="Support detection usually runs 2 to 3 times longer than SB",
)
def runs_longer(results: Results) -> Iterator[Check]:
    """Count the time in iterations, which do not depend on whose program runs them."""
    tables = Comparison(results, IDENTIFIED, TABLE_CASES, name="iterations")
    least, most = results.terms["times_as_long"]
    for method in PROPOSED:
        factors = [
            results.mean(*cell, method, "iterations") / results.mean(*cell, "sb", "iterations")
            for cell in tables.cells
        ]
        usual = float(np.median(factors))
        evidence = (
            f"{results.label(method)} takes {span(factors, '.1f')} times as many iterations as SB, "
            f"and {usual:.1f} in the median; {least} to {most} is needed"
        )
        # The range is too narrow to be cleared by the margin of a tie, so only a miss can be one.
        inside = np.log(min(usual / least, most / usual))
        outcome = Outcome.HOLDS if inside >= 0 else outcome_of(inside, "ratio")
        yield tables.check(Measured(outcome, evidence), of=method, against=["sb"])


@claims.add(
    section="IV-A",
    words="a property of fast decaying",
    statement="The sorted coefficients and groups decay fast",
    item="fig04",
)
def fast_decay(results: Results) -> Iterator[Check]:
    """Check that they decay faster than white noise, whose finest level has most of its energy."""
    figure = Comparison(results, IDENTIFIED, cases=())
    noise = 20 * np.random.default_rng(0).standard_normal((256, 256)).astype(np.float32)
    for method, what in zip(PROPOSED, ("coefficients", "joint-level groups"), strict=True):
        shares = [_share_of_largest_tenth(results.clean(x), method) for x in figure.images]
        needed = _share_of_largest_tenth(noise, method)
        evidence = (
            f"the largest tenth of the {what} holds {span(shares, '.0%')} of their energy; "
            f"it must be more than the {needed:.0%} of white noise"
        )
        yield figure.plain_check(Measured(min(shares) > needed, evidence), methods=[method])


@claims.add(
    section="IV-A",
    words="not very sensitive to the types",
    statement="One mu and one beta suit all images, missing shares and noise levels",
)
def one_setting_suits_all(results: Results) -> Iterator[Check]:
    for name, item in (("mu", "fig05"), ("beta", "fig06")):
        tables = Comparison(results, SWEPT_IMAGES, TABLE_CASES, name=name, item=item)
        solvers = [swept(name, value).name for value in SWEEPS[name]]
        snr = np.array([[results.scores(*x, s, "snr")[1] for s in solvers] for x in tables.cells])
        losses = (snr.max(axis=1, keepdims=True) - snr).max(axis=0)
        found = f"with {name} {SWEEPS[name][losses.argmin()]}, ISD-SB is at most {{}} below "
        found += f"what the best {name} from {SWEEPS[name][0]} to {SWEEPS[name][-1]} gives "
        found += f"in each of {len(snr)} cases"
        suits = under(losses.min(), results.terms["insensitive"]["snr"], found=found)
        yield tables.check(suits, of="isd_sb")


@claims.add(
    section="III-C",
    words="not very sensitive to the choice",
    statement="The result is not very sensitive to rho and eta",
)
def insensitive_to_greed(results: Results) -> Iterator[Check]:
    for (name, item), image, metric in product(GREED.items(), SWEPT_IMAGES, ("snr", "ssim")):
        (low, high), allowed = results.terms[name], results.terms["insensitive"][metric]
        runs = [swept(name, value) for value in SWEEPS[name] if low <= value <= high]
        move = np.ptp([max(stage_scores(results, image, CASE, x.name, metric)) for x in runs])
        found = f"the {metric.upper()} of the best stage of {results.label(runs[0].method)} "
        found += f"moves by {{}} as {name} goes from {low} to {high}"
        figure = Comparison(results, [image], [CASE], name=metric, item=item)
        yield figure.check(under(move, allowed, metric, found=found), of=runs[0].method)


@claims.add(
    section="IV-B", words="become worse instead", statement="Too many stages make the result worse"
)
def too_many_stages(results: Results) -> Iterator[Check]:
    for (name, value), image in product({"rho": 3, "eta": 11}.items(), SWEPT_IMAGES):
        run = swept(name, value)
        *earlier, last = stage_scores(results, image, CASE, run.name)
        subject = f"the best stage of {results.label(run.method)}"
        falls = ahead([max(earlier) - last], subject=subject, rival=f"stage {SWEPT_STAGES}")
        yield Comparison(results, [image], [CASE], item=GREED[name]).check(falls, of=run.method)
