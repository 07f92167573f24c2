"""Time our code beside a baseline in the same run."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from statistics import median

from benchmarks.images import free_image
from inpaintbench.degradations import degrade
from inpaintbench.files.locations import ROOT
from inpaintbench.files.rows import write_rows
from inpaintbench.kernels.bm3d.package import package_denoise


@dataclass(frozen=True)
class TimedPair:
    """Hold the seconds that our code and a baseline take for the same work."""

    what: str
    ours: float
    baseline_name: str
    baseline: float

    def __str__(self) -> str:
        return (
            f"{self.what}: {self.ours * 1e3:.2f} ms; {self.baseline_name}: "
            f"{self.baseline * 1e3:.1f} ms; ratio {self.baseline / self.ours:.1f}"
        )


def record(name: str, measured: Iterable[object]) -> None:
    """Keep a benchmark's Comparisons in the reference."""
    rows = [
        {"work": x.what, "seconds": f"{x.ours:.4g}"}
        | {"baseline": x.baseline_name, "baseline_seconds": f"{x.baseline:.4g}"}
        for x in measured
        if isinstance(x, TimedPair)
    ]
    if rows:
        write_rows(ROOT / f"results/reference/speed/{name}.csv", rows)


def unit_call() -> Callable[[], object]:
    """Return the call that is our unit of time: the `bm3d` package's first stage on 256x256."""
    noisy = degrade(free_image(), {"kind": "gaussian_noise", "noise": 25}, image="", draw=1).start()
    return lambda: package_denoise(noisy, 25)


def in_units(what: str, seconds: float, unit: float) -> str:
    return f"{what}: {seconds:.1f} s; {seconds / unit:.1f} units of {unit:.2f} s"


def side_by_side(*calls: tuple[Callable[[], object], int], rounds: int = 7) -> list[float]:
    """Return the median seconds of each pair of a call and its number of repeats.

    The calls take turns, so that other load on the machine slows all of them alike.
    """
    for call, _ in calls:
        call()
    seconds: list[list[float]] = [[] for _ in calls]
    for _ in range(rounds):
        for (call, repeats), times in zip(calls, seconds, strict=True):
            started = time.perf_counter()
            for _ in range(repeats):
                call()
            times.append((time.perf_counter() - started) / repeats)
    return [median(times) for times in seconds]
