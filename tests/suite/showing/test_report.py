"""The report of a preview, copied elsewhere and opened in headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess
import zipfile

import pytest

from inpaintbench.suite.planning.studies import find_papers
from inpaintbench.suite.showing.tables import Table, as_html

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("preview")]
BROWSER = next(filter(shutil.which, ("chromium", "chromium-browser", "google-chrome")), None)

# The page is in a frame because a headless window cannot be as narrow as a phone.
FRAME = """<iframe src="index.html" width="WIDTH" height="800" style="border: 0"></iframe>
<pre></pre>
<script>
onmessage = ({ data }) => { document.querySelector("pre").textContent = JSON.stringify(data); };
</script>"""
VISIT = """<script>
addEventListener("load", async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const set = (element, value, event) => {
    element.value = value;
    element.dispatchEvent(new Event(event));
  };
  const loads = (src) => new Promise((done) =>
    Object.assign(new Image(), { onload: () => done(true), onerror: () => done(false), src }));
  const shown = () => all("#li2012-scorecard tbody tr").filter((row) => row.offsetHeight).length;
  const picture = (side) => byId(side + "-picture").getAttribute("src");
  const seen = { top: document.querySelector(".bar").getBoundingClientRect().top, rows: shown() };
  seen.overflow = document.documentElement.scrollWidth - document.documentElement.clientWidth;
  document.querySelector("#li2012-scorecard tbody .verdict").dataset.verdict = "matches";
  document.querySelector("a[href='#li2012-scorecard']").click();
  seen.filtered = shown();
  set(byId("position"), 25, "input");
  seen.clip = getComputedStyle(byId("left-picture")).clipPath;
  const sources = all("figure img").map((image) => image.src);
  seen.figures = all(".figures img").length;
  seen.sentences = all(".sentence").length;
  seen.findings = all("#findings tbody tr").length;
  seen.points = all("#readings tbody").length;
  for (const { value } of byId("scene").options) {
    set(byId("scene"), value, "change");
    sources.push(picture("left"), picture("right"));
  }
  seen.restored = picture("right");
  set(byId("right"), "Clean", "change");
  seen.clean = picture("right");
  seen.broken = (await Promise.all(sources.map(loads))).filter((ok) => !ok).length;
  parent.postMessage(seen, "*");
});
</script>"""


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
@pytest.mark.parametrize("width", [1280, 375])
def test_it_works_from_a_copied_folder(previewed, tmp_path, width):
    copy = shutil.copytree(previewed.path / "results/preview/report", tmp_path / "a copy")
    page = (copy / "index.html").read_text("utf-8")
    assert not re.search(r"""(src|href)=["']?(https?:|/|\.\.)|url\(|@import""", page)
    (copy / "index.html").write_text(page.replace("</body>", VISIT), "utf-8")
    (copy / "frame.html").write_text(FRAME.replace("WIDTH", str(width)))
    switches = ["headless", "dump-dom", "virtual-time-budget=60000", "no-first-run"]
    switches += [f"user-data-dir={tmp_path / 'profile'}", "host-resolver-rules=MAP * ~NOTFOUND"]
    switches += [f"disable-{x}" for x in ("gpu", "background-networking", "component-update")]
    switches += ["no-sandbox"] if os.geteuid() == 0 else []  # it has none for root
    command = [BROWSER, *(f"--{switch}" for switch in switches), (copy / "frame.html").as_uri()]
    dumped = subprocess.run(command, capture_output=True, text=True, timeout=120, check=True).stdout
    seen = json.loads(html.unescape(re.search("<pre>(.*)</pre>", dumped)[1]))

    outputs = [name for study in find_papers().values() for name in study.paper.outputs]
    assert seen["figures"] == sum(name.startswith("fig") for name in outputs)
    assert (seen["broken"], seen["overflow"]) == (0, 0)
    assert seen["sentences"] == len(find_papers())
    assert seen["findings"] == len(previewed.rows("results/preview/findings.csv"))
    assert seen["points"] == sum(len(study.points) for study in find_papers().values())
    assert seen["top"] < 800
    assert seen["rows"] == len(previewed.rows("results/preview/li2012/scorecard.csv"))
    assert seen["filtered"] == seen["rows"] - 1
    assert "75%" in seen["clip"]
    assert seen["clean"] != seen["restored"]


def test_snakemakes_own_report_has_the_captions(previewed, tmp_path):
    figure = "paper_figures/preview/li2012/fig03.png"
    previewed.snakemake(figure, "--report", tmp_path / "provenance.zip")
    with zipfile.ZipFile(tmp_path / "provenance.zip") as archive:
        page = archive.read("provenance/report.html").decode()
        assert any(name.endswith("fig03.png") for name in archive.namelist())
    assert " ".join(find_papers()["li2012"].captions["fig03"].split()[:4]) in page


def test_users_text_stays_text():
    text = "<script>&"
    fragment = as_html(Table(text, [(text, text)], [[[text]]]))
    assert "<script>" not in fragment
    assert fragment.count("&lt;script&gt;&amp;") == 4
