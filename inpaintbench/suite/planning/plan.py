"""What the Snakefile asks the library: the papers, the methods, and each job's inputs and spec."""

import functools
import json
import os
import sys
import time
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any, TypeVar, cast

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.additions import Benchmark, solvers_of
from inpaintbench.suite.planning.inputs import Inputs
from inpaintbench.suite.planning.settings import Settings, read_settings
from inpaintbench.suite.planning.specs import Specs
from inpaintbench.suite.planning.studies import Leaderboard, Study, find_papers
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

CONFIG = Path("config/config.yaml")
# Targets, and folders of results/.
_RESERVED = (
    *("reproduce", "preview", "tune"),
    *("gallery", "images", "kernels", "logs", "reference", "report"),
)
Function = TypeVar("Function", bound=Callable[..., Any])


def _in_one_line(function: Function) -> Function:
    """End on bad input with its message alone; Snakemake would bury it in a traceback."""

    @functools.wraps(function)
    def guarded(*arguments: Any) -> Any:
        try:
            return function(*arguments)
        except InpaintbenchError as error:
            print(f"inpaintbench: {error}", file=sys.stderr, flush=True)
            # Snakemake catches SystemExit too. It is still planning, so no job is cut short.
            os._exit(1)

    return cast(Function, guarded)


class _Guarded:
    def __init__(self, answers: object) -> None:
        self._answers = answers

    def __getattr__(self, name: str) -> Any:
        return _in_one_line(getattr(self._answers, name))


class Plan:
    @_in_one_line
    def __init__(
        self, overrides: Mapping[str, Any], is_module: bool, targets: Collection[str]
    ) -> None:
        """As a module of another workflow, ours leaves that one's config file alone."""
        settings, registry = read_settings(None if is_module else CONFIG, overrides), Registry()
        studies, finder = (
            _studies(settings, registry),
            ImageFinder(Manifest(), settings.image_folders),
        )
        self.studies, self.methods, self.is_module = list(studies), registry.names, is_module
        self.external_formats = {name: x["format"] for name, x in settings.external_methods.items()}
        self._started = time.time()
        inputs = Inputs(studies, registry, targets)
        self.inputs = cast(Inputs, _Guarded(inputs))
        self.specs = cast(Specs, _Guarded(Specs(studies, registry, finder, settings, inputs)))
        # Jobs inherit these. As parameters, they would rerun everything whenever a folder moved.
        os.environ["INPAINTBENCH_JOB_FOLDERS"] = json.dumps(settings.image_folders)
        os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])

    def rule_name(self, name: str) -> str:
        """For rules that are newer than the release: a user's benchmark keeps its name."""
        return self.rule_name(f"{name}_") if name in self.studies else name

    def closing_words(self) -> str:
        """Where to look, and how the run compares with the reference, if this call found out."""
        fresh = [
            path
            for path in map(
                Path,
                [layout.AGREEMENT, *(layout.REPORT.format(tier=t) for t in ("", layout.PREVIEW))],
            )
            if path.exists() and path.stat().st_mtime > self._started
        ]
        return "\n".join(
            f"Open {path}" if path.suffix == ".html" else path.read_text("utf-8").splitlines()[0]
            for path in fresh
        )


def _studies(settings: Settings, registry: Registry) -> dict[str, Study]:
    for name in settings.external_methods:
        require(name not in registry.names, f"the external method {name!r} is in methods/ too")
    studies, methods = find_papers(), [*registry.names, *settings.external_methods]
    for key, entries in settings.add_to_papers.items():
        if key not in studies:
            raise unknown("paper", key, studies)
        studies[key].invite(solvers_of(entries, methods))
    studies |= {"leaderboard": Leaderboard(registry.names), "records": Study("records", "records")}
    for key, entry in settings.benchmarks.items():
        require(key not in (*studies, *_RESERVED), f"a benchmark cannot be called {key!r}")
        studies[key] = Benchmark(key, entry, methods)
    for solver in (solver for study in studies.values() for solver in study.tolerated):
        is_external = solver.method in settings.external_methods
        require(not (is_external and solver.parameters), f"{solver.method} takes no parameters")
    return studies


def job(*inputs: str) -> str:
    """The command of a rule that passes the named inputs to its job."""
    files = [f"--{name} {{input.{name}:q}}" for name in inputs]
    words = ["python -m inpaintbench.jobs {params.spec:q}", *files, "--output {output:q}"]
    return " ".join([*words, ">{log:q} 2>&1"])
