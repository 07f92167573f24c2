"""The claims of section 5, which compares methods. The paper prints no value to measure."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.gradient import gradient
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.judging.rankings import Check, ahead
from inpaintbench.suite.judging.verdicts import Claim, Sentence
from inpaintbench.suite.results import Results

from .decomposition_claims import decomposition_claims
from .experiments import BASELINES, MAIN_CLAIM, OURS, case_name
from .shown import problem_of, striped

*INPAINTERS, BM3D = BASELINES
HALVED_DB = 3.0  # noise counts as reduced once half of its power is gone
Region = Callable[[MissingPixels], Mask]


def claims(results: Results) -> Iterator[Claim]:
    image, case = results.terms["image"], case_name(results.terms["noise"])
    yield from _comparison_claims(results, image, case)
    yield from decomposition_claims(results, image, case)


def _comparison_claims(results: Results, image: str, case: str) -> Iterator[Claim]:
    stripes, lacks_bm3d = striped(results.clean(image)), results.why_absent(image, case, BM3D)
    regions: dict[str, Region] = {
        "all": lambda problem: np.ones_like(stripes),
        "holes": lambda problem: problem.missing,
        "striped holes": lambda problem: problem.missing & stripes,
        "known stripes": lambda problem: ~problem.missing & stripes,
        "known flats": lambda problem: ~problem.missing & ~stripes,
    }

    def psnr(solver: str, region: str) -> Array:
        return results.psnr_within(image, case, solver, regions[region])

    def above(method: str, rivals: Sequence[str], region: str) -> Check:
        ours = psnr(method, region)
        return ahead({f"over {results.label(r)}": ours - psnr(r, region) for r in rivals})

    def denoises(solver: str) -> Check:
        noise = 20 * np.log10(255 / problem_of(results, case, image).noise)
        return ahead(
            {"on the known flat pixels": psnr(solver, "known flats") - noise}, by=HALVED_DB
        )

    yield Sentence("5", "the only method which can reconstruct", MAIN_CLAIM).on(
        "fig06", [image], case, OURS, above(OURS, INPAINTERS, "striped holes")
    )
    yield Sentence(
        "abstract",
        "shows the advantages of the proposed method",
        "DG3PD beats Navier-Stokes, Telea and TV-L2",
    ).on("fig06", [image], case, OURS, above(OURS, INPAINTERS, "all"))
    yield Sentence("5", "noise is reduced", "TV-L2 reduces the noise").on(
        "fig06", [image], case, "tvl2", denoises("tvl2")
    )
    yield Sentence(
        "5", "more texture parts are removed", "With a smaller beta TV-L2 removes more texture"
    ).on("fig06", [image], case, "tvl2", above("tvl2", ["tvl2-smooth"], "known stripes"))
    rough, smooth = (
        np.hypot(*gradient(results.restoration(image, case, solver).image, periodic=False)).mean()
        for solver in ("tvl2", "tvl2-smooth")
    )
    yield Sentence("5", "inpainted image is smoother", "With a smaller beta TV-L2 is smoother").on(
        "fig06",
        [image],
        case,
        "tvl2",
        Check(smooth < rough, f"mean gradient {smooth:.1f}, not {rough:.1f}"),
    )
    yield Sentence("5", "without the staircase effect", "DG3PD has no staircase effect").on(
        "fig06",
        [image],
        case,
        OURS,
        Check(False, ""),
        "Only the eye judges this; we have no measure.",
    )
    for words, statement, check in (
        ("separate noise reasonably well", "BM3D reduces the noise", denoises(BM3D)),
        (
            "BM3D cannot interpolate",
            "BM3D fills the holes worse than DG3PD",
            above(OURS, [BM3D], "holes"),
        ),
        (
            "does not have a good performance",
            "BM3D is worse than DG3PD",
            above(OURS, [BM3D], "all"),
        ),
    ):
        yield Sentence("5", words, statement).on("fig08", [image], case, BM3D, check, lacks_bm3d)
