"""Read the points that a paper leaves open, as its `readings.yaml` lists them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

from inpaintbench.errors import require, unknown
from inpaintbench.suite.describing.experiments import Experiment, Paper, Solver

# The sources of an answer, in the order in which they are asked.
SOURCES = {
    "code": "the authors' code",
    "text": "the paper's text",
    "cited": "the work that it cites",
    "ours": "our choice",
    "printed": "the printed values",  # where they rule out the answer of the others
}
ADOPTED = "adopted"


@dataclass(frozen=True, kw_only=True)
class Rerun(Experiment):
    """Repeat a part of another experiment under a `reading`.

    The solvers in `retuned` are tuned again for it. `stands_for` maps each image that it swaps in
    to the one that this replaces.
    """

    reading: str
    retuned: Sequence[str]
    stands_for: Mapping[str, str]


def reading_of(experiment: Experiment) -> str:
    """Return the reading that an experiment runs under, which is empty for the adopted ones."""
    return experiment.reading if isinstance(experiment, Rerun) else ""


@dataclass(frozen=True)
class Change:
    """Describe what an answer changes in some `experiments`.

    `images`, `cases` and `solvers` are patterns that narrow it. `swap` puts one image in another's
    place. The solvers in `retune` are searched again; the others keep their winners. With a `grid`,
    the one solver in `retune` is searched on that, and the others of the change take its winners.
    """

    experiments: Sequence[str]
    images: Sequence[str] = ("*",)
    cases: Sequence[str] = ("*",)
    solvers: Sequence[str] = ("*",)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    degradation: Mapping[str, Any] = field(default_factory=dict)
    swap: Mapping[str, str] = field(default_factory=dict)
    retune: Sequence[str] = ()
    grid: Mapping[str, Sequence[Any]] = field(default_factory=dict)
    draws: int | None = None  # where the usual ones leave a large margin undecided

    def applied(self, original: Experiment, name: str, reading: str) -> Rerun:
        """Return the part of `original` that has to run again."""
        images = _fitting(original.images, list(self.swap) or self.images)
        names = _fitting([solver.name for solver in original.solvers], self.solvers)
        cases = _fitting(list(original.cases), self.cases)
        require(images and cases and names, f"the reading {reading} misses {original.name}")
        return Rerun(
            name=name,
            metrics=original.metrics,
            scoring=original.scoring,
            tuning_draws=original.tuning_draws,
            draws=self.draws or original.draws,
            images=[self.swap.get(image, image) for image in images],
            cases={case: {**original.cases[case], **self.degradation} for case in cases},
            solvers=[self._solver(each) for each in original.solvers if each.name in names],
            reading=reading,
            retuned=self.retune,
            stands_for={new: old for old, new in self.swap.items()},
            more_draws={self.swap.get(x, x): count for x, count in original.more_draws.items()},
        )

    def _solver(self, solver: Solver) -> Solver:
        if self.grid:
            (searched,) = self.retune
            fixed = {name: x for name, x in solver.parameters.items() if name not in self.grid}
            grid = self.grid if solver.name == searched else {}
            solver = replace(solver, parameters=fixed, grid=grid, tuned_as=searched)
        return replace(
            solver,
            parameters={**solver.parameters, **self.parameters},
            parts_on=[self.swap.get(image, image) for image in solver.parts_on],
        )


@dataclass(frozen=True)
class Alternative:
    """Hold another answer to a point, with the runs or the terms of claims that it changes.

    `source` is what speaks for it, and `contradicted` says what speaks against it.
    """

    point: str
    name: str
    answer: str
    experiments: Sequence[Rerun]
    terms: Mapping[str, Any]
    source: str = "ours"
    contradicted: str = ""

    @property
    def is_contradicted(self) -> bool:
        """Tell whether a source contradicts this answer, and none supports it."""
        return bool(self.contradicted) and self.source == "ours"


@dataclass(frozen=True)
class Point:
    """Hold a question that a paper leaves open, with the adopted answer and the others.

    `terms` are the values that claims look up under the adopted one.
    """

    name: str
    question: str
    adopted: str
    source: str
    others: Sequence[Alternative]
    terms: Mapping[str, Any] = field(default_factory=dict)

    def needs_values_against(self, other: Alternative) -> bool:
        """Tell whether only printed values can put the adopted answer before another one.

        That is so if the other's source is asked first, or if one source supports both.
        """
        order = list(SOURCES)
        if other.source == self.source:
            return self.source != "ours"
        return order.index(other.source) < order.index(self.source)


def points_of(entries: Mapping[str, Any], paper: Paper) -> list[Point]:
    """Build the open points from the entries of a `readings.yaml`."""
    points = []
    for name, entry in entries.items():
        others = [
            _alternative(paper, name, other, **fields)
            for other, fields in entry.pop("others", {}).items()
        ]
        points.append(point := Point(name, others=others, **entry))
        for source in (point.source, *(other.source for other in others)):
            if source not in SOURCES:
                raise unknown(f"source of {name}", source, SOURCES)
        is_settled = point.source not in ("ours", "printed")
        require(others or is_settled, f"{name} needs its other answers")
        for other in others:
            is_known = other.terms.keys() <= point.terms.keys()
            require(is_known, f"{name}.{other.name} sets a term that {name} lacks")
            has_effect = other.experiments or other.terms or other.is_contradicted
            require(has_effect, f"{name}.{other.name} alters nothing")
    return points


def _alternative(
    paper: Paper,
    point: str,
    name: str,
    answer: str,
    changes: Sequence[Mapping[str, Any]] = (),
    terms: Mapping[str, Any] | None = None,
    source: str = "ours",
    contradicted: str = "",
) -> Alternative:
    experiments = list(_changed(paper, f"{point}_{name}", [Change(**each) for each in changes]))
    return Alternative(point, name, answer, experiments, terms or {}, source, contradicted)


def _changed(paper: Paper, reading: str, changes: Sequence[Change]) -> Iterator[Rerun]:
    originals = {each.name: each for each in paper.experiments}
    for number, change in enumerate(changes, 1):
        ending = f"_{number}" if len(changes) > 1 else ""
        for name in change.experiments:
            if name not in originals:
                raise unknown("experiment", name, originals)
            yield change.applied(originals[name], f"{name}__{reading}{ending}", reading)


def _fitting(names: Sequence[str], patterns: Sequence[str]) -> list[str]:
    return [name for name in names if any(fnmatchcase(name, pattern) for pattern in patterns)]
