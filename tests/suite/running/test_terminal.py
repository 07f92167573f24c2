"""What a run prints, and what Ctrl-C leaves behind."""

import os
import pty
import signal
import subprocess
import time
from contextlib import suppress

import psutil
import pytest
import yaml
from PIL import Image
from project import Project

pytestmark = pytest.mark.slow

METHODS = """import os, pathlib, subprocess
import inpaintbench as ib
@ib.method(label="[bold]A")
def plain(problem):
    return problem.start()
CALLS = []
@ib.method(label="B")
def waits(problem):
    # On its second problem, when the first is already in the unfinished file.
    CALLS.append(1)
    if len(CALLS) == 2 and os.getenv("HANG"):
        child = subprocess.Popen(["sleep", "300"])
        pathlib.Path("pids.new").write_text(f"{os.getpid()} {child.pid}")
        os.rename("pids.new", "pids")
        child.wait()
    return problem.start()
"""


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path / "my suite")
    (project.path / "methods/mine.py").write_text(METHODS)
    (project.path / "photos").mkdir()
    Image.radial_gradient("L").resize((20, 20)).save(project.path / "photos/a.png")
    half = {"half": {"kind": "random_pixels", "share": 0.5}}
    benchmarks = {
        name: {"images": "photos", "degradations": cases, "methods": [method]}
        for name, method, cases in (
            ("quick", "plain", half),
            ("slow", "waits", half),
        )
    }
    (project.path / "config/config.yaml").write_text(yaml.safe_dump({"benchmarks": benchmarks}))
    return project


def test_a_pipe_gets_a_few_lines_that_end_with_the_result(project):
    for _ in ("a run", "a call with nothing to do"):
        *start, heading, row, _, where, report = project.snakemake("quick").splitlines()
        assert len(start) <= 5
        assert heading.split()[:3] == ["Degradation", "Method", "PSNR"]
        (table,) = project.rows("paper_figures/quick/table1.csv")
        assert row.split() == " ".join(list(table.values())[:6]).split()
        assert report == "Open results/quick/report/index.html"
        assert "paper_figures/quick/" in where
    assert "rule table:" in project.snakemake("quick", "-p", "--forcerun", "table")


def test_a_failure_shows_its_cause_and_its_log(project):
    with project.appended("inpaintbench/jobs/degrade.py", "degrade = lambda *_: 1 / 0"):
        *start, failed, cause, log, count = project.snakemake("quick", succeeds=False).splitlines()
    assert len(start) <= 5
    assert failed.startswith("Failed: degrade quick")
    assert "ZeroDivisionError" in cause
    assert cause.strip() in (project.path / log.split()[-1]).read_text()
    assert count == "1 job failed."


def test_a_terminal_gets_a_bar_and_the_names_of_running_jobs(project):
    ours, theirs = pty.openpty()
    shown = b""
    with project.started("quick", stream=theirs, TERM="xterm", COLUMNS="100") as process:
        os.close(theirs)
        with suppress(OSError):  # how Linux ends a terminal's output
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert process.returncode == 0
    assert "━━━".encode() in shown
    assert b"figure quick fig_curves" in shown or b"picture_figures quick" in shown
    assert b"[bold]A" in shown


def is_alive(pid):
    with suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    return False


def stopped_by(project, number):
    """What a run prints if it gets a signal while its method waits, and that method's processes."""
    with project.started("results/slow/scores.csv", stream=subprocess.PIPE, HANG="1") as process:
        while not (project.path / "pids").exists():
            assert process.poll() is None
            time.sleep(0.1)
        assert list(project.path.rglob("*.partial"))
        os.killpg(process.pid, number)
        if number == signal.SIGINT:  # twice, as impatient users press it
            time.sleep(0.01)
            os.kill(process.pid, number)
        printed = process.communicate(timeout=120)[0]
    assert process.returncode != 0
    return printed, list(map(int, (project.path / "pids").read_text().split()))


def test_ctrl_c_leaves_no_traceback_no_process_and_no_partial_file(project):
    printed, pids = stopped_by(project, signal.SIGINT)
    assert printed.splitlines()[-1].startswith("Interrupted")
    assert "Traceback" not in printed
    assert "Failed" not in printed
    psutil.wait_procs([psutil.Process(pid) for pid in pids if is_alive(pid)], 5)
    assert not any(map(is_alive, pids))
    assert not list(project.path.rglob("*.partial"))
    project.snakemake("results/slow/scores.csv")


def test_a_killed_run_resumes_to_the_same_scores(project):
    def scores():
        return [row | {"seconds": None} for row in project.rows("results/slow/scores.csv")]

    stopped_by(project, signal.SIGKILL)
    assert not list(project.path.glob("results/slow/images/*/runs/*.npz"))
    project.snakemake("--unlock")
    project.snakemake("results/slow/scores.csv")
    resumed = scores()
    project.snakemake("results/slow/scores.csv", "--forceall")
    assert scores() == resumed
    assert len(resumed) == 3
