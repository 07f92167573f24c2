"""Call the function of a figure or a table in a study's folder."""

from pathlib import Path
from typing import TypeVar

from inpaintbench.errors import require
from inpaintbench.files.plugins import module_in
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.results import Results

Made = TypeVar("Made")


def made_by(file: Path, name: str, results: Results, kind: type[Made]) -> Made:
    """Return what the function `name` in `file` makes of `results`, which must be a `kind`."""
    with mistakes_in(file):
        module = module_in(file.parent, file.stem)
        require(hasattr(module, name), f"it has no function {name}, which experiments.py lists")
        made = getattr(module, name)(results)
        require(isinstance(made, kind), f"{name} must return a {kind.__name__}")
        return made
