"""The report in headless Chromium, with a preview's pictures and the reference's verdicts."""

import html
import json
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pytest
from doctests import run_examples
from project import ROOT

import inpaintbench as ib
from inpaintbench.files.rows import read_rows, write_rows
from inpaintbench.jobs import report_page
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.claims import OUTCOMES
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.settings import merge_config
from inpaintbench.suite.planning.views import Views
from inpaintbench.suite.showing.tables import Table, as_html

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("preview")]
BROWSER = next(filter(shutil.which, ("chromium", "chromium-browser", "google-chrome")), None)
PAPERS, REFERENCE, HEIGHT = built_in_papers(), ROOT / "results/reference", 700
OWN = {
    **{"cai2010": "Framelet", "he2014": "JLISD-SB", "li2012": "Algorithm 1"},
    **{"li2016": "IDTDI-BM3D", "thai2018": "DG3PD"},
}
VISIT = Path(__file__).with_name("visit.js").read_text("utf-8")
# The pages are in frames because a headless window cannot be as narrow as a phone.
COLLECT = """<pre></pre><script>
const seen = {};
onmessage = ({ data }) => {
  document.querySelector("pre").textContent = JSON.stringify(Object.assign(seen, data));
};
</script>"""


def written(previewed, root):
    shutil.copytree(REFERENCE, root / "results", ignore=shutil.ignore_patterns(*PAPERS))
    (root / "results/agreement.md").write_text("It agrees.")
    (root / "paper_figures").symlink_to(previewed.path / "paper_figures/preview")
    for key in PAPERS:
        shutil.copytree(
            previewed.path / f"results/preview/{key}/scenes", root / f"results/{key}/scenes"
        )
        for name in ("scorecard.csv", "claims.csv", "findings.csv"):
            rows = [row for row in read_rows([REFERENCE / name]) if row["paper"] == key]
            write_rows(root / "results" / key / name, rows)
    views = Views(Catalogue(merge_config({}, None)))
    sections = [views.section(key, str(study.file("fits.csv"))) for key, study in PAPERS.items()]
    words = ["--root", str(root), "--output", str(root / "results/report/index.html")]
    return lambda: report_page.main([*words, "--settings", *sections])


@pytest.fixture(scope="module")
def report(previewed, tmp_path_factory):
    """Moved away from the results that it was made of."""
    root = tmp_path_factory.mktemp("report")
    written(previewed, root)()
    return (root / "results/report").rename(tmp_path_factory.mktemp("moved") / "a copy")


def visited(folder, width, tmp_path):
    """For each page, what visit.js saw."""
    if not BROWSER:
        pytest.skip("Chromium is not installed")
    copy, frames = shutil.copytree(folder, tmp_path / "visited"), []
    for page in copy.glob("*.html"):
        text = page.read_text("utf-8").replace("</body>", f"<script>{VISIT}</script></body>")
        page.write_text(text, "utf-8")
        frames.append(
            f'<iframe src="{page.name}" name="{page.stem}" width="{width}" height="{HEIGHT}" '
            'style="position: absolute; top: 0"></iframe>'
        )
    (copy / "frames.html").write_text(COLLECT + "".join(frames))
    switches = ["headless", "dump-dom", "virtual-time-budget=60000", "no-first-run"]
    switches += [f"user-data-dir={tmp_path / 'profile'}", "host-resolver-rules=MAP * ~NOTFOUND"]
    switches += [f"disable-{x}" for x in ("gpu", "background-networking", "component-update")]
    switches += ["no-sandbox"] if os.geteuid() == 0 else []  # it has none for root
    command = [BROWSER, *(f"--{switch}" for switch in switches), (copy / "frames.html").as_uri()]
    dumped = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    seen = json.loads(html.unescape(re.search("<pre>(.*)</pre>", dumped)[1]))
    assert len(seen) == len(frames)
    for page in seen.values():
        assert (page["errors"], page["overflow"], page["broken"]) == ([], 0, 0)
    return seen


@pytest.fixture(scope="module", params=[1280, 375])
def seen(request, report, tmp_path_factory):
    return visited(report, request.param, tmp_path_factory.mktemp("browser"))


def check_viewer(viewer):
    first, second, own = viewer["first"], viewer["second"], viewer["first"]["labels"][1]
    assert first["labels"] == ["Degraded", own, "Clean"]
    assert re.match(r"PSNR \d+\.\d\d dB, SSIM 0\.\d{4}$", viewer["scores"])
    assert first["fits"]
    assert second["labels"] == [own, "Clean"]
    assert not set(first["files"]) & set(second["files"][:1])
    (zoomed,), (panned,) = (
        {tuple(x) for x in viewer[key]["boxes"]} for key in ("zoomed", "panned")
    )
    assert zoomed[2] > 3 * second["boxes"][0][2]
    assert viewer["slip"] < 1
    assert panned == pytest.approx((zoomed[0] + 10, zoomed[1] + 5, zoomed[2]), abs=1)
    assert viewer["error"] == [f"Error of {own}", "difference"]
    assert "25%" in viewer["clip"]
    assert viewer["reopened"] == viewer["left"] != viewer["closed"] is None


def test_the_first_page_is_short_and_soon_shows_a_picture(seen):
    assert 500 < seen["index"]["words"] <= 1200
    assert seen["index"]["firstPicture"] < HEIGHT * 0.6
    assert seen["index"]["bars"] == 2 * len(PAPERS)


@pytest.mark.parametrize("key", PAPERS)
def test_a_papers_page_has_all_its_outputs_claims_and_readings(seen, key):
    claims, findings = (
        [row for row in read_rows([REFERENCE / name]) if row["paper"] == key]
        for name in ("claims.csv", "findings.csv")
    )
    page, outputs = seen[key], PAPERS[key].paper.outputs
    assert sorted(page["outputs"]) == sorted(outputs)
    assert len(page["claims"]) == len(claims)
    for claim in claims:
        outcome, beside = page["claims"][claim["claim"]]
        assert outcome == claim["outcome"]
        assert set(claim["item"].split("+")) & outputs.keys() <= set(beside)
    assert (page["findings"], page["points"]) == (len(findings), len(PAPERS[key].points))
    assert key not in OWN or page["viewer"]["first"]["labels"][1] == OWN[key]
    check_viewer(page["viewer"])


def test_every_kind_of_verdict_is_shown_in_a_colour(seen):
    colours = {name: x for page in seen.values() for name, x in page["colours"].items()}
    assert colours.keys() == {*VALUE_VERDICTS, "calibrated", *OUTCOMES}
    for together in (VALUE_VERDICTS, OUTCOMES):
        assert len({colours[name] for name in together} - {""}) == len(together)


def test_tables_sort_by_number_and_go_back_and_filter(seen):
    before, up, down, back = seen["li2012"]["sorted"]
    assert up == sorted(before, key=float) != sorted(before)
    assert down == sorted(before, key=float, reverse=True)
    assert back == before
    rows = read_rows([REFERENCE / "scorecard.csv"])
    higher = sum((row["paper"], row["verdict"]) == ("li2012", "higher") for row in rows)
    assert seen["li2012"]["filtered"] == higher > 0


def test_a_benchmark_has_the_same_viewer_tables_and_foot(solved_study, tmp_path):
    page = visited(solved_study.path / "results/mine/report", 375, tmp_path)["index"]
    check_viewer(page["viewer"])
    before, up, *_ = page["sorted"]
    assert sorted(before) == sorted(up)
    assert re.match(
        rf"Written on 2\S+ by inpaintbench {ib.__version__}\. .+ numpy \d", page["foot"]
    )


def test_every_link_leads_somewhere_and_only_a_doi_leaves_the_folder(report):
    pages = {page.name: page.read_text("utf-8") for page in report.glob("*.html")}
    for name, text in pages.items():
        assert not re.search(r"url\(|@import", text)
        links = set(re.findall(r' (?:href|src)="(?!data:)(.+?)"', text))
        study = PAPERS.get(name.removesuffix(".html"))
        away = {f"https://doi.org/{study.summary['doi']}"} if study else set()
        assert away <= links
        for file, _, anchor in (link.partition("#") for link in links - away):
            assert (report / unquote(file or name)).is_file()
            assert not anchor or f'id="{anchor.partition("&")[0]}"' in pages[file or name]
        for output in study.paper.outputs if study else ():
            endings = ("pdf",) if output.startswith("fig") else ("csv", "tex")
            assert {f"pictures/{study.key}/{output}.{x}" for x in endings} <= links
    assert '<a href="#reading-nltv_weights-demo">nltv_weights=demo</a>' in pages["li2016.html"]


def test_scenes_of_an_earlier_release_only_cost_their_viewer(previewed, tmp_path):
    write = written(previewed, tmp_path)
    scenes = tmp_path / "results/li2012/scenes"
    (scenes / "viewer.json").unlink()
    (scenes / "index.json").write_text('[{"title": "", "layers": []}]')
    write()
    page = (tmp_path / "results/report/li2012.html").read_text("utf-8")
    assert 'href="pictures/li2012/fig03.png"' in page
    assert 'href="#viewer' not in page


def test_the_docs_example_of_stored_results_runs(previewed, tmp_path, monkeypatch):
    (tmp_path / "results").symlink_to(previewed.path / "results/preview")
    monkeypatch.chdir(tmp_path)
    run_examples(ib.load_results)


def test_snakemakes_own_report_has_the_captions(previewed, tmp_path):
    figure = "paper_figures/preview/li2012/fig03.png"
    previewed.snakemake(figure, "--report", tmp_path / "provenance.zip")
    with zipfile.ZipFile(tmp_path / "provenance.zip") as archive:
        page = archive.read("provenance/report.html").decode()
        assert any(name.endswith("fig03.png") for name in archive.namelist())
    assert " ".join(built_in_papers()["li2012"].captions["fig03"].split()[:4]) in page


def test_users_text_stays_text():
    text = "<script>&"
    fragment = as_html(Table(text, [(text, text)], [[[text]]]))
    assert "<script>" not in fragment
    assert fragment.count("&lt;script&gt;&amp;") == 4
