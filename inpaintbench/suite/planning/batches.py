"""Divide a study's runs into batches, so that an output needs only the jobs that it shows.

A batch has an image, or a pool of a folder's pictures. An image's runs are split into parts, each
of which is read by the same outputs throughout. Pools stay whole, to keep their jobs few.
"""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product
from typing import NamedTuple

from inpaintbench.errors import unknown
from inpaintbench.suite.describing.experiments import Experiment, Solver
from inpaintbench.suite.describing.study import Study

_PART, _CASE = "__part_", "__case_"


class Run(NamedTuple):
    """Name one run on an image, by its solver, case and draw."""

    solver: str
    case: str
    draw: int


@dataclass(frozen=True)
class Batch:
    """Say what one job covers of an experiment: `images`, which are stored together as `source`.

    It covers all of their `runs` and `cases`, unless it lists some.
    """

    name: str
    source: str
    images: Sequence[str]
    runs: Sequence[Run] = ()
    cases: Sequence[str] = ()

    def problems_of(self, solver: str) -> list[tuple[str, int]]:
        """List the case and the draw of each run of a solver, or nothing if it has them all."""
        return [(run.case, run.draw) for run in self.runs if run.solver == solver]


class Batches:
    """Divide one study into batches.

    Its experiments have `usual_draws`, unless they say otherwise.

    A preview has one draw, and runs that are too short to be worth splitting.
    """

    def __init__(self, study: Study, usual_draws: int, is_preview: bool) -> None:
        self._study, self._usual_draws, self._is_preview = study, usual_draws, is_preview
        self._pools = study.pooled.pools
        self._pool_of = {image: name for name, each in self._pools.items() for image in each}
        self._parts, self.named = cache(self._split), cache(self._named)

    def draws(self, experiment: Experiment, image: str) -> int:
        """Return the number of draws of an image in an experiment."""
        usual = experiment.draws or self._usual_draws
        return 1 if self._is_preview else max(usual, experiment.more_draws.get(image, 0))

    def of_images(self, images: Sequence[str], is_exact: bool = False) -> list[Batch]:
        """List the unsplit batches that hold `images`.

        If `is_exact`, a picture is a batch by itself unless all of its pool is wanted.
        """
        counts, batches = Counter(map(self._pool_of.get, images)), {}
        for image in images:
            pool = self._pool_of.get(image)
            if pool and (not is_exact or counts[pool] == len(self._pools[pool])):
                batches[pool] = Batch(pool, pool, self._pools[pool])
            else:
                name = self._study.stored_name(image)
                batches[name] = Batch(name, name, [image])
        return list(batches.values())

    def of_runs(self, wanted: Experiment, is_exact: bool = False) -> Iterator[tuple[Batch, Solver]]:
        """Yield each job that has one of the `wanted` runs, as its batch and its solver."""
        for whole in self.of_images(wanted.images, is_exact) if wanted.cases else ():
            image = whole.images[0]
            draws = self.draws(wanted, image)
            for solver in wanted.solvers:
                for batch in self._parts(wanted.name, whole.name, image, self.is_added(solver)):
                    problems = batch.problems_of(solver.name)
                    if not batch.runs or any(x in wanted.cases and n <= draws for x, n in problems):
                        yield batch, solver

    def of_search(self, wanted: Experiment) -> list[Batch]:
        """List the batches of a search. If it leaves some cases out, each other one is a batch."""
        batches = self.of_images(wanted.images)
        if wanted.cases.keys() == self._study.experiment(wanted.name).cases.keys():
            return batches
        return [_of_case(whole, case) for whole, case in product(batches, wanted.cases)]

    def is_added(self, solver: Solver) -> bool:
        """Tell whether the config has added this solver to the study."""
        return any(solver is each for each in self._study.added)

    def _named(self, experiment: str, name: str) -> Batch:
        """Return the batch that a job's wildcards name. An image's name stands for all of it."""
        source, cases = (
            name.split(_PART)[0].split(_CASE)[0],
            self._study.experiment(experiment).cases,
        )
        images = self._pools.get(source) or [self._written.get(source, source)]
        if name == source:
            return Batch(name, source, images)
        batches = [
            x for added in (False, True) for x in self._parts(experiment, source, images[0], added)
        ]
        batches += [_of_case(Batch(source, source, images), case) for case in cases]
        for batch in batches:
            if batch.name == name:
                return batch
        raise unknown(f"{experiment} batch", name, [batch.name for batch in batches])

    @cached_property
    def _written(self) -> dict[str, str]:
        return self._study.written_names

    def _split(self, experiment: str, source: str, image: str, of_added: bool) -> list[Batch]:
        """Split the runs of an experiment's own solvers on an image, or those of the added ones."""
        whole = self._study.experiment(experiment)
        unsplit = [Batch(source, source, self._pools.get(source, [image]))]
        if self._is_preview or source in self._pools:
            return unsplit
        readers = defaultdict(set)
        for output, part in self._read[experiment]:
            for run in self._runs(part, image, part.solvers) if image in part.images else ():
                readers[run].add(output)
        groups: dict[object, list[Run]] = defaultdict(list)
        for solver in self._study.added if of_added else whole.solvers:
            counts: Counter[frozenset[str]] = Counter()
            for run in self._runs(whole, image, [solver]):
                outputs = frozenset(readers[run])
                turn = counts[outputs] // solver.runs_per_job if solver.runs_per_job else 0
                groups[outputs, turn].append(run)
                counts[outputs] += 1
        parts = [Batch(source + _PART + _digest(x), source, [image], x) for x in groups.values()]
        return parts if len(parts) > 1 else unsplit

    @cached_property
    def _read(self) -> dict[str, list[tuple[str, Experiment]]]:
        """Map each experiment to the outputs that need some of its runs, each with those runs."""
        read = defaultdict(list)
        for name, output in self._study.paper.outputs.items():
            parts = self._study.read_by(output)
            # The list grows during the loop, as a first stage may have one of its own.
            for part in parts:
                read[part.name].append((name, part))
                for solver in part.solvers:
                    stages = self._study.first_stages(part, solver)
                    parts += [x for x in stages if x.images and x.cases and x.solvers]
        return read

    def _runs(self, experiment: Experiment, image: str, solvers: Iterable[Solver]) -> list[Run]:
        draws = range(1, self.draws(experiment, image) + 1)
        return [Run(s.name, case, n) for s, case, n in product(solvers, experiment.cases, draws)]


def _of_case(whole: Batch, case: str) -> Batch:
    return Batch(whole.source + _CASE + _digest(case), whole.source, whole.images, cases=[case])


def _digest(content: object) -> str:
    return hashlib.sha256(ascii(content).encode()).hexdigest()[:8]
