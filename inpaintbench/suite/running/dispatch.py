"""From a job's order to a call of its program, and to its receipt."""

import inspect
import json
import os
import sys
import time
import traceback
from importlib import import_module
from pathlib import Path

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files.atomic import write_atomically


def run_job(order: str) -> int:
    """The exit status."""
    try:
        _carry_out(Path(order))
    except InpaintbenchError as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        print(f"inpaintbench: {error}", file=sys.stderr)
        return 1
    return 0


def _carry_out(path: Path) -> None:
    # Snakemake gives OpenMP and BLAS the rule's threads, but not these two.
    if threads := os.environ.get("OMP_NUM_THREADS"):
        os.environ["NUMBA_NUM_THREADS"] = os.environ["OPENCV_FOR_THREADS_NUM"] = threads
    order = json.loads(path.read_bytes())
    module, name = order["program"]
    program = getattr(import_module(module), name)
    wanted, arguments = inspect.signature(program).parameters, order["told"]
    for name, files in (order["reads"] | {"output": order["output"]}).items():
        arguments[name] = Path(files[0]) if wanted[name].annotation is Path else [*map(Path, files)]
    program(**arguments, **{x: order[x] for x in ("code", "afresh", "receipt") if x in wanted})
    if order["receipt"]:
        # With the time, so that Snakemake sees a change and reruns what follows.
        receipt = {"format_version": 1, "digest": order["digest"], "finished": time.time()}
        write_atomically(Path(order["receipt"]), json.dumps(receipt))
