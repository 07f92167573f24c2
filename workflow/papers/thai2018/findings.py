"""Report what we measured beyond the claims, which cover no photograph and one use of BM3D."""

from collections.abc import Iterator

import numpy as np
from scipy import stats

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import gradient
from inpaintbench.study import (
    Finding,
    Results,
)
from inpaintbench.suite.judging.evidence import gap
from inpaintbench.suite.judging.rankings import by_sign
from inpaintbench.wording import listed

from .experiments import DRAWINGS, FAIRER, IMAGES, NOISES, OURS, case_name
from .judged import decomposed, judged, restored_share, striped
from .shown import problem_of


def findings(results: Results) -> Iterator[Finding]:
    for image, rival in [(IMAGES[-1], "tvl2"), *((image, FAIRER) for image in IMAGES)]:
        leads = {n: results.lead(image, case_name(n), OURS, rival).mean() for n in NOISES}
        fate = by_sign(leads.values(), "beats", "loses to", "does not always beat")
        conclusion = f'On {results.title(image)}, DG3PD {fate} "{results.label(rival)}"'
        gaps = listed(f"{gap([lead])} it at noise {noise}" for noise, lead in leads.items())
        yield Finding([image], "strokes", OURS, conclusion, f"DG3PD is {gaps}.")
    for image in DRAWINGS:
        shares = {noise: restored_share(results, image, case_name(noise), OURS) for noise in NOISES}
        fate = "less" if shares[NOISES[-1]] < shares[NOISES[0]] else "no less"
        conclusion = (
            f"In heavy noise, DG3PD restores {fate} of the stripes of {results.title(image)}"
        )
        each = listed(f"{max(share, 0):.0%} at noise {noise}" for noise, share in shares.items())
        evidence = f"Of their energy in the holes it restores {each}."
        yield Finding([image], "strokes", OURS, conclusion, evidence)
    yield from _by_construction(results)


def _by_construction(results: Results) -> Iterator[Finding]:
    """Yield what the paper also says, but what could hardly come out otherwise."""
    ((image, case),), (clean, missing, parts) = judged(results).cells, decomposed(results)
    rough, smooth = (
        np.hypot(*gradient(results.restoration(image, case, solver).image, periodic=False)).mean()
        for solver in ("tvl2", "tvl2-smooth")
    )
    evidence = f"Its mean gradient is {smooth:.1f}, against {rough:.1f}. The model forces this."
    yield Finding([image], case, "tvl2", "With a smaller beta TV-L2 is smoother", evidence)

    stripes = striped(clean)
    inside, outside = (
        np.sum(parts["v"][stripes & x] ** 2) / max(np.sum(stripes & x), 1)
        for x in (missing, ~missing)
    )
    evidence = (
        f"There it has {inside / max(outside, 1e-12):.1%} of its power on the known stripes. "
        "The model penalises texture, and in the holes no data ask for it."
    )
    yield Finding([image], case, OURS, "The decomposition leaves no texture in the holes", evidence)

    residual, noisy = (
        _from_normal(x[~missing]) for x in (parts["eps"], problem_of(results, case, image).observed)
    )
    evidence = (
        f"Its Kolmogorov distance from a normal law is {residual:.3f}. "
        f"At this noise, that of the input itself is {noisy:.3f}."
    )
    yield Finding(
        [image], case, OURS, "The residual is near Gaussian on the known pixels", evidence
    )


def _from_normal(values: Array) -> float:
    centred = values.astype(float) - values.mean()
    return float(stats.kstest(centred / (centred.std() or 1), "norm").statistic)
