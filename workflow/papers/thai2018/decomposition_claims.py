"""The claims about DG3PD's parts, on the first draw, and about an image's own filters."""

from collections.abc import Iterator

import numpy as np
from scipy import stats

from inpaintbench.kernels.arrays import PEAK, Array, norm
from inpaintbench.metrics import psnr
from inpaintbench.suite.judging.rankings import Check, within
from inpaintbench.suite.judging.verdicts import Claim, Sentence
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.wording import slashed

from .experiments import FINGERPRINTS, OURS
from .own_filters import components, filters, transferred, unity_error
from .shown import flat_greys, problem_of, striped


def decomposition_claims(results: Results, image: str, case: str) -> Iterator[Claim]:
    yield from _part_claims(results, image, case)
    for item, fingerprint in zip(("fig19", "fig16"), FINGERPRINTS, strict=True):
        error, threshold = (
            np.mean(unity_error(filters(results, fingerprint)) ** 2),
            results.terms["small"],
        )
        yield Sentence(
            "7",
            "is small enough",
            "An image's own filters nearly sum to one after 200 iterations",
        ).on(
            item,
            [fingerprint],
            "whole",
            OURS,
            Check(error < threshold, f"MSE {error:.1e}; the bar is {threshold}"),
        )
    yield _transfer_claim(results)


def _rms(values: Array) -> float:
    return norm(values) / max(values.size, 1) ** 0.5


def _part_claims(results: Results, image: str, case: str) -> Iterator[Claim]:
    clean, parts = results.clean(image), results.restoration(image, case, OURS).parts
    missing, stripes = problem_of(results, case, image).missing, striped(clean)
    where, little = ([image], case, OURS), results.terms["little"]

    def small(share: float, what: str) -> Check:
        return Check(share < little, f"{what.format(f'{share:.1%}')}; the bar is {little:.0%}")

    shift = max(abs(parts["u"][clean == grey].mean() - grey) for grey in flat_greys(clean)) / PEAK
    yield Sentence("3", "remain almost unchanged", "The cartoon keeps the mean greys").on(
        "fig03", *where, small(shift, "they move by up to {} of the grey scale")
    )
    inside, outside = (_rms(parts["v"][stripes & part]) for part in (missing, ~missing))
    yield Sentence(
        "3", "causes a cancelling effect", "The decomposition leaves no texture in the holes"
    ).on(
        "fig02",
        *where,
        small(inside**2 / max(outside**2, 1e-12), "{} of its power on the known stripes"),
    )
    zeros = np.mean(parts["v"][~stripes] == 0)
    yield Sentence(
        "4", "the vast majority of coefficients", "Outside the stripes the texture is mostly zero"
    ).on("fig04", *where, small(1 - zeros, "{} of it is not"))
    tenth, twentieth = (psnr(clean, parts["u"] + parts[name]) for name in ("texture", "round_20"))
    yield Sentence("4", "reached a steady state", "After ten rounds the denoising is steady").on(
        "fig05", *where, within({"ten more add": twentieth - tenth}, results.terms["steady"])
    )
    eps, threshold = parts["eps"][~missing].astype(float), results.terms["normal"]
    distance = stats.kstest((eps - eps.mean()) / (eps.std() or 1), "norm").statistic
    yield Sentence(
        "6", "is approximately normal", "The residual is near Gaussian on the known pixels"
    ).on(
        "fig09",
        *where,
        Check(distance < threshold, f"Kolmogorov distance {distance:.3f}; the bar is {threshold}"),
    )
    flat = ~stripes & ~missing
    cartoon = clean[flat] - clean[flat].mean()
    # A preview ends before iteration 100.
    late = [parts.get(f"{name}_at_100", parts[name])[flat] for name in ("e1", "e2", "e")]
    left = max(abs(np.vdot(each, cartoon)) for each in late) / max(norm(cartoon) ** 2, 1e-12)
    yield Sentence(
        "7.4", "almost no cartoon", "By iteration 100 the cartoon has left e1, e2 and e"
    ).on("fig14", *where, small(left, "they hold up to {} of its contrast"))


def _transfer_claim(results: Results) -> Claim:
    """Judged on the parts: borrowed filters sum to one too, which would hide their failure."""
    pair, little = (results.terms["lender"], results.terms["borrower"]), results.terms["little"]
    own, borrowed = components(results, pair[1]), transferred(results, *pair)

    def texture(parts: dict[str, Array]) -> Array:
        return np.sum([part for name, part in parts.items() if name.startswith("v")], axis=0)

    errors = [
        np.std(theirs - ours) / (np.std(ours) or 1)
        for theirs, ours in ((borrowed["u"], own["u"]), (texture(borrowed), texture(own)))
    ]
    evidence = f"cartoon/texture are off by {slashed(errors, '.0%')}; the bar is {little:.0%}"
    return Sentence(
        "7", "cannot give a good result", "One image's filters do not decompose another"
    ).on("fig17", pair, "whole", OURS, Check(min(errors) > little, evidence))
