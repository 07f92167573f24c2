"""Which files each target and each job needs. `w` is a job's wildcards."""

from collections.abc import Collection, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.errors import unknown
from inpaintbench.files.locations import PACKAGE
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.experiments import Experiment, Solver
from inpaintbench.suite.planning.fingerprint import kernel_modules
from inpaintbench.suite.planning.studies import Study

Files = dict[str, list[str]]
_EXTRAS = ("leaderboard", "records")


class Inputs:
    def __init__(
        self, studies: dict[str, Study], registry: Registry, targets: Collection[str]
    ) -> None:
        self._studies, self._registry, self._targets = studies, registry, set(targets)
        self._papers = [key for key, study in studies.items() if study.is_paper]

    def of_study(self, key: str, tier: str = "") -> list[str]:
        """All that one paper or benchmark produces."""
        check = (
            [layout.CHECKED.format(tier=tier, paper=key)] if self._studies[key].tolerated else []
        )
        return self._products(key, tier) + check

    def of_all_papers(self, tier: str = "") -> list[str]:
        paths = self._of_papers(tier)
        joined = (*layout.SCORECARD, layout.FINDINGS, *layout.OVERVIEW, layout.REPORT)
        paths += [file.format(tier=tier) for file in joined]
        return paths if tier else [*paths, layout.AGREEMENT]

    def of_reference(self) -> list[str]:
        extras = (path for key in _EXTRAS for path in self.of_study(key))
        # Not the agreement or the report: they read the reference.
        joined = (*layout.SCORECARD, layout.FINDINGS, layout.READINGS, layout.OVERVIEW[0])
        return [*self._of_papers(""), *(file.format(tier="") for file in joined), *extras]

    def report(self, w: Any) -> Files:
        """The papers, and what else this call is to make. A report starts no other comparison."""
        asked = [k for k in _EXTRAS if self._targets & {k, "reference"} and not w.tier]
        return {
            "scorecard": [layout.SCORECARD[0].format(tier=w.tier)],
            "findings": [layout.FINDINGS.format(tier=w.tier)],
            "overview": [layout.OVERVIEW[0].format(tier=w.tier)],
            "first": [
                path for key in (*self._papers, *asked) for path in self._products(key, w.tier)
            ]
            + ([] if w.tier else [layout.AGREEMENT]),
        }

    def extras_on_disk(self, tier: str) -> dict[str, list[str]]:
        """The products of those comparisons beside the papers that have been made."""
        products = {key: self._products(key, tier) for key in _EXTRAS}
        return {k: paths for k, paths in products.items() if all(Path(p).exists() for p in paths)}

    def of_tuning(self) -> list[str]:
        return [layout.TUNED.format(paper=key) for key in self._papers if self._searches(key)]

    def searches(self, w: Any) -> list[str]:
        return self._searches(w.paper)

    def of_each_paper(self, pattern: str) -> list[str]:
        return [pattern.replace("{paper}", key) for key in self._papers]

    def judged(self, w: Any) -> Files:
        """A paper's results. If this call also weighs its readings, their outcomes come first."""
        asked = {"readings", "reference", layout.READINGS.format(tier="")} - self._studies.keys()
        waits = self._targets & asked and not w.tier
        first = [layout.PAPER_READINGS.format(tier="", paper=w.paper)] if waits else []
        return self.results(w) | {"first": first}

    def readings(self, w: Any) -> Files:
        return _stored(w, list(self._studies[w.paper].experiments.values()), ())

    def kernels(self, w: Any) -> list[str]:
        """What has to be compiled for the job's solver, or else for its degradations."""
        if solver := getattr(w, "solver", None):
            source = self._registry.source(solver.partition("-")[0]).file
        else:
            source = PACKAGE / "degradations.py"
        return [layout.KERNELS.format(module=module) for module in kernel_modules(source)]

    def runs(self, w: Any) -> Files:
        """What one file of scores is made from: the experiment's own runs, or one guest's."""
        study = self._studies[w.paper]
        experiment, guest = study.experiment(w.experiment), getattr(w, "solver", None)
        solvers = [study.solver(w.experiment, guest)] if guest else experiment.solvers
        images, runs = (
            _paths(each, w, [experiment], solvers) for each in (layout.IMAGE, layout.RUNS)
        )
        return {"images": images, "runs": runs}

    def results(self, w: Any) -> Files:
        """The stored results behind the job's figure or table, or else behind the scorecard."""
        study = self._studies[w.paper]
        paper, name = study.paper, getattr(w, "figure", None) or getattr(w, "table", None)
        if name and name not in paper.outputs:
            raise unknown(f"{w.paper} output", name, paper.outputs)
        experiments = paper.outputs[name] if name else paper.experiments
        return _stored(w, experiments, study.guests if name in paper.open_to_guests else ())

    def scenes(self, w: Any) -> Files:
        study = self._studies[w.paper]
        return _stored(w, study.open_experiments, study.guests)

    def scores(self, w: Any) -> list[str]:
        study = self._studies[w.paper]
        return _scores(w, study.paper.experiments, study.open_experiments, study.guests)

    def checked(self, w: Any) -> Files:
        """The runs that may hold failures, and all that is made before those are reported."""
        study = self._studies[w.paper]
        runs = _paths(layout.RUNS, w, study.open_experiments, study.tolerated)
        return {"runs": runs, "first": self._products(w.paper, w.tier)}

    def _of_papers(self, tier: str) -> list[str]:
        return [path for key in self._papers for path in self.of_study(key, tier)]

    def _products(self, key: str, tier: str) -> list[str]:
        files = [
            layout.SCORES,
            layout.SCENES,
            *([layout.PAPER_SCORECARD, layout.PAPER_FINDINGS] if key in self._papers else []),
        ]
        paths = [file.format(tier=tier, paper=key) for file in files]
        for name in self._studies[key].paper.outputs:
            formats = layout.FIGURE if name.startswith("fig") else layout.TABLE
            paths += [
                file.format(tier=tier, paper=key, figure=name, table=name) for file in formats
            ]
        return paths

    def _searches(self, key: str) -> list[str]:
        return [
            layout.SEARCH.format(paper=key, experiment=each.name, image=image, solver=solver.name)
            for each in self._studies[key].experiments.values()
            for image, solver in product(each.images, each.searched)
        ]


def _paths(
    pattern: str, w: Any, experiments: Sequence[Experiment], solvers: Sequence[Solver] | None = None
) -> list[str]:
    """`pattern` for every image and solver, each path once. By default the experiments' own."""
    paths = (
        pattern.format(
            tier=w.tier, paper=w.paper, experiment=each.name, image=image, solver=one.name
        )
        for each in experiments
        for image, one in product(each.images, each.solvers if solvers is None else solvers)
    )
    return list(dict.fromkeys(paths))


def _stored(w: Any, experiments: Sequence[Experiment], guests: Sequence[Solver]) -> Files:
    return {
        "images": _paths(layout.IMAGE, w, experiments),
        "problems": _paths(layout.PROBLEMS, w, experiments),
        "runs": _paths(layout.RUNS, w, experiments) + _paths(layout.RUNS, w, experiments, guests),
        "scores": _scores(w, experiments, experiments, guests),
    }


def _scores(
    w: Any, own: Sequence[Experiment], visited: Sequence[Experiment], guests: Sequence[Solver]
) -> list[str]:
    return _paths(layout.EXPERIMENT_SCORES, w, own) + _paths(
        layout.GUEST_SCORES, w, visited, guests
    )
