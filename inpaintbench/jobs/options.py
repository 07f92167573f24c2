"""Parse the options of a job's command line."""

import argparse
import json
from pathlib import Path
from typing import Any

from inpaintbench.suite.stored import Stored

Option = dict[str, Any]
FILE: Option = {"type": Path, "required": True}
FILES: Option = {"type": Path, "nargs": "*", "default": []}
TEXT: Option = {"nargs": "?", "const": "", "default": ""}
FLAG: Option = {"action": "store_true"}
# These options take one of the classes of suite/job_settings.py as JSON, or several.
JSON: Option = {"type": json.loads, "required": True}
JSONS: Option = {"type": json.loads, "nargs": "*", "default": []}
STORED = {"images": FILES, "problems": FILES, "runs": FILES, "scores": FILES, "trials": FILES}


def parse(words: list[str], **options: Option) -> argparse.Namespace:
    """Read a job's options, each of which is named like the input or output of its rule."""
    parser = argparse.ArgumentParser("inpaintbench-job NAME", allow_abbrev=False)
    for name, option in options.items():
        parser.add_argument(f"--{name.replace('_', '-')}", **option)
    return parser.parse_args(words)


def stored_in(given: argparse.Namespace) -> Stored:
    """Gather the options that STORED declares."""
    return Stored(given.images, given.problems, given.runs, given.scores, given.trials)
