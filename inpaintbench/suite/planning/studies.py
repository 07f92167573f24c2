"""Finding papers by folder."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import Any

import yaml

from inpaintbench.errors import require, unknown
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.suite.judging.readings import Alternative, Point, read_points
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.folders import PictureFile
from inpaintbench.suite.planning.winners import Winners, read_winners

MOST_SHOWN = 50


class Study:
    """Experiments with their outputs: a paper, whose files are in `workflow/papers/<key>/`."""

    is_users = False  # whether it may name the user's degradations and metrics
    table_metrics: Sequence[str] = ()
    # What a benchmark may set.
    seed: int | None = None
    timeout: float | None = None
    scoring: Mapping[str, Any] = MappingProxyType({})
    on_request: Sequence[str] = ()  # outputs that its target leaves out
    most_viewed = MOST_SHOWN  # images of an experiment in the report's viewer

    def __init__(self, key: str, folder: str = "") -> None:
        """With a `folder` of the workflow, it is no paper and has no scorecard."""
        self.key, self.folder, self.is_paper = key, folder or f"papers/{key}", not folder
        self.added: Sequence[Solver] = ()  # by the config, to be shown beside the paper's
        self.files: dict[str, PictureFile] = {}  # the user's images that are scored, by name
        self.tuning_files: dict[str, PictureFile] = {}
        self.batches: dict[str, list[str]] = {}  # those that share their jobs

    @property
    def shown(self) -> list[str]:
        """The user's images whose figures are made without being asked for."""
        return list(self.files)[:MOST_SHOWN]

    @cached_property
    def places(self) -> dict[str, int]:
        """Each of the user's pictures' place in its folder."""
        return {x: n for files in (self.files, self.tuning_files) for n, x in enumerate(files)}

    def file(self, name: str) -> Path:
        return WORKFLOW / self.folder / name

    def existing(self, *names: str) -> list[Path]:
        return list(filter(Path.exists, map(self.file, names)))

    @cached_property
    def paper(self) -> Paper:
        return module_in(self.folder, "experiments").PAPER

    @cached_property
    def winners(self) -> Winners:
        return read_winners(self.file("tuned.csv"))

    @cached_property
    def points(self) -> list[Point]:
        """What the paper leaves open."""
        return read_points(self.file("readings.yaml"), self.paper)

    @property
    def alternatives(self) -> list[Alternative]:
        return [other for point in self.points for other in point.others]

    @property
    def terms(self) -> dict[str, Any]:
        """The values that claims look up, under the adopted readings."""
        return {name: value for point in self.points for name, value in point.terms.items()}

    @cached_property
    def experiments(self) -> dict[str, Experiment]:
        """The paper's own, those of its other readings, those for tuning, and its example."""
        reruns = (each for other in self.alternatives for each in other.experiments)
        others = (*reruns, *self.paper.tuning, *self.examples)
        return {each.name: each for each in (*self.paper.experiments, *others)}

    @property
    def examples(self) -> list[Experiment]:
        """The paper's example, if it has one."""
        return [self.paper.example] if self.paper.example else []

    @cached_property
    def captions(self) -> dict[str, str]:
        """What each figure shows."""
        return self._yaml("captions.yaml")

    @cached_property
    def summary(self) -> dict[str, Any]:
        """A paper's `doi`, its `idea`, and the `causes` of what differs."""
        return {"doi": "", "idea": "", "causes": []} | self._yaml("summary.yaml")

    def _yaml(self, name: str) -> dict[str, Any]:
        return yaml.safe_load(self.file(name).read_bytes()) if self.existing(name) else {}

    @property
    def allow_failure(self) -> Sequence[Solver]:
        """The solvers whose failure is recorded and reported, and holds up nothing else."""
        return self.added

    @property
    def open_experiments(self) -> list[Experiment]:
        """The comparisons: those that added methods run on, and that the report's viewer shows."""
        if not self.is_paper:
            return list(self.paper.experiments)
        names = {each.name for name in self.paper.shows_added for each in self.paper.outputs[name]}
        return [each for each in self.paper.experiments if each.name in names]

    @property
    def viewed(self) -> list[Experiment]:
        """Those comparisons, on as many images as the viewer shows."""
        return [replace(x, images=x.images[: self.most_viewed]) for x in self.open_experiments]

    def tunes(self, solver: Solver) -> bool:
        """Whether the run itself searches this solver's grid. A paper's winners are committed."""
        return bool(solver.grid) and solver in self.allow_failure

    @property
    def tuning_experiments(self) -> Sequence[Experiment]:
        """Where it searches."""
        return self.paper.tuning or self.open_experiments

    @property
    def searches(self) -> list[tuple[Experiment, Solver]]:
        """What the target `tune` searches, so that its winners can be committed."""
        return [(each, solver) for each in self.experiments.values() for solver in each.searched]

    def winner(
        self, experiment: Experiment, image: str, case: str, solver: Solver
    ) -> dict[str, Any]:
        """The committed parameters of a run."""
        tuned = solver.name if solver.grid and not self.tunes(solver) else solver.tuned_as
        winner = self.winners.get(experiment.tuning_key(image, case, tuned), {})
        require(
            not tuned or (winner and winner.keys() >= solver.grid.keys()),
            f"{self.key}: {tuned} is not tuned for {image} {case}; run the target tune",
        )
        return winner

    def add(self, solvers: Sequence[Solver]) -> None:
        own = {solver.name for each in self.open_experiments for solver in each.solvers}
        for solver in solvers:
            require(solver.name not in own, f"{self.key} has {solver.name} already")
        self.added = solvers

    def first_stages(self, own: Experiment, solver: Solver) -> list[Experiment]:
        """The runs of `solver`'s first stage on the problems of `own`, in any experiment."""
        return [
            replace(
                other,
                images=[image for image in own.images if image in other.images],
                solvers=[each for each in other.solvers if each.name == solver.first_stage],
            )
            for other in ([own] if own.reading else self.paper.experiments)
            if solver.first_stage and own.cases.keys() & other.cases.keys()
        ]

    def experiment(self, name: str) -> Experiment:
        if name not in self.experiments:
            raise unknown(f"{self.key} experiment", name, self.experiments)
        return self.experiments[name]

    def sources_of(self, output: str) -> tuple[Sequence[Experiment], Sequence[Solver]]:
        """The experiments that a figure or table reads, and the added methods that it shows."""
        if output not in self.paper.outputs:
            raise unknown(f"{self.key} output", output, self.paper.outputs)
        added = self.added if output in self.paper.shows_added else ()
        return self.paper.outputs[output], added

    def solver(self, experiment: str, name: str) -> Solver:
        solvers = {each.name: each for each in (*self.added, *self.experiment(experiment).solvers)}
        if name not in solvers:
            raise unknown(f"{experiment} solver", name, solvers)
        return solvers[name]


def find_papers() -> dict[str, Study]:
    keys = sorted(file.parent.name for file in WORKFLOW.glob("papers/*/experiments.py"))
    return {key: Study(key) for key in keys}
