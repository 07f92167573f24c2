"""Gather the code that reaches into Snakemake beyond its documented interface.

A later Snakemake may lack any of these internals. Each piece then does nothing, or gives the answer
for a plain call, and the workflow goes on. It says so once, since stale results could go unnoticed.
"""

import logging
import math
import os
import shlex
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

GONE = (AttributeError, ImportError, LookupError, TypeError)
# How the processes that run single jobs, as on a cluster, learn what the user forced.
FORCED = "INPAINTBENCH_FORCED"
_EXECUTORS = (
    ("snakemake.executors.local", "Executor"),
    ("snakemake_interface_executor_plugins.executors.remote", "RemoteExecutor"),
    ("snakemake_executor_plugin_slurm_jobstep", "Executor"),
)


@contextmanager
def _relying_on(part: str) -> Iterator[None]:
    """Go on with a warning if the block finds that this part of Snakemake is gone."""
    try:
        yield
    except GONE:
        _warn(part)


@cache
def _warn(part: str) -> None:
    print(
        f"inpaintbench: warning: this Snakemake lacks {part}, so results may be stale without "
        "notice; install an earlier Snakemake, or a later inpaintbench",
        file=sys.stderr,
    )


class Call:
    """Tell what the user has asked of one call of Snakemake.

    Snakemake knows most of that only after it has read the Snakefile.
    """

    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow
        self.is_module = len(self._get("modifier_stack", ())) > 1
        self.uses_conda = "CONDA" in self._names("deployment_settings.deployment_method")
        self.command_line_config = self._get("config_settings.config", {})
        self.config_files = [Path(os.path.relpath(x)) for x in self._get("configfiles", ())]
        # Gives a path the prefix of a workflow that uses ours as a module.
        self.placed: Callable[[str], str] = self._get("modifier.path_modifier.replace_prefix", str)

    @property
    def is_main(self) -> bool:
        """Tell whether this is the user's call, and not one that runs a single job."""
        return self._get("is_main_process", True)

    @property
    def targets(self) -> set[str]:
        """Return the targets that were asked for, or the default one."""
        return set(self._get("dag_settings.targets", ()) or [self._get("default_target", "")])

    @cached_property
    def heeds_params(self) -> bool:
        """Tell whether a change of params makes a job run again."""
        triggers = self._names("dag_settings.rerun_triggers")
        return not triggers or "PARAMS" in triggers

    @property
    def makes_its_targets(self) -> bool:
        """Tell whether the targets will be up to date if the call succeeds."""
        partly = ("until", "omit_from", "allowed_rules", "batch")
        is_partial = any(self._get(f"dag_settings.{name}", None) for name in partly)
        return self.is_main and self.heeds_params and not (is_partial or self._get("touch", False))

    @property
    def only_touches(self) -> bool:
        """Tell whether the call only marks its outputs as up to date, with --touch."""
        return self._get("touch", False) and not self._get("dryrun", True)

    @property
    def runs_jobs_here(self) -> bool:
        """Tell whether the call runs jobs on this machine."""
        is_idle = self._get("dryrun", True) or self._get("touch", False)
        return self._get("local_exec", False) and not is_idle

    @property
    def most_threads_of_a_remote_job(self) -> float:
        """Return the limit that --cores puts on a cluster job's threads, or infinity."""
        is_local = self._get("local_exec", True)
        return math.inf if is_local else self._get("resource_settings.cores", None) or math.inf

    @property
    def measures_our_jobs(self) -> bool:
        """Tell whether the user has given one of our rules a `benchmark`."""
        with _relying_on("the rules' benchmarks"):
            rules = self._workflow.rules
            return any(x.benchmark and "inpaintbench-job" in str(x.shellcmd) for x in rules)
        return True

    @cached_property
    def forced(self) -> list[str]:
        """List the rules and files that the user has forced, or `*` for all."""
        if not self.is_main:
            return os.environ.get(FORCED, "").split(os.pathsep)
        named = set(self._get("dag_settings.forcerun", ()))
        named |= self.targets if self._get("dag_settings.forcetargets", False) else set()
        return (
            ["*"] if self._get("dag_settings.forceall", False) else [*map(os.path.relpath, named)]
        )

    def is_forced(self, output: str) -> bool:
        """Tell whether the user has forced an output, or a rule that makes it."""
        with _relying_on("the rules' producers"):
            rules = map(self._workflow.get_rule, filter(self._workflow.is_rule, self.forced))
            if any(rule.is_producer(output) for rule in rules):
                return True
        return "*" in self.forced or output in self.forced

    def is_as_recorded(self, output: str, otherwise: bool = True) -> bool:
        """Tell whether a file is as Snakemake last saw it made, or is absent and has no record."""
        with _relying_on("its records of outputs"):
            from snakemake.io import IOFile

            record, file = self._workflow.persistence.metadata(IOFile(output)), Path(output)
            date = file.stat().st_mtime if file.exists() else None
            return (record["endtime"] if record else None) == date
        return otherwise

    def make_again(self, output: str) -> None:
        """Have an output's job run again, as --forcerun does, but let it keep what it can."""
        with _relying_on("dag.forcefiles"):
            self._workflow.dag.forcefiles.add(output)

    def free_rule_name(self, name: str) -> None:
        """Free a name for the user's rule, by adding a `_` to that of ours."""
        with _relying_on("the renaming of rules"):
            workflow, taken = self._workflow, self._workflow.modifier.modify_rulename(name)
            if not (rule := workflow._rules.pop(taken, None)):
                return
            while rule.name == taken or workflow.is_rule(rule.name):
                rule.name += "_"
            workflow._rules[rule.name] = rule

    def fail_unless(self, is_sound: Callable[[], bool]) -> None:
        """Let the call fail once all its jobs have succeeded, unless `is_sound` then holds."""
        with _relying_on("scheduler.schedule"):
            scheduler = self._workflow.scheduler
            schedule = scheduler.schedule
            scheduler.schedule = lambda: schedule() and is_sound()

    def lift_rate_limit(self) -> None:
        """Disable Snakemake's limit on the job rate, which only slows a local run.

        Each finished job leaves a timer that wakes the scheduler every second for good.
        """
        with suppress(*GONE):
            self._workflow.scheduler.job_rate_limiter = None

    def _get(self, name: str, default: Any) -> Any:
        with _relying_on(name):
            found = self._workflow
            for attribute in name.split("."):
                # A call such as --list-rules leaves whole groups of settings unset.
                if found is None:
                    return default
                found = getattr(found, attribute)
            return found
        return default

    def _names(self, setting: str) -> set[str]:
        return {getattr(each, "name", "") for each in self._get(setting, ())}


def logger() -> logging.Logger:
    """Return Snakemake's logger, or one of our own if that has moved."""
    with suppress(*GONE):
        found = import_module("snakemake.logging").logger
        if isinstance(found, logging.Logger):
            return found
    _warn("its logger")
    return logging.getLogger(__name__)


def keep_group_reason(record: logging.LogRecord) -> bool:
    """Put the reason why a group of jobs failed back into a log record.

    Snakemake is told the reason, but drops it. This is a filter for its logger.
    """
    if record.levelno == logging.ERROR and not getattr(record, "rule_msg", None):
        callers = (frame for frame, _ in traceback.walk_stack(None))
        reasons = (x.f_locals.get("msg") for x in callers if x.f_code.co_name == "log_error")
        vars(record)["rule_msg"] = next(filter(None, reasons), None)
    return True


def quote_the_interpreter() -> None:
    """Make Snakemake quote Python's path, which it hands to a shell as it is."""
    if shlex.quote(sys.executable) != sys.executable:
        for module, name in _EXECUTORS:
            with suppress(*GONE):
                executor = getattr(import_module(module), name)
                executor.get_python_executable = _quoting(executor.get_python_executable)


def _quoting(get: Callable[[Any], str]) -> Callable[[Any], str]:
    return lambda self: shlex.quote(path) if (path := get(self)) == sys.executable else path
