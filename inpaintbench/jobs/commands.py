"""Turn a job's command line into the call of its function."""

import io
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

from inpaintbench.errors import NO_MEMORY, InpaintbenchError, unknown
from inpaintbench.files.plugins import use_study_folder

# These modules of the package are not jobs.
_MACHINERY = ("__init__", "__main__", "client", "commands", "options", "server")


def run_job(words: list[str], journal: int) -> int:
    """Call the function `main` of the job that the first word names, and return the exit status."""
    # Snakemake gives OpenMP and BLAS the rule's threads, but not these two.
    if threads := os.environ.get("OMP_NUM_THREADS"):
        os.environ["NUMBA_NUM_THREADS"] = os.environ["OPENCV_FOR_THREADS_NUM"] = threads
    use_study_folder(goes_last=True)
    from inpaintbench.suite.running import guard

    guard.use_journal(journal)
    sys.breakpointhook = guard.stop_at_breakpoint
    del sys.argv[1:]  # research code often parses the command line as it is imported
    if isinstance(sys.stdout, io.TextIOWrapper):  # names may have letters that the locale lacks
        sys.stdout.reconfigure(errors="backslashreplace")
    status = 1
    try:
        _call(words[0] if words else "", words[1:])
        status = 0
    except InpaintbenchError as error:
        if error.__cause__:
            traceback.print_exception(error.__cause__)
        print(f"inpaintbench: {error}", file=sys.stderr)
    except MemoryError:
        print(f"inpaintbench: {NO_MEMORY}", file=sys.stderr)
    except Exception:
        traceback.print_exc()
    guard.end_soon(status)
    return status


def _call(job: str, words: list[str]) -> None:
    jobs = {file.stem for file in Path(__file__).parent.glob("*.py")}.difference(_MACHINERY)
    if job not in jobs:
        raise unknown("job", job, jobs)
    # The job's module is imported only now, as most jobs need few of the libraries.
    import_module(f"{__package__}.{job}").main(words)
