"""One bad part, picture or name costs only its own cells, and is named."""

import os
import shutil

import numpy as np
import pytest
import yaml
from PIL import Image
from project import Project

import inpaintbench as ib

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("faults")]

# The pictures differ in height, which is how a part knows its one bad picture.
HEIGHTS = {b"caf\xe9.png": 20, b"odd.png": 21, b"plain.png": 22, b"white.png": 23}
PARTS = {
    "methods/mine.py": """import ctypes, os, time, numpy as np, inpaintbench as ib
@ib.method(label="Zo\\u00eb")
def grey(problem):
    return np.where(problem.missing, 100.0, problem.observed)
@ib.method(label="White")
def white(problem):
    return np.where(problem.missing, 255.0, problem.observed)
@ib.method(label="Crashes", grid={"level": [0, 100]})
def crashes(problem, *, level=100):
    if problem.shape[0] == 21:
        ctypes.string_at(0)
    return np.where(problem.missing, level, problem.observed)
@ib.method(label="Hangs", threads=2)
def hangs(problem):
    time.sleep(600 * (problem.shape[0] == 21 and problem.missing.any()))
    return problem.observed + 1
@ib.method(label="Complex")
def imaginary(problem):
    return problem.start() + 40j
""",
    "metrics/mine.py": """import os, inpaintbench as ib
@ib.metric(label="Undefined", decimals=1)
def undefined(clean, restored):
    return float("nan") if len(clean) == 21 else len(clean)
@ib.metric(label="Exits", decimals=1)
def exits(clean, restored):
    return os._exit(0) if len(clean) == 22 else len(clean)
""",
    "degradations/mine.py": """import ctypes, numpy as np, inpaintbench as ib
@ib.degradation
def dim(clean, rng):
    if len(clean) == 21:
        ctypes.string_at(0)
    return ib.MissingPixels(clean / 255, np.zeros(clean.shape, bool))
""",
}
HOLE = {"kind": "mask", "file": "hole.png", "resize": True}
ENTRY = {
    **{"images": "photos", "draws": 1, "timeout": 3},
    "degradations": {"None": HOLE, "=dim": {"kind": "dim"}},
    "metrics": ["psnr", "undefined", "exits"],
    "methods": ["grey", "white", "crashes", "hangs", "imaginary"],
}
ASCII = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}


def configure(project, entry):
    text = yaml.safe_dump({"benchmarks": {"mine": entry}}, sort_keys=False)
    (project.path / "config/config.yaml").write_text(text)


def picture(height, seed=0):
    return Image.fromarray(np.random.default_rng(seed).integers(90, 110, (height, 20), np.uint8))


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("faults") / "my suite")
    for folder in ("metrics", "degradations", "photos"):
        (project.path / folder).mkdir()
    for name, text in PARTS.items():
        (project.path / name).write_text(text)
    for name, height in HEIGHTS.items():
        pixels = Image.new("L", (20, height), 255) if b"white" in name else picture(height)
        try:
            pixels.save(project.path / "photos" / os.fsdecode(name))
        except OSError:  # macOS takes only UTF-8
            pixels.save(project.path / "photos" / name.decode("latin-1"))
    Image.fromarray(np.eye(10, dtype=bool)).save(project.path / "hole.png")
    configure(project, ENTRY)
    project.printed = project.snakemake("mine", "--cores", "2", succeeds=False)
    project.table = {
        (row["Degradation"], row["Method"]): row
        for row in project.rows("paper_figures/mine/table1.csv")
    }
    project.scores = ib.load_results(project.path / "results/mine").scores
    return project


@pytest.mark.parametrize(
    "line",
    [
        "crashes failed: it crashed the interpreter (Segmentation fault",
        "hangs failed: it ran past the timeout of 3 s (on odd.png)",
        "imaginary failed: imaginary returned complex numbers",
        "the metric exits failed: it crashed the interpreter (exit status 0) (on plain.png)",
        "the degradation =dim failed: it crashed the interpreter",
    ],
)
def test_the_end_names_the_part_and_the_picture(project, line):
    (said,) = (each for each in project.printed.splitlines() if line in each)
    assert (project.path / said.split("; see ")[-1]).exists()
    assert ".png)" in said


def test_all_else_is_made(project):
    scored = project.scores.query("case == 'None'").dropna(subset="psnr")
    counts = scored.groupby("solver").picture.nunique().to_dict()
    assert counts == {"grey": 4, "white": 4, "crashes": 3, "hangs": 3}
    assert (project.path / "results/mine/report/index.html").exists()
    assert not list(project.path.rglob("*.partial"))


def test_a_score_that_is_no_finite_number_neither_decides_nor_blanks_a_mean(project):
    others = (
        project.scores.query("case == 'None' and picture != 'white.png'").groupby("solver").psnr
    )
    grey, white = project.table["None", "Zo\u00eb"], project.table["None", "White"]
    assert float(grey["PSNR (dB)"]) == pytest.approx(others.mean()["grey"], abs=0.006)
    assert float(white["Behind"]) == pytest.approx(
        others.mean()["white"] - others.mean()["grey"], abs=0.006
    )
    assert (grey["Undefined"], grey["Exits"]) == (f"{65 / 3:.1f}", f"{64 / 3:.1f}")
    for column, name in (("psnr", "white"), ("undefined", "odd"), ("exits", "plain")):
        assert f"The means of {column} on None leave out {name}.png" in grey["Note"]


def test_a_problem_on_another_scale_is_named(project):
    assert (
        "warning for =dim: its problem lies between 0 and 1"
        in project.table["None", "White"]["Note"]
    )


def test_names_stay_text(project):
    assert set(project.scores.case) == {"None", "=dim"}
    assert {row["case"] for row in project.rows("results/mine/scores.csv")} == {"None", "'=dim"}
    assert ib.load_results(project.path / "results/mine").problem(
        "caf\u00e9.png", "=dim"
    ).shape == (20, 20)


def test_tuning_goes_on_without_a_bad_picture_and_refuses_a_scored_one(project, tmp_path):
    other = project.copied(tmp_path / "copy")
    (practice := other.path / "practice").mkdir()
    shutil.move(other.path / "photos/odd.png", practice)
    picture(24, seed=1).save(practice / "good.png")
    entry = {"images": "photos", "tune_on": "practice", "draws": 1, "degradations": {"hole": HOLE}}
    configure(other, entry | {"methods": ["crashes", "grey"]})
    printed = other.snakemake("mine", **ASCII)
    assert "Zo\\xeb" in printed
    assert "Traceback" not in printed
    assert "In tuning Crashes for hole, odd.png had to be left out." in printed
    assert other.rows("results/mine/tuned/crashes.csv")[0]["parameters"] == "level=100"
    picture(22).save(practice / "again.bmp")
    assert "its again.bmp is scored as plain.png" in other.snakemake("mine", succeeds=False)
