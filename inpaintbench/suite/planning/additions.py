"""From the config's entries to solvers and benchmarks."""

import json
import re
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.folders import PictureFile, pictures_in
from inpaintbench.suite.planning.studies import Study

_OTHER_COLUMNS = (
    *("paper", "experiment", "image", "picture", "case", "method", "solver", "draw", "iterations"),
    *("seconds", "not_run", "parameters", "stand_in", "preview", "code"),
)


def solvers_of(
    entries: Sequence[str | Mapping[str, Any]],
    registry: Registry[Method],
    external: Collection[str],
    tuned: Collection[str] = (),
    as_given: Collection[str] = (),
) -> list[Solver]:
    """A solver for each entry, and for each point of a grid that is not `tuned`.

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
            solvers.append(Solver(name, parameters, variant, grid, label, latex, detail))
    for name, count in Counter(solver.name for solver in solvers).items():
        require(count == 1, f"the config lists {name} twice with the same parameters")
    return solvers


def declared_grid(registry: Registry[Method], name: str) -> dict[str, list[Any]]:
    form = f'the grid of {name} must be like {{"width": [0.5, 1]}}, with numbers or text'
    try:
        written = dict(registry.declared(name, "grid") or {})
        require(not any(isinstance(values, str) for values in written.values()), form)
        lists = {key: list(values) for key, values in written.items()}
        grid = json.loads(json.dumps(lists, default=lambda number: number.tolist()))
    except (TypeError, ValueError, AttributeError):
        raise InpaintbenchError(form) from None
    require(all(grid.values()), form)
    return grid


def _listed(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={value}" for name, value in parameters.items())


class Benchmark(Study):
    """A user's comparison. It is run like a paper, with the outputs of `workflow/benchmark/`."""

    is_users = True

    def __init__(
        self,
        key: str,
        entry: Mapping[str, Any],
        registry: Registry[Method],
        external: Collection[str] = (),
    ) -> None:
        super().__init__(key, "benchmark")
        self._entry, self.table_metrics = entry, entry.get("metrics", ("psnr", "ssim"))
        tuned = ("config", "method") if "tune_on" in entry else ()
        self._solvers = solvers_of(entry["methods"], registry, external, tuned)
        for case in entry["degradations"].values():
            _check(case)
        for name in self.table_metrics:
            Registry(Metric).source(name)
            require(name not in _OTHER_COLUMNS, f"a metric cannot be called {name!r}")
        self.files = self._pictures("images")
        if tuned:
            self.tuning_files = self._pictures("tune_on")
            self._check_tuning()

    @cached_property
    def paper(self) -> Paper:
        cases, draws = self._entry["degradations"], self._entry.get("draws")
        experiment = Experiment(
            "images",
            list(self.files),
            cases,
            self._solvers,
            draws and int(draws),
            self._entry.get("metrics", Experiment.metrics),
        )
        outputs = dict.fromkeys(["table1", "table2", "fig_curves"], (experiment,))
        outputs |= {f"fig_{name}": (replace(experiment, images=[name]),) for name in self.files}
        tuning = replace(experiment, name="tuning", images=list(self.tuning_files))
        return Paper(self.key, [experiment], outputs, tuning=[tuning])

    @property
    def allow_failure(self) -> Sequence[Solver]:
        return self._solvers

    def _pictures(self, key: str) -> dict[str, PictureFile]:
        folder, entry = Path(self._entry[key]).expanduser(), self._entry
        require(folder.is_dir(), f"benchmark {self.key}: {key} {entry[key]!r} is no folder")
        files, batches = pictures_in(folder, entry.get("colour"), entry.get("data_range"))
        require(files, f"benchmark {self.key}: {folder} holds no picture that can be read")
        self.batches |= batches
        return files

    def _check_tuning(self) -> None:
        has_grid = any(solver.grid for solver in self._solvers)
        require(has_grid, f"benchmark {self.key} has tune_on, but none of its methods has a grid")
        scored = {file.sha256: file.path for file in self.files.values()}
        for file in self.tuning_files.values():
            require(
                file.sha256 not in scored,
                f"benchmark {self.key}: tune_on needs other pictures, but {file.path} "
                f"is scored as {scored.get(file.sha256)}",
            )


def _check(case: Mapping[str, Any]) -> None:
    parameters = {name: value for name, value in case.items() if name != "kind"}
    Registry(Degradation).load(case["kind"]).check(parameters)
    if "file" in case:
        is_there = isinstance(case["file"], str) and Path(case["file"]).expanduser().exists()
        require(is_there, f"{case['kind']}: there is no file or folder {case['file']!r}")
