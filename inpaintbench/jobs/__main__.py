"""python -m inpaintbench.jobs ORDER"""

import sys

from inpaintbench.suite.running.client import hand_over

try:
    if (status := hand_over(sys.argv[1])) is None:
        from inpaintbench.suite.running.dispatch import run_job

        status = run_job(sys.argv[1])
except KeyboardInterrupt:
    print("inpaintbench: interrupted", file=sys.stderr)
    status = 130
sys.exit(status)
