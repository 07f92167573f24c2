"""Build a benchmark's tables: three that each one has, and those that the config describes."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from inpaintbench.averages import Difference, deviation_of, differences, mean_of
from inpaintbench.study import (
    Cell,
    MeansTable,
    Results,
    Table,
    baseline_table,
    read_quoted,
    with_best,
)
from inpaintbench.wording import printed

# The fewest iterations are not the best, since one method's may cost far more than another's.
_COSTS = (("Iterations", "iterations", 0, None), ("Time (s)", "seconds", 3, min))


def __getattr__(name: str) -> Callable[[Results], Table]:
    if not name.startswith("table_"):
        raise AttributeError(name)
    return _described


def _described(results: Results) -> Table:
    entry = results.entry
    if entry["kind"] == "baseline":
        return baseline_table(results, entry["baseline"])
    quoted = read_quoted(entry["quoted"]) if "quoted" in entry else ()
    return MeansTable(quoted=quoted, **entry["options"])(results)


def table1(results: Results) -> Table:
    """Show each method on each degradation."""
    blocks, main, styles = [], results.metrics[0], _styles(results)
    for labels, own, case in _parts(results):
        images = own.usable(case)
        columns = [_with_spreads(own, case, *style) for style in styles]
        columns += [own.cells(images, case, own.solvers, *cost[1:]) for cost in _COSTS]
        columns += map(list, zip(*_behind(own, case, *styles[0]), strict=True))
        rows = zip(map(own.label, own.solvers), *columns, strict=True)
        blocks.append([[*labels, *row] for row in rows])
    count = len({image for case in results.cases for image in results.usable(case)})
    over, samples = (f"{count} pictures and their", "pictures") if count != 1 else ("the", "draws")
    over = "each set's pictures and their" if len(results.by_set) > 1 else over
    headings = [*_headings(results), "Method", *(metric["label"] for metric in results.metrics)]
    headings += [*(cost[0] for cost in _COSTS), "Behind", "95% interval"]
    return Table(
        f"Means over {over} draws, with the standard deviation over the {samples}; the best in "
        f"bold. Behind is the paired difference from the best in {main['label']}, with a bootstrap "
        f"interval over the {samples}.",
        headings,
        blocks,
    )


def table2(results: Results) -> Table:
    """Show the first metric, picture by picture."""
    style = _styles(results)[0]
    blocks = [
        [
            [*labels, own.title(image), *own.cells([image], case, own.solvers, *style)]
            for image in own.usable(case)
        ]
        for labels, own, case in _parts(results)
    ]
    headings = *_headings(results), "Image", *map(results.label, results.solvers)
    caption = f"{results.metrics[0]['label']}, means over draws, the best in bold."
    return Table(caption, headings, blocks)


def table3(results: Results) -> Table:
    """Show each metric by the missing share of the pixels, as papers on free-form masks do."""
    parts, styles, blocks = list(_parts(results)), _styles(results), []
    all_bins = [_binned(own, case) for _, own, case in parts]
    tenths = sorted({tenth for bins in all_bins for tenth in bins})
    for (labels, own, case), bins in zip(parts, all_bins, strict=True):
        masks = [{own.mask_name(x, case, n) for x, n in bins.get(tenth, ())} for tenth in tenths]
        rows = [[*labels, "Masks", "", *(str(len(each)) for each in masks)]]
        for metric, style in zip(results.metrics, styles, strict=True):
            columns = [_in_bin(own, case, bins.get(tenth, []), *style) for tenth in tenths]
            methods = map(own.label, own.solvers)
            rows += [[*labels, metric["label"], *x] for x in zip(methods, *columns, strict=True)]
        blocks += [rows] if bins else []
    shares = (f"{10 * tenth}-{10 * tenth + 10}%" for tenth in tenths)
    return Table(
        "Means over the pictures and draws, by the share of the pixels that is missing; the best "
        "in bold. A share on a boundary belongs to the lower bin.",
        [*_headings(results), "Metric", "Method", *shares],
        blocks,
    )


def _parts(results: Results) -> Iterator[tuple[list[str], Results, str]]:
    """Yield each case of each set, with the labels that its rows begin with."""
    for name, own in results.by_set.items():
        for case in filter(own.usable, results.cases):
            yield [name, case] if name else [case], own, case


def _headings(results: Results) -> list[str]:
    return ["Set", "Degradation"] if any(results.by_set) else ["Degradation"]


def _styles(results: Results) -> list[tuple[str, int, Any]]:
    """List each metric's column, its decimals, and what picks the best."""
    return [
        (x["name"], results.decimals(x), max if x["higher_is_better"] else min)
        for x in results.metrics
    ]


def _binned(results: Results, case: str) -> dict[int, list[tuple[str, int]]]:
    """List the pictures and draws in each tenth of the missing share."""
    bins = defaultdict(list)
    for image in results.usable(case):
        for draw in results.draws(image, case, results.solvers[0]):
            if (share := results.missing_share(image, case, draw)) is not None:
                bins[max(math.ceil(round(10 * share, 9)) - 1, 0)].append((image, draw))
    return bins


def _in_bin(
    results: Results, case: str, draws: list[tuple[str, int]], name: str, decimals: int, best: Any
) -> list[str]:
    images = set(results.ranked_on(case, name))
    means = [
        mean_of([results.by_draw(x, case, solver, name)[draw] for x, draw in draws if x in images])
        for solver in results.solvers
    ]
    return with_best(means, decimals, best, [not results.is_oracle(x) for x in results.solvers])


def _with_spreads(results: Results, case: str, name: str, decimals: int, best: Any) -> list[str]:
    samples, images = results.samples([case], name).values(), results.ranked_on(case, name)
    means = results.cells(images, case, results.solvers, name, decimals, best)
    return [
        Cell(mean, spread=printed(deviation_of(sample), decimals))
        for mean, sample in zip(means, samples, strict=True)
    ]


def _behind(results: Results, case: str, name: str, decimals: int, best: Any) -> list[list[Cell]]:
    ranked = {
        solver: sample
        for solver, sample in results.samples([case], name).items()
        if not (results.is_oracle(solver) or np.isnan(sample).any())
    }
    leader = best(ranked, key=lambda solver: ranked[solver].mean(), default="")
    gaps, rows = differences(ranked, leader), []
    for solver in results.solvers:
        gap = gaps.get(solver, Difference())
        # The leader's cells are blank, but are to be sorted first.
        size = 0 if solver == leader else abs(gap.mean)
        rows.append([Cell(text, order=size) for text in gap.texts(decimals)])
    return rows
