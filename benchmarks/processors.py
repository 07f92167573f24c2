"""Time the kernels as compiled for other processors, beside this machine's own code.

All run here, so the ratios show what the compiler makes of each processor, not how fast that is.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from functools import partial

from numba.core.codegen import get_host_cpu_features

import inpaintbench as ib
from benchmarks.images import free_image
from benchmarks.timing import side_by_side
from inpaintbench.errors import require

PROCESSORS = {"Intel with AVX2": "skylake", "AMD with AVX2": "znver3"}
_HALF = {"kind": "random_pixels", "share": 0.5, "noise": 5}
_FOURIER = {"kind": "fourier_coefficients", "share": 0.7}
RUNS: dict[str, tuple[dict, dict]] = {
    "framelet_sb": (_HALF, {"tolerance": 0, "max_iterations": 100}),
    "isd_sb": (_HALF, {}),
    "mdal": (_HALF, {}),
    "nltv": (_FOURIER, {"max_iterations": 40}),
    "idtdi_bm3d": (_FOURIER, {"max_iterations": 40}),
    "admm_bm3d": (_FOURIER, {"max_iterations": 40}),
    "low_rank_fast": (_HALF, {}),
    "dg3pd": ({"kind": "strokes", "noise": 20}, {"rounds": 2, "max_iterations": 40}),
}


def comparisons() -> Iterator[str]:
    require("+avx2" in get_host_cpu_features(), "this processor cannot run code for AVX2")
    own = _seconds({})
    for title, name in PROCESSORS.items():
        other = _seconds({"NUMBA_CPU_NAME": name, "NUMBA_CPU_FEATURES": "+avx2"})
        ratios = ", ".join(f"{method} {other[method] / own[method]:.2f}" for method in RUNS)
        yield f"The time of the code for {title}, over that for this machine: {ratios}"


def _seconds(variables: dict[str, str]) -> dict[str, float]:
    """Time each run in a process of its own, since Numba chooses the processor once."""
    command = [sys.executable, "-m", __name__]
    return json.loads(subprocess.check_output(command, env=os.environ | variables))


if __name__ == "__main__":
    calls = [
        partial(ib.solve, ib.degrade(free_image(), **case), method, **parameters)
        for method, (case, parameters) in RUNS.items()
    ]
    seconds = side_by_side(*((call, 1) for call in calls), rounds=3)
    print(json.dumps(dict(zip(RUNS, seconds, strict=True))))
