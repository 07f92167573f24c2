"""Check the claims of section 5, which compares methods. The paper prints no value to measure."""

from collections.abc import Iterator, Sequence

import numpy as np

from inpaintbench.kernels.arrays import PEAK, Array, Mask
from inpaintbench.problems import MissingPixels
from inpaintbench.study import (
    Claims,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import ahead

from . import decomposition_claims
from .experiments import BASELINES, OURS
from .judged import judged, restored_share, striped
from .shown import problem_of

*INPAINTERS, BM3D = BASELINES
HALVED_DB = 3.0  # noise counts as reduced once half of its power is gone

claims = Claims(decomposition_claims.claims)


def _region(name: str, problem: MissingPixels, stripes: Mask) -> Mask:
    return {
        "over the whole image": np.ones_like(stripes),
        "in the holes": problem.missing,
        "on the known stripes": ~problem.missing & stripes,
        "on the known flat pixels": ~problem.missing & ~stripes,
    }[name]


def _psnr(results: Results, solver: str, region: str) -> Array:
    ((image, case),) = judged(results).cells
    stripes = striped(results.clean(image))
    return results.psnr_within(image, case, solver, lambda x: _region(region, x, stripes))


def _check(results: Results, found: Measured, *, where: str, solvers: Sequence[str]) -> Check:
    """Make a check of what was found. One about BM3D cannot be made without the bm3d package."""
    figure = judged(results, where=where)
    if BM3D in solvers and (reason := results.why_absent(*figure.cells[0], BM3D)):
        return figure.plain_check(found, methods=solvers, reason=reason)
    return figure.check(found, of=solvers[0], against=solvers[1:])


def _beats(results: Results, method: str, *, rival: str, region: str) -> Check:
    lead = _psnr(results, method, region) - _psnr(results, rival, region)
    found = ahead([lead], subject=judged(results).label(method), rival=judged(results).label(rival))
    return _check(results, found, where=region, solvers=[method, rival])


def _reduces_noise(results: Results, solver: str) -> Check:
    """Check that a solver beats both the noisy input and a flat grey, which has no noise either."""
    ((image, case),), region = judged(results).cells, "on the known flat pixels"
    clean, noise = results.clean(image), problem_of(results, case, image).noise
    trivial = 20 * np.log10(PEAK / max(min(noise, clean[~striped(clean)].std()), 1e-3))
    gains, rival = (
        _psnr(results, solver, region) - trivial,
        "the better of its input and a flat grey",
    )
    found = ahead([gains], subject=judged(results).label(solver), rival=rival, by=HALVED_DB)
    return _check(results, found, where=region, solvers=[solver])


@claims.add(
    section="5",
    words="the only method which can reconstruct",
    statement="Only DG3PD restores the texture in a satisfactory way",
    main=True,
    item="fig06",
)
def restores_texture(results: Results) -> Iterator[Check]:
    figure, enough = judged(results), results.terms["satisfactory"]
    for solver in (OURS, *INPAINTERS):
        share, is_ours = restored_share(results, *figure.cells[0], solver), solver == OURS
        evidence = (
            f"{figure.label(solver)} restores {max(share, 0):.0%} of the stripes' energy in the "
            f"holes; {'over' if is_ours else 'under'} {enough:.0%} is needed"
        )
        found = Measured((share > enough) == is_ours, evidence)
        yield figure.check(found, of=OURS, against=[] if is_ours else [solver])


@claims.add(
    section="abstract",
    words="shows the advantages of the proposed method",
    statement="DG3PD beats Navier-Stokes, Telea and TV-L2",
    item="fig06",
)
def beats_the_inpainters(results: Results) -> Iterator[Check]:
    for rival in INPAINTERS:
        yield _beats(results, OURS, rival=rival, region="over the whole image")


@claims.add(
    section="5", words="noise is reduced", statement="TV-L2 reduces the noise", item="fig06"
)
def tv_reduces_noise(results: Results) -> Iterator[Check]:
    yield _reduces_noise(results, "tvl2")


@claims.add(
    section="5",
    words="more texture parts are removed",
    statement="With a smaller beta TV-L2 removes more texture",
    item="fig06",
)
def smooth_tv_removes_texture(results: Results) -> Iterator[Check]:
    yield _beats(results, "tvl2", rival="tvl2-smooth", region="on the known stripes")


@claims.add(
    section="5",
    words="without the staircase effect",
    statement="DG3PD has no staircase effect",
    item="fig06",
)
def no_staircases(results: Results) -> Iterator[Check]:
    reason = "Only the eye judges this; we have no measure."
    yield judged(results).plain_check(Measured(False, ""), methods=[OURS], reason=reason)


@claims.add(
    section="5",
    words="separate noise reasonably well",
    statement="BM3D reduces the noise",
    item="fig08",
)
def bm3d_reduces_noise(results: Results) -> Iterator[Check]:
    yield _reduces_noise(results, BM3D)


@claims.add(
    section="5",
    words="BM3D cannot interpolate",
    statement="BM3D fills the holes worse than DG3PD",
    item="fig08",
)
def bm3d_cannot_inpaint(results: Results) -> Iterator[Check]:
    yield _beats(results, OURS, rival=BM3D, region="in the holes")


@claims.add(
    section="5",
    words="does not have a good performance",
    statement="BM3D is worse than DG3PD",
    item="fig08",
)
def bm3d_is_worse(results: Results) -> Iterator[Check]:
    yield _beats(results, OURS, rival=BM3D, region="over the whole image")
