"""Low-rank groups of patches between projections: this suite's own method, for every kind.

It builds on the grouping of BM3D (Dabov, Foi, Katkovnik and Egiazarian), the shrinking of a group's
singular values in WNNM (Gu, Zhang, Zuo and Feng), and the falling threshold of IDTDI (Li and Zeng).
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from math import hypot

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array, norm
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.problems import (
    MissingCoefficients,
    MissingPixels,
    Problem,
    QuantisedCoefficients,
    channels_inform_each_other,
)

from .dequantization.expectation import expected_within
from .dequantization.guidance import follow_guide
from .transform_domain.common import is_fourier
from .transform_domain.schedule import warm_start


@dataclass(frozen=True)
class Setting:
    """How one run goes. All were chosen on images on which this method is scored nowhere."""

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
    turned_radii: tuple[int, ...] = (0,)  # for mirrored and rotated patches, also taken in turn
    push: float = 0.0  # steps ahead by this share of the way from the start, too
    doubt: float = 0.3  # for quantised data; see expected_within


# Where a task has several runs, they err in different ways, and their mean is better than each.
PIXELS = (
    Setting(60, (8, 0.6), 0.9, (10, 7, 8), 5, Shrinkage(0, 1), radius=31),
    Setting(60, (30, 1.4), 0.7, (10, 7, 8), 5, Shrinkage(1, 1), turned_radii=(7,)),
)
NOISY_PIXELS = (Setting(40, (30, 2), 0.65, (10, 7, 8), 5, Shrinkage(2, power=1), averaged=4),)
WAVELET = (Setting(100, (40, 1), 0.92, (7, 5, 6), 4, Shrinkage(levelled=False), blind=1),)
_SOFT = Setting(80, (10, 0.35), 0.9, (6, 4, 5, 7), 4, Shrinkage(0, 0, False, 3), averaged=20)
FOURIER = _SOFT, replace(_SOFT, sigmas=(6, 0.35), count=24, radius=15, turned_radii=(0, 5))
NOISY_FOURIER = (Setting(100, (10, 0.7), 0.85, (6, 5, 7), 4, Shrinkage(), averaged=4),)
# Their sigmas are in units of the root of the problem's coarseness.
_QUANTISED = Setting(8, (2.2, 0.7), 0.5, (5,), 3, Shrinkage(2, -1, False, 0), 32, 23, 0, 2, 1)
QUANTISED = (
    _QUANTISED,
    replace(
        _QUANTISED, patches=(4, 5), count=40, radius=15, turned_radii=(5,), push=0.1, doubt=0.35
    ),
    replace(_QUANTISED, sigmas=(1.8, 0.55), patches=(8, 7), step=4, count=48),
)
MUCH_NOISE = 2.0
DISTRUST = 0.3  # the weight of the data's noise against sigma, in the step toward the data
LAST_DOUBT = 0.6  # the result keeps closer to the filter than the steps before it do
RIPPLES = 0.1  # negative values that make up less of the start than this are taken to be ripples


@method(
    label="Low rank",
    colour=channels_inform_each_other,
    grid={"strength": [0.4, 0.55, 0.7, 0.85, 1.0, 1.2, 1.5, 2.0]},
)
def low_rank(
    problem: Problem, *, strength: float = 1.0, max_iterations: int = 100
) -> Iterator[Array]:
    """Step ahead by momentum, shrink groups of similar patches, and return to the data.

    The noise level sigma that shrinking assumes falls geometrically; `strength` scales it. If
    `max_iterations` is less than the task's own count, sigma falls the same way in fewer steps.
    The opponent components of a colour image share their groups.
    """
    require_positive(strength=strength)
    start, settings = warm_start(problem), settings_for(problem)
    runs = [_run(problem, start, each, strength, max_iterations) for each in settings]
    for estimates in zip(*runs, strict=True):
        mean = np.mean(estimates, axis=0)
        if isinstance(problem, QuantisedCoefficients) and problem.guide is not None:
            mean = follow_guide(mean, problem.narrowed(0.5), settings[0].sigmas[0])
        yield mean


def settings_for(problem: Problem) -> tuple[Setting, ...]:
    if isinstance(problem, QuantisedCoefficients):
        unit = max(problem.coarseness, 1e-6) ** 0.5
        return tuple(replace(x, sigmas=(x.sigmas[0] * unit, x.sigmas[1] * unit)) for x in QUANTISED)
    noise = getattr(problem, "noise", 0)
    if is_fourier(problem):
        return NOISY_FOURIER if noise else FOURIER
    if isinstance(problem, MissingCoefficients):
        return WAVELET
    return NOISY_PIXELS if noise > MUCH_NOISE else PIXELS


def _run(
    problem: Problem, start: Array, setting: Setting, strength: float, max_iterations: int
) -> Iterator[Array]:
    u = previous = mean = start
    noise = getattr(problem, "noise", 0.0)
    to_data = _way_to_data(problem, setting)
    # On a black ground, as in MRI, the ripples of missing frequencies reach below zero.
    floor = 0 if is_fourier(problem) and norm(start.clip(max=0)) < RIPPLES * norm(start) else None
    first, last = hypot(setting.sigmas[0], 2.5 * noise), hypot(setting.sigmas[1], noise)
    sigmas = np.geomspace(first, last, min(setting.iterations, max_iterations))
    unaveraged = len(sigmas) - -(-setting.averaged * len(sigmas) // setting.iterations)
    for k, sigma in enumerate(sigmas.tolist()):
        if k % setting.regroup_every == 0:
            groups = _regrouped(u, setting, turn=k // setting.regroup_every)
        ahead = u + setting.momentum * (u - previous) + setting.push * (u - start)
        shrunk = groups.shrink(ahead, strength * sigma, setting.shrinkage).clip(floor, np.inf)
        correction = to_data(shrunk, k == len(sigmas) - 1) - shrunk
        previous, u = u, shrunk + sigma**2 / (sigma**2 + DISTRUST * noise**2) * correction
        # The next step profits from the data's noise being put back; the result does not.
        estimate = shrunk + (1 - noise**2 / last**2) * correction
        mean = estimate if k <= unaveraged else mean + (estimate - mean) / (k + 1 - unaveraged)
        yield mean


def _way_to_data(problem: Problem, setting: Setting) -> Callable[[Array, bool], Array]:
    """From an image, and whether it is the last, to one that agrees with the data."""
    if isinstance(quantised := problem, QuantisedCoefficients):
        return lambda image, is_last: expected_within(
            quantised, image, setting.doubt * (LAST_DOUBT if is_last else 1)
        )
    if isinstance(problem, MissingPixels | MissingCoefficients):
        problem = replace(problem, noise=0.0)  # so that it projects all the way
    return lambda image, _: problem.project(image)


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
        turned_radius=setting.turned_radii[turn % len(setting.turned_radii)],
    )
