"""Batches hold each run once, and an output needs the runs that it declares and no others."""

from itertools import product
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from inpaintbench.study import Experiment, Output, Paper, Solver
from inpaintbench.suite.describing.study import Study, built_in_papers
from inpaintbench.suite.planning.batches import Batches

CASES = {name: {"kind": "text"} for name in "abc"}
SOLVERS = [Solver("fia"), Solver("fbia", runs_per_job=2)]
MAIN = Experiment("main", ["cat", "camera"], CASES, SOLVERS, more_draws={"cat": 5})


def declared(batches, part):
    return [
        (part.name, image, solver.name, case, draw)
        for image, solver, case in product(part.images, part.solvers, part.cases)
        for draw in range(1, batches.draws(part, image) + 1)
    ]


def solved(study, batches, part):
    whole = study.experiment(part.name)
    for batch, solver in batches.of_runs(part):
        assert batches.named(part.name, batch.name) == batch
        own = whole.only(images=batch.images, solvers=[solver.name])
        problems = batch.problems_of(solver.name)
        runs = [run for run in declared(batches, own) if not problems or run[3:] in problems]
        assert len(runs) <= (solver.runs_per_job or len(runs))
        yield from runs


def check(study):
    batches = Batches(study, usual_draws=3, is_preview=False)
    parts = [part for output in study.paper.outputs.values() for part in output.experiments]
    for part in (*study.paper.experiments, *parts):
        assert sorted(solved(study, batches, part)) == sorted(declared(batches, part))


def some(names):
    return st.lists(st.sampled_from(list(names)), min_size=1, unique=True)


PARTS = st.builds(
    MAIN.only,
    images=some(MAIN.images),
    cases=some(CASES),
    solvers=some(["fia", "fbia"]),
    draws=st.sampled_from([None, 1, 2]),
)


@given(st.lists(PARTS, max_size=4))
def test_for_any_outputs(parts):
    paper = Paper("", [MAIN], {f"fig{n}": Output(part) for n, part in enumerate(parts)})
    check(Study("own", Path("nowhere"), describe=lambda _: paper))


@pytest.mark.parametrize("study", built_in_papers().values(), ids=lambda study: study.key)
def test_for_the_papers(study):
    check(study)
