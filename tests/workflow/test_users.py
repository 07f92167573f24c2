"""A user's method, benchmark and machine, each tried through Snakemake."""

import shutil
import subprocess
import sys

import numpy as np
import pytest
import yaml
from PIL import Image
from project import Project
from samples import SAMPLES
from skimage import data

from inpaintbench.cli import main
from inpaintbench.files import store
from inpaintbench.metrics import psnr
from inpaintbench.registry import Registry
from inpaintbench.runner import run

HALF = {"half lost": {"kind": "random_pixels", "share": 0.5}}
METHOD = (
    "import inpaintbench as ib\n{}\n@ib.method(label='=50% & $x_1$')\ndef {}(problem):\n    {}\n"
)


@pytest.fixture
def project(tmp_path):
    project = Project(tmp_path / "my suite")
    (project.path / "my photos").mkdir()
    Image.fromarray(data.cat()[100:140, 150:200]).save(project.path / "my photos/Café v1.2.PNG")
    return project


def configure(project, methods, **more):
    benchmark = {"images": "my photos", "degradations": HALF, "methods": methods, "draws": 2}
    text = yaml.safe_dump({"benchmarks": {"mine": benchmark}, **more}).replace("\n", "\r\n")
    (project.path / "config/config.yaml").write_bytes(text.encode("utf-8-sig"))


def add_method(project, name, body, imports=""):
    (project.path / f"methods/{name}.py").write_text(METHOD.format(imports, name, body))


def scores(project):
    return [row | {"seconds": None} for row in project.rows("results/mine/scores.csv")]


def test_a_new_method_works_as_it_is_written(project, monkeypatch, picture, capsys):
    monkeypatch.chdir(project.path)
    assert main(["new-method", "mine"]) == 0
    Image.fromarray(np.eye(40, 50, dtype=bool)).save("mask.png")
    words = ["inpaint", "my photos/Café v1.2.PNG", "--mask", "mask.png", "-o", "out.png"]
    assert main([*words, "--method", "mine"]) == 0
    problem = SAMPLES["pixels"](picture)
    assert psnr(picture, run(Registry().load("mine"), problem).image) > psnr(
        picture, problem.start()
    )
    assert main(["check", "mine"]) == 0
    subprocess.run([sys.executable, "-m", "ruff", "check", "methods/mine.py"], check=True)
    for name, message in (
        ("mine", "already"),
        ("My Method", "is no name"),
        ("class", "is no name"),
    ):
        assert main(["new-method", name]) == 1
        assert message in capsys.readouterr().err


@pytest.mark.slow
def test_a_benchmark_with_grids_odd_files_and_failing_methods(project):
    photos = project.path / "my photos"
    Image.fromarray(data.camera()[:33, :47] * np.uint16(257)).save(photos / "Café v1.2.tiff")
    for stray in ("notes.txt", "broken.jpg", "._Café.png"):
        (photos / stray).write_text("stray")
    add_method(project, "good", "return problem.start()")
    failing = {
        "raises": ("raise KeyError('gone')", "", "KeyError: 'gone'"),
        "nan": ("return problem.start() * float('nan')", "", "nan returned NaN"),
        "shape": ("return problem.start()[1:]", "", "shape returned ("),
        "imports": ("pass", "import absent_module", "method 'imports' fails to import"),
    }
    for name, (body, imports, _) in failing.items():
        add_method(project, name, body, imports)
    grid = {"method": "framelet_sb", "grid": {"levels": [1, 2]}}
    configure(project, ["good", grid, "half_bit", *failing])

    printed = project.snakemake("mine", succeeds=False)
    assert printed.count("inpaintbench: skipping") == 3
    for name, (_, _, cause) in failing.items():
        line = next(line for line in printed.splitlines() if f"{name} failed: {cause}" in line)
        assert "Traceback" in (project.path / line.split("; see ")[-1]).read_text()
    table = {row["Method"]: row for row in project.rows("paper_figures/mine/table1.csv")}
    assert float(table["Framelet SB (levels=2)"]["PSNR (dB)"]) > 25
    assert table["Half-bit"]["PSNR (dB)"] == table["imports"]["PSNR (dB)"] == ""
    titles = [row["Image"] for row in project.rows("paper_figures/mine/table2.csv")]
    assert titles == ["Café v1.2.PNG", "Café v1.2.tiff"]
    assert len(list((project.path / "paper_figures/mine").glob("fig_*.png"))) == 3
    assert sum(bool(row["psnr"]) for row in scores(project)) == 3 * 2 * 2
    due = {rule for rule in project.due("mine") if rule.startswith("restore_")}
    assert due == {f"restore_{name}" for name in failing}


COPY_RULE = """
rule unchanged_in_python:
    input: "results/{batch}/problems.npz"
    output: "results/{batch}/external/unchanged.npz"
    run:
        import numpy as np
        problems = np.load(input[0])
        np.savez(output[0], restored=[problems[f"{n}/observed"] for n in range(2)], seconds=[1, 2])
"""


@pytest.mark.slow
def test_a_hand_written_rule_joins_through_npz(project):
    configure(project, ["unchanged"], external_methods={"unchanged": {"format": "npz"}})
    with project.appended("Snakefile", COPY_RULE):
        project.snakemake("results/mine/scores.csv")
    (path,) = project.path.glob("results/mine/images/*/problems.npz")
    _, clean = store.read_image(next(project.path.glob("results/images/*.npz")))
    for row, record in zip(
        project.rows("results/mine/scores.csv"), store.read(path, "problems"), strict=True
    ):
        assert float(row["psnr"]) == pytest.approx(psnr(clean, record.arrays()["observed"]))
        assert float(row["seconds"]) == record.metadata["draw"]


@pytest.mark.skipif(not shutil.which("octave"), reason="Octave is not installed")
@pytest.mark.slow
def test_the_octave_example(project):
    external = {"diffusion": {"label": "Diffusion", "format": "mat"}}
    configure(project, ["diffusion", "telea"], external_methods=external)
    with project.appended("Snakefile", '\ninclude: "examples/octave/diffusion.smk"\n'):
        project.snakemake("paper_figures/mine/table1.csv")
    octave, telea = project.rows("paper_figures/mine/table1.csv")
    assert octave["Method"] == "Diffusion"
    assert float(octave["PSNR (dB)"]) > float(telea["PSNR (dB)"])


HOST = """import inpaintbench

configfile: "config/config.yaml"

module bench:
    snakefile: str(inpaintbench.SNAKEFILE)
    config: config["bench"]
    prefix: "inner"

use rule * from bench as bench_*
"""


@pytest.mark.slow
def test_another_workflow_uses_ours_as_a_module(project):
    configure(project, ["telea"])
    config = project.path / "config/config.yaml"
    config.write_text(yaml.safe_dump({"bench": yaml.safe_load(config.read_bytes()), "theirs": 1}))
    (project.path / "Snakefile").write_text(HOST)
    project.snakemake("inner/paper_figures/mine/table1.csv")
    assert project.rows("inner/paper_figures/mine/table1.csv")[0]["Method"] == "Telea"
    assert "inner/paper_figures/mine/fig_curves.png" in project.snakemake("-n", "bench_mine")
