"""Log a run of Snakemake briefly: its progress, its failures and its result."""

import logging
import os
import re
import signal
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from types import FrameType
from typing import Any

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

from inpaintbench.suite.running.progress import Bar, Lines

NOTHING_TO_DO = "Nothing to be done"
RESULT = "is_result"  # marks a record that is always shown
# What Snakemake says around a failure that has been named already.
_ECHOES = (
    "CalledProcessError",
    "Exiting because a job execution failed",
    "At least one job did not complete",
    "were not present when the DAG was created",
    "Removing output files of failed job",
)
# The SLURM plug-in says this as mere information, though without accounting it then waits for good.
_FALLBACK = "Falling back to 'sacct'"
_PATIENCE = 5  # seconds after one Ctrl-C, from which another ends the call on the spot
_OURS = "inpaintbench: "


@dataclass(frozen=True, eq=False)
class _Job:
    name: str
    started: float


class LogHandler(LogHandlerBase):
    """Show a run's progress, failures and result on the terminal.

    With -p, --verbose, --quiet or --dry-run, it leaves the terminal to Snakemake's own logger.
    """

    writes_to_file = needs_rulegraph = False
    has_filter = has_formatter = True

    def __post_init__(self) -> None:
        self._progress: Bar | Lines | None = None
        self._held: list[str] = []  # worth saying only if this call runs no job
        self._said: set[str] = set()
        self._running: dict[int, _Job] = {}
        self._causes: Counter[str] = Counter()
        self._is_interrupted = False
        self._interrupted_at = 0.0
        if self.writes_to_stream and threading.current_thread() is threading.main_thread():
            self._on_interrupt = signal.getsignal(signal.SIGINT)
            if callable(self._on_interrupt):
                signal.signal(signal.SIGINT, self._note_interrupt)

    @property
    def writes_to_stream(self) -> bool:
        """Tell Snakemake whether this handler takes over the terminal."""
        asked = self.common_settings
        return not (
            asked.printshellcmds or asked.verbose or asked.quiet or asked.dryrun or asked.debug_dag
        )

    def emit(self, record: logging.LogRecord) -> None:
        """Update the progress from one record of Snakemake's log, or print what it says."""
        if not self.writes_to_stream or self._is_interrupted:
            return
        fields, text = record.__dict__, record.getMessage()
        match fields.get("event"):
            case LogEvent.RUN_INFO:
                total = fields["stats"]["total"]
                self._progress = Bar(total) if sys.stderr.isatty() else Lines(total)
            case LogEvent.JOB_INFO:
                self._running[fields["jobid"]] = _Job(_job_name(fields), record.created)
            case LogEvent.JOB_FINISHED:
                self._running.pop(fields["job_id"], None)
            case LogEvent.PROGRESS if self._progress:
                self._progress.count(fields["done"], fields["total"])
            case LogEvent.JOB_ERROR:
                self._name_failure([fields], fields.get("rule_msg"), [])
            case LogEvent.GROUP_ERROR:
                members, logs = fields["job_error_info"], fields["aux_logs"]
                self._name_failure(members, fields.get("rule_msg"), logs)
            case None | LogEvent.ERROR:
                self._pass_on(text, record)
        if self._progress:
            self._progress.show([job.name for job in self._running.values()])

    def close(self) -> None:
        """Stop the progress, and say whether the run was interrupted or jobs failed."""
        self._stop_progress()
        if self._is_interrupted:
            self._say("Interrupted. What was finished is kept; call again to go on.")
        elif failed := self._causes.total():
            self._say(f"{failed} {'job' if failed == 1 else 'jobs'} failed.")
        elif self._held:
            self._say("\n".join(self._held))
        self._held, self._causes, self._is_interrupted = [], Counter(), False
        super().close()

    def _pass_on(self, text: str, record: logging.LogRecord) -> None:
        if getattr(record, RESULT, False) or text.startswith(NOTHING_TO_DO):
            self._stop_progress()
            self._held.clear()
            self._say(text)
        elif record.levelno >= logging.WARNING:
            if not any(echo in text for echo in _ECHOES):
                self._say(text)
        elif text.startswith(_FALLBACK):
            if text not in self._said:
                self._said.add(text)
                self._say(text)
        elif not self._progress:
            self._held.append(text)

    def _name_failure(
        self, members: list[dict[str, Any]], reason: str | None, more_logs: list[str]
    ) -> None:
        """Print why a job failed, once for each cause, which many batches may share.

        `reason` is the one that the scheduler gives.
        """
        # Each failure is logged again at the end.
        jobs = {
            self._running.pop(x["jobid"]): x["log"] for x in members if x["jobid"] in self._running
        }
        if not jobs:
            return
        causes = {job: _cause(logs, job.started if reason else None) for job, logs in jobs.items()}
        job = next(filter(causes.get, jobs), next(iter(jobs)))
        lines = [*_without_advice(reason or ""), *causes[job]]
        # The scheduler's number for the job is dropped, so that equal causes compare equal.
        cause = re.sub(r"'\d+'", "", "\n".join(lines)) or job.name
        self._causes[cause] += len(jobs)
        if self._causes[cause] == len(jobs):
            group = f", in a group of {len(jobs)} jobs" if len(jobs) > 1 else ""
            logs = [x for x in (*jobs[job], *more_logs) if not reason or _is_newer(x, job.started)]
            lines += [f"log: {log}" for log in logs]
            self._say("\n  ".join([f"Failed: {job.name}{group}", *lines]))

    def _say(self, text: str) -> None:
        if self._progress:
            self._progress.say(text)
        else:
            print(text, file=sys.stderr, flush=True)

    def _stop_progress(self) -> None:
        if self._progress:
            self._held.clear()
            self._progress.stop()

    def _note_interrupt(self, number: int, frame: FrameType | None) -> None:
        """Note a Ctrl-C, so that the jobs which it stops are not reported as failed."""
        if self._is_interrupted:
            if time.monotonic() > self._interrupted_at + _PATIENCE:
                os._exit(130)
            return
        self._interrupted_at = time.monotonic()
        self._is_interrupted = True
        sys.excepthook = lambda *_: None
        signal.default_int_handler(number, frame)


def _job_name(fields: dict[str, Any]) -> str:
    name = fields["rule_name"]
    parts = [value.strip("/") for value in fields["wildcards"].values()]
    return " ".join([name, *(part for part in parts if part and name != f"restore_{part}")])


def _cause(logs: list[str], submitted: float | None) -> list[str]:
    """Return our own messages in a job's log, or else its last line.

    A job that was `submitted` to a cluster may never have started, or have been cut off. Its log
    then is an old one, or just ends.
    """
    lines: list[str] = []
    for log in logs if submitted is None else [x for x in logs[:1] if _is_newer(x, submitted)]:
        with suppress(OSError):
            lines += filter(str.strip, Path(log).read_text("utf-8", "replace").splitlines())
    ours = [line.removeprefix(_OURS) for line in lines if line.startswith(_OURS)]
    has_ended = submitted is None or any(line.startswith("Traceback") for line in lines)
    return ours or (lines[-1:] if has_ended else [])


def _is_newer(log: str, date: float) -> bool:
    return Path(log).exists() and Path(log).stat().st_mtime >= date


def _without_advice(reason: str) -> list[str]:
    """Return the scheduler's reason, without the call that was made or advice on where to look."""
    words = re.split(r"\n +sbatch call:|For further error details|Detailed failure reason", reason)[
        0
    ]
    return [line.strip() for line in words.splitlines() if line.strip()]
