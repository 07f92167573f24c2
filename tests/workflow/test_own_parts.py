"""A benchmark with the user's degradations, metrics, masks and grids, through Snakemake."""

import json

import numpy as np
import pytest
import tifffile
import yaml
from matplotlib.figure import Figure
from numpy.testing import assert_array_equal
from PIL import Image
from project import Project
from skimage import data

import inpaintbench as ib
from inpaintbench import registry
from inpaintbench.contract import Method
from inpaintbench.pictures.clean import as_clean
from inpaintbench.pictures.reading import read_picture
from inpaintbench.suite.describing.winners import read_winners
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.showing import fonts

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("own parts")]

PARTS = {
    "methods/shift.py": """import inpaintbench as ib
@ib.method(label="Shift", colour=True, grid={"by": [-9, 0.5, 9, "fails"]})
def shift(problem, *, rng, by=None):
    with open("calls", "a") as calls:
        calls.write("x")
    return problem.start() + by + rng.normal(size=problem.shape)
@ib.method(label="Small", threads=2, resources={"gpu": 1, "mem_mb": 77}, conda="torch")
def small(problem):
    return problem.start() / 255
@ib.method(label="Other", conda="own.yml")
def other(problem): ...
""",
    "degradations/mine.py": """import numpy as np, inpaintbench as ib
@ib.degradation
def dead_rows(clean, rng, *, every=8):
    missing = np.zeros(clean.shape, bool)
    missing[rng.integers(every) :: every] = True
    return ib.MissingPixels(np.where(missing, 0, clean), missing)
class Flip:
    forward = inverse = staticmethod(lambda x: x[::-1])
@ib.degradation
def flipped(clean, rng):
    return ib.MissingCoefficients(Flip(), clean[::-1], rng.random(clean.shape) < 0.01)
""",
    "own.yml": "dependencies: [python]",
    "metrics/mine.py": """import inpaintbench as ib
@ib.metric(label="Bias", higher_is_better=False)
def bias(clean, restored):
    return abs((restored - clean).mean()) * 1
""",
}
NAMES = ["=猫.png", "кофе.png", "unmasked.png"]
ENTRY = {
    **{"images": "photos", "tune_on": "practice", "colour": True, "draws": 2},
    "metrics": ["bias", "psnr"],
    "degradations": {
        "rows": {"kind": "dead_rows", "every": 4},
        "flip": {"kind": "flipped"},
        "holes": {"kind": "mask", "file": "masks"},
    },
    "methods": ["shift", "small", "framelet_sb"],
}
TABLE = "paper_figures/mine/table1.csv"


def paint(path, row):
    Image.fromarray(np.indices((21, 27))[0] == row).save(path)


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    project = Project(tmp_path_factory.mktemp("own") / "my suite")
    root = project.path
    for folder in ("degradations", "metrics", "photos", "practice", "masks"):
        (root / folder).mkdir()
    for name, text in PARTS.items():
        (root / name).write_text(text)
    for n, name in enumerate([*(f"photos/{x}" for x in NAMES), "practice/p.png"]):
        Image.fromarray(data.cat()[30 * n :, 150:][:21, :27]).save(root / name)
        if "unmasked" not in name:
            paint(root / "masks" / name.split("/")[1], 5)
    (root / "photos/cut.png").write_bytes((root / "photos" / NAMES[0]).read_bytes()[:200])
    (root / "config/config.yaml").write_text(yaml.safe_dump({"benchmarks": {"mine": ENTRY}}))
    project.printed = project.snakemake("mine")
    return project


def test_the_library_gives_the_workflows_numbers(solved, monkeypatch):
    monkeypatch.chdir(solved.path)
    monkeypatch.setitem(registry._BUILT_IN, Method, [solved.path / "methods"])
    results, clean = ib.load_results("mine"), np.asarray(Image.open(f"photos/{NAMES[0]}"))
    assert_array_equal(results.clean(NAMES[0]), clean)
    for case, entry in ENTRY["degradations"].items():
        problem = ib.degrade(clean, **entry, draw=2, name=f"photos/{NAMES[0]}")
        for method in ("shift", "framelet_sb"):
            winners = read_winners(solved.path / f"results/mine/tuned/{method}.csv")
            run = ib.solve(problem, method, clean, **winners["*", case, method])
            stored = results.restoration(NAMES[0], case, method, draw=2)
            assert_array_equal(run.image, stored.image)
            assert_array_equal(run.psnr_trace, stored.psnr_trace)
            (row,) = results.scores.query(
                "picture == @NAMES[0] and case == @case and solver == @method and draw == 2"
            ).itertuples()
            assert row.psnr == pytest.approx(ib.psnr(clean, run.image), abs=1e-5)
            assert row.bias == pytest.approx(abs((run.image - clean).mean()), rel=1e-3)
    assert results.problem(NAMES[1], "holes").missing.sum() == 27 * 3
    assert "ssim" not in results.scores
    with pytest.raises(ib.InpaintbenchError, match="did you mean 'rows'"):
        results.problem(NAMES[1], "row")


def test_only_the_winner_on_other_pictures_is_scored(solved):
    rows = [row for row in solved.rows("results/mine/scores.csv") if row["method"] == "shift"]
    assert {row["parameters"] for row in rows} == {'{"by": 0.5}'}
    assert {row["picture"] for row in rows} == {"'=猫.png", *NAMES[1:], "cut.png"}
    winners = read_winners(solved.path / "results/mine/tuned/shift.csv")
    assert winners["*", "rows", "shift"] == {"by": 0.5}


def test_the_run_names_what_it_left_out_and_what_looks_wrong(solved):
    for words in (
        "cut.png: left out (cannot read it",
        "unmasked.png: left out of holes (masks has no file",
        "Small: warning: its result is on another scale",
        "Tuned on other pictures: Shift",
    ):
        assert words in solved.printed
        assert words in (solved.path / "results/mine/report/index.html").read_text("utf-8")


def test_the_table_has_spreads_and_paired_differences(solved):
    scores = ib.load_results(solved.path / "results/mine").scores.query("case == 'holes'")
    means = scores.pivot_table("bias", "picture", "solver")
    assert len(means) == 2
    rows = {row["Method"]: row for row in solved.rows(TABLE) if row["Degradation"] == "holes"}
    assert float(rows["Small"]["Bias"]) == pytest.approx(means["small"].mean(), abs=1e-3)
    assert float(rows["Small"]["Bias SD"]) == pytest.approx(means["small"].std(), abs=1e-3)
    gaps = means["small"] - means["framelet_sb"]
    assert rows["Framelet SB"]["Behind"] == ""
    assert float(rows["Small"]["Behind"]) == pytest.approx(gaps.mean(), abs=1e-3)
    interval = json.loads(rows["Small"]["95% interval"].replace("+", ""))
    assert interval == pytest.approx(sorted(gaps), abs=1e-3)


def test_what_a_method_declares_reaches_its_rules(solved):
    shown = "print(workflow.get_rule('restore_other').conda_env)"
    with solved.appended("Snakefile", f"\n{shown}\n"):
        printed = solved.snakemake("mine", "-n", "--cores", "2", "--forcerun", "restore_small")
    job = printed.partition("rule restore_small:")[2].partition("\n\n")[0]
    assert all(each in job for each in ("threads: 2", "gpu=1", "mem_mb=77"))
    assert str(solved.path / "own.yml") in printed


def test_changed_parts_and_masks_are_scored_again(solved, tmp_path):
    project = solved.copied(tmp_path / "copy")

    def rerun():
        (project.path / "calls").write_text("")
        project.snakemake("results/mine/scores.csv")
        scores = ib.load_results(project.path / "results/mine").scores
        return len((project.path / "calls").read_text()), scores.groupby("case").bias.mean()

    def edit(name, old, new):
        (project.path / name).write_text(PARTS[name].replace(old, new))

    before = ib.load_results(project.path / "results/mine").scores.groupby("case").bias.mean()
    edit("metrics/mine.py", "* 1", "* 2")
    paint(project.path / "masks" / NAMES[1], 9)
    calls, after = rerun()
    assert calls == 3 * 4 + 2  # the search goes by that metric; and one picture's two draws
    assert after["rows"] == pytest.approx(2 * before["rows"], rel=1e-3)
    edit("degradations/mine.py", "rng.integers(every) :: every", "1::2")
    assert rerun()[1]["rows"] != pytest.approx(after["rows"], rel=1e-4)


def test_beside_a_paper_a_grid_is_tuned_for_each_image_and_case(tmp_path):
    project = Project(tmp_path / "suite")
    for name in ("methods/shift.py", "own.yml"):
        (project.path / name).write_text(PARTS[name])
    (project.path / "config/config.yaml").write_text("add_to_papers: {li2012: [shift]}")
    scores = "results/preview/li2012/text/added/shift/cameraman.csv"
    project.snakemake(scores)
    assert [row["parameters"] for row in project.rows(scores)] == ['{"by": -9}']
    winners = read_winners(project.path / "results/preview/li2012/tuned/shift.csv")
    assert len(winners) == 3 * 9 + 1
    assert winners["house", "salt_pepper_10", "shift"] == {"by": 0.5}


@pytest.mark.parametrize(
    ("factor", "dtype", "white", "note"),
    [
        (4095 / 255, np.uint16, None, "guessed to be 4095"),
        (4095 / 255, np.float32, None, "guessed to be 4095"),
        (1 / 255, np.float32, None, "guessed to be 1;"),
        (1023 / 255, np.uint16, 1023, ""),
        (257, np.uint16, None, ""),
        (1, np.uint8, 4095, ""),
    ],
)
def test_one_crop_has_one_scale_and_a_guess_is_named(factor, dtype, white, note, picture, tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", (picture * factor).astype(dtype))
    levels, notes = as_clean(read_picture(tmp_path / "a.tif"), None, white)
    assert abs(levels - picture).max() < 0.3
    assert [note in each for each in notes] == [True] * bool(note)


def test_grey_and_a_wrong_data_range_are_never_silent(tmp_path):
    Image.fromarray(data.cat()[:20, :20]).save(path := tmp_path / "a.png")
    assert "turned to grey" in as_clean(read_picture(path), None, None)[1][0]
    assert as_clean(read_picture(path), False, None)[1] == []
    with pytest.raises(ib.InpaintbenchError, match="exceed the data_range 1"):
        as_clean(read_picture(path), True, 1)


def test_a_decimal_comma_in_braces_is_named(tmp_path):
    (tmp_path / "c.yaml").write_text("a: {kind: random_pixels, share: 0,5}")
    with pytest.raises(ib.InpaintbenchError, match=r"line 1 has 'share: 0,5'; write 0\.5"):
        merge_config({}, tmp_path / "c.yaml")


def test_a_letter_that_no_font_has_is_spelt_out(monkeypatch):
    monkeypatch.setattr(fonts, "_family_with", lambda letter: "")
    text = (figure := Figure()).text(0, 0, "кофе 猫")
    fonts.find_fonts(figure)
    assert text.get_text() == "кофе <U+732B>"
