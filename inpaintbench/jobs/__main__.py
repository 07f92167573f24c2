"""Run the command `inpaintbench-job`. It imports little, since a server may do the work."""

import os
import sys

if not __package__:
    # This file was run by its path, in a conda environment that may have only the package's
    # dependencies.
    from importlib.util import module_from_spec, spec_from_file_location
    from pathlib import Path

    if __name__ == "__main__":
        del sys.path[0]
    spec = spec_from_file_location("inpaintbench", Path(__file__).parents[1] / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])

from inpaintbench.jobs.client import IN_CONDA, JOURNAL, supervise


def main() -> int:
    """Run the job that the command line names, and return its exit status."""
    if os.environ.pop(IN_CONDA, ""):
        os.execvp("python", ["python", __file__, *sys.argv[1:]])
    try:
        if journal := os.environ.pop(JOURNAL, ""):
            from inpaintbench.jobs.commands import run_job

            return run_job(sys.argv[1:], int(journal))
        return supervise(sys.argv[1:], [sys.executable, __file__])
    except KeyboardInterrupt:
        print("inpaintbench: interrupted", file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
