"""Turn the config's entries into solvers."""

import hashlib
import json
import math
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

from inpaintbench.contract import Method, bound_to
from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.experiments import Solver

MOST_POINTS = 10_000
# A file's name may have 255 bytes, and endings take some.
_LONGEST_NAME = 228


def solvers_of(
    entries: Sequence[str | Mapping[str, Any]],
    registry: Registry[Method],
    external: Collection[str],
    tuned: Collection[str] = (),
    as_given: Collection[str] = (),
) -> list[Solver]:
    """Make a solver for each entry, and for each point of a grid that is not `tuned`.

    `tuned` may hold "config", for the entry's grid, and "method", for the one that it declares.
    The grids that the methods in `as_given` declare are passed over.
    """
    solvers = []
    for item in entries:
        entry: Mapping[str, Any] = {"method": item} if isinstance(item, str) else item
        name, rows, label = entry["method"], entry.get("grid", {}), entry.get("label", "")
        if name not in (*registry.names, *external):
            raise unknown("method", name, [*registry.names, *external])
        has_parameters = rows or entry.get("parameters")
        require(not (name in external and has_parameters), f"{name} takes no parameters")
        if has_parameters:
            check_parameters(registry, name, entry.get("parameters", {}), rows)
        is_tuned = "method" in tuned and name not in (*external, *as_given)
        grid = declared_grid(registry, name) if is_tuned else {}
        grid = {x: grid[x] for x in grid if x not in (*entry.get("parameters", {}), *rows)}
        if rows and "config" in tuned:
            grid, rows = rows, {}
        for values in product(*rows.values()):
            point = dict(zip(rows, values, strict=True))
            parameters = entry.get("parameters", {}) | point
            variant = re.sub(r"[^\w.]+", "_", _listed(parameters).replace("-", "m"), flags=re.ASCII)
            latex = entry.get("latex", "")
            detail = _listed(point if label or latex else parameters)
            solvers.append(
                Solver(
                    name,
                    parameters,
                    variant,
                    grid=grid,
                    label=label,
                    latex=latex,
                    detail=detail,
                    keeps_parts=entry.get("parts", True),
                    checkpoints=[int(count) for count in entry.get("checkpoints", ())],
                )
            )
    counts = Counter(solver.name for solver in solvers)
    solvers = [
        _with_digest(x) if counts[x.name] > 1 or len(x.name) > _LONGEST_NAME else x for x in solvers
    ]
    for solver, count in Counter(solver.name for solver in solvers).items():
        name = solver.partition("-")[0]
        require(count == 1, f"the config lists {name} twice with the same parameters")
    return solvers


def _with_digest(solver: Solver) -> Solver:
    """Name a solver whose parameters make too long a file name, or the same one as another's."""
    digest = hashlib.sha256(ascii([solver.parameters, solver.grid]).encode()).hexdigest()[:8]
    return replace(solver, variant=f"{solver.variant[:80].rstrip('_')}_{digest}".lstrip("_"))


def declared_grid(registry: Registry[Method], name: str) -> dict[str, list[Any]]:
    """Read and check the grid that a method declares."""
    form = f'the grid of {name} must be like {{"width": [0.5, 1]}}, with numbers or text'
    try:
        written = dict(registry.declared(name, "grid") or {})
        require(not any(isinstance(values, str) for values in written.values()), form)
        lists = {key: list(values) for key, values in written.items()}
        grid = json.loads(json.dumps(lists, default=lambda number: number.tolist()))
    except (TypeError, ValueError, AttributeError):
        raise InpaintbenchError(form) from None
    require(all(grid.values()), form)
    _require_few_points(name, grid)
    return grid


def check_parameters(
    registry: Registry[Method], name: str, parameters: Mapping[str, Any], grid: Mapping[str, Any]
) -> None:
    """Check a method's parameters and each value of its grid, without importing it."""
    are_lists = all(isinstance(values, list | tuple) and values for values in grid.values())
    require(are_lists, f'the grid of {name} must be like {{"width": [0.5, 1]}}')
    _require_few_points(name, grid)
    if (defaults := registry.written_defaults(name)) is not None:
        for each in (parameters, *({key: value} for key in grid for value in grid[key])):
            bound_to(defaults, each, name)


def _require_few_points(name: str, grid: Mapping[str, Sequence[Any]]) -> None:
    points = math.prod(map(len, grid.values()))
    require(
        points <= MOST_POINTS,
        f"the grid of {name} has {points:,} points; the limit is {MOST_POINTS:,}",
    )


def _listed(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={value}" for name, value in parameters.items())
