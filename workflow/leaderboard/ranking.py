"""The standing of each method on one task."""

from dataclasses import dataclass

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.judging.intervals import bootstrap_interval
from inpaintbench.suite.results import Results


@dataclass(frozen=True)
class Standing:
    """Means over the images. `behind` is the PSNR less the leader's, and has a 95% `interval`."""

    solver: str
    psnr: float
    ssim: float
    seconds: float
    behind: float
    interval: tuple[float, float]


def ranking(results: Results, task: str) -> list[Standing]:
    """Best first. Oracles are left out."""

    def by_image(solver: str, column: str = "psnr") -> Array:
        return np.array([results.mean(image, task, solver, column) for image in results.images])

    psnrs = {s: by_image(s) for s in results.entrants(task) if not results.is_oracle(s)}
    ranked = sorted(psnrs, key=lambda solver: -psnrs[solver].mean())
    return [
        Standing(
            solver,
            psnrs[solver].mean(),
            by_image(solver, "ssim").mean(),
            by_image(solver, "seconds").mean(),
            (psnrs[solver] - psnrs[ranked[0]]).mean(),
            bootstrap_interval(psnrs[solver] - psnrs[ranked[0]]),
        )
        for solver in ranked
    ]


def unbeaten(standings: list[Standing]) -> list[Standing]:
    """Those that no better method beats in time as well."""
    return [
        each
        for place, each in enumerate(standings)
        if all(better.seconds > each.seconds for better in standings[:place])
    ]
