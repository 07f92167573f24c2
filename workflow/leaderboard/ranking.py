"""Rank the methods on one task."""

from dataclasses import dataclass

import numpy as np

from inpaintbench.averages import Difference, differences
from inpaintbench.kernels.arrays import Array
from inpaintbench.metrics import psnr, ssim
from inpaintbench.study import (
    Results,
)

FLOOR = "(the start)"
# On some tasks, these methods do just what another row does. There they are left out.
MAY_REPEAT = {
    **dict.fromkeys(["amf", "back_projection", "half_bit"], FLOOR),
    "navier_stokes_bm3d": "navier_stokes",
}


@dataclass(frozen=True)
class Standing:
    """Hold a solver's means over the images. `behind` is its PSNR less the leader's."""

    solver: str
    psnr: float
    ssim: float
    seconds: float
    behind: Difference


def ranking(results: Results, task: str) -> list[Standing]:
    """Rank the solvers on a task, best first.

    The problem's own start is among them as the floor, and oracles are left out.
    """
    images = results.usable(task)
    starts = [(results.clean(image), results.problem(image, task).start()) for image in images]
    scores: dict[str, Array] = {
        solver: np.array(
            [
                [results.mean(i, task, solver, x) for i in images]
                for x in ("psnr", "ssim", "seconds")
            ]
        )
        for solver in results.entrants(task)
        if not results.is_oracle(solver)
    }
    scores[FLOOR] = np.array([[psnr(*each), ssim(*each), 0] for each in starts]).T
    for solver, other in MAY_REPEAT.items():
        if scores.keys() >= {solver, other} and _agree(scores[solver][0], scores[other][0]):
            del scores[solver]
    ranked = sorted(scores, key=lambda solver: -scores[solver][0].mean().round(4))
    gaps = differences({solver: own[0] for solver, own in scores.items()}, ranked[0])
    standings = []
    for solver in ranked:
        mean_psnr, mean_ssim, seconds = scores[solver].mean(axis=1)
        behind = gaps.get(solver, Difference(0))
        standings.append(Standing(solver, mean_psnr, mean_ssim, seconds, behind))
    return standings


def without_floor(standings: list[Standing]) -> list[Standing]:
    return [each for each in standings if each.solver != FLOOR]


def _agree(first: Array, second: Array) -> bool:
    return np.allclose(first, second, rtol=0, atol=0.005)
