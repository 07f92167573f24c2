"""A copy of the project to run Snakemake in."""

import csv
import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import contextmanager
from copy import copy
from pathlib import Path

ROOT = Path(__file__).parents[1]
FOLDERS = (
    *("inpaintbench", "snakemake_logger_plugin_inpaintbench"),
    *("methods", "workflow", "datasets", "config", "examples"),
)


class Project:
    def __init__(self, path):
        self.path = path
        for name in FOLDERS:
            shutil.copytree(ROOT / name, path / name)
        for name in ("Snakefile", "environment.yml"):
            shutil.copy(ROOT / name, path)

    def copied(self, path):
        other = copy(self)
        other.path = shutil.copytree(self.path, path)
        return other

    def started(self, *arguments, stream, **variables):
        """Snakemake as a job of a shell, which prints to `stream`."""
        profile = self.path / "workflow/profiles/default"
        return subprocess.Popen(
            [sys.executable, "-m", "snakemake", *arguments, "--profile", profile],
            cwd=self.path,
            env=os.environ | {"PYTHONPATH": str(self.path)} | variables,
            stdout=stream,
            stderr=subprocess.STDOUT,
            text=True,
            start_new_session=True,
            # Tests that run in the background inherit an ignored Ctrl-C.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )

    def snakemake(self, *arguments, succeeds=True, **variables):
        """All that it prints."""
        with self.started(*arguments, stream=subprocess.PIPE, **variables) as process:
            printed = process.communicate()[0]
        assert (process.returncode == 0) == succeeds, printed[-5000:]
        assert "this Snakemake lacks" not in printed
        return printed

    def shell(self, commands):
        """Run commands as a user types them in this folder."""
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        profile = str(self.path / "workflow/profiles/default")
        variables = {"PATH": path, "PYTHONPATH": str(self.path), "SNAKEMAKE_PROFILE": profile}
        command, environment = ["sh", "-ec", "".join(commands)], os.environ | variables
        done = subprocess.run(
            command, cwd=self.path, env=environment, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr[-3000:]

    def due(self, *arguments, **variables):
        """The rules that would run."""
        printed = self.snakemake("--dry-run", *arguments, **variables)
        return set(re.findall(r"^(?:local)?rule (\w+):", printed, re.MULTILINE))

    def rows(self, file):
        with (self.path / file).open(encoding="utf-8") as table:
            return list(csv.DictReader(table))

    @contextmanager
    def appended(self, file, text="\n# An edit.\n"):
        path = self.path / file
        before = path.read_bytes() if path.exists() else None
        path.write_bytes((before or b"") + text.encode())
        try:
            yield
        finally:
            path.unlink() if before is None else path.write_bytes(before)
