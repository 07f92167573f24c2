"""What a Snakemake user tries, and expects."""

import os
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
import yaml
from small_study import PICTURES

pytestmark = pytest.mark.slow
SCORES, TABLE_HEAD = "results/mine/scores.csv", "Degradation  Method"
WAITING = """
import os, pathlib, time
if os.getenv("WAIT"):
    pathlib.Path("waiting").touch()
    while not pathlib.Path("go").exists():
        time.sleep(0.05)
"""


def reasons(printed):
    return "\n".join(re.findall(r"reason: (.*)", printed))


def test_a_dry_run_changes_no_run(study):
    study.add_second_batch()
    study.write("helper.py", "SHIFT = 0" + WAITING)
    study.snakemake(SCORES)
    study.write("calls", "")
    forced = SCORES, "--forcerun", "restore_mine", "--cores", "1"
    with study.started(*forced, stream=subprocess.DEVNULL, WAIT="1") as process:
        while not (study.path / "waiting").exists():
            assert process.poll() is None
            time.sleep(0.05)
        study.snakemake("-n", SCORES)
        study.write("go", "")
    assert (process.returncode, (study.path / "calls").read_text()) == (0, "x" * (PICTURES + 1))


def test_the_reason_names_the_file_or_the_parameter(study):
    for file in ("helper.py", "inpaintbench/runner.py", "photos/1.png"):
        with study.appended(file):
            assert f"Updated input files: {file}" in reasons(study.snakemake("-n", SCORES))
    study.configure(draws=2)
    assert re.search(
        r'before: .*"draws": 1.* now: .*"draws": 2', reasons(study.snakemake("-n", SCORES))
    )


def test_the_printed_command_can_be_pasted_into_a_shell(study):
    study.edit("helper.py", "0", "20")
    commands = re.findall(r"inpaintbench-job restore .*", study.snakemake("-np", SCORES))
    study.write("calls", "")
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for command in commands:
        subprocess.run(
            command, shell=True, cwd=study.path, env=os.environ | {"PATH": path}, check=True
        )
    assert (study.path / "calls").read_text() == "x" * PICTURES


def test_touch_marks_an_edit_as_done(study):
    study.edit("helper.py", "0", "0  # a comment")
    summary = study.snakemake("--summary", SCORES)
    assert re.search(r"runs/mine.csv\t.*\tupdated input files\tupdate pending", summary)
    study.snakemake("--touch", SCORES)
    assert "Nothing to be done" in study.snakemake(SCORES)


def test_no_table_is_printed_that_the_call_has_left_stale(study):
    study.configure(draws=2)
    printed = study.snakemake("mine", "--rerun-triggers", "mtime")
    assert "Nothing to be done" in printed
    printed += study.snakemake("mine", "--until", "degrade")
    printed += study.snakemake("mine", "--touch")
    assert TABLE_HEAD not in printed


def test_after_until_the_next_call_finishes_the_work(study):
    study.configure(draws=2)
    assert study.solves("mine", "--until", "degrade") == 0
    assert study.solves(SCORES) == PICTURES


def test_after_delete_all_output_everything_is_solved(study):
    study.snakemake("mine", "--delete-all-output")
    assert study.solves(SCORES) == PICTURES


def test_clean_removes_what_runs_have_made_and_nothing_else(study):
    def files():
        folders = (study.path / name for name in ("results", "paper_figures"))
        return {
            str(x.relative_to(study.path)) for f in folders for x in f.rglob("*") if x.is_file()
        }

    picture = next(study.path.glob("results/mine/images/0_*")).relative_to(study.path)
    kept = {
        *("results/reference/scorecard.csv", "paper_figures/gallery/overview.png"),
        *("results/notes.txt", "results/notes/scores.csv", "results/images/mine.npz"),
        *(f"{picture}/runs/notes.csv", f"{picture}/external/by_hand.mat"),
        *("paper_figures/mine/fig_for_talk.png", "paper_figures/mine/table_for_talk.tex"),
    }
    earlier = "old/.receipts/scores.csv.json", "old/scores.csv", "logs/old/scores.log"
    for name in (*kept, *(f"results/{x}" for x in earlier)):
        (study.path / name).parent.mkdir(parents=True, exist_ok=True)
        study.write(name, "mine")
    before, figure = files(), f"paper_figures/mine/fig_{picture.name}"
    copies = {
        "results/mine": "results/mine_submitted",
        "results/logs/mine": "results/logs/mine_submitted",
        "paper_figures/mine": "paper_figures/mine_submitted",
        "results/mine/images": "results/mine/images_may",
        picture: f"{picture}_may",
        "results/mine/scores.csv": "results/mine/scores_may.csv",
        f"{picture}/runs/mine.npz": f"{picture}/runs/mine_may.npz",
        f"results/images/{picture.name}.npz": f"results/images/{picture.name}_may.npz",
        f"{figure}.png": f"{figure}_may.png",
        "paper_figures/mine/table1.tex": "paper_figures/mine/table4.tex",
        "results/mine/scenes/0.png": "results/mine/scenes/chosen.png",
    }
    for source, copy in copies.items():
        duplicate = shutil.copytree if (study.path / source).is_dir() else shutil.copy
        duplicate(study.path / source, study.path / copy)
    kept |= files() - before
    study.write("config/config.yaml", "")
    printed = study.snakemake("clean")
    assert files() == kept
    assert re.search(r"Removed \d+ files.*\nKept .* paper_figures/mine_submitted, ", printed)


@pytest.mark.parametrize("name", ["clean", "score"])
def test_a_benchmark_keeps_the_name_of_one_of_our_rules(study, name):
    study.write("config/config.yaml", yaml.safe_dump({"benchmarks": {name: study.entry}}))
    assert {name, "restore_mine"} <= study.due(name)


OWN_RULES = """
onstart:
    print("my start")
onsuccess:
    print("my success")

rule clean:
    output: "mine/{image}-{paper}.txt"
    params: draws=config["draws"], word=config["custom"]["word"]
    shell: "echo {params.draws} {params.word} {config[benchmarks][mine][draws]} >{output:q}"
"""


def test_the_config_merges_and_a_users_rules_and_handlers_are_their_own(study):
    other = {"benchmarks": {"other": study.entry}, "custom": {"word": "hello"}}
    study.write("more.yaml", yaml.safe_dump(other))
    config = "--configfile", "more.yaml", "--config", "benchmarks={mine: {draws: 2}}"
    with study.appended("Snakefile", OWN_RULES):
        printed = study.snakemake("mine", "mine/a b.c-any.txt", *config)
    assert (study.path / "mine/a b.c-any.txt").read_text() == "3 hello 2\n"
    assert study.count() == 2 * PICTURES
    assert all(words in printed for words in ("my start", "my success", TABLE_HEAD))


def test_a_derived_rule_works_and_its_benchmark_is_that_of_the_job(study):
    study.write("helper.py", "SHIFT = 0\nBALLAST = b'x' * 300_000_000\n__import__('time').sleep(2)")
    rule = """
use rule restore_mine as measured with:
    benchmark: "measured/{prefix}{paper}/{experiment}/{batch}/{solver}.tsv"
ruleorder: measured > restore_mine
"""
    with study.appended("Snakefile", rule):
        assert study.solves(SCORES) == PICTURES
    header, values = next(study.path.glob("measured/**/*.tsv")).read_text().splitlines()
    assert float(dict(zip(header.split(), values.split(), strict=True))["max_rss"]) > 280


EXTERNAL = """
rule unchanged:
    input: "results/{folder}/problems.npz"
    output: "results/{folder}/external/unchanged.npz"
    shell:
        "echo {wildcards.folder} >>own_calls; python -c \\"import numpy as np; "
        "np.savez('{output}', restored=[np.load('{input}')['0/observed']])\\""
"""


def test_a_users_rule_runs_only_on_the_picture_that_is_new_or_changed(study):
    def own_calls():
        study.write("own_calls", "")
        study.snakemake(SCORES)
        return sorted(
            line.split("/")[-1][0] for line in (study.path / "own_calls").read_text().split()
        )

    study.configure(methods=["unchanged"])
    with (
        study.appended("Snakefile", EXTERNAL),
        study.appended("config/config.yaml", "external_methods: {unchanged: {format: npz}}"),
    ):
        assert own_calls() == ["0", "1", "2"]
        for number in (7, 8):
            study.add_picture(number)
        study.add_picture(1, seed=1)
        assert own_calls() == ["1", "7", "8"]
        assert study.count() == PICTURES + 2
        assert "Nothing to be done" in study.snakemake(SCORES)
        study.snakemake("clean")
    assert not list(study.path.glob("results/*"))


def test_one_pictures_result_can_be_forced_and_fails_as_a_target_if_its_method_does(study):
    result = str(
        next(study.path.glob("results/mine/images/0_*/runs/mine.npz")).relative_to(study.path)
    )
    assert study.solves(result, "--force") == 1
    study.write("offset.txt", "no number")
    for _ in range(2):
        assert "mine failed: ValueError" in study.snakemake(result, succeeds=False)


def test_only_the_target_tune_writes_the_winners_into_the_source_tree(study):
    for file in study.path.glob("workflow/**/experiments.py"):
        file.unlink()
    shutil.rmtree(study.path / "methods")
    (study.path / "methods").mkdir()
    study.write("config/config.yaml", "")
    study.write(
        "methods/shift.py",
        "import inpaintbench as ib\n@ib.method(label='A')\n"
        "def shift(problem, *, by=0.0):\n    return problem.start() + by\n",
    )
    study.write(
        "workflow/papers/li2012/experiments.py",
        "from inpaintbench.study import Experiment, Paper, Solver\n"
        "CASES = {'half': {'kind': 'random_pixels', 'share': 0.5}}\n"
        "SOLVERS = [Solver('shift', grid={'by': [-9, 0.5]})]\n"
        "PAPER = Paper('', [Experiment('main', ['cat'], CASES, SOLVERS)])\n",
    )
    study.write("workflow/papers/li2012/readings.yaml", "{}")
    committed = study.path / "workflow/papers/li2012/tuned.csv"
    before = committed.read_text()
    study.snakemake("results/li2012/tuned.csv")
    assert committed.read_text() == before
    assert f"Updated {committed}" in study.snakemake("tune")
    assert re.fullmatch(r".+\ncat,half,shift,by=0\.5,\w{8}\n", committed.read_text())
    assert "search_grid_shift" not in study.due("results/li2012/scores.csv", "--forceall")
