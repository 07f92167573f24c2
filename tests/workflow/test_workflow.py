"""Snakemake itself, on a copy of the project in a path with a space, with stand-ins only."""

import hashlib
import json
import re
import shutil

import numpy as np
import pytest
from PIL import Image
from project import ROOT

from inpaintbench.files import store
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.verdicts import COLUMNS, read_published
from inpaintbench.testsets.manifest import Manifest

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("preview")]
PAPERS = built_in_papers()
SCORES = "results/preview/li2012/scores.csv"


@pytest.fixture
def project(previewed):
    return previewed


def solvers(rules):
    return {rule.removeprefix("restore_") for rule in rules if rule.startswith("restore_")}


@pytest.mark.parametrize("key", PAPERS)
def test_preview_makes_every_output_from_what_it_declares_apart_and_stamped(project, key):
    """The job of an output is handed nothing else; see test_own_papers.py."""
    folder = project.path / "paper_figures/preview" / key
    for name in PAPERS[key].paper.outputs:
        if name.startswith("fig"):
            assert (folder / f"{name}.pdf").read_bytes().startswith(b"%PDF")
            footer = np.asarray(Image.open(folder / f"{name}.png").convert("RGB"))[-60:]
            assert (footer == (0xB0, 0x00, 0x20)).all(axis=-1).any(), name
        else:
            for ending in ("csv", "md", "tex"):
                text = (folder / f"{name}.{ending}").read_text()
                assert "PREVIEW" in text
                assert "is a stand-in" in text
    assert not (project.path / "paper_figures" / key).exists()
    assert not (project.path / "results" / key).exists()


def test_the_scorecard_has_every_published_value_and_compares_none(project):
    rows = project.rows("results/preview/scorecard.csv")
    assert tuple(rows[0]) == COLUMNS
    assert {row["verdict"] for row in rows} == {"not comparable"}
    for key, folder in PAPERS.items():
        own = [row for row in rows if row["paper"] == key]
        values = [row["published"] for row in own if row["metric"] != "claim"]
        printed = [value for _, value in read_published(folder.file("published.csv"))]
        # The ratios of li2012's printed times follow.
        assert values[: len(printed)] == printed
        assert len(values) - len(printed) == (32 if folder.key == "li2012" else 0)
        assert len(own) > len(values)


def test_each_sentence_has_one_row_however_many_checks_it_takes(project):
    rows, claims = (project.rows(f"results/preview/{x}.csv") for x in ("scorecard", "claims"))
    checks = [(row["paper"], row["published"]) for row in rows if row["metric"] == "claim"]
    assert [(claim["paper"], claim["claim"]) for claim in claims] == list(dict.fromkeys(checks))
    assert len(claims) < len(checks)
    assert {(claim["outcome"], claim["depends_on"]) for claim in claims} == {("not comparable", "")}


def test_findings_stand_apart_from_the_scorecard(project):
    findings = project.rows("results/preview/findings.csv")
    assert {x["paper"] for x in findings} == {
        k for k in PAPERS if PAPERS[k].existing("findings.py")
    }
    assert all(row["evidence"] and "verdict" not in row for row in findings)


def test_readings_rerun_what_they_touch_and_a_preview_commits_nothing(project):
    target, kept = "results/preview/cai2010/readings.csv", "workflow/papers/cai2010/outcomes.csv"
    printed = project.snakemake(target, "-p")
    reruns = re.findall(r"log: results/logs/preview/cai2010/(\w+)/\w+/runs/(\S+).log", printed)
    assert all("__" in experiment for experiment, _ in reruns)
    assert {solver for experiment, solver in reruns if "xiong" in experiment} == {"xiong_deblock"}
    rows = project.rows(target)
    assert tuple(rows[0]) == ("paper", "point", "reading", "source", *COLUMNS[1:], "ruled_out_by")
    moved = [row for row in rows if row["point"] == "xiong" and row["metric"] == "psnr"]
    assert [(row["method"], row["reading"]) for row in moved[:2]] == [
        ("xiong_deblock", "adopted"),
        ("xiong_deblock", "unprojected"),
    ]
    assert moved[0]["reproduced"] != moved[1]["reproduced"]
    assert (project.path / kept).read_bytes() == (ROOT / kept).read_bytes()


@pytest.mark.parametrize("name", ["readings", "overview"])
def test_a_benchmark_keeps_a_name_that_a_newer_rule_has(project, tmp_path, name):
    Image.new("L", (32, 32)).save(tmp_path / "grey.png")
    entry = {"images": str(tmp_path), "degradations": {"t": {"kind": "text"}}, "methods": ["telea"]}
    with project.appended("config/config.yaml", json.dumps({"benchmarks": {name: entry}})[1:-1]):
        assert solvers(project.due(name)) == {"telea"}


def test_the_scorecard_waits_for_readings_of_the_same_call(project):
    printed = project.snakemake("results/cai2010/scorecard.csv", "readings", "--rulegraph")
    node = {name: n for n, name in re.findall(r'(\d+)\[label = "(\w+)"', printed)}
    assert f"{node['paper_readings']} -> {node['paper_scorecard']}\n" in printed


def test_every_rule_says_what_it_does(project):
    listed = project.snakemake("--list-rules").splitlines()[1:]
    assert len(listed) > 50
    assert [line for line in listed if not re.match(r"\w+ \(\w.+\)", line)] == []


def test_a_stand_in_is_announced_once(project):
    assert project.printed.count("House is replaced by the stand-in") == 1


def test_results_carry_their_provenance_and_share_their_draws(project):
    folder = "li2012/impulses/house/runs"
    fia, fbia = (
        store.read(project.path / f"results/preview/{folder}/{name}.npz", "results")[0].metadata
        for name in ("fia", "fbia")
    )
    _, pixels = store.read_image(project.path / "results/preview/images/house.npz")
    assert fia["image_sha256"] == hashlib.sha256(pixels.astype(np.uint8).tobytes()).hexdigest()
    assert fia["versions"]["numpy"] == np.__version__
    assert fia["parameters"]["spline"] == "cubic"
    assert (fia["draw"], fia["seed"]) == (1, fbia["seed"])
    assert fia["code"] != fbia["code"]
    assert "draw 1" in (project.path / f"results/logs/preview/{folder}/fia.log").read_text()


def test_a_second_call_does_nothing(project):
    assert "Nothing to be done" in project.snakemake("preview")


@pytest.mark.parametrize(
    ("file", "rerun"),
    [
        ("methods/framelet/fia.py", {"fia"}),
        ("inpaintbench/kernels/framelet/kernels.py", {"fia", "fbia", "framelet_sb"}),
        ("workflow/papers/li2012/figures.py", set()),
        ("inpaintbench/suite/showing/saving.py", set()),
    ],
)
def test_an_edit_reruns_what_it_touches_and_no_other_solver(project, file, rerun):
    with project.appended(file):
        due = project.due("paper_figures/preview/li2012/fig01.png")
    assert solvers(due) == rerun
    assert "figure" in due
    assert "degrade" not in due


def test_a_new_method_gets_a_rule_and_reruns_nothing(project):
    source = (
        "import inpaintbench as ib\n@ib.method(label='M')\ndef mine(p):\n    return p.start()\n"
    )
    with project.appended("methods/mine.py", source):
        assert "restore_mine (Run one solver" in project.snakemake("--list-rules")
        assert not project.due("preview")


def test_a_method_joins_the_papers_and_leaves_the_scorecard_alone(project):
    source = (
        "import inpaintbench as ib\n@ib.method(label='M')\ndef mine(p):\n    return p.start()\n"
    )
    entries = f"add_to_papers: {dict.fromkeys(PAPERS, 'X')}".replace("'X'", "[mine]")
    shown = ["li2012/table1.csv", "li2012/fig02.png", "li2016/fig06.png", "he2014/fig13.png"]
    shown = [f"paper_figures/preview/{name}" for name in (*shown, "cai2010/fig07.png")]
    before = [(project.path / name).read_bytes() for name in shown]
    with (
        project.appended("methods/mine.py", source),
        project.appended("config/config.yaml", entries),
    ):
        due = project.due("preview") - {"preview", "check_methods", "scenes", "report_page"}
        due -= {"library_code"}
        assert due == {"restore_mine", "score_added", "join_scores", "figure", "table"}
        project.snakemake(*shown)
    assert [row["Method"] for row in project.rows(shown[0])].count("M") == 5
    assert all(
        (project.path / name).read_bytes() != old for name, old in zip(shown, before, strict=True)
    )


def test_a_stand_in_is_replaced_when_the_real_image_turns_up(project, tmp_path):
    real = tmp_path / "set12/02.png"
    real.parent.mkdir()
    Image.new("L", (256, 256)).save(real)
    assert "wrong hash" in project.snakemake(
        "-n", SCORES, succeeds=False, INPAINTBENCH_DATA=str(tmp_path)
    )
    manifest = project.path / "datasets/manifest.yaml"
    text, listed = manifest.read_text(), Manifest().files["set12/02.png"].sha256
    manifest.write_text(text.replace(listed, hashlib.sha256(real.read_bytes()).hexdigest()))
    try:
        printed = project.snakemake("-n", SCORES, INPAINTBENCH_DATA=str(tmp_path))
    finally:
        manifest.write_text(text)
    assert "log: results/logs/preview/li2012/impulses/house/runs/fia.log" in printed
    assert "log: results/logs/preview/li2012/impulses/lena256" not in printed


def test_a_bad_config_ends_the_run_with_one_line(project):
    printed = project.snakemake("preview", "--config", "drawz=2", succeeds=False)
    assert "unknown config key 'drawz'; did you mean 'draws'?" in printed.splitlines()[-1]
    assert "Traceback" not in printed


def test_scores_do_not_depend_on_cores_or_order(project):
    def scores():
        return [row | {"seconds": None} for row in project.rows(SCORES)]

    before = scores()
    shutil.rmtree(project.path / "results/preview/li2012")
    project.snakemake("results/preview/li2012/impulses/lena256/runs/fbia.npz", "--cores", "1")
    project.snakemake(SCORES, "--cores", "1")
    assert scores() == before


def test_without_the_bm3d_package_only_its_rows_go_missing(project):
    rules = ["restore_bm3d_random_fill"]
    targets = ["results/preview/thai2018/scorecard.csv", "paper_figures/preview/thai2018/fig08.png"]
    with project.appended("bm3d.py", "raise OSError('no binary')"):
        project.snakemake(
            *targets, "paper_figures/preview/thai2018/table1.csv", "--forcerun", *rules
        )
    for row in project.rows(targets[0]):
        needs_it = row["item"].endswith("fig08")
        assert ("no binary" in row["note"]) == needs_it
    for row in project.rows("paper_figures/preview/thai2018/table1.csv"):
        assert (row["Noise 20 PSNR"] == "") == ("random fill" in row["Method"])
