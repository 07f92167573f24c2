"""A reader uses the report by mouse and by keyboard, in Chromium and in Firefox."""

import pytest
from browsers import Chromium, Firefox, eventually
from reports import REFERENCE

from inpaintbench.files.rows import read_rows

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("preview")]
FIGURES = "figure[id] > a[href^='#viewer']"
IS_OPEN, MENU_IS_OPEN = (f"document.querySelector('#{x}').open" for x in ("viewer", "methods"))


@pytest.fixture(scope="module")
def chromium(tmp_path_factory):
    yield (browser := Chromium(tmp_path_factory.mktemp("chromium")))
    browser.close()


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    yield (browser := Firefox(tmp_path_factory.mktemp("firefox")))
    browser.close()


@pytest.fixture(params=["chromium", "firefox"])
def browser(request):
    return request.getfixturevalue(request.param)


@pytest.fixture
def phone(chromium):
    chromium.resize(390)
    yield chromium
    chromium.resize(1280)


def each(browser, selector, what="x.textContent.trim()"):
    return browser.read(f'[...document.querySelectorAll("{selector}")].map((x) => {what})')


def boxes(browser, selector):
    return each(browser, selector, "x.getBoundingClientRect().toJSON()")


def open_viewer(browser, report, paper="li2016", figure="fig05"):
    browser.open((report / f"{paper}.html").as_uri())
    browser.click(f"#{figure} > a")
    browser.until(IS_OPEN)


def test_one_press_of_back_leaves_the_page_after_three_figures(browser, report):
    browser.open((report / "index.html").as_uri())
    browser.click("nav a[href='li2016.html']")
    browser.until("document.title.startsWith('li2016') && document.readyState === 'complete'")
    for place in range(3):
        browser.click(FIGURES, place)
        browser.until(f"{IS_OPEN} && location.hash.includes('show=')")
        browser.press("Escape")
        browser.until(f"!{IS_OPEN} && !location.hash")
    browser.read("history.back()")
    browser.until("location.pathname.endsWith('index.html')")


def test_leaving_a_viewer_that_was_opened_by_its_address_stays_on_the_page(browser, report):
    browser.open((report / "li2016.html").as_uri() + "#viewer")
    browser.click("#close")
    browser.until(f"!{IS_OPEN} && location.href.endsWith('li2016.html')")


def test_escape_and_a_loss_of_focus_close_only_the_menu(browser, report):
    open_viewer(browser, report)
    browser.click("#methods summary")
    browser.click("#choices label", 2)
    assert browser.read(MENU_IS_OPEN)
    browser.press("Escape")
    assert browser.read(f"{IS_OPEN} && !{MENU_IS_OPEN}")
    browser.click("#methods summary")
    browser.click("#choices input", -1)
    browser.press("Tab")
    assert browser.read(f"{IS_OPEN} && !{MENU_IS_OPEN}")


def test_the_boxes_the_pictures_and_the_wipe_agree(browser, report):
    def ticked():
        labels = each(browser, "#choices label:has(:checked)")
        return sorted(label.partition(":")[0] for label in labels)

    open_viewer(browser, report)
    browser.click("#methods summary")
    for _ in range(3):
        browser.click("#choices :checked")
    assert ticked() == each(browser, ".panel b") == []
    browser.click("#choices input[value='adm']")
    assert ticked() == each(browser, ".panel b") == ["ADM"]
    browser.click("#wiped")
    assert each(browser, ".panel b") == ["Degraded", "ADM"]

    open_viewer(browser, report)
    browser.click("#methods summary")
    browser.click("#choices input[value='adm']")
    browser.click("#wiped")
    assert each(browser, ".panel b") == ["IDTDI-BM3D", "ADM"]
    browser.click("#side")
    assert ticked() == sorted(each(browser, ".panel b"))


def test_the_keys_zoom_and_pan_right_after_opening(browser, report):
    open_viewer(browser, report)
    title, fitted = each(browser, "#title"), boxes(browser, ".stage")[0]
    browser.press("+")
    zoomed = boxes(browser, ".stage")[0]
    browser.press("ArrowRight")
    assert zoomed["width"] == pytest.approx(2 * fitted["width"], abs=1)
    assert boxes(browser, ".stage")[0]["left"] == pytest.approx(zoomed["left"] - 40, abs=1)
    assert each(browser, "#title") == title
    assert "arrow keys" in each(browser, "#hint")[0]


def test_a_count_leads_to_the_list_of_its_claims(browser, report):
    claims = read_rows([REFERENCE / "claims.csv"])
    mixed = [x["claim"] for x in claims if (x["paper"], x["outcome"]) == ("li2016", "mixed")]
    for place in ("#glance", ".bar", ".tallies p"):
        browser.open((report / "index.html").as_uri())
        browser.click(f"{place} a[href='li2016.html#claims&verdict=mixed']")
        browser.until("document.querySelector('#claims .filter')?.value === 'mixed'")
        assert each(browser, "#claims tbody tr:not([hidden]) a") == mixed
        assert 0 <= boxes(browser, "#claims .filter")[0]["top"] < 300


def test_a_link_to_a_reading_shows_its_question(browser, report):
    browser.open((report / "li2016.html").as_uri())
    browser.click("#causes + div a[href='#reading-adm-tuned']")
    browser.until("location.hash === '#reading-adm-tuned'")
    bar, question = "nav", ".point:has(:target) h3"
    eventually(lambda: boxes(browser, bar)[0]["bottom"] <= boxes(browser, question)[0]["top"] < 300)


def test_a_table_shows_the_printed_values_beside_ours(chromium, report):
    chromium.open((report / "he2014.html").as_uri())
    row = "#table1 tbody:first-of-type tr:nth-child(3) td"
    assert "(" not in "".join(each(chromium, row, "x.innerText")[2:])
    chromium.click("#table1 .show-printed")
    cells = each(chromium, row, "x.innerText")
    assert [cells[n].partition(" ")[2] for n in (2, 7, 12)] == ["(16.790)", "(0.5533)", ""]


def test_the_viewer_names_the_papers_own_measures_and_the_draw(chromium, report):
    open_viewer(chromium, report, "he2014", "fig09")
    scores = each(chromium, ".panel figcaption span")[1]
    assert scores.startswith("SNR ") and "SSIM (range 1)" in scores
    assert "first random draw" in each(chromium, "#title")[0]


def test_latex_is_saved_under_its_papers_name(chromium, report, previewed, tmp_path):
    chromium.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(tmp_path))
    chromium.open((report / "he2014.html").as_uri())
    chromium.click("#table1 a[download$='.tex']")
    eventually((tmp_path / "he2014_table1.tex").exists)
    made = previewed.path / "paper_figures/preview/he2014/table1.tex"
    assert (tmp_path / "he2014_table1.tex").read_bytes() == made.read_bytes()
    assert chromium.read("location.href").endswith("he2014.html")


def test_the_winners_come_first_when_sorted_by_behind(chromium, study):
    study.configure(methods=["telea", "mine", "navier_stokes"])
    study.snakemake("mine")
    chromium.open((study.path / "results/mine/report/index.html").as_uri())
    place = each(chromium, "#table1 thead tr:last-child th").index("Behind")
    chromium.click("#table1 thead tr:last-child button", place)
    gaps = each(chromium, f"#table1 td:nth-child({place + 1})[data-order]")
    assert each(chromium, f"#table1 td:nth-child({place + 1})")[0] == gaps[0] == ""
    sizes = [abs(float(gap or 0)) for gap in gaps]
    assert sizes == sorted(sizes) and sizes[-1] > 0


def test_on_a_phone_a_wide_table_keeps_its_labels_in_view(phone, report):
    phone.open((report / "he2014.html").as_uri())
    assert each(phone, "#table1 .more", "x.hidden") == [False]
    phone.read("document.querySelector('#table1 .wide').scrollLeft = 500")
    label = "#table1 tbody:first-of-type tr:nth-child(3) td:first-child"
    assert boxes(phone, label)[0]["left"] == boxes(phone, "#table1 .wide")[0]["left"]
    assert "Cameraman" in each(phone, label, "getComputedStyle(x, '::after').content")[0]


def test_on_a_phone_two_settings_of_one_method_can_be_read_in_the_wipe(phone, report):
    open_viewer(phone, report, figure="fig11")
    assert len(each(phone, ".panel")) == 6
    phone.click("#wiped")
    left, right = each(phone, ".panel b")
    assert left != right and left.startswith("IDTDI-BM3D (") and right.startswith("IDTDI-BM3D (")
    is_cut = "x.scrollWidth > x.clientWidth || x.scrollHeight > x.clientHeight"
    assert not any(each(phone, ".panel figcaption, .panel figcaption *, #title, nav", is_cut))


def test_the_table_of_the_papers_fits_a_desktop(chromium, report):
    chromium.open((report / "index.html").as_uri())
    assert each(chromium, ".more", "x.hidden") == [True]
