"""Time whole runs of DG3PD and of low_rank, in calls of the `bm3d` package."""

from collections.abc import Iterator
from functools import partial

from benchmarks.images import free_image
from benchmarks.timing import in_units, side_by_side, unit_call
from inpaintbench.degradations import degrade
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.registry import Registry
from inpaintbench.runner import run


def comparisons() -> Iterator[str]:
    tasks, unit = module_in(WORKFLOW / "leaderboard", "experiments").TASKS, unit_call()
    for name, image, task in (
        *(("dg3pd", image, "Strokes, noise") for image in ("drawn", "camera")),
        *(
            ("low_rank", "camera", task)
            for task in ("80% missing", "Strokes, noise", "Wavelet", "Fourier", "JPEG 10")
        ),
    ):
        problem = degrade(free_image(image), tasks[task], image=image, draw=1)
        whole = partial(run, Registry().load(name), problem)
        seconds = side_by_side((whole, 1), (unit, 1), rounds=3)
        yield in_units(f"{name} on {image}, {task}", *seconds)
