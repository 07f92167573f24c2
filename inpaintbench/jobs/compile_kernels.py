"""Compile one module's kernels, once, before the jobs that need them fan out."""

from importlib import import_module
from pathlib import Path

from inpaintbench.files.atomic import write_atomically


def compile_kernels(module: str, output: Path) -> None:
    import_module(module).warm_up()
    write_atomically(output, f"{module} is in Numba's cache.\n")
