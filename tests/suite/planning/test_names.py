"""A name in our folders means the built-in part, and one in the user's their own."""

import shutil

import pytest
from PIL import Image

from inpaintbench import InpaintbenchError, registry
from inpaintbench.contract import Method
from inpaintbench.files.locations import METHODS
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.needs import method_rules
from inpaintbench.suite.planning.settings import merge_config

NAMES = ("dncnn3", "fia", "low_rank_fast")
OWN = "import inpaintbench as ib\n" + "".join(
    f"@ib.method(label='Mine')\ndef {name}(problem): ...\n" for name in NAMES
)


@pytest.fixture(params=["a study folder", "the checkout"])
def own_methods(request, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if request.param == "the checkout":
        shutil.copytree(METHODS, "methods")
        monkeypatch.setitem(registry._BUILT_IN, Method, [tmp_path / "methods"])
    (tmp_path / "methods").mkdir(exist_ok=True)
    (tmp_path / "methods/own.py").write_text(OWN)


def planned(**config):
    return Catalogue(merge_config(config, None))


def files(catalogue, key):
    study = catalogue.studies[key]
    solvers = [*(x for each in study.paper.experiments for x in each.solvers), *study.added]
    sources = (
        (x.method, catalogue.parts.methods_of(study, x.method).source(x.method)) for x in solvers
    )
    return {(name, source.file.name) for name, source in sources if name in NAMES}


def test_each_study_gets_the_method_that_its_author_meant(own_methods):
    assert {Registry().load(name).label for name in NAMES} == {"Mine"}
    catalogue = planned(add_to_papers={"jpeg_sets": ["dncnn3"]})
    assert files(catalogue, "li2012") == {("fia", "fia.py")}
    assert files(catalogue, "brain_mri") == {("low_rank_fast", "low_rank_fast.py")}
    assert files(catalogue, "jpeg_sets") == {("dncnn3", "own.py")}
    assert files(catalogue, "leaderboard") == {(name, "own.py") for name in NAMES}
    rules = {x.name: x.constraints["paper"].split("|") for x in method_rules(catalogue, False)}
    assert ("li2012" in rules["fia_"], "li2012" in rules["fia"]) == (True, False)
    assert ("jpeg_sets" in rules["dncnn3_"], "jpeg_sets" in rules["dncnn3"]) == (False, True)


def test_a_paper_is_never_judged_on_the_users_method(own_methods):
    with pytest.raises(InpaintbenchError, match="li2012 is judged on the built-in fia"):
        planned(add_to_papers={"li2012": ["fia"]})


def test_an_external_method_keeps_its_name():
    catalogue = planned(external_methods={"dncnn3": {"format": "mat"}})
    assert "dncnn3" not in catalogue.parts.methods.names
    assert files(catalogue, "jpeg_sets") == {("dncnn3", "dncnn3.py")}


@pytest.mark.parametrize("key", ["brain_mri", "li2012"])
def test_a_benchmark_keeps_its_name(tmp_path, key):
    Image.new("L", (16, 16)).save(tmp_path / "a.png")
    entry = {"images": str(tmp_path), "degradations": {"a": {"kind": "text"}}, "methods": ["fia"]}
    studies = planned(benchmarks={key: entry}).studies
    assert (studies[key].folder.name, studies[f"{key}_"].folder.name) == ("benchmark", key)


def test_the_grid_of_an_entry_that_joins_a_paper_is_tuned():
    catalogue = planned(add_to_papers={"li2012": [{"method": "telea", "grid": {"radius": [2, 4]}}]})
    (solver,) = catalogue.studies["li2012"].added
    assert (solver.name, solver.grid) == ("telea", {"radius": [2, 4]})
