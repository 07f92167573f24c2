"""Every check holds on results that agree with its paper, and fails on spoilt ones."""

import re
from collections import defaultdict
from dataclasses import replace

import pytest
import stories
from stories import Story

from inpaintbench.files.plugins import module_in
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.claims import Claim
from inpaintbench.suite.judging.rankings import ALL, MOST, Outcome
from inpaintbench.suite.judging.verdicts import read_published

SPOILT = {
    "li2012": lambda story: [
        story.swapped("framelet_sb", "fia"),
        story.swapped("framelet_sb", "fbia"),
        story.swapped("fia", "fbia"),
        story.damaged("fia"),
        story.damaged("fbia|framelet_sb"),
    ],
    "li2016": lambda story: [
        story.swapped("idtdi_bm3d", "ictdi_gradient"),
        story.swapped("idtdi_bm3d", "admm_bm3d"),
        story.swapped("idtdi_bm3d", "idtdi_bm3d-tau2"),
        story.swapped("idtdi_bm3d-tau10", "idtdi_bm3d-tau2"),
        story.swapped("idtdi_bm3d-tau8", "idtdi_bm3d-tau1").swapped(
            "idtdi_bm3d-tau5", "idtdi_bm3d-tau2"
        ),
        story.swapped("cubic_lowpass", "back_projection"),
        story.swapped("adm", "back_projection"),
        story.swapped("adm", "ictdi_framelet"),
        story.damaged("idtdi_bm3d", after=400),
        story.damaged("idtdi_bm3d|nltv|ictdi_framelet|ictdi_gradient"),
        story.damaged(".*"),
    ],
    "he2014": lambda story: [
        *(story.swapped("sb", other) for other in ("isd_sb", "jlisd_sb", "iisd_sb")),
        story.swapped("mdal", "jlisd_sb").swapped("sb", "isd_sb"),
        story.damaged("mdal", parts=""),
        story.damaged("(isd|jlisd)_sb.*", parts="stage[34]"),
        story.damaged(".*(rho|eta)(3|6|30)", parts="stage[1-5]"),
        story.damaged(".*(mu|beta).*1", "", ".*noise_5").damaged(".*(mu|beta).*[^1]", "", ".*10"),
        story.on_images_of_noise(),
        story.damaged(".*"),
    ],
    "cai2010": lambda story: [
        story.swapped("framelet_dequantize", "half_bit"),
        story.swapped("framelet_dequantize", "tv_dequantize"),
    ],
    "thai2018": lambda story: [
        story.swapped("tvl2", "tvl2-smooth"),
        story.changed(lambda image, case, solver, run: replace(run, image=stories.at(35))),
        story.damaged("dg3pd"),
        story.damaged("dg3pd", parts="round_20"),
        story.damaged("tvl2|bm3d_random_fill"),
    ],
}
# A paper needs no story, but one that has none lacks these tests of its claims.
PAPERS = {key: study for key, study in built_in_papers().items() if key in SPOILT}


def story_of(key):
    clean = stories.DISC if key in ("he2014", "cai2010") else stories.DRAWING
    return Story(getattr(stories, key), PAPERS[key].terms, clean)


def claims_of(key, results):
    return module_in(PAPERS[key].folder, "claims").claims(results)


def checks_of(key, results, words=""):
    """Each check that can be made, with the statement of its claim."""
    claims = [claim for claim in claims_of(key, results) if re.search(words, claim.words)]
    assert claims
    return [(c.statement, x.measured) for c in claims for x in c.checks if not x.reason]


def not_holding(checks):
    return [(statement, x.evidence) for statement, x in checks if x.holds != Outcome.HOLDS]


@pytest.mark.parametrize("key", PAPERS)
def test_every_check_can_hold_and_can_fail(key):
    story = story_of(key)
    checks = checks_of(key, story)
    assert not_holding(checks) == []
    versions = zip(checks, *(checks_of(key, each) for each in SPOILT[key](story)), strict=True)
    unshaken = [
        check for check, *spoilt in versions if all(x.holds != Outcome.FAILS for _, x in spoilt)
    ]
    assert unshaken == []


@pytest.mark.parametrize("key", PAPERS)
@pytest.mark.parametrize("output", ["the damaged input", "a constant image"])
def test_no_check_holds_if_every_method_gives(key, output):
    story = story_of(key)
    spoilt = story.flat() if output == "a constant image" else story.damaged(".*")
    holding = {name for name, x in checks_of(key, spoilt) if x.holds == Outcome.HOLDS}
    # This one is about the clean images.
    assert holding <= {"The sorted coefficients and groups decay fast"}


def printed(key):
    rows = read_published(PAPERS[key].file("published.csv"))
    return {(x.image, x.case, x.method, x.metric): float(value) for x, value in rows}


def test_the_printed_numbers_of_li2012_pass():
    values = printed("li2012")

    def as_printed(image, case, solver, run):
        psnr, seconds = (values.get((image, case, solver, x)) for x in ("psnr", "seconds"))
        return replace(run, psnr=psnr, iterations=seconds) if psnr else run

    words = "almost all|CPU-time"
    story = story_of("li2012").changed(as_printed)
    assert not_holding(checks_of("li2012", story, words)) == []
    for rival in ("fia", "fbia"):
        swapped = checks_of("li2012", story.swapped("framelet_sb", rival), "almost all")
        assert not_holding(swapped)


def test_the_printed_numbers_of_he2014_pass():
    values = printed("he2014")
    # Our copy is damaged in this cell, which repeats its neighbour; see notes.yaml.
    around = [values["cameraman_he2014", f"missing_{x}_noise_5", "mdal", "ssim"] for x in (30, 50)]
    values["cameraman_he2014", "missing_40_noise_5", "mdal", "ssim"] = sum(around) / 2

    def as_printed(image, case, solver, run):
        snr, ssim = (values.get((image, case, solver, x)) for x in ("snr", "ssim"))
        # Raised alike, since a story has one score for SNR and PSNR.
        return replace(run, psnr=snr + 30, ssim=20 * ssim) if snr else run

    words = "overall better|much better|further improve|upper bound|sometimes|reflected by"
    assert not_holding(checks_of("he2014", story_of("he2014").changed(as_printed), words)) == []


def test_the_printed_numbers_of_cai2010_pass():
    values = printed("cai2010")

    def as_printed(image, case, solver, run):
        """A sweep has the one printed point of its transform throughout."""
        return replace(run, psnr=values.get((image, case.split("_")[0], solver, "psnr"), 26.4))

    words = "steadily|significant|noticeably|consistent"
    assert not_holding(checks_of("cai2010", story_of("cai2010").changed(as_printed), words)) == []


def test_the_printed_gains_of_li2016_pass():
    values = printed("li2016")

    def as_printed(image, case, solver, run):
        of_w = 30 + values["slope+cameraman+barbara256", case, "ictdi_framelet", "gain"]
        gain = values[image, case, "idtdi_bm3d", "gain"]
        scores = {"adm": 30, "ictdi_gradient": 30, "ictdi_framelet": of_w, "nltv": of_w}
        return replace(run, psnr=(scores | {"idtdi_bm3d": of_w + gain}).get(solver, run.psnr))

    words = "second best|highest PSNR values|slightly better"
    assert not_holding(checks_of("li2016", story_of("li2016").changed(as_printed), words)) == []


@pytest.mark.parametrize(("fall", "reading"), [(3, "strict"), (10, "strict"), (10, "adopted")])
def test_a_parabola_is_not_linear(fall, reading):
    def curved(image, case, solver, run):
        noise = stories.numbers(case)[1] if "noise" in case else 5
        return replace(run, psnr=40 - fall * (noise / 10) ** 2)

    story = story_of("he2014").changed(curved)
    others = (x for x in PAPERS["he2014"].alternatives if (x.point, x.name) == ("linear", reading))
    story.terms = {**story.terms, **next((x.terms for x in others), {})}
    checks = checks_of("he2014", story, "is linear")
    assert {x.holds for _, x in checks} == {Outcome.FAILS}


@pytest.mark.parametrize("key", PAPERS)
def test_every_claim_and_check_is_listed_once_and_gives_a_sentence(key):
    claims = claims_of(key, story_of(key))
    assert len({claim.statement for claim in claims}) == len(claims)
    assert any(claim.main for claim in claims)
    for claim in claims:
        places = {(claim.place_of(x), *x.images, x.case, *x.methods) for x in claim.checks}
        assert len(places) == len(claim.checks) > 0, claim.statement
        for evidence in (x.measured.evidence for x in claim.checks if not x.reason):
            assert re.fullmatch(r"[A-Z].+(needed|must).*\.", evidence), evidence


@pytest.mark.parametrize("key", PAPERS)
def test_one_measurement_decides_one_claim(key):
    claims_by_measurement = defaultdict(set)
    for claim in claims_of(key, story_of(key)):
        for x in (check for check in claim.checks if not check.reason):
            found = x.measured.evidence.partition(";")[0]
            claims_by_measurement[*x.images, x.case, *x.methods, found].add(claim.statement)
    assert [claims for claims in claims_by_measurement.values() if len(claims) > 1] == []


@pytest.mark.parametrize(("factor", "outcome"), [(3.5, "HOLDS"), (4.8, "TIE"), (5.2, "FAILS")])
def test_a_count_outside_the_stated_range_does_not_hold(factor, outcome):
    def slower(image, case, solver, run):
        return replace(run, iterations=50 * factor) if solver == "isd_sb" else run

    checks = checks_of("he2014", story_of("he2014").changed(slower), "times longer")
    assert [x.holds for _, x in checks] == [Outcome[outcome], Outcome.HOLDS]


@pytest.mark.parametrize("key", PAPERS)
def test_a_cause_types_no_result_and_a_caption_says_how_many_draws_it_shows(key):
    study = PAPERS[key]
    for each in study.summary["causes"]:
        assert not re.search(r"\d\.\d|\d ?(dB|%|s\b)", f"{each['cause']} {each['detail']}")
    assert any("extracted" in each["cause"] for each in study.summary["causes"])
    for name, output in study.paper.outputs.items():
        is_random = any(
            part.solvers and case["kind"] != "gaussian_noise"
            for part in output.experiments
            for case in part.cases.values()
        )
        if name.startswith("fig") and is_random:
            assert re.search("one draw|one run|means over", study.captions[name]), name


@pytest.mark.parametrize(
    ("checks", "unqualified", "with_all", "with_most"),
    [
        ("holds holds", "holds", "holds", "holds"),
        ("holds holds tie", "tie", "tie", "holds"),
        ("holds holds fails", "mixed", "fails", "holds"),
        ("holds tie fails", "mixed", "fails", "tie"),
        ("tie fails", "fails", "fails", "fails"),
    ],
)
def test_a_sentence_has_one_outcome(checks, unqualified, with_all, with_most):
    claims = (Claim(section="4", words="", statement="", share=x) for x in (None, ALL, MOST))
    outcomes = [claim.outcome([*checks.split(), "not comparable"]) for claim in claims]
    assert outcomes == [unqualified, with_all, with_most]
