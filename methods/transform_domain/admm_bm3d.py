"""Run ADMM on the BM3D frame."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d import BM3DFrame
from inpaintbench.problems import Problem

from .common import CITE, LINEAR, DataSplitting, threshold_of
from .schedule import Taus, schedule, warm_start


@method(
    label="ADMM-BM3D",
    accepts=LINEAR,
    cite=CITE,
    grid={"tau_scale": [0.3, 1.0], "gamma": [3.0, 30.0, 1000.0, 30000.0]},
    resources={"mem_mb_per_megapixel": 650},
)
def admm_bm3d(
    problem: Problem,
    *,
    tau: Taus = None,
    tau_scale: float = 1.0,
    hold: int = 60,
    gamma: float = 1000.0,
    p: int = 1,
    regroup_every: int = 60,
    last_regroup: int = 600,
    max_iterations: int = 360,
) -> Iterator[Array]:
    """Solve (2.5) by ADMM with the penalty 1 / tau, where tau is `tau_scale` times the schedule.

    Both multipliers outlast a change of the penalty, and that of d_1 = Phi u is carried into new
    groups as an image. Groups stay fixed after iteration `last_regroup`, so that it can converge.

    `hold`, `gamma`, `p` and `regroup_every` are as for `ictdi_bm3d`.
    """
    require_positive(regroup_every=regroup_every, tau_scale=tau_scale)
    u, update_d2 = warm_start(problem), DataSplitting(problem, gamma)
    levels, frame = schedule(problem, tau, hold, max_iterations), BM3DFrame(u)
    b = np.zeros(frame.coefficient_shape, u.dtype)  # the multiplier over the penalty
    for k, level in enumerate(levels):
        if 0 < k <= last_regroup and k % regroup_every == 0:
            carried, frame = frame.synthesise(b), BM3DFrame(u)
            b = frame.analyse(carried)
        if k and level != levels[k - 1]:
            b *= level / levels[k - 1]
            update_d2.rescale(level / levels[k - 1])
        shrunk = frame.bregman_step(u, b, threshold_of(tau_scale * level, p), hard=p == 0)
        u = (shrunk + update_d2(u)) / (frame.gram + 1)
        yield u
