"""Check the claims about DG3PD's parts, on the first draw, and about an image's own filters."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.kernels.arrays import PEAK, Array, norm
from inpaintbench.metrics import psnr
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import under

from .experiments import FINGERPRINTS, OURS
from .judged import decomposed, flat_greys, judged, striped
from .own_filters import components, filters, transferred, unity_error

claims = Claims()


def _is_little(results: Results, share: float, *, found: str, term: str = "little") -> Check:
    """Check that a share is under the threshold `term`. `found` has a `{}` for the share."""
    little = results.terms[term]
    evidence = f"{found.format(f'{share:.1%}')}; under {little:.0%} is needed"
    return judged(results).check(Measured(share < little, evidence), of=OURS)


def _texture(parts: dict[str, Array]) -> Array:
    return np.sum([part for name, part in parts.items() if name.startswith("v")], axis=0)


@claims.add(
    section="3",
    words="remain almost unchanged",
    statement="The cartoon keeps the mean greys",
    item="fig03",
)
def cartoon_keeps_greys(results: Results) -> Iterator[Check]:
    """Check the greys pixel by pixel, since noise too keeps the mean of a whole region."""
    clean, _, parts = decomposed(results)
    errors = [abs(parts["u"][clean == grey] - grey).mean() for grey in flat_greys(clean)]
    found = "in the worst flat region the cartoon is off by {} of the grey scale on average"
    yield _is_little(results, max(errors) / PEAK, found=found)


@claims.add(
    section="4",
    words="the vast majority of coefficients",
    statement="Outside the stripes the texture is mostly zero",
    item="fig04",
)
def texture_is_sparse(results: Results) -> Iterator[Check]:
    clean, _, parts = decomposed(results)
    share = np.mean(parts["v"][~striped(clean)] != 0)
    yield _is_little(results, share, found="the texture is non-zero on {} of the flat pixels")


@claims.add(
    section="4",
    words="reached a steady state",
    statement="After ten rounds the denoising is steady",
    item="fig05",
)
def denoising_is_steady(results: Results) -> Iterator[Check]:
    clean, _, parts = decomposed(results)
    tenth, twentieth = (psnr(clean, parts["u"] + parts[name]) for name in ("texture", "round_20"))
    found = "ten more rounds change the PSNR by {}"
    steady = under(twentieth - tenth, results.terms["steady"], found=found)
    yield judged(results).check(steady, of=OURS)


@claims.add(
    section="7.4",
    words="almost no cartoon",
    statement="At iteration 100, almost no cartoon is left in the residuals e1, e2 and e",
    item="fig14",
)
def cartoon_leaves_the_residual(results: Results) -> Iterator[Check]:
    clean, missing, parts = decomposed(results)
    flat = ~striped(clean) & ~missing
    cartoon = clean[flat] - clean[flat].mean()
    # A preview ends before iteration 100.
    late = [parts.get(f"{name}_at_100", parts[name])[flat] for name in ("e1", "e2", "e")]
    left = max(abs(np.vdot(each, cartoon)) for each in late) / max(norm(cartoon) ** 2, 1e-12)
    found = "one of the three still holds {} of the cartoon's contrast"
    yield _is_little(results, left, found=found, term="hardly_seen")


@claims.add(
    section="7",
    words="is small enough",
    statement="An image's own filters nearly sum to one after 200 iterations",
)
def filters_sum_to_one(results: Results) -> Iterator[Check]:
    """Check their sum, and that the image is split, since the sum is exactly one if it is not."""
    small, little = results.terms["small"], results.terms["little"]
    for item, image in zip(("fig19", "fig16"), FINGERPRINTS, strict=True):
        error = np.mean(unity_error(filters(results, image)) ** 2)
        split = _texture(components(results, image)).std() / (results.clean(image).std() or 1)
        distance = f"the mean squared distance of their sum from one is {error:.4f}"
        found = Measured(error < small, f"{distance}; under {small} is needed")
        if split < little:
            found = Measured(False, "the decomposition takes out no texture")
        yield Comparison(results, [image], ["whole"], item=item).plain_check(found, methods=[OURS])


@claims.add(
    section="7",
    words="cannot give a good result",
    statement="One image's filters do not decompose another",
    item="fig17",
)
def filters_do_not_transfer(results: Results) -> Iterator[Check]:
    """Judge by the parts, since borrowed filters sum to one too, which would hide their failure."""
    pair, little = (results.terms["lender"], results.terms["borrower"]), results.terms["little"]
    own, borrowed = components(results, pair[1]), transferred(results, *pair)
    cartoon, texture = (
        np.std(theirs - ours) / (np.std(ours) or np.inf)
        for theirs, ours in ((borrowed["u"], own["u"]), (_texture(borrowed), _texture(own)))
    )
    evidence = (
        f"with borrowed filters the cartoon is off by {cartoon:.0%} and the texture by "
        f"{texture:.0%}; over {little:.0%} is needed for both"
    )
    found = Measured(min(cartoon, texture) > little, evidence)
    yield Comparison(results, pair, ["whole"]).plain_check(found, methods=[OURS])
