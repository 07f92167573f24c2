"""Tell which grids of a study have committed winners, and which a run has to search."""

import hashlib
import json
from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import product

from inpaintbench.errors import require
from inpaintbench.suite.describing.experiments import Experiment, Solver
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.describing.readings import Rerun
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.describing.winners import EVERY_IMAGE, Key, Winners, read_winners


class Searches:
    """Plan the tuning of one study. `replaced` names the built-in methods that the user has too."""

    def __init__(self, study: Study, replaced: Collection[str] = ()) -> None:
        self._study, self._replaced = study, replaced

    @cached_property
    def own(self) -> list[Experiment]:
        """List the searches whose winners `tune` commits, as experiments of one solver each."""
        paper = self._study.paper
        return [
            replace(each, solvers=[solver])
            for each in paper.tuning or self._study.experiments.values()
            for solver in each.solvers
            if solver.grid and (not isinstance(each, Rerun) or solver.name in each.retuned)
        ]

    @cached_property
    def digests(self) -> dict[Key, str]:
        """Map the key of each winner to a digest of the search that finds it."""
        return dict(self._digests(self.own))

    @cached_property
    def committed(self) -> Winners:
        """Return the winners in `tuned.csv` that were found by today's searches."""
        file, digests = self._study.file("tuned.csv"), self.digests
        with mistakes_in(file):
            return read_winners(file, digests)

    def key(self, experiment: Experiment, image: str, case: str, solver: str) -> Key:
        """Return the key under which a file of winners has that of a run."""
        if isinstance(experiment, Rerun):
            if solver in experiment.retuned:
                case = f"{case}@{experiment.reading}"
            else:
                image = experiment.stands_for.get(image, image)
        stored = EVERY_IMAGE if self._study.paper.tuning else self._study.stored_name(image)
        return stored, case, solver

    def keys(self, experiment: Experiment, solver: Solver) -> dict[str, Key]:
        """Map each case to the key of a tuned solver's winner on the experiment's first image."""
        if not (tuned := solver.name if solver.grid else solver.tuned_as):
            return {}
        keys = {x: self.key(experiment, experiment.images[0], x, tuned) for x in experiment.cases}
        for case, key in keys.items():
            with mistakes_in(self._study.file("experiments.py")):
                is_found = key in self.digests or key in self._of_added or key in self.committed
                require(is_found, f"no experiment tunes {tuned} for the case {case} on {key[0]}")
        return keys

    def of(self, solver: str = "") -> list[Experiment]:
        """List the searches of one solver, which may be an added one, or else the study's own."""
        if not solver:
            return self.own
        return [each for each in (*self.own, *self._added) if each.solvers[0].name == solver]

    def open_for(self, solver: str) -> Iterator[Experiment]:
        """Yield the searches of a solver that have no committed winner."""
        for each in self.of(solver):
            # One winner for all images needs all of them, and they lack the same cases.
            groups = [each.images] if self._study.paper.tuning else [[x] for x in each.images]
            for images in groups:
                keys = {case: self.key(each, images[0], case, solver) for case in each.cases}
                if cases := [case for case, key in keys.items() if key not in self.committed]:
                    yield each.only(images=images, cases=cases)

    @cached_property
    def _added(self) -> list[Experiment]:
        places = self._study.paper.tuning or self._study.open_experiments
        return [replace(x, solvers=[s]) for x, s in product(places, self._study.added) if s.grid]

    @cached_property
    def _of_added(self) -> set[Key]:
        return {key for key, _ in self._digests(self._added)}

    def _digests(self, searches: list[Experiment]) -> Iterator[tuple[Key, str]]:
        is_pooled = bool(self._study.paper.tuning)
        for each in searches:
            (solver,) = each.solvers
            method = solver.method
            is_other = method in self._replaced and not self._study.means_built_in(method)
            search = [solver.parameters, solver.grid, is_other, each.metrics[0], each.scoring]
            search += [each.tuning_draws, each.images if is_pooled else None]
            for name, case in each.cases.items():
                text = json.dumps([case, *search], sort_keys=True, default=str)
                digest = hashlib.sha256(text.encode()).hexdigest()[:8]
                for image in each.images[:1] if is_pooled else each.images:
                    yield self.key(each, image, name, solver.name), digest
