"""Alternate low-rank shrinkage of patch groups with projections. This method is the suite's own.

It builds on the grouping of BM3D (Dabov, Foi, Katkovnik and Egiazarian), the shrinking of a group's
singular values in WNNM (Gu, Zhang, Zuo and Feng), and the falling threshold of IDTDI (Li and Zeng).
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.patch_groups import PatchGroups, Shrinkage
from inpaintbench.kernels.renamed import with_old_keywords
from inpaintbench.problems import KSpace, Problem, channels_inform_each_other

from .transform_domain.falling_noise import Schedule, Task, alternated, finished, task_of
from .transform_domain.schedule import warm_start


@with_old_keywords(blind="brightness_discount")
@dataclass(frozen=True)
class Grouping:
    """Say how patches are matched, and how their groups are shrunk."""

    patches: tuple[int, ...]  # sides, taken in turn at each regrouping
    step: int
    shrinkage: Shrinkage
    count: int = 32
    radius: int = 23
    brightness_discount: float = 0.9
    regroup_every: int = 4
    turned_radii: tuple[int, ...] = (0,)  # for mirrored and rotated patches, also taken in turn


Run = tuple[Schedule, Grouping]

_SOFT = Grouping(
    patches=(6, 4, 5, 7),
    step=4,
    shrinkage=Shrinkage(steepenings=0, power=0, levelled=False, kaiser=3),
)
_BLOCKS = Grouping(
    patches=(5,),
    step=3,
    shrinkage=Shrinkage(steepenings=2, power=-1, levelled=False, kaiser=0),
    brightness_discount=0,
    regroup_every=2,
)
# Where a task has several runs, they err in different ways, and their mean is better than each.
# docs/leaderboard.md names the images on which all of these were chosen.
BEST: dict[Task, list[Run]] = {
    "pixels": [
        (
            Schedule(iterations=60, sigmas=(8, 0.6), momentum=0.9),
            Grouping(
                patches=(10, 7, 8), step=5, shrinkage=Shrinkage(steepenings=0, power=1), radius=31
            ),
        ),
        (
            Schedule(iterations=60, sigmas=(30, 1.4), momentum=0.7),
            Grouping(
                patches=(10, 7, 8),
                step=5,
                shrinkage=Shrinkage(steepenings=1, power=1),
                turned_radii=(7,),
            ),
        ),
    ],
    "noisy pixels": [
        (
            Schedule(iterations=40, sigmas=(30, 2), momentum=0.65, averaged=4),
            Grouping(patches=(10, 7, 8), step=5, shrinkage=Shrinkage(steepenings=2, power=1)),
        )
    ],
    "wavelet": [
        (
            Schedule(iterations=100, sigmas=(40, 1), momentum=0.92),
            Grouping(
                patches=(7, 5, 6),
                step=4,
                shrinkage=Shrinkage(levelled=False),
                brightness_discount=1,
            ),
        )
    ],
    "fourier": [
        (Schedule(iterations=80, sigmas=(10, 0.35), momentum=0.9, averaged=20), _SOFT),
        (
            Schedule(iterations=80, sigmas=(6, 0.35), momentum=0.9, averaged=20),
            replace(_SOFT, count=24, radius=15, turned_radii=(0, 5)),
        ),
    ],
    "noisy fourier": [
        (
            Schedule(iterations=100, sigmas=(10, 0.7), momentum=0.85, averaged=4),
            Grouping(patches=(6, 5, 7), step=4, shrinkage=Shrinkage()),
        )
    ],
    "k-space": [
        (
            Schedule(iterations=60, sigmas=(8, 0.7), momentum=0.88, averaged=10),
            Grouping(
                patches=(12, 6, 9, 7),
                step=5,
                shrinkage=replace(_SOFT.shrinkage, joint=True),
                count=16,
                radius=15,
            ),
        )
    ],
    "quantised": [
        (Schedule(iterations=8, sigmas=(2.2, 0.7), momentum=0.5, averaged=1), _BLOCKS),
        (
            Schedule(
                iterations=8,
                sigmas=(2.2, 0.7),
                momentum=0.5,
                averaged=1,
                extrapolation=0.1,
                relative_deviation=0.35,
            ),
            replace(_BLOCKS, patches=(4, 5), count=40, radius=15, turned_radii=(5,)),
        ),
        (
            Schedule(iterations=8, sigmas=(1.8, 0.55), momentum=0.5, averaged=1),
            replace(_BLOCKS, patches=(8, 7), step=4, count=48),
        ),
    ],
}


@method(
    label="Low rank",
    accepts=(Problem, KSpace),
    colour=channels_inform_each_other,
    grid={"strength": [0.4, 0.55, 0.7, 0.85, 1.0, 1.2, 1.5, 2.0]},
    resources={"mem_mb_per_megapixel": 160},
)
def low_rank(
    problem: Problem, *, strength: float = 1.0, max_iterations: int = 100
) -> Iterator[Array]:
    """Shrink groups of similar patches toward a low rank, and return to the data, with momentum.

    The noise level sigma that shrinking assumes falls geometrically; `strength` scales it. If
    `max_iterations` is less than the task's own count, sigma falls the same way in fewer steps.
    The opponent components of a colour image share their groups, as do a complex one's two parts.
    """
    require_positive(strength=strength)
    start, runs = warm_start(problem), BEST[task_of(problem)]
    iterates = [iterated(problem, start, run, strength, max_iterations) for run in runs]
    for estimates in zip(*iterates, strict=True):
        yield finished(problem, np.mean(estimates, axis=0), runs[0][0])


def iterated(
    problem: Problem, start: Array, run: Run, strength: float, max_iterations: int
) -> Iterator[Array]:
    (schedule, grouping), groups = run, None

    def shrunk(ahead: Array, sigma: float, u: Array, k: int) -> Array:
        nonlocal groups
        if groups is None or k % grouping.regroup_every == 0:
            groups = _regrouped(u, grouping, turn=k // grouping.regroup_every)
        return groups.shrink(ahead, strength * sigma, grouping.shrinkage)

    return alternated(problem, start, shrunk, schedule, max_iterations)


def _regrouped(guide: Array, grouping: Grouping, turn: int) -> PatchGroups:
    """Match the patches anew.

    Each turn has another size and grid, so that neither leaves a mark.
    """
    return PatchGroups(
        guide,
        patch=grouping.patches[turn % len(grouping.patches)],
        count=grouping.count,
        step=grouping.step,
        radius=grouping.radius,
        brightness_discount=grouping.brightness_discount,
        origin=(2 * turn, 3 * turn),
        turned_radius=grouping.turned_radii[turn % len(grouping.turned_radii)],
    )
