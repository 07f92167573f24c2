"""Print speed ratios, by default on one thread: python -m benchmarks [--record] [NAME...].

With --record, those against a baseline go to results/reference/speed/, which the docs quote.
"""

import os
import sys
from importlib import import_module

from inpaintbench.errors import InpaintbenchError

NAMES = ("framelet", "bm3d", "patch_methods", "pictures", "cores", "growth", "scale", "targets")
ON_REQUEST = (
    "reproduce",
    "beyond_papers",
    "outputs",
    "processors",
    "bart",
    "bm3d_quality",
    "jpeg_quality",
    "low_rank_fast",
    "repair_quality",
)

for variable in ("OMP", "OPENBLAS", "MKL", "NUMBA"):
    os.environ[f"{variable}_NUM_THREADS"] = "1"

asked = [word for word in sys.argv[1:] if word != "--record"]
if strangers := set(asked) - {*NAMES, *ON_REQUEST}:
    sys.exit(f"unknown benchmark {strangers.pop()!r}; choose from {', '.join(NAMES + ON_REQUEST)}")
for name in asked or NAMES:
    measured = []
    try:
        for comparison in import_module(f"benchmarks.{name}").comparisons():
            print(comparison, flush=True)
            measured.append(comparison)
    except InpaintbenchError as error:
        sys.exit(f"{name}: {error}")
    if "--record" in sys.argv:
        # Imported only now, since it loads the libraries, which read the number of threads.
        from benchmarks.timing import record

        record(name, measured)
