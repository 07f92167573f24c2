"""No change keeps an old score, and none solves more than it touches. Seen through Snakemake."""

import shutil

import numpy as np
import pytest
import yaml
from PIL import Image
from project import Project

from inpaintbench.files import store

pytestmark = pytest.mark.xdist_group("staleness")

METHOD = """import inpaintbench as ib
from helper import SHIFT

@ib.method(label="Mine", files=["offset.txt"])
def mine(problem):
    with open("calls", "a") as calls, open("offset.txt") as offset:
        calls.write("x")
        return problem.start() + SHIFT + float(offset.read()) + 0
"""
HALF = {"half": {"kind": "random_pixels", "share": 0.5}}
PICTURES = 3


class Study(Project):
    def configure(self, **changes):
        self.entry |= changes
        self.write("config/config.yaml", yaml.safe_dump({"benchmarks": {"mine": self.entry}}))

    def write(self, name, text):
        (self.path / name).write_text(text)

    def edit(self, name, old, new):
        self.write(name, (self.path / name).read_text().replace(old, new))

    def add_picture(self, number, seed=0):
        pixels = np.random.default_rng([number, seed]).integers(100, 110, (16, 16), np.uint8)
        Image.fromarray(pixels).save(self.path / f"photos/{number}.png")

    def solves(self, *arguments):
        """How many problems a call solves."""
        self.write("calls", "")
        self.snakemake(*(arguments or ["paper_figures/mine/table1.csv"]))
        return len((self.path / "calls").read_text())

    def table(self, column):
        return [row[column] for row in self.rows("paper_figures/mine/table1.csv")]

    def count(self):
        return len(self.rows("results/mine/scores.csv"))


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    study = Study(tmp_path_factory.mktemp("stale") / "my suite")
    (study.path / "photos").mkdir()
    for number in range(PICTURES):
        study.add_picture(number)
    study.write("methods/mine.py", METHOD)
    study.write("helper.py", "SHIFT = 0\n")
    study.write("offset.txt", "0")
    study.entry = {"images": "photos", "degradations": HALF, "methods": ["mine"], "draws": 1}
    study.configure()
    assert study.solves("mine") == PICTURES
    return study


@pytest.fixture
def study(solved, tmp_path):
    """A copy in another place, which by itself has nothing to do."""
    copy = object.__new__(Study)
    copy.path, copy.entry = tmp_path / "moved", dict(solved.entry)
    shutil.copytree(solved.path, copy.path)
    return copy


def test_results_without_snakemakes_records_are_still_trusted(study):
    shutil.rmtree(study.path / ".snakemake")
    assert "Nothing to be done" in study.snakemake("mine")


@pytest.mark.parametrize(
    ("file", "old", "new", "has_records"),
    [
        ("helper.py", "0", "20", True),
        ("offset.txt", "0", "20", True),
        ("methods/mine.py", "+ 0", "+ 20", False),
    ],
)
def test_a_change_to_what_a_method_rests_on_is_scored(study, file, old, new, has_records):
    assert float(study.table("PSNR (dB)")[0]) > 35
    if not has_records:
        shutil.rmtree(study.path / ".snakemake")
    study.edit(file, old, new)
    assert study.solves() == PICTURES
    assert float(study.table("PSNR (dB)")[0]) == pytest.approx(20 * np.log10(255 / 20), abs=0.3)


def test_a_changed_picture_is_solved_again_without_snakemakes_records(study):
    shutil.rmtree(study.path / ".snakemake")
    study.add_picture(1, seed=1)
    assert study.solves() == 1


def test_a_changed_label_solves_nothing(study):
    study.edit("methods/mine.py", '"Mine"', '"Renamed"')
    assert study.solves() == 0
    assert study.table("Method") == ["Renamed"]
    study.configure(methods=[{"method": "mine", "label": "Ours"}])
    assert study.solves() == 0
    assert study.table("Method") == ["Ours"]
    run = next(study.path.glob("results/mine/images/*/runs/mine.npz"))
    assert store.read(run, "results")[0].metadata["label"] == "Ours"


def test_a_new_degradation_and_draw_leave_the_old_ones_alone(study):
    (before, *_) = study.rows("results/mine/scores.csv")
    study.configure(degradations={"a_few": {"kind": "random_pixels", "share": 0.1}} | HALF, draws=2)
    assert study.solves("results/mine/scores.csv") == 3 * PICTURES
    assert study.count() == 4 * PICTURES
    assert before in study.rows("results/mine/scores.csv")


def test_a_new_picture_leaves_the_files_of_the_others_alone(study):
    patterns = ("results/images/*", "results/mine/images/**/*.npz", "paper_figures/mine/fig_?_*")
    dates = {file: file.stat().st_mtime_ns for x in patterns for file in study.path.glob(x)}
    assert len(dates) == 5 * PICTURES
    for number in (7, 8):
        study.add_picture(number)
    assert study.solves("mine") == 2
    assert {file: file.stat().st_mtime_ns for file in dates} == dates
    assert len(list(study.path.glob("paper_figures/mine/fig_?_*.png"))) == PICTURES + 2
    assert [row["image"][0] for row in study.rows("results/mine/scores.csv")] == list("01278")


def test_a_removed_result_is_made_again_and_a_forced_rule_keeps_none(study):
    next(study.path.glob("results/mine/images/*/runs/mine.npz")).unlink()
    assert study.solves() == 1
    assert study.solves("results/mine/scores.csv", "--forcerun", "restore_mine") == PICTURES


def test_beyond_fifty_pictures_figures_are_made_on_request(study):
    study.edit("inpaintbench/suite/planning/studies.py", "MOST_SHOWN = 50", "MOST_SHOWN = 2")
    shutil.rmtree(study.path / "paper_figures")
    *_, last = study.snakemake("mine").splitlines()
    assert len(list(study.path.glob("paper_figures/mine/fig_?_*.png"))) == 2
    figure = last.split()[-1]
    assert figure.startswith("paper_figures/mine/fig_2_")
    assert study.solves(figure) == 0
    assert (study.path / figure).exists()
