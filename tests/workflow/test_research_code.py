"""Wrappers of research code: how they load it, how it misbehaves, and how they are debugged."""

import os
import subprocess
import sys
from importlib.metadata import version

import numpy as np
import psutil
import pytest
from small_study import HALF, PICTURES, SmallStudy

import inpaintbench as ib
from inpaintbench.files import store

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("research")]

FILES = {
    "clone/models/network.py": "LEVEL = 10",
    "clone/by_path.py": "LEVEL = 20",
    "clone/script.py": "print(30)",
    "clone/run1/level.txt": "40",
    "clone/run2/level.txt": "45",
    "methods/wrapper.py": """import runpy, subprocess, sys, numpy as np, inpaintbench as ib
sys.path.insert(0, "clone")
from models.network import LEVEL
@ib.method(label="Wrapper")
def wrapper(problem):
    by_path = runpy.run_path("clone/by_path.py")["LEVEL"]
    script = int(subprocess.check_output([sys.executable, "clone/script.py"]))
    linked = np.loadtxt("clone/current/level.txt")
    return np.full(problem.shape, LEVEL + by_path + script + linked)
""",
    "methods/rude.py": """import multiprocessing, os, subprocess, time, inpaintbench as ib
def leave_behind(problem):
    worker = multiprocessing.Process(target=time.sleep, args=[300])
    worker.start()
    with open("children", "a") as children:
        print(worker.pid, subprocess.Popen(["sleep", "300"]).pid, file=children)
    os.chdir("clone")
    return problem.start()
@ib.method(label="Forked")
def forked(problem):
    return leave_behind(problem)
@ib.method(label="Alone", threads=2)
def alone(problem):
    return leave_behind(problem)
""",
    "methods/staged.py": """import numpy as np, inpaintbench as ib
@ib.method(label="Staged")
def staged(problem):
    import jinja2
    for level in (60, 70, 80):
        yield ib.WithParts(np.full(problem.shape, level), lambda: {"holes": problem.missing})
""",
    "methods/stops.py": """import os, inpaintbench as ib
@ib.method(label="Stops")
def stops(problem, *, level=0):
    if "MENDED" not in os.environ:
        breakpoint()
    print(level, problem.missing.sum())
    return problem.start()
""",
    "metrics/picky.py": """import os, inpaintbench as ib
@ib.metric(label="Picky")
def picky(clean, restored):
    return float(os.environ["MENDED"])
""",
    "degradations/moody.py": """import os, numpy as np, inpaintbench as ib
@ib.degradation
def moody(clean, rng):
    return ib.MissingPixels(clean + float(os.environ["MENDED"]), np.zeros(clean.shape, bool))
""",
}
SCORES = "results/mine/scores.csv"


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    study = SmallStudy(tmp_path_factory.mktemp("research") / "my suite")
    for name, text in FILES.items():
        (study.path / name).parent.mkdir(parents=True, exist_ok=True)
        study.write(name, text)
    (study.path / "clone/current").symlink_to("run1")
    study.configure(
        methods=["wrapper", "forked", "alone", {"method": "staged", "checkpoints": [2]}]
    )
    study.snakemake(SCORES, "--cores", "2")
    return study


def restoration(study, solver):
    return ib.load_results(study.path / "results/mine").restoration("0.png", "half", solver)


def test_what_the_code_leaves_behind_ends_with_its_job(solved):
    assert all(row["psnr"] for row in solved.rows(SCORES))
    children = list(map(int, (solved.path / "children").read_text().split()))
    assert len(children) == 2 * 2 * PICTURES
    running = [psutil.Process(pid) for pid in children if psutil.pid_exists(pid)]
    assert all(process.status() == psutil.STATUS_ZOMBIE for process in running)


def test_parts_iterates_and_versions_are_stored(solved):
    result = restoration(solved, "staged")
    problem = ib.load_results(solved.path / "results/mine").problem("0.png", "half")
    assert np.array_equal(result.parts["holes"], problem.missing)
    assert (result.checkpoints[2] == 70).all()
    (record,) = store.read(next(solved.path.glob("results/mine/*/*/runs/staged.npz")), "results")
    assert record.metadata["versions"]["jinja2"] == version("jinja2")


def test_an_edit_of_any_file_that_was_loaded_is_solved_again(solved):
    solved.configure(methods=["wrapper"])
    assert restoration(solved, "wrapper").image[0, 0] == 100
    for name, old, new, level in (
        ("clone/models/network.py", "10", "11", 101),
        ("clone/by_path.py", "20", "22", 103),
        ("clone/script.py", "30", "33", 106),
        ("clone/current", "run1", "run2", 111),
    ):
        file, before = solved.path / name, (solved.path / name).stat()
        if file.is_symlink():
            file.unlink()
            file.symlink_to(new)
        else:
            solved.edit(name, old, new)
            os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
        solved.snakemake(SCORES)
        assert restoration(solved, "wrapper").image[0, 0] == level, name


def test_a_failure_of_any_part_fails_a_file_target_and_can_be_repeated_and_mended(solved):
    solved.configure(
        methods=[{"method": "stops", "parameters": {"level": 7}}, "staged"],
        metrics=["psnr", "picky"],
        degradations=HALF | {"moody": {"kind": "moody"}},
    )
    printed = solved.snakemake(table := "paper_figures/mine/table1.csv", succeeds=False)
    assert (solved.path / table).exists()
    assert "BdbQuit" not in printed
    for part in ("stops-level_7", "the metric picky", "the degradation moody"):
        assert f"{part} failed" in printed
    opening = "to repeat it in Python: "
    lines = {line.split(opening)[1] for line in printed.splitlines() if opening in line}
    assert len(lines) == 3
    repeated = subprocess.check_output(
        [sys.executable, "-c", "\n".join(lines)],
        cwd=solved.path,
        env=os.environ | {"MENDED": "1"},
        text=True,
    )
    assert repeated.split() == ["7", "128"]
    solved.snakemake(SCORES, MENDED="1")
    assert [row["picky"] for row in solved.rows(SCORES)] == ["1.0"] * 2 * 2 * PICTURES
