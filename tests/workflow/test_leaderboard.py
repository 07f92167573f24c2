"""The leaderboard and the records, on crops and with few methods."""

import math
import shutil
from dataclasses import replace

import numpy as np
import pytest
from project import ROOT, Project
from scipy import stats

import inpaintbench as ib
from inpaintbench.averages import interval_of_mean
from inpaintbench.degradations import degrade
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import import_from, module_in
from inpaintbench.registry import Registry
from inpaintbench.study import Solver
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.describing.winners import EVERY_IMAGE
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.searches import Searches
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.showing.plots import Point, unbeaten
from inpaintbench.testsets.manifest import Manifest
from inpaintbench.testsets.recipes import prepare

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
@ib.method(label="D", accepts=ib.MissingPixels, grid={"shift": [-9, 0.5, 9]})
def shifted(problem, *, shift=30.0):
    return problem.start() + shift
@ib.method(label="F", accepts=ib.MissingPixels, grid={"shift": [-9, 9]})
def well_set(problem, *, shift=0.25):
    return problem.start() + shift
@ib.method(label="E", accepts=ib.QuantisedCoefficients)
def half_bit(problem):
    return problem.start()
"""


@pytest.mark.slow
def test_methods_join_by_folder_and_are_ranked_on_the_tasks_that_they_accept(tmp_path):
    project = Project(tmp_path / "suite")
    shutil.rmtree(project.path / "methods")
    (project.path / "methods").mkdir()
    (project.path / "methods/mine.py").write_text(METHODS)
    names = "table1.csv", "table2.csv", "fig01.png", "fig02.png"
    outputs = [f"paper_figures/preview/leaderboard/{name}" for name in names]
    project.snakemake(*outputs, "results/preview/leaderboard/scores.csv")

    rows = {row["Method"]: row for row in project.rows(outputs[0])}
    assert rows.keys() == {"mine", "shifted", "well_set", "darker", ranking.FLOOR}
    mine, darker, floor = rows["mine"], rows["darker"], rows[ranking.FLOOR]
    assert list(rows)[3:] == ["darker", ranking.FLOOR]
    assert floor["Colour impulses"] == mine["Colour impulses"] != ""
    assert [name for name, row in rows.items() if row["Untuned"]] == ["mine", "darker"]
    assert darker["Fourier"] == "" != mine["Fourier"]
    runs = project.rows("results/preview/leaderboard/scores.csv")
    first, second = (
        np.array([float(r["psnr"]) for r in runs if (r["case"], r["solver"]) == ("Text", solver)])
        for solver in ("mine", "darker")
    )
    text = {row["Method"]: row for row in project.rows(outputs[1]) if row["Task"] == "Text"}
    assert (text["shifted"]["Tuned"], text["mine"]["Tuned"]) == ("shift=0.5", "†")
    assert text["well_set"]["Tuned"] == "shift=0.25"
    behind = float(text["darker"]["Behind"]) - float(text["mine"]["Behind"] or 0)
    assert float(mine["Text"]) == pytest.approx(first.mean(), abs=0.006)
    assert behind == pytest.approx((second - first).mean(), abs=0.011)


@pytest.fixture(scope="module")
def board():
    catalogue = Catalogue(merge_config({}, None))
    return catalogue.studies["leaderboard"], catalogue.searches["leaderboard"]


def test_each_method_with_parameters_has_a_grid_of_like_size_and_committed_winners(board):
    study, searches = board
    for solver in study.may_fail:
        method = Registry().load(solver.method)
        if method.oracle or not method.defaults:
            continue
        points = math.prod(map(len, solver.grid.values()))
        assert 8 <= points <= 12 or solver.name == "cubic_lowpass"  # which has three choices
        assert solver.grid.get("warm_start") == [False, True] or "warm_start" not in method.defaults
        assert not list(searches.open_for(solver.name))


def test_every_task_that_a_tuned_method_accepts_has_its_winner(picture, board):
    (study, searches), registry = board, Registry()
    for each in study.paper.experiments:
        for task, case in each.cases.items():
            problem = degrade(picture, case, image="", draw=1)
            for name in {solver.name for solver in each.solvers if solver.grid} - {"cubic_lowpass"}:
                is_accepted = isinstance(problem, registry.load(name).accepts)
                assert bool(searches.committed[EVERY_IMAGE, task, name]) == is_accepted, (
                    task,
                    name,
                )


def test_a_method_whose_grid_has_changed_is_searched_again(board):
    study, _ = board
    changed = Solver("telea", grid={"radius": [1, 99]})
    solvers = [changed if solver.name == "telea" else solver for solver in study.may_fail]
    paper = replace(study.paper, tuning=[replace(x, solvers=solvers) for x in study.paper.tuning])
    searches = Searches(Study(study.key, study.folder, describe=lambda _: paper))
    assert [x.name for x in solvers if list(searches.open_for(x.name))] == ["telea"]


def test_the_images_for_tuning_are_as_large_as_the_scored_ones(board):
    paper, manifest = board[0].paper, Manifest()
    names = [name for each in (*paper.experiments, *paper.tuning) for name in each.images]
    assert {prepare(manifest.image(name), None).shape[:2] for name in names} == {(256, 256)}


def test_no_target_scores_a_picture_that_is_tuned_on():
    catalogue = Catalogue(merge_config({}, None))
    papers, manifest = [x.paper for x in catalogue.studies.values()], catalogue.finder.manifest

    def sources(experiments):
        entries = [manifest.image(name) for each in experiments for name in each.images]
        entries += [manifest.image(each.stand_in) for each in entries if each.stand_in]
        return {each.file or each.sample or each.drawing for each in entries}

    tuning = sources(each for paper in papers for each in paper.tuning)
    assert tuning
    assert tuning.isdisjoint(sources(each for paper in papers for each in paper.experiments))


@pytest.mark.parametrize("name", ["tv_dequantize", "framelet_dequantize"])
def test_a_warm_start_fills_the_low_pass_band(name, picture):
    problem = ib.degrade(picture, "wavelet_coefficients", share=0.5)
    cold, warm = (ib.solve(problem, name, warm_start=x).image for x in (False, True))
    assert ib.psnr(picture, warm) > ib.psnr(picture, cold) + 5


def test_a_lead_is_claimed_only_beyond_the_interval(rng):
    draws = rng.normal(30, 0.4, 16)
    low, high = interval_of_mean(draws)
    assert (low, high) == pytest.approx(stats.ttest_1samp(draws, 0).confidence_interval())
    standing = module_in(WORKFLOW / "records", "tables").standing
    published = low - 0.1, low + 0.01, high - 0.01, high + 0.1
    assert [standing(low, high, x) for x in published] == ["ahead", "level", "level", "behind"]


@pytest.mark.slow
def test_records_compares_nothing_on_stand_ins(tmp_path):
    project, table = Project(tmp_path / "suite"), "paper_figures/preview/records/table1.csv"
    stub = METHODS.replace("def mine", "def low_rank").replace("def half_bit", "def other")
    (project.path / "methods/low_rank.py").write_text(stub)
    project.snakemake(table)
    rows = project.rows(table)
    pairs = module_in(WORKFLOW / "records", "tables").PAIRS
    # Without its weights, the network's rows are left out.
    assert [x["Ours"] for x in rows] == [ours for ours, _, _ in pairs if ours != "ffdnet_pnp"]
    assert "Not run: FFDNet-PnP" in (project.path / table).with_suffix(".md").read_text()
    assert all(float(row["PSNR"]) > 10 and not row["Difference"] for row in rows)


def test_the_front_holds_those_that_no_better_method_beats_in_time():
    points = [Point(str(seconds), seconds, 0) for seconds in (5, 7, 2, 3, 1)]
    assert [each.seconds for each in unbeaten(points)] == [5, 2, 1]
