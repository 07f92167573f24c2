"""Low-rank groups of patches between projections: this suite's own method, for every kind.

It builds on the grouping of BM3D (Dabov, Foi, Katkovnik and Egiazarian), the shrinking of a group's
singular values in WNNM (Gu, Zhang, Zuo and Feng), the falling threshold of IDTDI (Li and Zeng),
and the narrow quantisation constraint of JPEG restoration.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import hypot

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.problems import (
    MissingCoefficients,
    MissingPixels,
    Problem,
    QuantisedCoefficients,
    channels_inform_each_other,
)

from .dequantization.guidance import follow_guide
from .transform_domain.common import is_fourier
from .transform_domain.schedule import warm_start


@dataclass(frozen=True)
class Setting:
    """One for each task, chosen on Set12's images 4 to 7 and 12, which are scored nowhere."""

    iterations: int
    sigmas: tuple[float, float]  # the first and the last
    momentum: float
    patches: tuple[int, ...]  # sides, taken in turn at each regrouping
    step: int
    shrinkage: Shrinkage
    count: int = 32
    radius: int = 23
    blind: float = 0.9
    regroup_every: int = 4
    averaged: int = 8  # this many last iterates make the result


PIXELS = Setting(72, (30, 1.4), 0.65, (10, 7, 8), 5, Shrinkage(power=1), 48, 39, averaged=12)
NOISY_PIXELS = Setting(40, (30, 2), 0.65, (10, 7, 8), 5, Shrinkage(2, power=1), averaged=4)
WAVELET = Setting(100, (40, 1), 0.92, (7, 5, 6), 4, Shrinkage(levelled=False), blind=1)
FOURIER = Setting(100, (10, 0.7), 0.85, (6, 5, 7), 4, Shrinkage(), averaged=4)
# Its sigmas are in units of the root of the problem's coarseness.
QUANTISED = Setting(8, (2.2, 0.7), 0.3, (6,), 3, Shrinkage(2, -1, False, 0), 32, 39, 0, 2, 1)
MUCH_NOISE = 2.0
NARROWING = 0.5  # the middle share of each interval that is projected onto
DISTRUST = 0.3  # the weight of the data's noise against sigma, in the step toward the data


@method(label="Low rank", colour=channels_inform_each_other)
def low_rank(
    problem: Problem, *, strength: float = 1.0, max_iterations: int = 100
) -> Iterator[Array]:
    """Step ahead by momentum, shrink groups of similar patches, and return to the data.

    The noise level sigma that shrinking assumes falls geometrically; `strength` scales it. If
    `max_iterations` is less than the task's own count, sigma falls the same way in fewer steps.
    The opponent components of a colour image share their groups.
    """
    require_positive(strength=strength)
    u = previous = mean = warm_start(problem)
    setting, noise = setting_for(problem), getattr(problem, "noise", 0.0)
    if isinstance(problem, QuantisedCoefficients):
        problem = problem.narrowed(NARROWING)
    elif isinstance(problem, MissingPixels | MissingCoefficients):
        problem = replace(problem, noise=0.0)  # so that it projects all the way
    first, last = hypot(setting.sigmas[0], 2.5 * noise), hypot(setting.sigmas[1], noise)
    sigmas = np.geomspace(first, last, min(setting.iterations, max_iterations))
    unaveraged = len(sigmas) - -(-setting.averaged * len(sigmas) // setting.iterations)
    for k, sigma in enumerate(sigmas.tolist()):
        if k % setting.regroup_every == 0:
            groups = _regrouped(u, setting, turn=k // setting.regroup_every)
        ahead = u + setting.momentum * (u - previous)
        shrunk = groups.shrink(ahead, strength * sigma, setting.shrinkage)
        correction = problem.project(shrunk) - shrunk
        previous, u = u, shrunk + sigma**2 / (sigma**2 + DISTRUST * noise**2) * correction
        # The next step profits from the data's noise being put back; the result does not.
        estimate = shrunk + (1 - noise**2 / last**2) * correction
        mean = estimate if k <= unaveraged else mean + (estimate - mean) / (k + 1 - unaveraged)
        if isinstance(problem, QuantisedCoefficients) and problem.guide is not None:
            yield follow_guide(mean, problem, first)
        else:
            yield mean


def setting_for(problem: Problem) -> Setting:
    if isinstance(problem, QuantisedCoefficients):
        unit = max(problem.coarseness, 1e-6) ** 0.5
        return replace(QUANTISED, sigmas=(QUANTISED.sigmas[0] * unit, QUANTISED.sigmas[1] * unit))
    if isinstance(problem, MissingCoefficients):
        return FOURIER if is_fourier(problem) else WAVELET
    return NOISY_PIXELS if getattr(problem, "noise", 0) > MUCH_NOISE else PIXELS


def _regrouped(guide: Array, setting: Setting, turn: int) -> PatchGroups:
    """Each turn has another size of patch and another grid, so that neither leaves a mark."""
    return PatchGroups(
        guide,
        patch=setting.patches[turn % len(setting.patches)],
        count=setting.count,
        step=setting.step,
        radius=setting.radius,
        blind=setting.blind,
        origin=(2 * turn, 3 * turn),
    )
