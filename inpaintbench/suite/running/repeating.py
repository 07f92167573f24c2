"""Write the line of Python that repeats one step of a job, for use under a debugger."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from inpaintbench.files import store
from inpaintbench.files.locations import PACKAGE


def line_for(study: Path, call: str) -> str:
    """Introduce a `call` that reads the results in the folder `study`."""
    opening = f"import inpaintbench as ib; r = ib.load_results({str(study)!r})"
    return f"to repeat it in Python: {opening}; {call}"


def degrade_call(
    image: store.Record, case: Mapping[str, Any], draw: int, seed: int | None, file: str
) -> str:
    """Write the call that draws a case on a stored image. `file` is the picture's own."""
    metadata, parameters = image.metadata, {x: case[x] for x in case if x != "kind"}
    if parameters.get("pairing") == "order" or "stand_in" in parameters:
        parameters = {x: parameters[x] for x in parameters if x not in ("pairing", "stand_in")}
        parameters["file"] = file
    if seed is None:
        parameters["name"] = metadata.get("path") or metadata["seeds_as"]
    else:
        parameters |= {"name": metadata["title"], "seed": seed}
    clean = f"r.clean({metadata['image']!r})"
    return f"ib.degrade({clean}, {case['kind']!r}, {draw}{_keywords(parameters)})"


def problem_call(problem: store.Record) -> str:
    """Write the call that gives a stored problem."""
    metadata, experiment = problem.metadata, problem.path.parents[1].name
    # load_results does not open the problems of a paper's example, or of its other readings.
    if store.is_stored(problem) and experiment != "example" and "__" not in experiment:
        return "r.problem({image!r}, {case!r}, {draw})".format(**metadata)
    return str(metadata["drawn_by"])


def solve_call(
    problem: str, image: store.Record, method: str, is_oracle: bool, parameters: Mapping[str, Any]
) -> str:
    """Write the call that runs a method on what the call `problem` gives."""
    clean = f", r.clean({image.metadata['image']!r})" if is_oracle else ""
    return f"ib.solve({problem}, {method!r}{clean}{_keywords(parameters)})"


def metric_call(
    metric: str, file: Path, problem: store.Record, solver: str, takes_problem: bool
) -> str:
    """Write the statements that import a metric from `file`, and score a stored run with it."""
    base = PACKAGE.parent if file.is_relative_to(PACKAGE) else Path("metrics").resolve().parent
    image, case, draw = (problem.metadata[key] for key in ("image", "case", "draw"))
    images = f"r.clean({image!r}), r.restoration({image!r}, {case!r}, {solver!r}, {draw}).image"
    given = f", problem={problem_call(problem)}" if takes_problem else ""
    module = ".".join(file.relative_to(base).with_suffix("").parts)
    return f"from {module} import {metric} as metric; metric({images}{given})"


def _keywords(parameters: Mapping[str, Any]) -> str:
    return "".join(f", {name}={value!r}" for name, value in parameters.items())
