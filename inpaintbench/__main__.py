"""Let `python -m inpaintbench` run the command `inpaintbench`."""

import sys

from inpaintbench.cli import main

sys.exit(main())
