"""No change keeps an old score, and none solves more than it touches. Seen through Snakemake."""

import os
import shutil

import numpy as np
import pytest
from small_study import HALF, PICTURES

from inpaintbench.files import store

pytestmark = pytest.mark.slow


def test_without_snakemakes_records_nothing_is_solved_again(study):
    assert "Nothing to be done" in study.snakemake("mine")
    shutil.rmtree(study.path / ".snakemake")
    assert study.solves("mine") == 0
    assert "Nothing to be done" in study.snakemake("mine")


def test_a_changed_setting_is_scored_without_snakemakes_records(study):
    shutil.rmtree(study.path / ".snakemake")
    study.configure(draws=2)
    assert study.solves("results/mine/scores.csv") == PICTURES
    assert study.count() == 2 * PICTURES


def test_older_results_that_are_copied_over_newer_ones_are_not_trusted(study, solved_study):
    study.edit("helper.py", "0", "20")
    assert study.solves() == PICTURES
    shifted = study.table("PSNR (dB)")
    for folder in ("results", "paper_figures"):
        source, target = solved_study.path / folder, study.path / folder
        shutil.copytree(source, target, copy_function=shutil.copy, dirs_exist_ok=True)
    assert study.solves() == PICTURES
    assert study.table("PSNR (dB)") == shifted


def test_files_with_an_old_date_that_are_moved_in_are_scored(study):
    study.add_picture(1, seed=1)
    os.utime(study.path / "photos/1.png", (1e9, 1e9))
    assert study.solves() == 1
    study.edit("helper.py", "0", "20")
    os.utime(study.path / "helper.py", (1e9, 1e9))
    assert study.solves() == PICTURES


def test_pictures_whose_name_or_date_snakemake_cannot_take_are_scored(study):
    for name in ("{a} <b>", "future"):
        shutil.copy(study.path / "photos/0.png", study.path / f"photos/{name}.png")
    os.utime(study.path / "photos/future.png", (4e9, 4e9))
    assert study.solves() == 2


def test_a_job_that_failed_is_not_forgotten_in_the_next_call(study):
    with study.appended("inpaintbench/jobs/restore.py", "main = lambda *_: 1 / 0"):
        for _ in range(2):
            assert "Failed: restore_mine" in study.snakemake(
                "results/mine/scores.csv", succeeds=False
            )


def test_going_back_to_fewer_batches_shows_no_result_of_other_code(study):
    batches, before = "inpaintbench/suite/describing/pools.py", study.table("PSNR (dB)")
    study.edit(batches, "BATCH_PIXELS = 2**17", "BATCH_PIXELS = 2**8")
    assert study.solves() == 0
    study.edit("helper.py", "0", "20")
    assert study.solves() == PICTURES
    study.edit(batches, "BATCH_PIXELS = 2**8", "BATCH_PIXELS = 2**17")
    study.edit("helper.py", "20", "0")
    assert study.solves() == PICTURES
    assert study.table("PSNR (dB)") == before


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


def test_comments_docstrings_and_a_new_built_in_metric_solve_nothing(study):
    (study.path / "practice").mkdir()
    study.add_picture(9)
    (study.path / "photos/9.png").rename(study.path / "practice/9.png")
    study.edit("methods/mine.py", "(problem):", "(problem, *, unused=0):\n    ib.psnr")
    study.configure(tune_on="practice", methods=[{"method": "mine", "grid": {"unused": [1, 2]}}])
    assert study.solves() == PICTURES + 2
    study.edit("methods/mine.py", "    ib.psnr", '    """Say more."""\n\n    ib.psnr  # unused')
    study.edit("helper.py", "SHIFT", "# How far.\nSHIFT")
    study.edit("inpaintbench/runner.py", "Running a method", "Calling a method")
    study.edit("inpaintbench/__init__.py", '"psnr psnr_b', '"mae psnr psnr_b')
    study.edit("inpaintbench/metrics.py", "import PEAK, ", "import PEAK, in_any_channel, ")
    metric = "from inpaintbench.kernels import gradient\n@metric(label='MAE')\ndef mae(a, b): ...\n"
    with study.appended("inpaintbench/metrics.py", metric):
        assert study.solves() == 0


def test_a_new_degradation_and_draw_leave_the_old_ones_alone(study):
    (before, *_) = study.rows("results/mine/scores.csv")
    study.configure(degradations={"a_few": {"kind": "random_pixels", "share": 0.1}} | HALF, draws=2)
    assert study.solves("results/mine/scores.csv") == 3 * PICTURES
    assert study.count() == 4 * PICTURES
    assert before in study.rows("results/mine/scores.csv")


def test_a_new_picture_leaves_the_files_of_the_others_alone(study):
    patterns = (
        "results/images/*.npz",
        "results/mine/images/**/*.npz",
        "paper_figures/mine/fig_?_*",
    )
    dates = {file: file.stat().st_mtime_ns for x in patterns for file in study.path.glob(x)}
    assert len(dates) == 7 * PICTURES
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


def test_a_pictures_figure_is_made_again_if_it_is_removed_or_its_scores_change(study):
    (figure := next(study.path.glob("paper_figures/mine/fig_0_*.png"))).unlink()
    assert study.solves("mine") == 0
    before = figure.read_bytes()
    study.configure(scoring={"border": 2})
    assert study.solves("mine") == 0
    assert figure.read_bytes() != before


def test_beyond_fifty_pictures_figures_are_made_on_request(study):
    study.edit(
        "inpaintbench/suite/describing/experiments.py", "viewed: int = 50", "viewed: int = 2"
    )
    shutil.rmtree(study.path / "paper_figures")
    *_, last = study.snakemake("mine").splitlines()
    assert len(list(study.path.glob("paper_figures/mine/fig_?_*.png"))) == 2
    figure = last.split()[-1]
    assert figure == "paper_figures/mine/fig_2.png"
    assert study.solves(figure) == 0
    assert (study.path / figure).exists()


def test_a_file_that_changes_during_the_run_is_named_and_then_solved_again(study):
    trains = '        subprocess.run("echo 9 > offset.txt", shell=True)\n        return'
    study.edit("methods/mine.py", "        return", trains)
    study.edit("methods/mine.py", "from helper", "import subprocess\nfrom helper")
    assert "offset.txt changed during the run" in study.snakemake("paper_figures/mine/table1.csv")
    assert "offset.txt changed during the run" in study.table("Note")[0]
    assert study.solves() == PICTURES
    assert "changed" not in "".join(study.rows("paper_figures/mine/table1.csv")[0].values())


def test_tables_follow_the_order_of_the_config(study):
    for methods, labels in ((["mine", "telea"], "MT"), (["telea", "mine"], "TM")):
        study.configure(methods=methods)
        assert study.solves() == 0
        assert "".join(label[0] for label in study.table("Method")) == labels


def test_a_damaged_result_with_its_old_date_is_solved_again(study):
    before, (cut, flipped, _) = study.table("PSNR (dB)"), study.path.glob("**/runs/mine.npz")
    for file in (cut, flipped):
        content, status = bytearray(file.read_bytes()), file.stat()
        content[500] ^= 1
        file.write_bytes(content[:600] if file == cut else content)
        os.utime(file, ns=(status.st_atime_ns, status.st_mtime_ns))
    study.configure(metrics=["psnr"])
    assert study.solves() == 2
    assert study.table("PSNR (dB)") == before
