"""The leaderboard and the records, on crops and with few methods."""

import shutil

import numpy as np
import pytest
from project import ROOT, Project
from scipy import stats

from inpaintbench.files.plugins import import_from

ranking = import_from(ROOT / "workflow/leaderboard", ROOT / "workflow/leaderboard/ranking.py")

METHODS = """import inpaintbench as ib
@ib.method(label="A")
def mine(problem):
    return problem.start()
@ib.method(label="B", accepts=ib.MissingPixels)
def darker(problem):
    return problem.start() - 20
@ib.method(label="C", oracle=True)
def cheat(problem, clean):
    return clean + 1
"""


def test_methods_join_by_folder_and_are_ranked_on_the_tasks_that_they_accept(tmp_path):
    project = Project(tmp_path / "suite")
    shutil.rmtree(project.path / "methods")
    (project.path / "methods").mkdir()
    (project.path / "methods/mine.py").write_text(METHODS)
    names = "table1.csv", "table2.csv", "fig01.png", "fig02.png"
    outputs = [f"paper_figures/preview/leaderboard/{name}" for name in names]
    project.snakemake(*outputs, "results/preview/leaderboard/scores.csv")

    mine, darker = project.rows(outputs[0])
    assert (mine["Method"], darker["Method"]) == ("mine", "darker")
    assert darker["Fourier"] == "" != mine["Fourier"]
    runs = project.rows("results/preview/leaderboard/scores.csv")
    first, second = (
        np.array([float(r["psnr"]) for r in runs if (r["case"], r["solver"]) == ("Text", solver)])
        for solver in ("mine", "darker")
    )
    _, behind = (row for row in project.rows(outputs[1]) if row["Task"] == "Text")
    assert float(mine["Text"]) == pytest.approx(first.mean(), abs=0.006)
    assert float(behind["Behind"]) == pytest.approx((second - first).mean(), abs=0.006)


def test_records_compares_nothing_on_stand_ins(tmp_path):
    project, table = Project(tmp_path / "suite"), "paper_figures/preview/records/table1.csv"
    stub = METHODS.replace("def mine", "def low_rank")
    (project.path / "methods/low_rank.py").write_text(stub)
    project.snakemake(table)
    rows = project.rows(table)
    assert len(rows) == len(project.rows("workflow/records/published.csv"))
    assert all(float(row["PSNR"]) > 10 and not row["Difference"] for row in rows)


def test_the_bootstrap_is_that_of_scipy(rng):
    differences = rng.exponential(size=12)
    expected = stats.bootstrap([differences], np.mean, method="percentile", random_state=rng)
    assert ranking.bootstrap_interval(differences) == pytest.approx(
        tuple(expected.confidence_interval), abs=0.04
    )


def test_the_front_holds_those_that_no_better_method_beats_in_time():
    standings = [ranking.Standing(str(t), 0, 0, t, 0, (0, 0)) for t in (5, 7, 2, 3, 1)]
    assert [each.seconds for each in ranking.unbeaten(standings)] == [5, 2, 1]
