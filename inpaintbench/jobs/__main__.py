"""The command `inpaintbench-job`. It imports next to nothing, since a server may do the work."""

import os
import sys

if __name__ == "__main__" and not __package__:
    # Run by its path, in a conda environment that may have only the package's dependencies.
    from importlib.util import module_from_spec, spec_from_file_location
    from pathlib import Path

    del sys.path[0]
    spec = spec_from_file_location("inpaintbench", Path(__file__).parents[1] / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])

from inpaintbench.jobs.client import IN_CONDA, hand_over


def main() -> int:
    if os.environ.pop(IN_CONDA, ""):
        os.execvp("python", ["python", __file__, *sys.argv[1:]])
    try:
        if (status := hand_over(sys.argv[1:])) is not None:
            return status
        from inpaintbench.jobs.commands import run_job

        return run_job(sys.argv[1:])
    except KeyboardInterrupt:
        print("inpaintbench: interrupted", file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
