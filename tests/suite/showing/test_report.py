"""The report in headless Chromium, with a preview's pictures and the reference's verdicts."""

import html
import json
import re
import shutil
import subprocess
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pytest
from browsers import chromium_command
from doctests import run_examples
from reports import PAPERS, REFERENCE, written

import inpaintbench as ib
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.claims import OUTCOMES
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS
from inpaintbench.suite.showing.tables import Table, as_html

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("preview")]
HEIGHT = 700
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


def visited(folder, width, tmp_path):
    """For each page, what visit.js saw."""
    command = chromium_command(tmp_path / "profile", "dump-dom", "virtual-time-budget=60000")
    copy, frames = shutil.copytree(folder, tmp_path / "visited"), []
    for page in copy.glob("*.html"):
        text = page.read_text("utf-8").replace("</body>", f"<script>{VISIT}</script></body>")
        page.write_text(text, "utf-8")
        frames.append(
            f'<iframe src="{page.name}" name="{page.stem}" width="{width}" height="{HEIGHT}" '
            'style="position: absolute; top: 0"></iframe>'
        )
    (copy / "frames.html").write_text(COLLECT + "".join(frames))
    command.append((copy / "frames.html").as_uri())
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
    assert re.match(r"P?SNR -?\d+\.\d\d dB, SSIM (\(range 1\) )?0\.\d{4}$", viewer["scores"])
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


def test_the_first_page_is_short_and_opens_with_a_table_of_the_papers(seen):
    assert 500 < seen["index"]["words"] <= 1300
    assert seen["index"]["glance"]["rows"] == len(PAPERS)
    assert seen["index"]["glance"]["bottom"] < HEIGHT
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
        doi = study and study.summary["doi"]
        away = {f"https://doi.org/{doi}"} if doi else set()
        assert away <= links
        for file, _, anchor in (link.partition("#") for link in links - away):
            assert (report / unquote(file or name)).is_file()
            assert not anchor or f'id="{anchor.partition("&")[0]}"' in pages[file or name]
        for output in study.paper.outputs if study else ():
            if output.startswith("fig"):
                assert f"pictures/{study.key}/{output}.pdf" in links
            else:
                assert all(f'download="{study.key}_{output}.{x}"' in text for x in ("csv", "tex"))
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


def test_a_papers_caveat_stands_by_its_tallies_figures_and_tables(report):
    caveat = html.escape(PAPERS["thai2018"].summary["caveat"]).partition("&")[0]
    assert (report / "index.html").read_text("utf-8").count(caveat) == 2
    page = (report / "thai2018.html").read_text("utf-8")
    assert page.count(caveat) == 1 + len(PAPERS["thai2018"].paper.outputs)
