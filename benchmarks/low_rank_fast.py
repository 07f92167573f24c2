"""Measure the quality and time of `low_rank_fast`, between `framelet_sb` and `low_rank`.

The images are the leaderboard's, on which no setting was chosen.
"""

from collections.abc import Iterator

import numpy as np

from benchmarks.images import free_image
from inpaintbench.degradations import degrade
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run

METHODS = ("framelet_sb", "low_rank_fast", "low_rank")
TASKS = ("50% missing", "80% missing", "Text", "70% impulses", "Fourier")


def comparisons() -> Iterator[str]:
    board, methods = (
        module_in(WORKFLOW / "leaderboard", "experiments"),
        list(map(Registry().load, METHODS)),
    )
    cases = {task: board.TASKS[task] for task in TASKS}
    cases["Fourier, radial, no noise"] = {"kind": "fourier_radial", "share": 0.8}
    for task, case in cases.items():
        measured = []
        for image in board.IMAGES:
            clean = free_image(image)
            problem = degrade(clean, case, image=image, draw=1)
            runs = [run(method, problem) for method in methods]
            measured.append([(psnr(clean, each.image), each.seconds) for each in runs])
        (low, _), (middle, quick), (high, slow) = np.mean(measured, axis=0)
        yield (
            f"{task}: {low:.2f}, {middle:.2f} and {high:.2f} dB, so "
            f"{(middle - low) / (high - low):.0%} of the way; 1/{slow / quick:.0f} of the time, "
            f"{quick * 1e6 / clean.size:.1f} s a megapixel"
        )
