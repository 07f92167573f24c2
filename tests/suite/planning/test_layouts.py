"""What the config says of sets, tables, figures and the style is checked before any job runs."""

from pathlib import Path

import pytest
from PIL import Image

from inpaintbench import InpaintbenchError
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config

SWEEP = {"method": "telea", "label": "Sweep", "grid": {"radius": [1, 2]}}
ENTRY = {
    "images": {"A": "a", "B": "b"},
    "degradations": {x: {"kind": "random_pixels", "share": 0.5} for x in ("half", "again")},
    "methods": ["fia", "adm", "biharmonic", SWEEP],
}
PANELS = {"kind": "panels", "picture": "own.png", "case": "half"}


@pytest.fixture(autouse=True)
def pictures(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a/01.png", "a/own.png", "b/01.png", "masks/01.png"):
        Path(name).parent.mkdir(exist_ok=True)
        Image.new("L", (40, 20)).save(name)


def planned(style=None, **changes):
    config = {"benchmarks": {"main": ENTRY | changes}, "style": style or {}}
    return Catalogue(merge_config(config, None))


def refusal(**changes):
    with pytest.raises(InpaintbenchError) as caught:
        planned(**changes)
    assert "\n" not in str(caught.value)
    return str(caught.value)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"rows": ["methods"]}, "did you mean 'method'"),
        ({"rows": "set", "columns": "case"}, "must have method"),
        ({"rows": ["method", "set"], "columns": "set"}, "have set twice"),
        ({"metrics": ["psnr_b"]}, "unknown metric 'psnr_b'"),
        ({"decimals": {"sim": 2}}, "did you mean 'ssim'"),
        ({"methods": ["Swep"]}, "did you mean 'Sweep'"),
        ({"set": "C"}, "unknown set 'C'; choose from A, B"),
        ({"case": "half", "cases": ["half"]}, "both case and cases"),
        ({"significance": True}, "needs the benchmark's baseline"),
        ({"quoted": "absent.csv"}, "no file 'absent.csv'"),
        ({"captoin": "x"}, "did you mean 'caption'"),
    ],
)
def test_a_bad_table_is_named(table, message):
    said = refusal(tables={"scores": table})
    assert message in said
    assert "scores" in said


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ({"kind": "panel"}, "did you mean 'panels'"),
        ({"kind": "panels"}, "panels needs the key picture"),
        ({"kind": "quality_time", "x": "seconds"}, "unknown quality_time key 'x'"),
        (PANELS | {"picture": "owm.png"}, "did you mean 'own.png'"),
        (PANELS | {"picture": "01.png"}, "stands for A/01.png and B/01.png"),
        (PANELS | {"case": ["half", "again"]}, "name one case"),
        (PANELS | {"crop": {"top": 11, "left": 0, "size": 10}}, "20 pixels high and 40 wide"),
        ({"kind": "sensitivity", "method": "fia", "parameter": "hold"}, "fia has no grid"),
        ({"kind": "sensitivity", "method": "telea", "parameter": "radus"}, "mean 'radius'"),
    ],
)
def test_a_bad_figure_is_named(figure, message):
    assert message in refusal(figures={"one": figure}).partition("figure one: ")[2]


@pytest.mark.parametrize(
    ("rows", "table", "message"),
    [
        ("N,C,half,psnr,30,x", {}, "q.csv: unknown set 'C'"),
        ("N,,half,psnr,30,x", {}, "a value of N has no set"),
        ("N,A,halve,psnr,30,x", {}, "did you mean 'half'"),
        ("N,A,half,psnr,30,", {}, "row 2 has no source"),
        ("N,A,half,psnr,30,x\nN,A,half,psnr,31,x", {}, "two values for N, A, half, psnr"),
        ("N,A,half,psnr,30,x", {"rows": "method", "columns": "set"}, "need case among its rows"),
    ],
)
def test_a_quoted_value_that_has_no_place_is_refused(rows, table, message):
    Path("q.csv").write_text(f"method,set,case,metric,value,source\n{rows}")
    assert message in refusal(tables={"one": table | {"quoted": "q.csv"}})


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"baseline": "telea"}, "stands for telea-radius_1 and telea-radius_2"),
        ({"images": {"A": "a", "B": "a"}}, "the sets A and B are the same folder"),
        ({"degradations": {"x": {"kind": "mask", "file": "masks"}}}, "such as masks/B"),
        ({"style": {"colours": {"fia": None}}}, "put the colour in quotes"),
        ({"style": {"colours": {"fia": "reed"}}}, "fia needs a colour"),
        ({"style": {"colours": {"fiaa": "red"}}}, "did you mean 'fia'"),
        ({"style": {"matplotlib": "absent.mplstyle"}}, "no file 'absent.mplstyle'"),
        ({"style": {"matplotlib": "bad.mplstyle"}}, "font.sise"),
    ],
)
def test_a_bad_baseline_set_or_style_is_named(changes, message):
    Path("bad.mplstyle").write_text("font.sise: 8\n")
    assert message in refusal(**changes)


def test_a_picture_is_found_by_its_own_name_and_a_crop_may_reach_its_edge():
    figure = PANELS | {"picture": "B/01", "crop": {"top": 10, "left": 30, "size": 10}}
    study = planned(figures={"own": figure}).studies["main"]
    read = {
        name: study.pictures[output.experiments[0].images[0]].path.as_posix()
        for name, output in study.paper.outputs.items()
    }
    names = "fig_own", "fig_A_own", "fig_A_01", "fig_B_01"
    assert [read[name] for name in names] == ["b/01.png", "a/own.png", "a/01.png", "b/01.png"]
    assert "fig_01" not in read
    assert "fig_A_own" not in study.made_outputs


def test_rivals_get_colours_of_their_own_which_they_keep_in_the_papers():
    catalogue = planned({"colours": {"biharmonic": "#0070b0"}})
    solvers = catalogue.studies["main"].paper.experiments[0].solvers
    style = catalogue.styles.of(solvers)
    assert len({style.places[solver.name] for solver in solvers}) == len(solvers)
    assert style.colours == {"biharmonic": "#0070b0"}
    in_paper = catalogue.styles.of(catalogue.studies["li2012"].paper.experiments[0].solvers)
    assert in_paper.places["fia"] == style.places["fia"]
