"""python -m inpaintbench.jobs ORDER

Rules run this file by its path. So they use the copy of the package that planned them, even in a
conda environment that has only its dependencies.
"""

import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

if not __package__:
    sys.path[0] = str(Path.cwd())  # as with -m
    spec = spec_from_file_location("inpaintbench", Path(__file__).parents[1] / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])

try:
    from inpaintbench.suite.running.client import hand_over

    if (status := hand_over(sys.argv[1])) is None:
        from inpaintbench.suite.running.dispatch import run_job

        status = run_job(sys.argv[1])
except KeyboardInterrupt:
    print("inpaintbench: interrupted", file=sys.stderr)
    status = 130
sys.exit(status)
