import csv
import io
from dataclasses import replace
from itertools import product

import pytest
from project import ROOT

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.cells import Cell, with_best
from inpaintbench.suite.describing.study import built_in_papers
from inpaintbench.suite.judging.claims import Check, Claim
from inpaintbench.suite.judging.rankings import Measured
from inpaintbench.suite.judging.tuning import choose, pooled
from inpaintbench.suite.judging.verdicts import Judge, Place, compare, read_published
from inpaintbench.suite.planning.searches import Searches
from inpaintbench.suite.showing.latex import as_latex
from inpaintbench.suite.showing.summary import claims_in_words, tallies, values_in_words
from inpaintbench.suite.showing.tables import Table, as_csv, as_markdown

CELL = Place("table1", "house", "case", "fia", "psnr")
CHECK = Check(["house", "boat"], "case", ["fia"], Measured(False, "It is second."))
CLAIM = Claim(section="4", words="wins", statement="FIA wins", checks=[CHECK])


@pytest.mark.parametrize(
    ("metric", "published", "lowest", "highest"),
    [
        ("psnr", 31.66, 31.16, 32.16),
        ("snr", 10, 9.5, 10.5),
        ("gain", 0.3, -0.2, 0.8),
        ("ssim", 0.55, 0.53, 0.57),
        ("iterations", 100, 75, 125),
        ("ratio", 2, 1.5, 2.5),
    ],
)
def test_tolerances(metric, published, lowest, highest):
    values = lowest - 1e-3, lowest, highest, highest + 1e-3
    verdicts = [compare(metric, published, value) for value in values]
    assert verdicts == ["lower", "matches", "matches", "higher"]


def test_a_row_has_the_mean_the_deviation_and_a_note_if_it_differs():
    row = Judge("p").value(CELL, "30.00", [28, 29, 30])
    assert [row[key] for key in ("reproduced", "spread", "verdict")] == ["29.00", "1.00", "lower"]
    assert row["note"] == "The cause is not known."


def test_a_note_applies_only_to_its_verdict():
    judge = Judge("p", [{"where": {"method": ["fia"], "verdict": "lower"}, "note": "Why."}])
    assert judge.value(CELL, "30", [20])["note"] == "Why."
    assert judge.value(CELL, "30", [30])["note"] == ""


def test_a_note_cannot_award_a_match():
    with pytest.raises(AssertionError, match="may not award"):
        Judge("p", [{"where": {}, "verdict": "matches", "note": ""}]).value(CELL, "30", [20])


@pytest.mark.parametrize(
    "judge", [Judge("p", stand_ins={"house": "A stand-in."}), Judge("p", is_preview=True)]
)
def test_stand_ins_and_previews_are_never_compared(judge):
    assert judge.value(CELL, "30", [30])["verdict"] == "not comparable"
    assert judge.check(CLAIM, CHECK)["verdict"] == judge.claim(CLAIM)["outcome"] == "not comparable"


def test_a_stand_in_spoils_no_other_image():
    judge = Judge("p", stand_ins={"man": "A stand-in."})
    assert judge.value(CELL, "30", [30])["verdict"] == "matches"
    assert judge.check(CLAIM, CHECK)["verdict"] == "fails"


def test_a_time_is_shown_and_not_compared():
    row = Judge("p").value(replace(CELL, metric="seconds"), "30", [30])
    assert (row["reproduced"], row["verdict"]) == ("30.000", "not comparable")


def test_a_claim_without_its_measure_says_how_it_came_out():
    judge = Judge(
        "p", [{"where": {"published": "FIA*"}, "verdict": "not comparable", "note": "No."}]
    )
    assert judge.claim(CLAIM)["note"] == "No. On what was run, it fails."


@pytest.mark.parametrize("folder", built_in_papers().values(), ids=lambda folder: folder.key)
def test_each_printed_value_has_one_row(folder):
    cells = [replace(cell, item="") for cell, _ in read_published(folder.file("published.csv"))]
    assert len(set(cells)) == len(cells)


def test_a_value_that_settled_a_point_is_calibrated():
    judge = Judge("p", calibrated={"house case fia psnr": "schedule"})
    assert judge.value(CELL, "30", [30])["verdict"] == "calibrated"
    assert judge.value(replace(CELL, image="boat"), "30", [30])["verdict"] == "matches"


def test_every_tally_counts_sentences_and_shows_the_values_that_were_not_compared():
    verdicts = ("lower", "matches", "not comparable", "not comparable")
    rows = [{"paper": "p", "metric": "psnr", "verdict": x} for x in verdicts]
    rows += [{"paper": "p", "metric": "claim", "verdict": "holds"} for _ in range(5)]
    main = {"claim": "", "outcome": "holds", "depends_on": "start"}
    other = {"claim": "", "outcome": "mixed", "depends_on": ""}
    claims = [main | {"paper": "p"}, other | {"paper": "p"}]
    assert claims_in_words(claims) == "Of 2 claims, 1 holds and 1 is mixed."
    assert (
        values_in_words(rows) == "1 of 2 printed values match. Besides these, 2 cannot be compared."
    )
    assert values_in_words(rows[2:]) == "None of its 2 values can be compared."
    assert [" ".join(table.rows[0]) for table in tallies(rows, claims)] == [
        "p 1 0 1 0 2",
        "p 1 0 1 0 0 1",
    ]


def test_ties_are_all_best_and_the_unranked_never():
    cells = with_best([1.004, 0.5, 1.001, 2, float("nan")], 2, max, [True, True, True, False, True])
    assert cells == ["1.00", "0.50", "1.00", "2.00", ""]
    assert [getattr(cell, "bold", False) for cell in cells] == [True, False, True, False, False]


def test_text_stays_text():
    table = Table(
        "50% & more", [("", "Method"), ("A_b", "dB")], [[["=a|*b* $\\", Cell("-1.5", bold=True)]]]
    )
    assert list(csv.reader(io.StringIO(as_csv(table))))[1] == ["'=a|*b* $\\", "-1.5"]
    assert r"| =a\|\*b\* \$\\ | **-1.5** |" in as_markdown(table)
    assert r"=a\textbar{}{*}b{*} \$\textbackslash{} & \textbf{$-$1.5} \\" in as_latex(table)
    assert r"\caption{50\% \& more}" in as_latex(table)


def trial(gamma, psnr, iterations=10, stand_in=""):
    names = {"image": "i", "case": "c", "solver": "s", "parameters": f'{{"gamma": {gamma}}}'}
    return names | {"psnr": str(psnr), "iterations": str(iterations), "stand_in": stand_in}


def test_tuning_picks_the_best_psnr_and_then_the_shortest_run():
    trials = [trial(1, 9.5), trial(2, 30, 20), trial(3, 29.995), trial(4, 29, 1)]
    assert choose(trials, {}) == {("i", "c", "s"): {"gamma": 3}}


def test_tuning_on_several_draws_goes_by_their_mean():
    trials = [trial(1, 31), trial(1, 25), trial(2, 30), trial(2, 29)]
    assert choose(pooled(trials, "psnr", for_each_image=True), {}) == {
        ("i", "c", "s"): {"gamma": 2}
    }


def test_tuning_on_a_stand_in_keeps_the_winner_of_the_real_image():
    earlier = {("i", "c", "s"): {"gamma": 7}}
    assert choose([trial(1, 30, stand_in="cat")], earlier) == earlier


@pytest.mark.parametrize("folder", built_in_papers().values(), ids=lambda folder: folder.key)
def test_the_committed_winners_lie_on_the_stated_grids(folder):
    searches = Searches(folder)
    assert searches.committed.keys() == searches.digests.keys()
    for each in searches.own:
        for image, case, solver in product(each.images, each.cases, each.solvers):
            winner = searches.committed[searches.key(each, image, case, solver.name)]
            assert all(winner[name] in values for name, values in solver.grid.items())


def test_a_method_that_declines_every_point_keeps_its_defaults_and_one_declined_point_loses():
    declined = trial(1, "") | {"declined": "yes", "iterations": ""}
    assert choose(pooled([declined], "psnr"), {}) == {("*", "c", "s"): {}}
    assert choose(pooled([declined, trial(2, 9)], "psnr"), {}) == {("*", "c", "s"): {"gamma": 2}}


def test_a_claims_note_has_each_sentence_once():
    notes = [
        {"where": {"image": x}, "note": f"On {x} it is ours. We do not know why."} for x in "ab"
    ]
    checks = [replace(CHECK, images=[image]) for image in "ab"]
    claim = Claim(section="4", words="", statement="A beats B", checks=checks)
    note = Judge("p", notes).claim(claim)["note"]
    assert note == "On a it is ours. We do not know why. On b it is ours."
    checks[0] = replace(checks[0], measured=Measured(True, "It is first."))
    note = Judge("p", stand_ins={"a": "A is drawn.", "b": "B is drawn."}).claim(claim)["note"]
    assert note == "A is drawn. B is drawn. On what was run, it is mixed."


def test_each_ratio_of_printed_times_is_a_row_of_the_reference():
    rows = read_rows([ROOT / "results/reference/scorecard.csv"])
    own = [x for x in rows if (x["paper"], x["item"], x["metric"]) == ("li2012", "table1", "ratio")]
    assert len(own) == 30
    assert "not comparable" not in {row["verdict"] for row in own}
    assert own[0]["published"] == f"{68.67 / 14.90:.2f}"
