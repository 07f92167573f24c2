"""Show how far a run is: as a bar on a terminal, and as a few lines anywhere else."""

import sys
import threading
import time


class Lines:
    """Report progress in plain lines: at the start, each quarter of the jobs, and on long jobs."""

    FIRST_REMINDER = 30.0  # seconds; each further one comes after four times as long

    def __init__(self, total: int) -> None:
        self._started = self._spoke = time.monotonic()
        self._quarter, self._reminders = 0, dict[str, threading.Timer]()
        self.say(f"Running {total} {'job' if total == 1 else 'jobs'}.")

    def count(self, done: int, total: int) -> None:
        """Print how many jobs are done, if another quarter is and no line came just before."""
        now, quarter = time.monotonic(), 4 * done // total
        if self._quarter < quarter < 4 and now - self._spoke > 10:
            self._quarter, self._spoke = quarter, now
            self.say(f"{done} of {total} jobs done after {now - self._started:.0f} s.")

    def show(self, running: list[str]) -> None:
        """Note which jobs are running, so that a long one gets a reminder."""
        for name in self._reminders.keys() - set(running):
            self._reminders.pop(name).cancel()
        for name in set(running) - self._reminders.keys():
            self._remind(name, 0, self.FIRST_REMINDER)

    def _remind(self, name: str, now: float, then: float) -> None:
        def speak() -> None:
            if self._reminders.get(name) is timer:
                self.say(f"Still running after {then:.0f} s: {name}")
                self._remind(name, then, 4 * then)

        self._reminders[name] = timer = threading.Timer(then - now, speak)
        timer.daemon = True
        timer.start()

    def say(self, text: str) -> None:
        """Print a line to standard error."""
        print(text, file=sys.stderr, flush=True)

    def stop(self) -> None:
        """Cancel all reminders."""
        self.show([])


class Bar:
    """Report progress as a bar, with the running jobs listed below it."""

    MOST_LISTED = 8

    def __init__(self, total: int) -> None:
        # rich is imported here, since Snakemake imports its plug-ins on every call.
        from rich import progress
        from rich.console import Console, Group
        from rich.live import Live
        from rich.text import Text

        self._console = Console(stderr=True, highlight=False)
        columns = progress.BarColumn(), progress.MofNCompleteColumn(), "jobs"
        self._bar = progress.Progress(*columns, progress.TimeElapsedColumn(), console=self._console)
        self._task = self._bar.add_task("", total=total)
        self._running = Text(style="dim", no_wrap=True, overflow="ellipsis")
        self._live = Live(
            Group(self._bar, self._running), console=self._console, refresh_per_second=2
        )
        self._live.start()

    def count(self, done: int, total: int) -> None:
        """Move the bar to the number of jobs that are done."""
        self._bar.update(self._task, completed=done, total=total)

    def show(self, running: list[str]) -> None:
        """List the running jobs below the bar."""
        more = len(running) - self.MOST_LISTED
        lines = running[: self.MOST_LISTED] + ([f"and {more} more"] if more > 0 else [])
        self._running.plain = "\n".join(f"  {line}" for line in lines)

    def say(self, text: str) -> None:
        """Print a line above the bar."""
        self._console.print(text, markup=False, emoji=False, soft_wrap=True)

    def stop(self) -> None:
        """Stop drawing the bar."""
        self.show([])
        self._live.stop()
