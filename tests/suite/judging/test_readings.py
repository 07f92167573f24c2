"""Open points: what their other answers rerun, and how the outcomes reach the scorecard."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from project import ROOT

import inpaintbench as ib
from inpaintbench.degradations import degrade
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.paper_readings import claim_outcomes, side_by_side
from inpaintbench.registry import Registry
from inpaintbench.suite.judging.outcomes import claim_of, read_outcomes
from inpaintbench.suite.judging.rankings import Check, Outcome
from inpaintbench.suite.judging.readings import read_points
from inpaintbench.suite.judging.verdicts import Judge, Sentence
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.studies import find_papers

PAPERS = find_papers()
CASES = {"half": {"kind": "random_pixels", "share": 0.5}, "text": {"kind": "text"}}
SOLVERS = [Solver("fia", grid={"hold": (1, 2)}, parts_on=["boat"]), Solver("fbia", {"mu": 1})]
PAPER = Paper("", [Experiment("main", ["boat", "house"], CASES, SOLVERS)], {})
CLAIM = Sentence("4", "much better", "A beats B").on(
    "fig01", ["boat"], "half", "fia", Check(True, "+1")
)


@pytest.fixture
def point(tmp_path):
    def read(others, source="ours"):
        path = tmp_path / "readings.yaml"
        path.write_text(f"p: {{question: Q, adopted: A, source: {source}, others: {others}}}")
        return read_points(path, PAPER)[0]

    return read


def rerun(point, change):
    (other,) = point(f"{{x: {{answer: X, changes: [{{experiments: [main], {change}}}]}}}}").others
    return other.experiments[0]


def test_another_parameter_reruns_only_its_solver(point):
    experiment = rerun(point, "solvers: [fb*], cases: [text], parameters: {gamma: 2}")
    assert [(s.name, s.parameters) for s in experiment.solvers] == [("fbia", {"mu": 1, "gamma": 2})]
    assert (experiment.name, list(experiment.cases)) == ("main__p_x", ["text"])


def test_another_image_takes_the_first_ones_place_and_winners(point):
    experiment = rerun(point, "swap: {boat: man}")
    assert (experiment.images, experiment.solvers[0].parts_on) == (["man"], ["man"])
    assert experiment.tuning_key("man", "half", "fia") == ("boat", "half", "fia")
    assert not experiment.searched


def test_a_retuned_solver_has_winners_of_its_own(point):
    experiment = rerun(point, "degradation: {noise: 5}, retune: [fia]")
    assert experiment.cases["half"] == CASES["half"] | {"noise": 5}
    assert experiment.tuning_key("boat", "half", "fia") == ("boat", "half@p_x", "fia")
    assert [solver.name for solver in experiment.searched] == ["fia"]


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
        assert set(experiment.retuned) <= {solver for _, _, solver in PAPERS[key].winners}
        for solver in experiment.solvers:
            registry.load(solver.method).bind(solver.parameters)
        degradation = next(iter(experiment.cases.values()))
        assert degrade(np.tile(picture, (2, 1)), degradation, image="", draw=1).shape == (96, 64)


def row(outcome, evidence="+1"):
    return Judge("p").claim(replace(CLAIM, holds=outcome, evidence=evidence))


@pytest.mark.parametrize(("adopted", "other"), list(product(Outcome, Outcome)))
def test_a_claim_depends_on_a_reading_that_changes_its_outcome_either_way(adopted, other):
    kept = list(claim_outcomes([row(adopted)], {("mu", "low"): [row(other, "+2")]}, {}))
    judged = Judge("p", outcomes={claim_of(kept[0]): kept}).claim(replace(CLAIM, holds=adopted))
    assert judged["verdict"] == (adopted.name.lower() if adopted == other else "depends")
    if judged["verdict"] in ("fails", "depends"):
        assert judged["note"].startswith('Section 4 says "much better". It ')
        assert "mu=low" in judged["note"]


def test_a_reading_that_moves_nothing_is_not_listed(point):
    adopted = [row(True), row(True) | {"case": "text"}]
    judged = {("p", "x"): [row(False, "-1"), adopted[1]]}
    others = "{x: {answer: X, changes: [{experiments: [main]}]}}"
    rows = side_by_side(point(others), adopted, judged)
    assert [(r["reading"], r["verdict"]) for r in rows] == [("adopted", "holds"), ("x", "fails")]
    assert [r["case"] for r in claim_outcomes(adopted, judged, {})] == ["half"]


def test_a_run_on_stand_ins_keeps_the_outcomes_of_the_real_images():
    earlier = list(claim_outcomes([row(True)], {("mu", "low"): [row(False, "-1")]}, {}))
    spoilt = Judge("p", stand_ins={"boat": "A stand-in."}).claim(CLAIM)
    kept = claim_outcomes([spoilt], {("mu", "low"): [spoilt]}, {claim_of(earlier[0]): earlier})
    assert list(kept) == earlier != []


@pytest.mark.parametrize("key", PAPERS)
def test_the_committed_outcomes_name_listed_readings_and_claims_of_the_reference(key):
    outcomes = read_outcomes(PAPERS[key].file("outcomes.csv"))
    readings = {(other.point, other.name) for other in PAPERS[key].alternatives}
    assert {(x["point"], x["reading"]) for others in outcomes.values() for x in others} <= readings
    rows = read_rows([ROOT / "results/reference/scorecard.csv"])
    verdicts = {claim_of(row): row["verdict"] for row in rows if row["paper"] == key}
    assert outcomes
    for claim, others in outcomes.items():
        turns = any(other["verdict"] != other["adopted"] for other in others)
        assert verdicts[claim] == ("depends" if turns else others[0]["adopted"])
