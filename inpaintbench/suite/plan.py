"""Join the library to one call of Snakemake: its config, its jobs' files, and its result."""

import functools
import gc
import logging
import os
import re
import shutil
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from snakemake.io import local
from snakemake_interface_logger_plugins.common import LogEvent

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.files.lists import is_intact
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.suite import snakemake_internals as internals
from inpaintbench.suite.closing import closing_words, encodable
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.params import Params
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.planning.views import Views
from inpaintbench.suite.running import receipts
from inpaintbench.suite.running.terminal import NOTHING_TO_DO, RESULT

CONFIG = Path("config/config.yaml")
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def ending_on_bad_input(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """End on bad input with its message alone; Snakemake would bury it in a traceback."""

    @functools.wraps(function)
    def guarded(*arguments: Arguments.args, **keywords: Arguments.kwargs) -> Result:
        try:
            return function(*arguments, **keywords)
        except InpaintbenchError as error:
            print(f"inpaintbench: {error}", file=sys.stderr, flush=True)
            # Snakemake catches SystemExit too. It is still planning, so no job is cut short.
            os._exit(1)

    return guarded


class Plan(logging.Handler):
    """Plan one call of Snakemake, and follow it to its end.

    It learns of the start and the end from the log, so that `onstart` and `onsuccess` stay free for
    the user.
    """

    @ending_on_bad_input
    def __init__(
        self, config: dict[str, Any], workflow: Any, on_start: Callable[[internals.Call], None]
    ) -> None:
        super().__init__()
        # Planning makes many objects and little garbage. With the usual frequent collections it
        # takes a tenth longer.
        gc.set_threshold(100_000)
        self.call, self._on_start = internals.Call(workflow), on_start
        # As a module of another workflow, ours leaves that one's config file alone.
        file, others = (None, []) if self.call.is_module else (CONFIG, self.call.config_files)
        self.catalogue = Catalogue(
            merge_config(config, file, self.call.command_line_config, others)
        )
        self.params, self.views = Params(self.catalogue), Views(self.catalogue)
        # Each stored output that the call needs, with the date of its receipt before any job ran.
        self._checked = dict[str, int | None]()
        os.environ["PATH"] = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        os.environ.setdefault(internals.FORCED, "")
        require(
            shutil.which("inpaintbench-job"),
            "inpaintbench-job is missing; install the package again",
        )
        internals.quote_the_interpreter()
        internals.logger().addHandler(self)
        internals.logger().addFilter(internals.keep_group_reason)

    def emit(self, record: logging.LogRecord) -> None:
        """Prepare the jobs when Snakemake logs its start, and print the result at its end."""
        fields = vars(record)
        if fields.get("event") == LogEvent.RUN_INFO:
            os.environ[internals.FORCED] = os.pathsep.join(self.call.forced)
            self._warn_of_capped_threads()
            self._on_start(self.call)
            if self.call.is_main:
                self.call.fail_unless(self._has_no_failure)
        is_done = fields.get("event") == LogEvent.PROGRESS and fields["done"] == fields["total"]
        is_over = is_done or str(record.msg).startswith(NOTHING_TO_DO)
        has_result = is_over and self.call.makes_its_targets and not self.call.is_module
        if has_result and (words := closing_words(self.catalogue, self.call.targets)):
            internals.logger().info(words, extra={RESULT: True})

    def checked(self, path: str, is_list: bool = False) -> str:
        """Return `path`, and make its job due if Snakemake alone cannot tell that it is.

        That is so if its records are lost or describe another file, as after results/ was copied,
        and if a list names a file that is gone or has changed, or a method that failed.
        Its receipt may give further reasons.
        """
        if path not in self._checked and self.call.is_main:
            file = Path(placed := self.call.placed(path))
            self._checked[path] = _date_of_receipt(file)
            if self.call.only_touches:
                receipts.accept(file)
            if (
                (self.call.heeds_params and not self.call.is_as_recorded(placed))
                or (is_list and file.exists() and not is_intact(file))
                or (file.exists() and receipts.is_due(file))
                or self._is_file_forced(placed)
            ):
                self.call.make_again(placed)
        return path

    def force_flag(self, output: str) -> str:
        """Return `--force` if the user has forced the job of this output, and else nothing."""
        return "--force" if self.call.is_forced(output) or self._is_file_forced(output) else ""

    def _has_no_failure(self) -> bool:
        """Name the parts that have failed in this call, whose target may be just one file."""
        files = {Path(self.call.placed(path)): date for path, date in self._checked.items()}
        made = [file for file, date in files.items() if _date_of_receipt(file) != date]
        # A benchmark's own target has just printed that under its table.
        if self.call.targets.isdisjoint(self.catalogue.settings.benchmarks):
            for line in (*receipts.left_out_lines(made), *receipts.mixed_versions(made)):
                internals.logger().warning(encodable(line))
        lines = receipts.failure_lines(made, Path(self.call.placed("results")).parent)
        for line in lines:
            internals.logger().error(encodable(line))
        return not lines

    def _warn_of_capped_threads(self) -> None:
        registry, most = self.catalogue.parts.methods, self.call.most_threads_of_a_remote_job
        if capped := [name for name in registry.names if registry.declared(name, "threads") > most]:
            internals.logger().warning(
                f"{capped[0]} gets fewer threads than it asks for, as --cores is {most}. If that "
                "comes from profiles/default, name the cluster's profile with --workflow-profile."
            )

    def _is_file_forced(self, listing: str) -> bool:
        return f"{listing.removesuffix('.csv')}.npz" in self.call.forced


def _date_of_receipt(output: Path) -> int | None:
    with suppress(OSError):
        return receipts.receipt_of(output).stat().st_mtime_ns
    return None


def is_name_taken(name: str) -> bool:
    """Tell whether the user's Snakefile, or a file near it, has a rule of this name."""
    patterns = ("Snakefile", "*.smk", "*/*.smk", "workflow/Snakefile", "workflow/*/*.smk")
    files = (file for pattern in patterns for file in Path.cwd().glob(pattern))
    theirs = (file for file in files if not file.is_relative_to(WORKFLOW))
    return any(re.search(rf"rule {name}\s*:".encode(), file.read_bytes()) for file in theirs)


def as_inputs(paths: Iterable[Path]) -> list[str]:
    """Turn files that no rule makes into inputs, which a module's prefix then leaves alone."""
    return [_as_input(path) for path in paths]


def checksummed_inputs(paths: Iterable[Path]) -> list[str]:
    """Turn files into inputs, where a job finds them by itself and has their checksums as params.

    The checksums already tell when such a file changes. So a file is left out if Snakemake would
    read its name as a pattern, or take its date for a faulty clock.
    """
    return as_inputs(filter(_is_plain, paths))


@functools.cache
def _as_input(path: Path) -> str:
    return local(str(path).removeprefix(f"{Path.cwd()}/"))


@functools.cache
def _is_plain(path: Path) -> bool:
    name = _as_input(path)
    is_text = name.isprintable() and name == name.strip() and not set(name) & set("{}<>")
    return is_text and path.stat().st_mtime < time.time()
