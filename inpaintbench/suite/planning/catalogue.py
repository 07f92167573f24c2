"""List the studies and methods that can be run, and resolve a job's wildcards."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from typing import Any

from inpaintbench.errors import InpaintbenchError, require
from inpaintbench.suite.describing.experiments import Experiment, Solver
from inpaintbench.suite.describing.pictures import PictureFile, Pictures
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.batches import Batch, Batches
from inpaintbench.suite.planning.parts import Parts
from inpaintbench.suite.planning.searches import Searches
from inpaintbench.suite.planning.settings import Settings
from inpaintbench.suite.planning.studies import find_studies
from inpaintbench.suite.planning.styles import Styles
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

# A job's wildcards, as attributes.
Wildcards = Any


class Catalogue:
    """Look up the studies, and what a job's wildcards mean in them.

    `papers` and `comparisons` are the keys of the studies that the report has a page for.
    """

    def __init__(self, settings: Settings) -> None:
        for name, entry in settings.external_methods.items():
            is_clear = ("format" in entry) != ("folder" in entry)
            require(is_clear, f"the external method {name!r} needs either a format or a folder")
        self.settings, self.parts = settings, Parts(settings.external_methods)
        self.finder = ImageFinder(Manifest(), settings.image_folders)
        self.studies = studies = find_studies(settings, self.parts, self.finder.manifest)
        self.papers = [key for key, study in studies.items() if study.is_judged]
        self.comparisons = [x for x in studies if x not in (*self.papers, *settings.benchmarks)]
        self.searches = {
            key: Searches(x, self.parts.methods.replaced) for key, x in studies.items()
        }
        methods = [*self.parts.methods.names, *settings.external_methods]
        self.styles = Styles(settings.style, studies.values(), methods)
        self._batches = cache(lambda key, preview: Batches(studies[key], settings.draws, preview))
        self._pooled = Pictures()
        for study in studies.values():
            self._pooled |= study.pooled

    @cached_property
    def slow_methods(self) -> set[str]:
        """Name the methods whose runs a paper spreads over several jobs."""
        found = set[str]()
        for key in self.papers:
            with suppress(InpaintbenchError):  # a mistake is named when its paper is asked for
                experiments = self.studies[key].paper.experiments
                found |= {x.method for each in experiments for x in each.solvers if x.runs_per_job}
        return found

    def stored_images(self, source: str) -> list[str]:
        """List the images that are stored together as `source`: a pool's, or that one image."""
        return self._pooled.pools.get(source, [source])

    def picture(self, name: str) -> PictureFile | None:
        """Return the picture file that is stored as `name`, or None for a test image."""
        if name in self._pooled.files or name in self.finder.manifest.images:
            return self._pooled.files.get(name)
        return self._named_pictures.get(name)

    @cached_property
    def _named_pictures(self) -> dict[str, PictureFile]:
        found: dict[str, PictureFile] = {}
        for key in self.papers:
            with suppress(InpaintbenchError):
                found |= {file.name: file for file in self.studies[key].pictures.values()}
        return found

    def study(self, w: Wildcards) -> Study:
        """Return the study that a job's wildcards name."""
        return self.studies[w.paper]

    def batches(self, w: Wildcards) -> Batches:
        """Return the batches of a job's study, or of its preview."""
        return self._batches(w.paper, bool(getattr(w, "prefix", "")))

    def batch(self, w: Wildcards) -> Batch:
        """Return the batch that a job's wildcards name."""
        return self.batches(w).named(w.experiment, w.batch)

    def experiment(self, w: Wildcards) -> Experiment:
        """Return a job's experiment, narrowed to the images of its batch."""
        return replace(self.study(w).experiment(w.experiment), images=self.batch(w).images)

    def solver(self, w: Wildcards) -> Solver:
        """Return the solver that a job's wildcards name."""
        return self.study(w).solver(w.experiment, w.solver)

    def solved(self, w: Wildcards) -> Experiment:
        """Return what a job solves: its experiment, narrowed to its solver, cases and last draw."""
        whole = replace(self.experiment(w), solvers=[self.solver(w)])
        if problems := self.batch(w).problems_of(w.solver):
            cases, draws = zip(*problems, strict=True)
            return whole.only(cases=dict.fromkeys(cases), draws=max(draws))
        return whole

    def jobs_on_images(
        self, w: Wildcards, experiments: Iterable[Experiment], is_exact: bool = False
    ) -> Iterator[dict[str, str]]:
        """Yield the wildcards of the jobs that prepare and degrade the images of `experiments`."""
        for each in experiments:
            for batch in self.batches(w).of_images(each.images, is_exact):
                yield {"experiment": each.name, "batch": batch.name}

    def jobs_on_runs(
        self, w: Wildcards, experiments: Iterable[Experiment], is_exact: bool = False
    ) -> Iterator[dict[str, str]]:
        """Yield the wildcards of the jobs that solve the runs of `experiments`."""
        for each in experiments:
            for batch, solver in self.batches(w).of_runs(each, is_exact):
                yield {"experiment": each.name, "batch": batch.name, "solver": solver.name}

    def jobs_on_searches(
        self, w: Wildcards, searches: Iterable[Experiment]
    ) -> Iterator[dict[str, str]]:
        """Yield the wildcards of the jobs that search the grids of `searches`."""
        for each in searches:
            for batch in self.batches(w).of_search(each):
                yield {"experiment": each.name, "batch": batch.name, "solver": each.solvers[0].name}
