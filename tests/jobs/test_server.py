"""Jobs that the fork server runs, seen through Snakemake."""

import sys
from pathlib import Path

import pytest
from project import Project

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="the server is for Linux only"),
]

METHODS = """import os, pathlib, signal
import inpaintbench as ib
@ib.method(label="A")
def tells(problem):
    pathlib.Path("told").write_text(f"{os.getppid()} {os.environ['INPAINTBENCH_JOB_SERVER']}")
    print(pathlib.Path("/proc/self/cmdline").read_text())
    return problem.start()
@ib.method(label="B")
def dies(problem):
    os.kill(os.getpid(), signal.SIGKILL)
"""


def test_it_logs_survives_a_crash_and_ends_with_the_run(tmp_path):
    project, runs = Project(tmp_path / "suite"), "preview/leaderboard/tasks/cat/runs"
    (project.path / "methods/mine.py").write_text(METHODS)
    project.snakemake(f"results/{runs}/dies.npz", f"results/{runs}/tells.npz", succeeds=False)
    assert sorted(path.name for path in project.path.glob(f"results/{runs}/*.npz")) == [
        "dies.npz",
        "tells.npz",
    ]
    assert "jobs.server" in (project.path / f"results/logs/{runs}/tells.log").read_text()
    assert "it was killed" in (project.path / f"results/logs/{runs}/dies.log").read_text()
    server, address = (project.path / "told").read_text().split(maxsplit=1)
    assert not Path("/proc", server).exists()
    assert not Path(address).parent.exists()


def test_a_job_that_has_loaded_kernels_skips_the_interpreters_teardown(study):
    # Only a teardown frees the attributes of a module, and with them runs this callback.
    study.write(
        "helper.py",
        "import os, weakref, inpaintbench as ib, numpy as np\nSHIFT = 0\n"
        "ib.Framelet('linear', 1).shrink(np.zeros((4, 4), 'f4'), 1.0)\n"
        "class Held: ...\nHELD = Held()\n"
        "SEEN = weakref.ref(HELD, lambda _, mkdir=os.mkdir: mkdir('torn_down'))\n",
    )
    assert study.solves() > 0
    assert not (study.path / "torn_down").exists()


SPAWNING = """import atexit, multiprocessing, pathlib
import inpaintbench as ib
UNFLUSHED = open("unflushed", "a")
def doubled(x):
    return 2 * x
@ib.method(label="A")
def mine(problem):
    UNFLUSHED.write("x")
    command = pathlib.Path("/proc/self/cmdline").read_text()
    atexit.register(pathlib.Path("at_exit").write_text, command)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(doubled, [problem.start()]) / 2
"""


@pytest.mark.parametrize("has_server", [True, False])
def test_a_job_spawns_processes_and_ends_alike_with_and_without_it(study, has_server):
    before = study.table("PSNR (dB)")
    study.write("methods/mine.py", SPAWNING)
    # Jobs of several threads run in processes of their own.
    threads = f"restore_mine={1 if has_server else 2}"
    study.snakemake("paper_figures/mine/table1.csv", "--cores", "2", "--set-threads", threads)
    assert study.table("PSNR (dB)") == before
    assert (study.path / "unflushed").read_text() == "xxx"
    assert ("jobs.server" in (study.path / "at_exit").read_text()) == has_server
