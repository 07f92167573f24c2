"""Mask sets, saved results and scoring conventions, against plain NumPy."""

import re
import shutil

import numpy as np
import pytest
import yaml
from numpy.testing import assert_array_equal
from PIL import Image
from project import ROOT, Project
from skimage import color, data

import inpaintbench as ib

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("field")]
NAMES = ["a.png", "b.bmp", "more/a.png"]
ENTRY = {
    **{"images": "photos", "subfolders": True, "colour": True, "seed": 3, "draws": 2},
    "scoring": {"round": True, "channel": "y", "border": 2},
    "metrics": ["psnr", "psnr_missing"],
    "degradations": {
        "holes": {"kind": "mask", "file": "masks", "pairing": "order", "resize": True},
        "any": {"kind": "mask", "file": "masks", "pairing": "random", "resize": True, "noise": 60},
    },
    "methods": ["telea", "rival"],
}


def configure(project, entry):
    rival = {"rival": {"label": "Rival", "folder": "rival out"}}
    config = {"external_methods": rival, "benchmarks": {"mine": entry}}
    (project.path / "config/config.yaml").write_text(yaml.safe_dump(config))


def save(path, pixels):
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(pixels).save(path)


def mask(number):
    """Its rows from the fourth on are lost: 5% of it, and 10% more for each number."""
    rows = np.indices((20, 10))[0]
    return (rows >= 3) & (rows < 4 + 2 * number)


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("field") / "my suite")
    for number, name in enumerate(NAMES):
        save(project.path / "photos" / name, data.cat()[50 * number :, 150:][:40, :30])
    for number in (0, 1, 2, 6):
        save(project.path / f"masks/{number:05}.png", mask(number))
    configure(project, ENTRY)
    project.exported = project.snakemake("results/mine/inputs")
    inputs = project.path / "results/mine/inputs"
    for file in (x for x in inputs.rglob("*.png") if not x.stem.endswith("_mask")):
        pixels = np.array(Image.open(file))
        pixels[np.asarray(Image.open(file.with_stem(f"{file.stem}_mask"))) == 255] = 120
        save(project.path / "rival out" / file.relative_to(inputs), pixels)
    project.snakemake("mine")
    return project


def plain_scores(clean, restored, missing):
    x, y = (color.rgb2ycbcr(z.clip(0, 255).round() / 255)[2:-2, 2:-2, 0] for z in (clean, restored))
    errors = (x - y) ** 2
    return [10 * np.log10(255**2 / z.mean()) for z in (errors, errors[missing[2:-2, 2:-2]])]


def expected(project):
    """The rival's two scores on each picture under `holes`."""
    for number, name in enumerate(NAMES):
        clean = np.asarray(Image.open(project.path / "photos" / name), float)
        missing = mask(number).repeat(2, 0).repeat(3, 1)
        yield plain_scores(clean, np.where(missing[..., None], 120, clean), missing)


def test_the_latex_table_has_the_values_of_plain_numpy(project):
    latex = (project.path / "paper_figures/mine/table1.tex").read_text()
    row = next(line for line in latex.splitlines() if line.startswith("holes & Rival"))
    assert re.findall(r"(\d+\.\d+)}? \$\\pm", row) == [
        f"{x:.2f}" for x in np.mean([*expected(project)], 0)
    ]
    for table in ("table1", "table2", "table3"):
        text = (project.path / f"paper_figures/mine/{table}.md").read_text()
        assert (
            "rounding to 8 bits, taking MATLAB's Y (16 to 235) of colour pictures and drop" in text
        )


def test_our_methods_are_scored_alike_and_each_pairing_is_stored(project):
    results = ib.load_results(project.path / "results/mine")
    for row in results.scores.query("solver == 'telea'").itertuples():
        missing = results.problem(row.picture, row.case, row.draw).missing[..., 0]
        paired = np.asarray(Image.open(project.path / row.mask_file))
        assert_array_equal(missing, paired.repeat(2, 0).repeat(3, 1))
        restored = results.restoration(row.picture, row.case, "telea", row.draw).image
        scores = plain_scores(results.clean(row.picture), restored, missing)
        assert [row.psnr, row.psnr_missing] == pytest.approx(scores, abs=1e-3)
    masks = results.scores.groupby(["case", "picture"]).mask_file.nunique()
    assert (masks["holes"].max(), masks["any"].max()) == (1, 2)


def test_a_few_large_masks_do_not_make_a_set_look_inverted(project):
    assert max(float(x["missing_share"]) for x in project.rows("results/mine/scores.csv")) > 0.5
    assert "inverted" not in project.rows("paper_figures/mine/table1.csv")[0]["Note"]


def test_the_table_by_missing_share(project):
    rows = [x for x in project.rows("paper_figures/mine/table3.csv") if x["Degradation"] == "holes"]
    (rival,) = (x for x in rows if (x["Method"], x["Metric"]) == ("Rival", "PSNR (dB)"))
    for name, (psnr, _) in zip(("0-10%", "10-20%", "20-30%"), expected(project), strict=True):
        assert (rows[0][name], rival[name]) == ("1", f"{psnr:.2f}")


def test_the_export_has_the_pictures_names_and_says_what_it_cannot_hold(project):
    holes, noisy = (project.path / "results/mine/inputs" / case for case in ("holes", "any"))
    names = {x.relative_to(holes).as_posix() for x in holes.rglob("*.png")}
    assert names == {f"{stem}{end}.png" for stem in ("a", "b", "more/a") for end in ("", "_mask")}
    assert (noisy / "b_draw2.png").exists()
    assert "white (255) marks what is missing" in project.exported
    assert "any: PNG cannot hold noise beyond 0 to 255" in project.exported
    assert "cannot hold noise" in project.rows("paper_figures/mine/table1.csv")[0]["Note"]


def test_faulty_files_are_named_and_a_seed_survives_moved_folders(project, tmp_path, monkeypatch):
    def scores(solver):
        rows = other.rows("results/mine/scores.csv")
        return {
            (x["case"], x["picture"], x["draw"]): x["psnr"] for x in rows if x["solver"] == solver
        }

    other = project.copied(tmp_path / "copy")
    before, saved = scores("telea"), other.path / "rival out"
    (saved / "holes/a.png").unlink()
    save(saved / "holes/b.png", np.zeros((9, 9, 3), np.uint8))
    save(saved / "holes/more/a.png", np.ones((40, 30, 3), np.uint8))
    shutil.move(other.path / "photos", other.path / "elsewhere")
    shutil.move(other.path / "masks", other.path / "holes")
    cases = {name: case | {"file": "holes"} for name, case in ENTRY["degradations"].items()}
    configure(other, ENTRY | {"images": "elsewhere", "degradations": cases})
    printed = other.snakemake("results/mine/checked.txt", succeeds=False)
    assert "rival failed: there is no rival out/holes/a.png (on a.png)" in printed
    assert "rival failed: rival out/holes/b.png is 9x9" in printed
    assert scores("telea") == before
    clean = np.asarray(Image.open(other.path / "elsewhere/more/a.png"), float)
    changed, _ = plain_scores(clean, np.ones_like(clean), np.ones((40, 30), bool))
    assert float(scores("rival")["holes", "more/a.png", "1"]) == pytest.approx(changed, abs=1e-3)
    reasons = {row["not_run"] for row in other.rows("results/mine/scores.csv")}
    assert reasons == {
        "",
        "there is no rival out/holes/a.png",
        "rival out/holes/b.png is 9x9 in colour, not 30x40 in colour",
    }
    note = other.rows("paper_figures/mine/table1.csv")[0]["Note"]
    assert "rival out/holes/more/a.png is on another scale" in note

    monkeypatch.chdir(other.path)
    results = ib.load_results("mine")
    problem = ib.degrade(results.clean("b.bmp"), **cases["any"], draw=2, name="b.bmp", seed=3)
    assert_array_equal(problem.observed, results.problem("b.bmp", "any", 2).observed)


def test_the_manuals_recipe_for_paired_folders(study):
    page = (ROOT / "docs/your-benchmark.md").read_text("utf-8").partition("## Paired folders")[2]
    code, entry = re.findall(r"```\w+\n(.*?)```", page, re.DOTALL)[:2]
    (study.path / "degradations").mkdir()
    study.write("degradations/paired.py", code)
    for file in (study.path / "photos").iterdir():
        save(study.path / "damaged" / file.name, np.asarray(Image.open(file)) + 5)
    study.configure(**yaml.safe_load(entry))
    study.snakemake("paper_figures/mine/table1.csv")
    assert study.table("PSNR (dB)") == [f"{20 * np.log10(255 / 5):.2f}"]
