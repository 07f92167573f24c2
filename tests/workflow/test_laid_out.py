"""A benchmark with sets, a baseline, and the tables and figures that its config describes."""

import shutil

import numpy as np
import pytest
import yaml
from articles import needs_latex, words_in
from PIL import Image
from scipy import stats
from skimage.data import astronaut
from small_study import HALF, SmallStudy

import inpaintbench as ib

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("laid out")]

SETS = {"Big": 7, "=few": 3}
ENTRY = {
    "images": {name: f"sets/{count}" for name, count in SETS.items()},
    "draws": 2,
    "seed": 0,
    "degradations": HALF,
    "methods": ["mine", {"method": "telea", "label": "T", "grid": {"radius": [1, 5]}}],
    "baseline": "mine",
    "tables": {
        "main": {"metrics": ["psnr", "iterations"], "quoted": "quoted.csv", "spread": True},
        "pictures": {"rows": "picture", "set": "=few", "methods": "T", "metrics": "ssim"},
    },
    "figures": {
        "progress": {"kind": "convergence", "x": "seconds"},
        "sweep": {"kind": "sensitivity", "method": "telea", "parameter": "radius"},
        "near": {"kind": "panels", "picture": "6.png", "crop": {"top": 0, "left": 8, "size": 16}},
    },
}
QUOTED = "method;set;case;metric;value;source\nNet;Big;half;psnr;99,5;A & B (2020)\n"
FOLDER = "paper_figures/mine"


def configure(study, style=None, **changes):
    config = {"benchmarks": {"mine": ENTRY | changes}, "style": style or {"width": 3.5}}
    config["external_methods"] = {"theirs": {"folder": "out"}}
    study.write("config/config.yaml", yaml.safe_dump(config, sort_keys=False))


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    study = SmallStudy(tmp_path_factory.mktemp("laid_out") / "my suite")
    for count in SETS.values():
        (study.path / f"sets/{count}").mkdir(parents=True)
        for number in range(count):
            pixels = astronaut()[50 * number :, 30 * count :][:16, :24]
            Image.fromarray(pixels).save(study.path / f"sets/{count}/{number}.png")
    study.write("quoted.csv", QUOTED)
    configure(study)
    study.snakemake("mine")
    study.results = ib.load_results(study.path / "results/mine")
    return study


def by_picture(study, name, metric):
    scores = study.results.scores
    return scores[scores["set"] == name].pivot_table(metric, "picture", "label")


def text_of(study, name):
    return (study.path / FOLDER / name).read_text("utf-8")


def test_each_set_has_its_own_means_in_every_table(study):
    laid_out = {row["Method"]: row for row in study.rows(f"{FOLDER}/table_main.csv")}
    usual = {(x["Set"].lstrip("'"), x["Method"]): x for x in study.rows(f"{FOLDER}/table1.csv")}
    for name in SETS:
        for label, own in by_picture(study, name, "psnr").items():
            expected = [f"{own.mean():.2f}", f"{own.std():.2f}"]
            row = {heading.lstrip("'"): cell for heading, cell in laid_out[label].items()}
            assert [row[f"{name} half PSNR (dB){x}"] for x in ("", " SD")] == expected
            assert [usual[name, label][f"PSNR (dB){x}"] for x in ("", " SD")] == expected
    *pictures, mean = study.rows(f"{FOLDER}/table_pictures.csv")
    ssim = by_picture(study, "=few", "ssim")["T (radius=5)"]
    cells = [row["'=few half T (radius=5)"] for row in (*pictures, mean)]
    assert cells == [f"{value:.4f}" for value in (*ssim, ssim.mean())]


def test_the_comparisons_are_those_of_numpy_and_scipy(study):
    rows = study.rows("results/mine/comparisons.csv")
    assert ",".join(rows[0]) == "set,case,metric,solver,difference,low,high,p,p_holm"
    big = [row for row in rows if (row["set"], row["metric"]) == ("Big", "psnr")]
    means = by_picture(study, "Big", "psnr")
    gaps = [means[study.results.labels[row["solver"]]] - means["Mine"] for row in big]
    p = [stats.wilcoxon(own).pvalue for own in gaps]
    for row, own, raw in zip(big, gaps, p, strict=True):
        resampled = np.random.default_rng(0).choice(own, (10_000, len(own))).mean(axis=1)
        holm = min(max(2 * min(p), raw), 1)
        expected = [own.mean(), *np.percentile(resampled, [2.5, 97.5]), raw, holm]
        assert [float(x) for x in list(row.values())[4:]] == pytest.approx(expected)
    marks = text_of(study, "table_main_tabular.tex").count("$^*$")
    assert marks == sum(float(row["p_holm"]) < 0.05 for row in big) > 0
    assert {row["p"] for row in rows if row["set"] != "Big"} == {""}
    assert "With 3 pictures, =few is too small for a test" in text_of(study, "table_main.md")


def test_a_quoted_value_is_marked_and_ranked_and_iterations_are_not(study):
    latex, best = text_of(study, "table_main.tex"), by_picture(study, "Big", "psnr").mean().max()
    assert r"Net$^\dagger$ & \textbf{99.5}" in latex
    assert rf"\underline{{{best:.2f}}}" in latex
    assert r"$^\dagger$ Quoted from A \& B (2020)." in latex
    assert r"\label{tab:mine:main}" in latex
    assert r"\textbf{1}" not in latex + text_of(study, "table1.tex")


@needs_latex
def test_notes_are_in_the_caption_and_the_report_but_not_in_the_figure(study):
    page = (study.path / "results/mine/report/index.html").read_text()
    for name in ENTRY["figures"]:
        assert "turned to grey" in text_of(study, f"fig_{name}.tex")
        assert "turned to grey" in page.split(f'id="fig_{name}"')[1].split("</figure>")[0]
        assert "grey" not in dict(words_in(study.path / FOLDER / f"fig_{name}.pdf"))
    assert all(f'id="table_{name}"' in page for name in (*ENTRY["tables"], "baseline"))


def test_a_picture_of_two_sets_needs_its_set(study):
    assert np.ptp(study.results.clean("Big/0.png") - study.results.clean("=few/0.png")) > 0
    with pytest.raises(ib.InpaintbenchError, match=r"stands for =few/0\.png and Big/0\.png"):
        study.results.clean("0.png")


def test_another_style_table_or_figure_solves_nothing(study, tmp_path):
    other = study.copied(tmp_path / "copy")
    other.write("quoted.csv", QUOTED.replace("99,5", "1,5"))
    other.write("matplotlibrc", "figure.facecolor: red")
    configure(other, {"width": 5}, figures={"speed": {"kind": "quality_time", "width": 2}})
    names = "table_main.md", "fig_speed.png", "fig_Big_1.png"
    assert other.solves(*(f"{FOLDER}/{name}" for name in names)) == 0
    assert "| 1.5 |" in text_of(other, names[0])
    speed, picture = (Image.open(other.path / FOLDER / name) for name in names[1:])
    assert (speed.width, picture.width, speed.getpixel((0, 0))[:3]) == (400, 1000, (255, 0, 0))


def test_saved_results_lie_in_a_subfolder_for_each_set(study, tmp_path):
    other = study.copied(tmp_path / "copy")
    configure(other, methods=["mine", "theirs"], tables={}, figures={})
    other.snakemake("results/mine/inputs")
    shutil.copytree(other.path / "results/mine/inputs", other.path / "out")
    other.snakemake("results/mine/scores.csv")
    results = ib.load_results(other.path / "results/mine")
    for picture in ("Big/0.png", "=few/0.png"):
        damaged = results.problem(picture, "half").degraded()
        assert results.restoration(picture, "half", "theirs").image == pytest.approx(
            damaged, abs=0.51
        )
