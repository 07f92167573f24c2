"""The points that a paper leaves open, as its `readings.yaml` lists them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import yaml

from inpaintbench.errors import require, unknown
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver

# In the order in which they are asked.
SOURCES = {
    "code": "the authors' code",
    "text": "the paper's text",
    "cited": "the work that it cites",
    "ours": "our choice",
}
ADOPTED = "adopted"


@dataclass(frozen=True)
class Change:
    """What an answer alters in `experiments`.

    `images`, `cases` and `solvers` are patterns that narrow it. `swap` puts one image in another's
    place. The solvers in `retune` are searched again; the others keep their winners.
    """

    experiments: Sequence[str]
    images: Sequence[str] = ("*",)
    cases: Sequence[str] = ("*",)
    solvers: Sequence[str] = ("*",)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    degradation: Mapping[str, Any] = field(default_factory=dict)
    swap: Mapping[str, str] = field(default_factory=dict)
    retune: Sequence[str] = ()

    def applied(self, original: Experiment, name: str, reading: str) -> Experiment:
        """The part of `original` that has to run again."""
        images = _fitting(original.images, list(self.swap) or self.images)
        names = _fitting([solver.name for solver in original.solvers], self.solvers)
        cases = _fitting(list(original.cases), self.cases)
        require(images and cases and names, f"the reading {reading} misses {original.name}")
        return replace(
            original,
            name=name,
            images=[self.swap.get(image, image) for image in images],
            cases={case: {**original.cases[case], **self.degradation} for case in cases},
            solvers=[self._solver(each) for each in original.solvers if each.name in names],
            reading=reading,
            retuned=self.retune,
            stands_for={new: old for old, new in self.swap.items()},
        )

    def _solver(self, solver: Solver) -> Solver:
        return replace(
            solver,
            parameters={**solver.parameters, **self.parameters},
            extend_to={self.swap.get(image, image): n for image, n in solver.extend_to.items()},
            parts_on=[self.swap.get(image, image) for image in solver.parts_on],
        )


@dataclass(frozen=True)
class Alternative:
    """Another answer to a point: runs that replace the paper's own, or other terms for claims."""

    point: str
    name: str
    answer: str
    experiments: Sequence[Experiment]
    terms: Mapping[str, Any]


@dataclass(frozen=True)
class Point:
    """`terms` are the values that claims look up under the adopted answer."""

    name: str
    question: str
    adopted: str
    source: str
    others: Sequence[Alternative]
    terms: Mapping[str, Any] = field(default_factory=dict)


def read_points(path: Path, paper: Paper) -> list[Point]:
    points = []
    for name, entry in (yaml.safe_load(path.read_bytes()) if path.exists() else {}).items():
        others = [
            _alternative(paper, name, other, **fields)
            for other, fields in entry.pop("others", {}).items()
        ]
        points.append(point := Point(name, others=others, **entry))
        if point.source not in SOURCES:
            raise unknown(f"source of {name}", point.source, SOURCES)
        require(others or point.source != "ours", f"{path}: {name} needs its other answers")
        for other in others:
            is_known = other.terms.keys() <= point.terms.keys()
            require(is_known, f"{path}: {name}.{other.name} sets a term that {name} lacks")
            require(other.experiments or other.terms, f"{path}: {name}.{other.name} alters nothing")
    return points


def _alternative(
    paper: Paper,
    point: str,
    name: str,
    answer: str,
    changes: Sequence[Mapping[str, Any]] = (),
    terms: Mapping[str, Any] | None = None,
) -> Alternative:
    experiments = list(_changed(paper, f"{point}_{name}", [Change(**each) for each in changes]))
    return Alternative(point, name, answer, experiments, terms or {})


def _changed(paper: Paper, reading: str, changes: Sequence[Change]) -> Iterator[Experiment]:
    originals = {each.name: each for each in paper.experiments}
    for number, change in enumerate(changes, 1):
        ending = f"_{number}" if len(changes) > 1 else ""
        for name in change.experiments:
            if name not in originals:
                raise unknown("experiment", name, originals)
            yield change.applied(originals[name], f"{name}__{reading}{ending}", reading)


def _fitting(names: Sequence[str], patterns: Sequence[str]) -> list[str]:
    return [name for name in names if any(fnmatchcase(name, pattern) for pattern in patterns)]
