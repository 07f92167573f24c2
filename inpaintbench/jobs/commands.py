"""From a job's command line to the call of its function."""

import io
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

from inpaintbench.errors import InpaintbenchError, unknown

# The modules here that are no jobs.
_MACHINERY = ("__init__", "__main__", "client", "commands", "options", "server")


def run_job(words: list[str], journal: int) -> int:
    """Call the function `main` of the job that the first word names, and return the exit status."""
    # Snakemake gives OpenMP and BLAS the rule's threads, but not these two.
    if threads := os.environ.get("OMP_NUM_THREADS"):
        os.environ["NUMBA_NUM_THREADS"] = os.environ["OPENCV_FOR_THREADS_NUM"] = threads
    sys.path.insert(0, str(Path.cwd()))  # for the helpers in a study folder
    from inpaintbench.suite.running.guard import use_journal

    use_journal(journal)
    if isinstance(sys.stdout, io.TextIOWrapper):  # names may have letters that the locale lacks
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        _call(words[0] if words else "", words[1:])
    except InpaintbenchError as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        print(f"inpaintbench: {error}", file=sys.stderr)
        return 1
    return 0


def _call(job: str, words: list[str]) -> None:
    jobs = {file.stem for file in Path(__file__).parent.glob("*.py")}.difference(_MACHINERY)
    if job not in jobs:
        raise unknown("job", job, jobs)
    # Only now, as most jobs need few of the libraries.
    import_module(f"{__package__}.{job}").main(words)
