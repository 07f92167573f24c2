"""Run `low_rank` as one short run with small groups."""

from collections import deque
from collections.abc import Iterator
from typing import Any

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.patch_groups import Shrinkage
from inpaintbench.problems import KSpace, Problem, channels_inform_each_other

from .framelet.framelet_sb import framelet_sb
from .low_rank import Grouping, Run, iterated
from .transform_domain.falling_noise import Schedule, Task, finished, task_of
from .transform_domain.schedule import warm_start

# docs/leaderboard.md names the images on which these were chosen.
RUNS: dict[Task, Run] = {
    "pixels": (
        Schedule(iterations=44, sigmas=(8, 1), momentum=0.85, averaged=1),
        Grouping(
            patches=(8, 7),
            step=7,
            shrinkage=Shrinkage(steepenings=0, kaiser=3),
            count=20,
            radius=7,
            regroup_every=6,
        ),
    ),
    "noisy pixels": (
        Schedule(iterations=12, sigmas=(12, 2), momentum=0.75, averaged=2),
        Grouping(
            patches=(8, 7),
            step=7,
            shrinkage=Shrinkage(steepenings=2, power=1),
            count=12,
            radius=7,
            regroup_every=5,
        ),
    ),
    "wavelet": (
        Schedule(iterations=24, sigmas=(24, 3), momentum=0.9, averaged=2),
        Grouping(
            patches=(6, 5, 7),
            step=5,
            shrinkage=Shrinkage(steepenings=1, power=0, levelled=False, kaiser=1),
            count=16,
            radius=15,
            regroup_every=5,
        ),
    ),
    "fourier": (
        Schedule(iterations=20, sigmas=(8, 0.7), momentum=0.85, averaged=1),
        Grouping(
            patches=(6, 5, 7),
            step=5,
            shrinkage=Shrinkage(steepenings=0, power=0, levelled=False, kaiser=1),
            count=20,
            radius=7,
            regroup_every=8,
        ),
    ),
    "noisy fourier": (
        Schedule(iterations=16, sigmas=(12, 1.4), momentum=0.85, averaged=2),
        Grouping(
            patches=(6, 5, 7),
            step=5,
            shrinkage=Shrinkage(steepenings=1, power=0, levelled=False, kaiser=1),
            count=16,
            radius=15,
            regroup_every=6,
        ),
    ),
    "k-space": (
        Schedule(iterations=20, sigmas=(8, 1), momentum=0.88, averaged=2),
        Grouping(
            patches=(8, 7),
            step=6,
            shrinkage=Shrinkage(steepenings=0, power=0, levelled=False, kaiser=1, joint=True),
            count=8,
            radius=7,
            regroup_every=7,
        ),
    ),
    "quantised": (
        Schedule(iterations=4, sigmas=(2.2, 0.5), momentum=0.65, averaged=1),
        Grouping(
            patches=(5, 4),
            step=4,
            shrinkage=Shrinkage(steepenings=2, power=0, levelled=False),
            count=24,
            radius=15,
            brightness_discount=0,
            regroup_every=2,
        ),
    ),
}
# So short a run cannot mend a rough start, nor find low frequencies that are missing. So
# framelet_sb comes first, with these parameters.
FRAMELET_START: dict[Task, dict[str, Any]] = {
    "pixels": {"max_iterations": 4, "tolerance": 0},
    "noisy pixels": {"max_iterations": 10, "tolerance": 0},
    "fourier": {"max_iterations": 200, "tolerance": 0.002},
    "noisy fourier": {"max_iterations": 200, "tolerance": 0.003},
}


@method(
    label="Low rank, fast",
    accepts=(Problem, KSpace),
    colour=channels_inform_each_other,
    grid={"strength": [0.4, 0.55, 0.7, 0.85, 1.0, 1.2, 1.5, 2.0]},
    resources={"mem_mb_per_megapixel": 190},
)
def low_rank_fast(
    problem: Problem, *, strength: float = 1.0, max_iterations: int = 100
) -> Iterator[Array]:
    """Run a few steps of `framelet_sb`, then a short `low_rank` with fewer, smaller groups.

    `strength` and `max_iterations` are as for `low_rank`.
    """
    require_positive(strength=strength)
    task = task_of(problem)
    if task in FRAMELET_START:
        (start,) = deque(framelet_sb(problem, **FRAMELET_START[task]), maxlen=1)
    else:
        start = warm_start(problem)
    for image in iterated(problem, start, RUNS[task], strength, max_iterations):
        yield finished(problem, image, RUNS[task][0])
