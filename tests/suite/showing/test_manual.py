"""The generated parts of the docs."""

import html
import re

import pytest
from doctests import run_examples
from project import ROOT

import inpaintbench as ib
import inpaintbench.study
from inpaintbench.contract import Degradation
from inpaintbench.files.plugins import import_from
from inpaintbench.files.rows import write_rows
from inpaintbench.registry import BUILT_IN_METHODS, Registry, built_in_methods
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.showing.links import linked
from inpaintbench.suite.showing.manual import comparisons
from inpaintbench.testsets.manifest import Manifest

CALLS = [name for name in ib.__all__ if callable(getattr(ib, name))]


# That one needs stored results, and runs among the report's tests.
@pytest.mark.parametrize("name", sorted({*CALLS} - {"load_results"}))
def test_each_public_call_has_an_example_that_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_examples(getattr(ib, name))


def test_the_reference_has_each_public_call_and_no_member_without_text():
    page = (ROOT / "docs/python.md").read_text("utf-8")
    assert sorted(re.findall(r"^### `ib\.(\w+)`", page, re.MULTILINE)) == sorted(CALLS)
    assert not re.findall(r"^- `.+`: *$", page, re.MULTILINE)


def test_the_reference_has_each_name_of_the_interface_for_papers():
    page = (ROOT / "docs/study.md").read_text("utf-8")
    assert sorted(re.findall(r"^### `(\w+)`", page, re.MULTILINE)) == sorted(
        inpaintbench.study.__all__
    )
    assert not re.findall(r"^- `.+`: *$", page, re.MULTILINE)


def test_the_list_of_built_in_methods_is_up_to_date():
    assert BUILT_IN_METHODS.read_text("utf-8") == built_in_methods()


def test_each_parameter_is_explained():
    common = {"max_iterations", "tolerance", "spline", "levels", "warm_start", "noise", "share"}
    for registry, first in ((Registry(), 1), (Registry(Degradation), 2)):
        for part in map(registry.load, registry.names):
            words = {*re.findall(r"\w+", part.__doc__), *common, "clean", "rng"}
            assert set(list(part.arguments)[first:]) - words == set(), part.name


@pytest.mark.parametrize("study", built_in_papers().values(), ids=lambda study: study.key)
def test_a_papers_example_is_free_and_its_figures_scenes_exist(study):
    (image,) = study.paper.example.images
    assert Manifest().images[image].licence
    viewed = {(x, case) for each in study.viewed for x in each.images for case in each.cases}
    for output in (each for each in study.paper.outputs.values() if each.opens_viewer):
        assert {
            (x, case) for each in output.experiments for x in each.images for case in each.cases
        } <= viewed


def test_the_standing_names_who_beats_a_method_and_by_how_much(tmp_path):
    runs = [("A", "ours", 31, 0, 8), ("A", "quick", 30, -1, 1)]
    runs += [
        ("B", "net", 29, 0, 9),
        ("B", "ours", 28.75, -0.25, 6),
        ("B", "quick", 28.25, -0.75, 2),
    ]
    columns = "Task", "Method", "PSNR", "Behind", "Time (s)"
    rows = [dict(zip(columns, map(str, run), strict=True)) for run in runs]
    write_rows(tmp_path / "leaderboard/table2.csv", rows)
    assert comparisons.standing(tmp_path, "ours", "quick") == (
        '`ours` is first on 1 of the 2 tasks. `net` beats it by 0.25 dB on "B". '
        "`quick` gives up 0.5 to 1.0 dB, and is 3 to 8 times as fast."
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Figures 5, 6 and 16 <b>", "[Figures 5|fig05], 6 and [16|fig16] &lt;b&gt;"),
        ("Table II, Figure 50", "[Table II|table2], Figure 50"),
        ("under tv=best, not a=b", "under [tv=best|reading-tv-best], not a=b"),
        ("the reading tv; the reading of", "the reading [tv|reading-tv]; the reading of"),
        ("the reading tv=best", "the reading [tv=best|reading-tv-best]"),
    ],
)
def test_a_note_links_only_to_what_the_page_has(text, expected):
    anchors = {"fig05", "fig16", "table2", "reading-tv", "reading-tv-best"}
    assert re.sub('<a href="#(.+?)">(.+?)</a>', r"[\2|\1]", str(linked(text, anchors))) == expected


@pytest.mark.slow
@pytest.mark.xdist_group("preview")
def test_the_rule_graph_is_that_of_the_workflow(previewed):
    tool = import_from(ROOT / "tools", ROOT / "tools/update_docs.py")
    drawn = re.findall(r"<title>(.+)->(.+)</title>", html.unescape(tool.GRAPH.read_text()))
    assert tool.edges_of(previewed.snakemake("reproduce", "--rulegraph")) == set(drawn)
    assert ("degrade", "restore_(method)") in drawn
