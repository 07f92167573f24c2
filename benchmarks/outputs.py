"""Time each figure and table of the papers from nothing, beside the solving that it shows."""

from collections.abc import Iterator

import inpaintbench as ib
from benchmarks.timed_copy import COPY, fresh_copy, make
from benchmarks.timing import side_by_side, unit_call
from inpaintbench.suite.describing.study import built_in_papers

# An output may cost this many times its solving, and this many units more.
FACTOR, ALLOWANCE = 1.5, 15


def comparisons() -> Iterator[str]:
    call, ratios = unit_call(), {}
    for key, study in built_in_papers().items():
        (unit,) = side_by_side((call, 1), rounds=3)
        for name, output in study.paper.outputs.items():
            fresh_copy()
            target = f"paper_figures/{key}/{name}.{'png' if name.startswith('fig') else 'csv'}"
            cost, solving = make(target).seconds / unit, 0.0
            for part in (each for each in output.experiments if each.solvers):
                rows = ib.load_results(COPY / "results" / key).scores
                shown = rows.experiment.eq(part.name) & rows.image.isin(part.images)
                shown &= rows.case.isin(part.cases) & rows.solver.isin(x.name for x in part.solvers)
                solving += rows.seconds[shown].sum() / unit
            ratios[f"{key} {name}"] = ratio = cost / (FACTOR * solving + ALLOWANCE)
            yield f"{key} {name}: {cost:.1f} units for {solving:.1f} of solving; ratio {ratio:.2f}"
    worst = max(ratios, key=ratios.__getitem__)
    allowed = f"{FACTOR} times the solving plus {ALLOWANCE} units"
    yield f"The worst ratio to {allowed}: {ratios[worst]:.2f} ({worst})"
