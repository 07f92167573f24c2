"""`low_rank` in one short run, with small groups."""

from collections import deque
from collections.abc import Iterator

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
        Schedule(44, (8, 1), 0.85, averaged=1),
        Grouping((8, 7), 7, Shrinkage(0, kaiser=3), count=20, radius=7, regroup_every=6),
    ),
    "noisy pixels": (
        Schedule(12, (12, 2), 0.75, averaged=2),
        Grouping((8, 7), 7, Shrinkage(2, power=1), count=12, radius=7, regroup_every=5),
    ),
    "wavelet": (
        Schedule(24, (24, 3), 0.9, averaged=2),
        Grouping((6, 5, 7), 5, Shrinkage(1, 0, False, 1), count=16, radius=15, regroup_every=5),
    ),
    "fourier": (
        Schedule(20, (8, 0.7), 0.85, averaged=1),
        Grouping((6, 5, 7), 5, Shrinkage(0, 0, False, 1), count=20, radius=7, regroup_every=8),
    ),
    "noisy fourier": (
        Schedule(16, (12, 1.4), 0.85, averaged=2),
        Grouping((6, 5, 7), 5, Shrinkage(1, 0, False, 1), count=16, radius=15, regroup_every=6),
    ),
    "k-space": (
        Schedule(20, (8, 1), 0.88, averaged=2),
        Grouping(
            (8, 7), 6, Shrinkage(0, 0, False, 1, joint=True), count=8, radius=7, regroup_every=7
        ),
    ),
    "quantised": (
        Schedule(4, (2.2, 0.5), 0.65, averaged=1),
        Grouping((5, 4), 4, Shrinkage(2, 0, False), count=24, radius=15, blind=0, regroup_every=2),
    ),
}
# So short a run cannot mend a rough start, nor find low frequencies that are missing. So
# framelet_sb comes first, for at most this many iterations and with this tolerance.
FRAMELET_START: dict[Task, tuple[int, float]] = {
    "pixels": (4, 0),
    "noisy pixels": (10, 0),
    "fourier": (200, 0.002),
    "noisy fourier": (200, 0.003),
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
        steps, tolerance = FRAMELET_START[task]
        (start,) = deque(framelet_sb(problem, tolerance=tolerance, max_iterations=steps), maxlen=1)
    else:
        start = warm_start(problem)
    for image in iterated(problem, start, RUNS[task], strength, max_iterations):
        yield finished(problem, image, RUNS[task][0])
