"""What the Snakefile asks of the library: the modules of `jobs/`, in Snakemake's terms."""

import functools
import json
import logging
import os
import pkgutil
import sys
from collections.abc import Callable, Iterator, Mapping
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, TypeVar, cast

from snakemake.io import directory, flag, report
from snakemake.logging import logger

from inpaintbench import jobs
from inpaintbench.errors import InpaintbenchError
from inpaintbench.files.locations import PACKAGE
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue, declared
from inpaintbench.suite.planning.fingerprint import fingerprint
from inpaintbench.suite.planning.orders import Orders
from inpaintbench.suite.planning.rules import Rule, Wildcards
from inpaintbench.suite.planning.settings import read_settings
from inpaintbench.suite.running.spaces import quote_the_interpreter
from inpaintbench.suite.running.terminal import NOTHING_TO_DO, RESULT
from inpaintbench.suite.showing.closing import closing_words

CONFIG = Path("config/config.yaml")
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


class Plan:
    @_in_one_line
    def __init__(self, overrides: Mapping[str, Any], workflow: Any) -> None:
        # Snakemake stacks a modifier for each module that it is inside of.
        self.is_module = len(workflow.modifier_stack) > 1
        # As a module of another workflow, ours leaves that one's config file alone.
        settings = read_settings(None if self.is_module else CONFIG, overrides)
        methods = workflow.deployment_settings.deployment_method
        self.uses_conda = any(each.name == "CONDA" for each in methods)
        self.catalogue = Catalogue(settings, lambda: workflow.dag_settings.targets)
        self._workflow, self._placed = workflow, workflow.modifier.path_modifier.replace_prefix
        # Jobs inherit these. In their orders, they would rerun everything whenever a folder moved.
        os.environ["INPAINTBENCH_JOB_FOLDERS"] = json.dumps(settings.image_folders)
        os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        os.environ["INPAINTBENCH_JOB_PROGRAM"] = str(PACKAGE / "jobs" / "__main__.py")
        quote_the_interpreter()
        if not self.is_module:
            logger.addFilter(self._close_an_idle_call)

    @functools.cached_property
    def orders(self) -> Orders:
        """Snakemake tells what was asked of it only after it has read the Snakefile."""
        asked = self._workflow.dag_settings
        named = {*asked.forcerun, *(asked.targets if asked.forcetargets else ())}
        forced = {"*"} if asked.forceall else {os.path.relpath(each) for each in named}
        return Orders(self._placed, forced, self._workflow.is_main_process)

    def steps(self) -> Iterator["Step"]:
        for found in pkgutil.iter_modules(jobs.__path__):
            if not found.name.startswith("_"):
                module = import_module(f"{jobs.__name__}.{found.name}")
                yield from (Step(self, module, rule) for rule in self._rules_of(module))

    @_in_one_line
    def _rules_of(self, module: ModuleType) -> list[Rule]:
        return list(module.rules(self.catalogue)) if hasattr(module, "rules") else [module.RULE]

    def rule_name(self, name: str) -> str:
        """A user's benchmark keeps its name, and our rule gives way."""
        return self.rule_name(f"{name}_") if name in self.catalogue.studies else name

    def close(self) -> None:
        """Say the result of this call's targets, and where to look."""
        if words := closing_words(self.catalogue):
            logger.info(words, extra={RESULT: True})

    def _close_an_idle_call(self, record: logging.LogRecord) -> bool:
        """Snakemake calls no handler of ours when it has nothing to do."""
        if str(record.msg).startswith(NOTHING_TO_DO):
            record.msg = f"{record.msg}\n{closing_words(self.catalogue)}".strip()
        return True


class Step:
    """A rule, as its directives want it."""

    def __init__(self, plan: Plan, module: ModuleType, rule: Rule) -> None:
        self._plan, self._module, self.rule = plan, module, rule
        self.name = plan.rule_name(rule.name or module.__name__.rpartition(".")[2])
        self.summary = str(module.__doc__).splitlines()[0]
        self._inputs: dict[tuple[str, ...], dict[str, Any]] = {}
        first = rule.filed_as or rule.output[0]
        first = layout.batched(first) if rule.kind == "batch" else first
        self.log = layout.log_of(first)
        self._receipt = layout.receipt_of(first) if rule.output else ""
        self.output = (
            [self._receipt] if rule.kind == "batch" else [*map(self._flagged, rule.output)]
        )
        # Not for the whole workflow: users' rules have a wildcard of this name that spans folders.
        self.wildcards = {"batch": r"\w+", **rule.wildcards}
        # Snakemake asks conda about a named environment even if it is not to use any.
        self.conda = rule.conda if plan.uses_conda or "/" in rule.conda else Rule.conda
        self.resources = {"mem_mb": rule.mem_mb, "runtime": rule.runtime, **rule.resources}
        self.params = {name: self._param(answer) for name, answer in rule.params.items()}

    def inputs(self, wildcards: Wildcards) -> dict[str, Any]:
        if (key := tuple(wildcards)) not in self._inputs:
            self._inputs[key] = self._planned(wildcards)
        return self._inputs[key]

    @_in_one_line
    def _planned(self, w: Wildcards) -> dict[str, Any]:
        catalogue, orders = self._plan.catalogue, self._plan.orders
        job, values = self.rule.plan(catalogue, w), dict(w.items())
        places = [values]
        if self.rule.kind == "batch":
            images = catalogue.images_in(w.batch) if job.images is None else job.images
            places = [values | {"image": image} for image in images]
        reads = {name: [x] if isinstance(x, str) else x for name, x in job.reads.items()}
        program = job.program or self._module.main
        order = {
            "program": [program.__module__, program.__name__],
            "code": fingerprint(Path(str(self._module.__file__)), *job.sources),
            "told": job.told,
            "reads": {name: [*map(orders.placed, paths)] for name, paths in reads.items()},
            "output": [orders.placed(x.format(**p)) for p in places for x in self.rule.output],
            "receipt": self._receipt and orders.placed(self._receipt.format(**values)),
        }
        needed = declared([*(path for paths in reads.values() for path in paths), *job.after])
        return {"order": orders.issue(self.name, order), "files": needed}

    def _flagged(self, output: str) -> Any:
        if (shown := self.rule.exhibit) and shown.output == output:
            caption = f"../report/{shown.caption}"
            return report(output, caption=caption, category=shown.category, labels=shown.labels)
        if self.rule.kind == "folder":
            return directory(output)
        return flag(output, "update") if self.rule.kind == "update" else output

    def _param(self, answer: Callable[[Catalogue, Wildcards], str]) -> Callable[[Wildcards], str]:
        return lambda wildcards: answer(self._plan.catalogue, wildcards)
