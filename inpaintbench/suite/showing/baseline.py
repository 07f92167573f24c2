"""Compare each method with a baseline, and tabulate the paired differences."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby, product
from typing import Any

from inpaintbench.averages import Difference, tested_differences
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.means import testing_in_words
from inpaintbench.suite.showing.tables import Table


@dataclass(frozen=True)
class Compared:
    """Hold a solver's score less the baseline's, with the numbers of `pictures` and of `rivals`."""

    set: str
    case: str
    metric: Mapping[str, Any]
    solver: str
    difference: Difference
    pictures: int
    rivals: int


def comparisons(results: Results, baseline: str) -> Iterator[Compared]:
    """Compare each other solver with the baseline, in each set, case and metric."""
    for (name, own), case, metric in product(
        results.by_set.items(), results.cases, results.metrics
    ):
        if own.usable(case):
            samples = own.by_picture([case], metric["name"])
            tests, count = tested_differences(samples, baseline), len(samples[baseline])
            for x in (solver for solver in results.solvers if solver != baseline):
                yield Compared(name, case, metric, x, tests.get(x, Difference()), count, len(tests))


def baseline_table(results: Results, baseline: str) -> Table:
    """Lay out each solver's difference from the `baseline`, with its interval and its p-values."""
    found, has_sets = list(comparisons(results, baseline)), any(results.by_set)
    decimals = {metric["name"]: results.decimals(metric) for metric in results.metrics}

    def row(each: Compared) -> list[str]:
        labels = [each.case, each.metric["label"], results.label(each.solver)]
        gap = each.difference.texts(decimals[each.metric["name"]])
        p = map(_p_value, (each.difference.p, each.difference.p_holm))
        return [*([each.set] if has_sets else []), *labels, *gap, *p]

    sizes = sorted(((x.pictures, x.rivals), x.set) for x in found if x.rivals)
    test, lacks = testing_in_words({name: size for size, name in reversed(sizes)})
    opening = (
        f"Each method's score less that of {results.label(baseline)}, paired by picture, with a "
        "95% bootstrap interval."
    )
    labels = [*(["Set"] if has_sets else []), "Degradation", "Metric", "Method"]
    return Table(
        " ".join([opening, *([f"The p-values are from {test}."] if test else []), *lacks]),
        [*labels, "Difference", "95% interval", "p", "p (Holm)"],
        [list(map(row, run)) for _, run in groupby(found, lambda x: (x.set, x.case))],
        labels=len(labels),
    )


def _p_value(p: float) -> str:
    return "" if math.isnan(p) else f"{p:.4f}" if p >= 0.0001 else f"{p:.0e}"
