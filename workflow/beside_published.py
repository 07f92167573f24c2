"""Add the rows to a test set's table that show its protocol to be the published one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.study import Experiment, MeansTable, Results, Table, read_quoted
from inpaintbench.wording import listed

# Two scores of one protocol differ by no more, from rounding and from the decoder.
SAME_DB = 0.02


@dataclass(frozen=True)
class BesidePublished:
    """Tabulate our means on some test sets beside the published ones.

    `sets` maps headings to experiments. `plain` is the solver that restores nothing.

    The file `published` is one for `read_quoted`, and has the plain baseline first.
    `reruns` maps solvers to the published rows that they repeat,
    and `tuned_on` maps images to a solver whose settings were chosen on a part of them.
    """

    protocol: str
    sets: Mapping[str, Experiment]
    plain: str
    published: Path
    reruns: Mapping[str, str] = field(default_factory=dict)
    tuned_on: Mapping[str, str] = field(default_factory=dict)

    def table(self, metric: str, title: str) -> Callable[[Results], Table]:
        """Return the function of one metric's table, whose caption calls that `title`."""
        return partial(self._table, metric, title)

    def _table(self, metric: str, title: str, results: Results) -> Table:
        quoted = [each for each in read_quoted(self.published) if each.metric == metric]

        def beside(solver: str, method: str) -> Array:
            """Return the means of one of our solvers, above the values of a published method."""
            own = [(x, self.sets[x.set].images) for x in quoted if x.method == method]
            means = [self._mean(results, images, x.case, solver, metric) for x, images in own]
            return np.array([means, [float(x.value) for x, _ in own]])

        notes = [f"Mean {title} over {self.protocol}"]
        places = ((each.images, case) for each in self.sets.values() for case in each.cases)
        if quoted and not all(results.is_comparable(*place) for place in places):
            notes.append("These are not the whole real images and masks, so nothing is compared.")
            quoted = []
        elif quoted:
            is_same, sentence = proof(*beside(self.plain, quoted[0].method))
            notes.append(sentence)
            quoted = [each for each in quoted if is_same or each.method == quoted[0].method]
            for solver, name in self.reruns.items():
                gaps = np.subtract(*beside(solver, name)) if solver in results.solvers else []
                if len(gaps) and np.isfinite(gaps).all():
                    gap = np.abs(gaps).max()
                    notes.append(f"{solver} is within {gap:.3f} dB of the published {name}.")
        notes += self._without_tuning_images(results, metric)
        sets = {name: each.images for name, each in self.sets.items()}
        caption = " ".join(notes)
        layout = MeansTable(
            metrics=[metric], sets=sets, quoted=quoted, origin=True, caption=caption
        )
        return layout(results)

    @staticmethod
    def _mean(
        results: Results, images: Sequence[str], case: str, solver: str, metric: str
    ) -> float:
        return float(np.mean([results.mean(image, case, solver, metric) for image in images]))

    def _without_tuning_images(self, results: Results, metric: str) -> list[str]:
        notes, decimals = [], results.decimals(results.metric(metric))
        for (image, tuned), (name, each) in product(self.tuned_on.items(), self.sets.items()):
            if image in each.images and (rest := [x for x in each.images if x != image]):
                means = {
                    solver: [self._mean(results, rest, x, solver, metric) for x in each.cases]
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
    """Tell whether our plain baseline is the published one, with a sentence that says so."""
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
