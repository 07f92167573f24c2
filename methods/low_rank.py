"""Low-rank groups of patches between projections: this suite's own method, for every kind.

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
from inpaintbench.problems import KSpace, Problem, channels_inform_each_other

from .transform_domain.falling_noise import Schedule, Task, alternated, finished, task_of
from .transform_domain.schedule import warm_start


@dataclass(frozen=True)
class Grouping:
    """Say how patches are matched, and how their groups are shrunk."""

    patches: tuple[int, ...]  # sides, taken in turn at each regrouping
    step: int
    shrinkage: Shrinkage
    count: int = 32
    radius: int = 23
    blind: float = 0.9
    regroup_every: int = 4
    turned_radii: tuple[int, ...] = (0,)  # for mirrored and rotated patches, also taken in turn


Run = tuple[Schedule, Grouping]

_SOFT = Grouping((6, 4, 5, 7), 4, Shrinkage(0, 0, False, 3))
_BLOCKS = Grouping((5,), 3, Shrinkage(2, -1, False, 0), blind=0, regroup_every=2)
# Where a task has several runs, they err in different ways, and their mean is better than each.
# docs/leaderboard.md names the images on which all of these were chosen.
BEST: dict[Task, list[Run]] = {
    "pixels": [
        (Schedule(60, (8, 0.6), 0.9), Grouping((10, 7, 8), 5, Shrinkage(0, 1), radius=31)),
        (Schedule(60, (30, 1.4), 0.7), Grouping((10, 7, 8), 5, Shrinkage(1, 1), turned_radii=(7,))),
    ],
    "noisy pixels": [
        (Schedule(40, (30, 2), 0.65, averaged=4), Grouping((10, 7, 8), 5, Shrinkage(2, power=1)))
    ],
    "wavelet": [
        (Schedule(100, (40, 1), 0.92), Grouping((7, 5, 6), 4, Shrinkage(levelled=False), blind=1))
    ],
    "fourier": [
        (Schedule(80, (10, 0.35), 0.9, averaged=20), _SOFT),
        (
            Schedule(80, (6, 0.35), 0.9, averaged=20),
            replace(_SOFT, count=24, radius=15, turned_radii=(0, 5)),
        ),
    ],
    "noisy fourier": [
        (Schedule(100, (10, 0.7), 0.85, averaged=4), Grouping((6, 5, 7), 4, Shrinkage()))
    ],
    "k-space": [
        (
            Schedule(60, (8, 0.7), 0.88, averaged=10),
            Grouping((12, 6, 9, 7), 5, replace(_SOFT.shrinkage, joint=True), count=16, radius=15),
        )
    ],
    "quantised": [
        (Schedule(8, (2.2, 0.7), 0.5, averaged=1), _BLOCKS),
        (
            Schedule(8, (2.2, 0.7), 0.5, averaged=1, push=0.1, doubt=0.35),
            replace(_BLOCKS, patches=(4, 5), count=40, radius=15, turned_radii=(5,)),
        ),
        (
            Schedule(8, (1.8, 0.55), 0.5, averaged=1),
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
        blind=grouping.blind,
        origin=(2 * turn, 3 * turn),
        turned_radius=grouping.turned_radii[turn % len(grouping.turned_radii)],
    )
