"""The tables of a user's benchmark."""

import math
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from inpaintbench.averages import bootstrap_interval, mean_of
from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Cell,
    Results,
    Table,
    with_best,
)

Metric = Mapping[str, Any]
_COSTS = (("Iterations", "iterations", 0), ("Time (s)", "seconds", 3))


def table1(results: Results) -> Table:
    """Each method on each degradation."""
    blocks, main = [], results.metrics[0]
    cases = list(filter(results.usable, results.cases))
    for case in cases:
        images = results.usable(case)
        columns = [_with_spreads(results, case, metric) for metric in results.metrics]
        columns += [results.cells(images, case, results.solvers, *x[1:], min) for x in _COSTS]
        columns += map(list, zip(*_behind(results, case, main), strict=True))
        rows = zip(map(results.label, results.solvers), *columns, strict=True)
        blocks.append([[case, *row] for row in rows])
    count = len({image for case in cases for image in results.usable(case)})
    over, samples = (f"{count} pictures and their", "pictures") if count != 1 else ("the", "draws")
    headings = ["Degradation", "Method", *(metric["label"] for metric in results.metrics)]
    headings += [*(cost[0] for cost in _COSTS), "Behind", "95% interval"]
    return Table(
        f"Means over {over} draws, with the standard deviation over the {samples}; the best in "
        f"bold. Behind is the paired difference from the best in {main['label']}, with a bootstrap "
        f"interval over the {samples}.",
        headings,
        blocks,
    )


def table2(results: Results) -> Table:
    """The first metric, picture by picture."""
    metric = results.metrics[0]
    blocks = []
    for case in filter(results.usable, results.cases):
        style = _style(results, metric)
        blocks.append(
            [
                [case, results.title(i), *results.cells([i], case, results.solvers, *style)]
                for i in results.usable(case)
            ]
        )
    headings = "Degradation", "Image", *map(results.label, results.solvers)
    caption = f"{metric['label']}, means over draws, the best in bold."
    return Table(caption, headings, blocks)


def table3(results: Results) -> Table:
    """Each metric by the missing share of the pixels, as papers on free-form masks print it."""
    bins = {case: _binned(results, case) for case in filter(results.usable, results.cases)}
    tenths, blocks = sorted({tenth for own in bins.values() for tenth in own}), []
    for case, own in bins.items():
        masks = [{results.mask_name(x, case, n) for x, n in own.get(tenth, ())} for tenth in tenths]
        rows = [[case, "Masks", "", *(str(len(each)) for each in masks)]]
        for metric in results.metrics:
            columns = [_in_bin(results, case, metric, own.get(tenth, [])) for tenth in tenths]
            labels = map(results.label, results.solvers)
            rows += [[case, metric["label"], *row] for row in zip(labels, *columns, strict=True)]
        blocks += [rows] if own else []
    headings = ["Degradation", "Metric", "Method", *(f"{10 * x}-{10 * x + 10}%" for x in tenths)]
    return Table(
        "Means over the pictures and draws, by the share of the pixels that is missing; the best "
        "in bold. A share on a boundary belongs to the lower bin.",
        headings,
        blocks,
    )


def _binned(results: Results, case: str) -> dict[int, list[tuple[str, int]]]:
    """The pictures and draws in each tenth of the missing share."""
    bins = defaultdict(list)
    for image in results.usable(case):
        for draw in results.draws(image, case, results.solvers[0]):
            if (share := results.missing_share(image, case, draw)) is not None:
                bins[max(math.ceil(round(10 * share, 9)) - 1, 0)].append((image, draw))
    return bins


def _in_bin(results: Results, case: str, metric: Metric, draws: list[tuple[str, int]]) -> list[str]:
    name, decimals, best = _style(results, metric)
    images = set(results.ranked_on(case, name))
    means = [
        mean_of([results.by_draw(x, case, solver, name)[draw] for x, draw in draws if x in images])
        for solver in results.solvers
    ]
    return with_best(means, decimals, best, [not results.is_oracle(x) for x in results.solvers])


@cache
def _samples(results: Results, case: str, name: str) -> Array:
    """For each solver, its mean on each picture. Of a single picture, its score on each draw."""
    images = results.ranked_on(case, name)
    if len(results.usable(case)) == 1:
        return np.array([results.scores(images[0], case, x, name) for x in results.solvers])
    means = [[results.mean(image, case, x, name) for image in images] for x in results.solvers]
    return np.array([own or [math.nan] for own in means])


def _style(results: Results, metric: Metric) -> tuple[str, int, Any]:
    """The column, its decimals, and what picks the best."""
    decimals = metric["decimals"]
    if decimals is None:
        cases = filter(results.usable, results.cases)
        means = (
            abs(x) for case in cases for x in _samples(results, case, metric["name"]).mean(axis=1)
        )
        least = min((mean for mean in means if 0 < mean < math.inf), default=1)
        decimals = max(2 - math.floor(math.log10(least)), 0)
    return metric["name"], decimals, max if metric["higher_is_better"] else min


def _with_spreads(results: Results, case: str, metric: Metric) -> list[str]:
    samples = _samples(results, case, metric["name"])
    name, decimals, best = _style(results, metric)
    means = results.cells(
        results.ranked_on(case, name), case, results.solvers, name, decimals, best
    )
    return [
        Cell(mean, spread=f"{own.std(ddof=1):.{decimals}f}" if _is_spread(own) else "")
        for mean, own in zip(means, samples, strict=True)
    ]


def _behind(results: Results, case: str, metric: Metric) -> list[tuple[str, str]]:
    samples = _samples(results, case, metric["name"])
    _, decimals, best = _style(results, metric)
    ranked = {
        solver: own
        for solver, own in zip(results.solvers, samples, strict=True)
        if not (results.is_oracle(solver) or np.isnan(own).any())
    }
    leader = best(ranked, key=lambda solver: ranked[solver].mean(), default=None)
    cells = dict.fromkeys(results.solvers, ("", ""))
    for solver in ranked.keys() - {leader}:
        if np.isfinite([ranked[solver], ranked[leader]]).all():
            gaps, number = ranked[solver] - ranked[leader], f"{{:+.{decimals}f}}".format
            ends = ", ".join(map(number, bootstrap_interval(gaps)))
            cells[solver] = number(gaps.mean()), f"[{ends}]" if _is_spread(gaps) else ""
    return list(cells.values())


def _is_spread(values: Array) -> bool:
    return len(values) > 1 and bool(np.isfinite(values).all())
