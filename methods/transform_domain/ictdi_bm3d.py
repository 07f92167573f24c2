"""Run the coupled algorithm, ICTDI, on the BM3D frame."""

from collections.abc import Iterator

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.bm3d import BM3DFrame
from inpaintbench.problems import Problem

from .common import CITE, data_step, threshold_of
from .schedule import Taus, schedule, warm_start


@method(label="ICTDI-BM3D", cite=CITE, grid={"tau_scale": [0.02, 0.1, 0.3, 3.0], "p": [0, 1]})
def ictdi_bm3d(
    problem: Problem,
    *,
    tau: Taus = None,
    tau_scale: float = 0.3,
    hold: int = 60,
    gamma: float = 1000.0,
    p: int = 0,
    regroup_every: int = 20,
    max_iterations: int = 500,
) -> Iterator[Array]:
    """Run Algorithm 1 with the BM3D frame as Phi, and `tau_scale` times the schedule as tau.

    About a hundred patches cover a pixel, so the data get only a hundredth of each step.

    `tau`, `hold` and `regroup_every` are as for `idtdi_bm3d`; `gamma` and `p` as for
    `ictdi_gradient`.
    """
    require_positive(regroup_every=regroup_every, tau_scale=tau_scale)
    u = warm_start(problem)
    for k, level in enumerate(schedule(problem, tau, hold, max_iterations)):
        if k % regroup_every == 0:
            frame = BM3DFrame(u)
        shrunk = frame.adjoint_of_shrunk(u, threshold_of(tau_scale * level, p), hard=p == 0)
        u = (shrunk + data_step(problem, u, gamma)) / (frame.gram + 1)  # (2.15), with (2.16)
        yield u
