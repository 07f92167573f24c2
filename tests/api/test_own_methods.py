"""What a user's method can do from Python and the command line: setups, parts, edits, modules."""

import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from PIL import Image

import inpaintbench as ib
from inpaintbench import runner
from inpaintbench.kernels import setups
from inpaintbench.suite.timing import timed_loading

FLAT = """import numpy as np, inpaintbench as ib
from levels import LEVEL
@ib.method(label="Flat", accepts=ib.MissingPixels)
def flat(problem):
    return np.where(problem.missing, LEVEL + 10, problem.observed)
"""


@pytest.fixture
def problem(picture):
    return ib.degrade(picture, "random_pixels", share=0.5)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "methods").mkdir()
    (tmp_path / "methods/flat.py").write_text(FLAT)
    (tmp_path / "levels.py").write_text("LEVEL = 50\n")
    return tmp_path


def test_a_setup_runs_once_and_is_not_timed_even_within_another_method(problem, monkeypatch):
    ticks = []
    for module in (runner, setups):
        monkeypatch.setattr(module, "time", SimpleNamespace(perf_counter=lambda: sum(ticks)))

    @ib.method(label="Inner", setup=lambda: ticks.append(100))
    def inner(problem):
        ticks.append(1)
        return problem.start()

    @ib.method(label="Outer", setup=lambda: ticks.append(1000))
    def outer(problem):
        return inner(problem)

    assert [ib.solve(problem, method).seconds for method in (outer, inner, outer)] == [1, 1, 1]
    assert ticks == [1000, 100, 1, 1, 1]


def test_a_model_that_is_loaded_without_a_setup_is_named():
    def runs(label, first, later):
        fields = {"label": label, "case": "a", "values": 100, "iterations": 1}
        for seconds in (first, later, later):
            yield SimpleNamespace(metadata=fields | {"is_first_run": seconds is first}), seconds

    (note,) = timed_loading([*runs("Lazy", 2.01, 0.01), *runs("Steady", 1.2, 1.0)])
    assert "first run of Lazy in each job took 2.0 s more" in note


def test_a_method_runs_where_its_setup_went_and_the_caller_stays(problem, tmp_path):
    here, seen = Path.cwd(), []

    @ib.method(label="Theirs", setup=lambda: os.chdir(tmp_path))
    def theirs(problem):
        seen.append(Path.cwd())
        os.chdir("..")
        return problem.start()

    for _ in range(2):
        ib.solve(problem, theirs)
    assert (seen, Path.cwd()) == ([tmp_path.resolve()] * 2, here)


@pytest.mark.parametrize("is_colour", [False, True])
def test_parts_and_chosen_iterates_come_back(picture, is_colour):
    @ib.method(label="Counting")
    def counting(problem):
        for count in (1, 2, 3):
            image = np.full(problem.shape, 50.0 * count)
            yield ib.WithParts(image, lambda image=image: {"half": image / 2})

    clean = np.dstack([picture] * 3) if is_colour else picture
    result = ib.solve(ib.degrade(clean, "text"), counting, checkpoints=[2])
    assert_array_equal(result.parts["half"], np.full(clean.shape, 75))
    assert_array_equal(result.checkpoints[2], np.full(clean.shape, 100))


def test_a_methods_own_parameter_called_checkpoints_stays_its_own(problem):
    @ib.method(label="Own")
    def own(problem, *, checkpoints="a"):
        return np.full(problem.shape, 50.0 * len(checkpoints))

    assert ib.solve(problem, own, checkpoints="abc").image[0, 0] == 150


def test_one_process_follows_edits_of_equal_size_and_date(folder):
    script = """import os, pathlib, numpy as np, inpaintbench as ib
problem = ib.MissingPixels(np.full((16, 16), 99.0), np.eye(16, dtype=bool))
for name, old, new in (("levels.py", "", ""), ("methods/flat.py", "10", "20"), ("levels.py", "50", "70")):
    file, before = pathlib.Path(name), os.stat(name)
    file.write_text(file.read_text().replace(old, new))
    os.utime(name, ns=(before.st_atime_ns, before.st_mtime_ns))
    print(ib.solve(problem, "flat").image[0, 0])
"""  # noqa: E501
    printed = subprocess.check_output([sys.executable, "-Ic", script], cwd=folder, text=True)
    assert printed.split() == ["60.0", "70.0", "90.0"]


def test_the_command_line_finds_a_module_of_the_study_folder(folder):
    Image.new("L", (16, 16), 99).save(folder / "in.png")
    Image.fromarray(np.eye(16, dtype=bool)).save(folder / "mask.png")
    program = Path(sys.executable).with_name("inpaintbench")
    for words in ("check flat", "inpaint in.png --mask mask.png --method flat -o out.png"):
        subprocess.run([program, *words.split()], cwd=folder, check=True, capture_output=True)
    assert Image.open(folder / "out.png").getpixel((0, 0)) == 60
