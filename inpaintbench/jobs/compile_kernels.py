"""Compile one module's kernels, once, before the jobs that need them fan out."""

from importlib import import_module

from inpaintbench.files.atomic import write_atomically
from inpaintbench.jobs.options import FILE, TEXT, parse


def main(words: list[str]) -> None:
    """Run the job `compile_kernels` with the options that its rule passes."""
    given = parse(words, module=TEXT, output=FILE)
    import_module(given.module).warm_up()
    write_atomically(given.output, f"{given.module} is in Numba's cache.\n")
