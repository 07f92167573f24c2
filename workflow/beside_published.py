"""The table of a test set: published results above, and those of this run below."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from inpaintbench.files.rows import read_rows
from inpaintbench.kernels.arrays import Array
from inpaintbench.study import (
    Experiment,
    Results,
    Table,
    with_best,
)
from inpaintbench.wording import listed

# Two scores of one protocol differ by no more, from rounding and from the decoder.
SAME_DB = 0.02


@dataclass(frozen=True)
class BesidePublished:
    """`sets` maps headings to experiments. `plain` is the solver that restores nothing.

    The file `published` has a row for each method and metric, the plain baseline first, and a
    column for each heading and case. `reruns` maps solvers to the published rows that they repeat,
    and `tuned_on` maps images to a solver whose settings were chosen on a part of them.
    """

    protocol: str
    sets: Mapping[str, Experiment]
    plain: str
    published: Path
    reruns: Mapping[str, str] = field(default_factory=dict)
    tuned_on: Mapping[str, str] = field(default_factory=dict)

    def table(self, metric: str, title: str, decimals: int) -> Callable[[Results], Table]:
        return partial(self._table, metric, title, decimals)

    def _table(self, metric: str, title: str, decimals: int, results: Results) -> Table:
        columns = [(name, case) for name, each in self.sets.items() for case in each.cases]
        places = [(self.sets[name].images, case) for name, case in columns]
        ours = {
            solver: [
                np.mean([results.mean(i, case, solver, metric) for i in images])
                for images, case in places
            ]
            for solver in results.solvers
        }
        rows = [row for row in read_rows([self.published]) if row["metric"] == metric]
        theirs = [[float(row[" ".join(column)]) for column in columns] for row in rows]
        notes = [f"Mean {title} over {self.protocol} The best is bold."]
        if rows and not all(results.is_comparable(*place) for place in places):
            notes.append("These are not the whole real images and masks, so nothing is compared.")
            rows, theirs = [], []
        elif rows:
            is_same, sentence = proof(np.array(ours[self.plain]), np.array(theirs[0]))
            notes += [sentence, f"Published values: {listed({x['source']: 0 for x in rows})}."]
            if not is_same:
                rows, theirs = rows[:1], theirs[:1]
            printed = {row["method"]: values for row, values in zip(rows, theirs, strict=True)}
            for solver, name in self.reruns.items():
                if name in printed and np.isfinite(ours.get(solver, np.nan)).all():
                    gap = np.abs(np.subtract(ours[solver], printed[name])).max()
                    notes.append(f"{solver} is within {gap:.3f} dB of the published {name}.")
        notes += self._without_tuning_images(results, metric, decimals)
        names = [[row["method"], "published"] for row in rows]
        names += [
            [results.label(x), "oracle" if results.is_oracle(x) else "run here"] for x in ours
        ]
        ranked = [origin != "oracle" for _, origin in names]
        by_column = zip(*theirs, *ours.values(), strict=True)
        cells = zip(*(with_best(each, decimals, max, ranked) for each in by_column), strict=True)
        body: Sequence[list[str]] = [[*x, *y] for x, y in zip(names, cells, strict=True)]
        blocks = [block for block in (body[: len(rows)], body[len(rows) :]) if block]
        return Table(" ".join(notes), [("", "Method"), ("", "From"), *columns], blocks)

    def _without_tuning_images(self, results: Results, metric: str, decimals: int) -> list[str]:
        notes = []
        for (image, tuned), (name, each) in product(self.tuned_on.items(), self.sets.items()):
            if image in each.images and (rest := [x for x in each.images if x != image]):
                means = {
                    solver: [
                        np.mean([results.mean(x, c, solver, metric) for x in rest])
                        for c in each.cases
                    ]
                    for solver in (tuned, *self.reruns)
                    if solver in results.solvers
                }
                scores = "; ".join(
                    f"{solver} has {listed(f'{x:.{decimals}f}' for x in values)}"
                    for solver, values in means.items()
                    if np.isfinite(values).all()
                )
                notes.append(
                    f"The settings of {tuned} were chosen on a crop of {results.title(image)}, "
                    f"among other images. On {name} without it, {scores}."
                )
        return notes


def proof(plain: Array, published: Array) -> tuple[bool, str]:
    """Whether our plain baseline is the published one, and a sentence that says so."""
    gap = np.abs(plain - published).max()
    if gap <= SAME_DB:
        return True, (
            f"Our plain baseline is within {gap:.3f} dB of the published one in every column, "
            "so the protocol is the same."
        )
    return False, (
        f"Our plain baseline is {gap:.3f} dB off the published one, more than {SAME_DB} dB. "
        "So the protocol is not the same, and no other published result is shown."
    )
