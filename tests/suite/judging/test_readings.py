"""Open points: what their other answers rerun, and how the outcomes reach the scorecard."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
import yaml
from project import ROOT

import inpaintbench as ib
from inpaintbench.degradations import degrade
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.paper_readings import check_outcomes, side_by_side
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.experiments import Experiment, Paper, Solver
from inpaintbench.suite.describing.readings import SOURCES, points_of
from inpaintbench.suite.describing.study import Study, built_in_papers
from inpaintbench.suite.judging.claims import Check, Claim
from inpaintbench.suite.judging.fits import calibrated_values, fits_of, in_words, read_fits
from inpaintbench.suite.judging.outcomes import check_of, read_outcomes
from inpaintbench.suite.judging.rankings import Measured, Outcome
from inpaintbench.suite.judging.verdicts import Judge, Place
from inpaintbench.suite.planning.searches import Searches

PAPERS = built_in_papers()
CASES = {"half": {"kind": "random_pixels", "share": 0.5}, "text": {"kind": "text"}}
SOLVERS = [Solver("fia", grid={"hold": (1, 2)}, parts_on=["boat"]), Solver("fbia", {"mu": 1})]
PAPER = Paper("", [Experiment("main", ["boat", "house"], CASES, SOLVERS)], {})
CLAIM = Claim(section="4", words="much better", statement="A beats B", item="fig01")
CHECK = Check(["boat"], "half", ["fia"], Measured(True, "+1"))


@pytest.fixture
def point(tmp_path):
    def read(others, source="ours"):
        text = f"p: {{question: Q, adopted: A, source: {source}, others: {others}}}"
        (tmp_path / "readings.yaml").write_text(text)
        return points_of(yaml.safe_load(text), PAPER)[0]

    return read


@pytest.fixture
def searches(tmp_path):
    return Searches(Study("p", tmp_path, describe=lambda _: PAPER))


def searched(searches, experiment):
    return [each.solvers[0] for each in searches.own if each.name == experiment.name]


def rerun(point, change):
    (other,) = point(f"{{x: {{answer: X, changes: [{{experiments: [main], {change}}}]}}}}").others
    return other.experiments[0]


def test_another_parameter_reruns_only_its_solver(point):
    experiment = rerun(point, "solvers: [fb*], cases: [text], parameters: {gamma: 2}")
    assert [(s.name, s.parameters) for s in experiment.solvers] == [("fbia", {"mu": 1, "gamma": 2})]
    assert (experiment.name, list(experiment.cases)) == ("main__p_x", ["text"])


def test_another_image_takes_the_first_ones_place_and_winners(point, searches):
    experiment = rerun(point, "swap: {boat: man}")
    assert (experiment.images, experiment.solvers[0].parts_on) == (["man"], ["man"])
    assert searches.key(experiment, "man", "half", "fia") == ("boat", "half", "fia")
    assert not searched(searches, experiment)


def test_a_retuned_solver_has_winners_of_its_own(point, searches):
    experiment = rerun(point, "degradation: {noise: 5}, retune: [fia]")
    assert experiment.cases["half"] == CASES["half"] | {"noise": 5}
    assert searches.key(experiment, "boat", "half", "fia") == ("boat", "half@p_x", "fia")
    assert [solver.name for solver in searched(searches, experiment)] == ["fia"]


def test_a_reading_may_tune_what_the_adopted_one_fixes(point, searches):
    experiment = rerun(point, "grid: {mu: [1, 2]}, retune: [fbia]")
    (tuned,), follower = searched(searches, experiment), experiment.solvers[0]
    assert (tuned.name, tuned.parameters, tuned.grid) == ("fbia", {}, {"mu": [1, 2]})
    assert (follower.grid, follower.tuned_as) == ({}, "fbia")


@pytest.mark.parametrize(
    ("others", "source", "message"),
    [
        ("{}", "ours", "needs its other answers"),
        ("{}", "guess", "unknown source"),
        ("{x: {answer: X}}", "ours", "alters nothing"),
        ("{x: {answer: X, terms: {much: 1}}}", "ours", "sets a term"),
        ("{x: {answer: X, changes: [{experiments: [mian]}]}}", "ours", "did you mean 'main'"),
        ("{x: {answer: X, changes: [{experiments: [main], solvers: [sb]}]}}", "ours", "misses"),
    ],
)
def test_a_faulty_point_is_refused(point, others, source, message):
    with pytest.raises(ib.InpaintbenchError, match=message):
        point(others, source)


@pytest.mark.parametrize("key", PAPERS)
def test_every_other_reading_can_be_run(key, picture):
    registry = Registry()
    for experiment in (each for other in PAPERS[key].alternatives for each in other.experiments):
        assert set(experiment.retuned) <= {
            solver for _, _, solver in Searches(PAPERS[key]).committed
        }
        for solver in experiment.solvers:
            registry.load(solver.method).bind(solver.parameters)
        degradation = next(iter(experiment.cases.values()))
        assert degrade(np.tile(picture, (2, 1)), degradation, image="", draw=1).shape == (96, 64)


def check(outcome, evidence="+1", image="boat"):
    return replace(CHECK, images=[image], measured=Measured(outcome, evidence))


def row(*arguments, **keywords):
    return Judge("p").check(CLAIM, check(*arguments, **keywords))


@pytest.mark.parametrize(("adopted", "other"), list(product(Outcome, Outcome)))
def test_a_check_depends_on_a_reading_that_changes_its_outcome_either_way(adopted, other):
    kept = list(check_outcomes([row(adopted)], {("mu", "low"): [row(other, "+2")]}, {}))
    judged = Judge("p", outcomes={check_of(kept[0]): kept}).check(CLAIM, check(adopted))
    assert judged["verdict"] == (adopted.name.lower() if adopted == other else "depends")
    assert judged["outcome"] == adopted.name.lower()
    if judged["verdict"] in ("fails", "depends"):
        assert judged["note"].startswith('Section 4 says "much better". It ')
        assert "mu=low" in judged["note"]


def test_a_claim_depends_only_on_the_points_that_change_the_whole_sentence():
    images = ("boat", "house", "man")

    def rows(*outcomes):
        return [row(x, image=image) for x, image in zip(outcomes, images, strict=True)]

    judged = {("mu", "low"): rows(True, True, True), ("start", "zero"): rows(False, True, False)}
    outcomes = {}
    for kept in check_outcomes(rows(True, True, False), judged, {}):
        outcomes.setdefault(check_of(kept), []).append(kept)
    checks = [check(image != "man", image=image) for image in images]
    claim = Judge("p", outcomes=outcomes).claim(replace(CLAIM, checks=checks))
    assert [claim[column] for column in ("outcome", "depends_on", "otherwise", "checks")] == [
        *("mixed", "mu"),
        *("It holds under mu=low.", "2 hold and 1 fails"),
    ]


def fits(point, fitting, source="ours", other="answer: X"):
    """In `fitting`, each reading has a letter for each printed value: y if it matches."""
    judge = Judge("p")
    rows = {
        name: [
            judge.value(Place("t", f"i{n}", "c", "m", "psnr"), "30", [30 + k / 10 + 9 * (x == "n")])
            for n, x in enumerate(letters)
        ]
        for k, (name, letters) in enumerate(zip(("adopted", "x"), fitting.split(), strict=True))
    }
    others = f"{{x: {{{other}, changes: [{{experiments: [main]}}]}}}}"
    return {(x["point"], x["reading"]): x for x in fits_of(point(others, source), rows)}


@pytest.mark.parametrize(
    ("fitting", "ruled_out_by"),
    [
        ("yyy nnn", ["", ""]),
        ("yyyy nnnn", ["", "adopted"]),
        ("nnnny yyyyy", ["x", ""]),
        ("yyyyyyn nnnnnny", ["", ""]),
        ("yyyyyyyn nnnnnnny", ["", "adopted"]),
    ],
)
def test_one_rule_says_which_reading_fits_clearly_fewer_values(point, fitting, ruled_out_by):
    assert [row["ruled_out_by"] for row in fits(point, fitting).values()] == ruled_out_by


@pytest.mark.parametrize(("source", "ruled_out_by"), [("ours", "source"), ("cited", "")])
def test_a_contradicted_reading_stands_only_if_a_source_supports_it(point, source, ruled_out_by):
    found = fits(point, "y y", other=f"answer: X, contradicted: No so., source: {source}")
    assert found["p", "x"]["ruled_out_by"] == ruled_out_by


def test_the_values_that_made_us_adopt_a_reading_are_calibrated(point):
    assert calibrated_values(fits(point, "yyyyyn nnnnyn", source="text")) == {}
    found = fits(point, "yyyyyn nnnnyn", source="printed")
    assert calibrated_values(found) == {f"i{n} c m psnr": "p" for n in range(4)}
    assert in_words(found["p", "x"]) == (
        "It fits 1 of 6 printed values. 4 fit only the adopted reading, and none only this one."
    )


@pytest.mark.parametrize(
    ("adopted", "other", "is_calibrated"),
    [
        ("ours", "code", True),
        ("cited", "text", True),
        ("text", "text", True),
        ("code", "text", False),
        ("ours", "ours", False),
    ],
)
def test_values_that_decide_against_the_first_source_are_calibrated(
    point, adopted, other, is_calibrated
):
    def with_source(others, source):
        return point(others.replace("answer: X", f"answer: X, source: {other}"), source)

    found = calibrated_values(fits(with_source, "yyyyyn nnnnyn", source=adopted))
    assert len(found) == (4 if is_calibrated else 0)


@pytest.mark.parametrize("key", PAPERS)
def test_each_adopted_reading_is_that_of_the_first_source_that_is_not_ruled_out(key):
    found, order = read_fits(PAPERS[key].file("fits.csv")), list(SOURCES)
    for point in PAPERS[key].points:
        for other in (x for x in point.others if order.index(x.source) < order.index(point.source)):
            is_excused = point.source == "printed" and other.source == "ours"
            assert is_excused or found[point.name, other.name]["ruled_out_by"], other.name


@pytest.mark.parametrize("key", PAPERS)
def test_the_committed_evidence_rules_out_no_adopted_reading_and_backs_each_calibration(key):
    found = read_fits(PAPERS[key].file("fits.csv"))
    for point in (point for point in PAPERS[key].points if point.others):
        assert found[point.name, "adopted"]["ruled_out_by"] == ""
        if point.source == "printed":
            others = [found[point.name, other.name] for other in point.others]
            assert any(fit["calibrated"] for fit in others)
            assert int(found[point.name, "adopted"]["fitting"]) >= max(
                int(x["fitting"]) for x in others
            )


def test_a_reading_that_moves_nothing_is_not_listed(point):
    adopted = [row(True), row(True) | {"case": "text"}]
    judged = {("p", "x"): [row(False, "-1"), adopted[1]]}
    others = "{x: {answer: X, changes: [{experiments: [main]}]}}"
    rows = side_by_side(point(others), adopted, judged)
    assert [(r["reading"], r["verdict"]) for r in rows] == [("adopted", "holds"), ("x", "fails")]
    assert [r["case"] for r in check_outcomes(adopted, judged, {})] == ["half"]


def test_a_run_on_stand_ins_keeps_the_outcomes_of_the_real_images():
    earlier = list(check_outcomes([row(True)], {("mu", "low"): [row(False, "-1")]}, {}))
    spoilt = Judge("p", stand_ins={"boat": "A stand-in."}).check(CLAIM, CHECK)
    kept = check_outcomes([spoilt], {("mu", "low"): [spoilt]}, {check_of(earlier[0]): earlier})
    assert list(kept) == earlier != []


@pytest.mark.parametrize("key", PAPERS)
def test_the_committed_outcomes_name_standing_readings_and_checks_of_the_reference(key):
    outcomes = read_outcomes(PAPERS[key].file("outcomes.csv"))
    readings = {(other.point, other.name) for other in PAPERS[key].alternatives}
    readings -= {
        x for x, fit in read_fits(PAPERS[key].file("fits.csv")).items() if fit["ruled_out_by"]
    }
    assert {(x["point"], x["reading"]) for others in outcomes.values() for x in others} <= readings
    rows = read_rows([ROOT / "results/reference/scorecard.csv"])
    verdicts = {check_of(row): row["verdict"] for row in rows if row["paper"] == key}
    assert outcomes
    for claim, others in outcomes.items():
        turns = any(other["verdict"] != other["adopted"] for other in others)
        assert verdicts[claim] == ("depends" if turns else others[0]["adopted"])
