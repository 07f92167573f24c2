"""Every claim holds on results that agree with its paper, and fails on spoilt ones."""

import re

import pytest
import stories
from stories import Story

from inpaintbench.files.plugins import module_in
from inpaintbench.suite.judging.rankings import Outcome
from inpaintbench.suite.planning.studies import find_papers

PAPERS = find_papers()
SPOILT = {
    "li2012": lambda story: [
        story.swapped("framelet_sb", "fia"),
        story.swapped("framelet_sb", "fbia"),
        story.damaged("fia"),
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
        story.damaged("idtdi_bm3d", after=400),
        story.damaged("idtdi_bm3d|nltv|ictdi_framelet|ictdi_gradient"),
    ],
    "he2014": lambda story: [
        *(story.swapped("sb", other) for other in ("isd_sb", "jlisd_sb", "iisd_sb")),
        story.swapped("mdal", "jlisd_sb").swapped("sb", "isd_sb"),
        story.damaged("mdal", parts=""),
        story.damaged("(isd|jlisd)_sb.*", parts="stage[34]"),
        story.damaged(".*(rho|eta)(3|6|30)", parts="stage[1-5]"),
        story.damaged(".*(mu|beta).*1", "", ".*noise_5").damaged(".*(mu|beta).*[^1]", "", ".*10"),
        story.with_damaged_images(),
    ],
    "cai2010": lambda story: [
        story.swapped("framelet_dequantize", "half_bit"),
        story.swapped("framelet_dequantize", "tv_dequantize"),
    ],
    "thai2018": lambda story: [
        story.swapped("tvl2", "tvl2-smooth"),
        story.damaged("dg3pd"),
        story.damaged("dg3pd", parts="round_20"),
        story.damaged("tvl2|bm3d_random_fill"),
    ],
}


def story_of(key):
    clean = stories.DISC if key in ("he2014", "cai2010") else stories.DRAWING
    return Story(getattr(stories, key), PAPERS[key].terms, clean)


def claims_of(key, results):
    return [c for c in module_in(PAPERS[key].folder, "claims").claims(results) if not c.reason]


@pytest.mark.parametrize("key", PAPERS)
def test_every_claim_can_hold_and_can_fail(key):
    story = story_of(key)
    claims = claims_of(key, story)
    assert [(c.statement, c.evidence) for c in claims if c.holds != Outcome.HOLDS] == []
    versions = zip(claims, *(claims_of(key, each) for each in SPOILT[key](story)), strict=True)
    unshaken = [
        c.statement for c, *spoilt in versions if all(x.holds != Outcome.FAILS for x in spoilt)
    ]
    assert unshaken == []


@pytest.mark.parametrize("key", PAPERS)
def test_every_claim_names_its_sentence_and_is_listed_once(key):
    claims = claims_of(key, story_of(key))
    assert all(re.match(r"section[\dIV]|abstract", c.item) and '"' in c.source for c in claims)
    assert len({(c.item, *c.images, c.case, c.method, c.statement) for c in claims}) == len(claims)
    assert PAPERS[key].paper.main_claim in {c.statement for c in claims}
