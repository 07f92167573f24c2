"""A paper in the user's folder: what it can name, what its outputs cost, and its mistakes."""

import re
import shutil
from types import SimpleNamespace

import pytest
from project import ROOT
from small_study import SmallStudy

import inpaintbench as ib
from inpaintbench.cli import main
from inpaintbench.files import store
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.verdicts import read_published
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.planning.views import Views

FILES = {
    "papers/own/experiments.py": """from inpaintbench.study import Experiment, Output, Paper, Solver
IMAGES = ["photos/0.png", "photos/1.png"]
CASES = {"half": {"kind": "random_pixels", "share": 0.5}, "rows": {"kind": "text"}}
MAIN = Experiment("main", IMAGES, CASES, [Solver("mine"), Solver("fia")], metrics=["psnr", "ssim"])
PAPER = Paper("Own", [MAIN], {
    "fig01": Output(images=IMAGES),
    "fig02": Output(MAIN.only(images=IMAGES[1:], cases=["rows"], solvers=["mine"], draws=1)),
    "table1": Output(MAIN),
})
""",
    "papers/own/figures.py": """from inpaintbench.study import Panel, image_grid
def fig01(results):
    return image_grid([[Panel(results.clean(image)) for image in results.images]])
def fig02(results):
    assert [*results.images, *results.cases, *results.solvers] == ["photos/1.png", "rows", "mine"]
    return image_grid([[Panel.restored(results, "photos/1.png", "rows", "mine")]])
""",
    "papers/own/published.csv": "item,image,case,method,metric,published\n"
    "table1,photos/0.png,half,fia,ssim,0.25\n",
    # These three have the names of built-in ones.
    "methods/more.py": "import inpaintbench as ib\n@ib.method(label='My FIA')\n"
    "def fia(problem):\n    return problem.start() * 0\n",
    "degradations/mine.py": "import inpaintbench as ib\n@ib.degradation\n"
    "def text(clean, rng):\n    return ib.MissingPixels(clean + 1, clean < 0)\n",
    "metrics/mine.py": "import inpaintbench as ib\n@ib.metric(label='S')\n"
    "def ssim(clean, restored):\n    return 0.25\n",
}


@pytest.fixture
def paper(tmp_path):
    project = SmallStudy(tmp_path / "my suite")
    for name, text in FILES.items():
        (project.path / name).parent.mkdir(parents=True, exist_ok=True)
        project.write(name, text)
    shutil.copy(ROOT / "workflow/templates/paper/tables.py", project.path / "papers/own")
    return project


@pytest.mark.slow
def test_each_output_solves_what_it_declares_and_nothing_is_solved_twice(paper):
    assert paper.solves("paper_figures/own/fig01.png") == 0
    assert ib.load_results(paper.path / "results/own").clean("0.png").shape == (16, 16)
    assert paper.solves("paper_figures/own/fig02.png") == 1

    part = ib.load_results(paper.path / "results/own")
    assert part.scores[["picture", "case", "solver", "draw"]].values.tolist() == [
        ["1.png", "rows", "mine", 1]
    ]
    assert (part.restoration("1.png", "rows", "mine").image == part.clean("1.png") + 1).all()
    assert part.problem("1.png", "half", 3).missing.mean() == 0.5
    with pytest.raises(ib.InpaintbenchError, match="no target has needed it yet"):
        part.restoration("1.png", "rows", "mine", 2)

    assert paper.solves("own") == 2 * 2 * 3 - 1
    assert "Nothing to be done" in paper.snakemake("own")
    rows = paper.rows("results/own/scores.csv")
    assert [(x["case"], x["draw"]) for x in rows] == [
        (x, n) for x in ("half", "rows") for n in "123"
    ] * 4
    for file in paper.path.glob("results/own/main/*/runs/mine.npz"):
        assert [record.why_absent for record in store.read(file, "results")] == [""] * 6
    assert "My FIA" in paper.rows("paper_figures/own/table1.csv")[0]
    assert [row["verdict"] for row in paper.rows("results/own/scorecard.csv")] == ["matches"]
    assert (
        "1 of 1 printed values match" in (paper.path / "results/own/report/index.html").read_text()
    )
    assert {"restore_fia_", "paper_scorecard"} <= paper.due("preview")
    assert paper.solves("results/own/scores.csv", "--forcerun", "restore_mine") == 2 * 2 * 3
    paper.snakemake("clean")
    assert not list(paper.path.glob("results/*"))


@pytest.mark.slow
def test_an_output_is_handed_nothing_that_it_does_not_declare(paper):
    paper.edit("papers/own/figures.py", '"rows", "mine")', '"half", "mine")')
    printed = paper.snakemake(
        "results/own/scores.csv", "paper_figures/own/fig02.png", succeeds=False
    )
    assert "papers/own/figures.py line 6: it reads photos/1.png half mine, which no" in printed
    assert "Traceback" not in printed


@pytest.mark.slow
def test_a_changed_case_is_tuned_in_the_run_and_the_others_keep_their_winners(paper):
    paper.edit("methods/mine.py", "(problem):", "(problem, *, level=0):")
    paper.edit(
        "methods/mine.py",
        "    with open",
        "    if level == 3: raise ib.Declined('no')\n    with open",
    )
    paper.edit(
        "papers/own/experiments.py", 'Solver("mine")', 'Solver("mine", grid={"level": [1, 2, 3]})'
    )
    assert paper.solves("results/own/tuned.csv") == 2 * 2 * 2
    shutil.copy(paper.path / "results/own/tuned.csv", paper.path / "papers/own")
    shutil.rmtree(paper.path / "results")
    paper.edit("papers/own/experiments.py", '"share": 0.5', '"share": 0.6')
    assert paper.solves("paper_figures/own/table1.md") == 2 * 2 + 2 * 2 * 3
    assert {row["case"] for row in paper.rows("results/own/tuned/mine.csv")} == {"half"}
    table = (paper.path / "paper_figures/own/table1.md").read_text()
    assert "Tuned on each image: Mine." in table
    assert "failed" not in table


@pytest.mark.slow
def test_the_commands_of_the_manual_run(tmp_path):
    paper = SmallStudy(tmp_path / "my suite")
    paper.shell(
        re.findall(r"```sh\n(.*?)```", (ROOT / "docs/your-paper.md").read_text(), re.DOTALL)
    )
    assert (paper.path / "paper_figures/my_li2012/fig03.pdf").exists()
    assert [row["outcome"] for row in paper.rows("results/my_paper/claims.csv")] == ["holds"]
    assert len(paper.rows("results/my_paper/scorecard.csv")) == 2


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "papers/own"


@pytest.mark.parametrize("key", built_in_papers())
def test_a_copy_has_the_runs_the_outputs_and_the_winners_but_no_verdicts(folder, key):
    assert main(["new-paper", "own", "--like", key]) == 0
    catalogue = Catalogue(merge_config({}, None))
    copy, original = catalogue.studies["own"].paper, catalogue.studies[key].paper
    assert (copy.experiments, list(copy.outputs)) == (original.experiments, list(original.outputs))
    assert copy.title == f"A variation of {key}."
    assert catalogue.searches["own"].committed.keys() == catalogue.searches["own"].digests.keys()
    verdicts = r"claims|findings|published|readings|notes|summary|outcomes|fits"
    assert not [file for file in folder.iterdir() if re.search(verdicts, file.name)]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["own"], "papers/own exists already"),
        (["li2012"], "li2012 is a built-in target"),
        (["my paper"], "cannot be called 'my paper'"),
        (["other", "--like", "li2061"], "did you mean 'li2016'"),
    ],
)
def test_new_paper_overwrites_nothing_and_names_what_is_wrong(folder, capsys, words, message):
    assert (main(["new-paper", "own"]), main(["new-paper", *words])) == (0, 1)
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("MAIN = ", "MAIN == ", r" line \d+: NameError"),
        ("MAIN = ", "MAIN = (", r" line \d+: '\(' was never closed"),
        ("PAPER = ", "STUDY = ", ": it needs a line such as PAPER"),
        ('"telea"', '"teela"', ": unknown method 'teela'; did you mean 'telea'"),
        ('"levels"', '"level"', ": .*did you mean 'levels'"),
        ('Solver("telea")', '"telea"', r" line \d+: the solvers of main must be a list of Solver"),
        (
            'Solver("telea")',
            'Solver("telea", first_stage="telea")',
            ": telea is a first stage of itself",
        ),
        ('"share": 0.5', '"share": 50', ": .*for 50% write 0.5"),
        ('"camera", ', '"camra", ', ": unknown image 'camra'"),
        ('"camera", ', '"photos/a.png", ', ": there is no picture photos/a.png"),
        ("IMAGES[:1]", '["cat"]', r" line \d+: unknown main image 'cat'"),
        ("IMAGES[:1]", "IMAGES[0]", r" line \d+: write \['camera'\], as a list"),
        ("Output(MAIN, shows_added=True)", "[MAIN]", r" line \d+: table1 must be an Output"),
        ('"fig01"', '"picture"', r" line \d+: the name of an output must be like fig01"),
        ("[MAIN],", '[Experiment("a", IMAGES, CASES, SOLVERS)],', ": table1 reads main, which"),
    ],
)
def test_a_mistake_gets_one_line_that_names_its_file(folder, old, new, message):
    main(["new-paper", "own"])
    file = folder / "experiments.py"
    file.write_text(file.read_text().replace(old, new))
    catalogue = Catalogue(merge_config({}, None))
    assert "dg3pd" in catalogue.slow_methods  # so other targets are not held up
    with pytest.raises(ib.InpaintbenchError, match=rf"^papers/own/experiments\.py{message}[^\n]*$"):
        Views(catalogue).figure(SimpleNamespace(paper="own", prefix="", figure="fig01"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("item;image;case;method;published\na;b;c;d;30", "its first line must be"),
        ("item,image,case,method,metric,published\na,b,c,d,psnr,30,5", "row 2 has too many cells"),
        ("item,image,case,method,metric,published\na,b,c,d,psnr,30 dB", "row 2 has '30 dB'"),
    ],
)
def test_so_does_one_in_the_published_values(tmp_path, text, message):
    (tmp_path / "published.csv").write_text(text)
    with pytest.raises(ib.InpaintbenchError, match=rf"published\.csv: {message}"):
        read_published(tmp_path / "published.csv")
