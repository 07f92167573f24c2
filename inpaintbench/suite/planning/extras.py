"""The comparisons beyond the papers."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from inpaintbench.contract import Method
from inpaintbench.files.plugins import module_in
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.additions import declared_grid
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.planning.winners import EVERY_IMAGE

PROTOCOLS = ("brain_mri", "jpeg_sets")


class Leaderboard(Study):
    """Every method that there is, on the tasks of `workflow/leaderboard/`.

    A method with a grid has the winners that `tune` committed, or else is tuned in the run.
    """

    def __init__(self, registry: Registry[Method]) -> None:
        super().__init__("leaderboard", "leaderboard")
        self._registry = registry
        self._solvers = [
            Solver(name, grid=declared_grid(registry, name), tries_defaults=True)
            for name in registry.names
        ]

    @cached_property
    def paper(self) -> Paper:
        return module_in(self.folder, "experiments").contest_of(self._solvers)

    @property
    def allow_failure(self) -> Sequence[Solver]:
        return self._solvers

    @property
    def searches(self) -> list[tuple[Experiment, Solver]]:
        return [(each, solver) for each in self.paper.tuning for solver in each.searched]

    @cached_property
    def committed(self) -> set[str]:
        """The solvers that have winners, all of which a search would still try."""
        grids = {solver.name: solver.grid for solver in self._solvers}
        winners = [(name, point) for (*_, name), point in self.winners.items() if name in grids]
        outdated = {name for name, point in winners if not self._is_tried(name, grids[name], point)}
        return {name for name, _ in winners} - outdated

    def _is_tried(
        self, method: str, grid: Mapping[str, Sequence[Any]], point: Mapping[str, Any]
    ) -> bool:
        return point.keys() == grid.keys() and (
            all(point[name] in grid[name] for name in point)
            or point.items() <= (self._registry.written_defaults(method) or {}).items()
        )

    def tunes(self, solver: Solver) -> bool:
        return bool(solver.grid) and solver.name not in self.committed

    def winner(
        self, experiment: Experiment, image: str, case: str, solver: Solver
    ) -> dict[str, Any]:
        """There is none for a task that the method does not accept."""
        is_committed = solver.name in self.committed
        return self.winners.get((EVERY_IMAGE, case, solver.name), {}) if is_committed else {}


class Protocol(Study):
    """A test set as the field scores it, beside published results. Users' methods can join."""

    def __init__(self, key: str, folder: str, without: Collection[str]) -> None:
        """`without` names built-in methods whose names the user's own have taken."""
        super().__init__(key, folder)
        self._without = without
        if folder in PROTOCOLS:
            self.most_viewed = 2

    @cached_property
    def paper(self) -> Paper:
        def thinned(experiments: Sequence[Experiment]) -> list[Experiment]:
            return [
                replace(each, solvers=[x for x in each.solvers if x.method not in self._without])
                for each in experiments
            ]

        whole: Paper = module_in(self.folder, "experiments").PAPER
        outputs = {name: thinned(each) for name, each in whole.outputs.items()}
        return replace(whole, experiments=thinned(whole.experiments), outputs=outputs)
