"""All that can be run: the studies, their methods, and their images in batches."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.errors import require, unknown
from inpaintbench.registry import Registry
from inpaintbench.suite.planning.additions import solvers_of
from inpaintbench.suite.planning.benchmarks import Benchmark
from inpaintbench.suite.planning.experiments import Experiment, Solver
from inpaintbench.suite.planning.extras import PROTOCOLS, Leaderboard, Protocol
from inpaintbench.suite.planning.folders import PictureFile
from inpaintbench.suite.planning.settings import Settings
from inpaintbench.suite.planning.studies import Study, find_papers
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

# Targets, and folders of results/.
_RESERVED = (
    *("reproduce", "preview", "tune"),
    *("gallery", "images", "kernels", "logs", "reference", "report"),
)
# A job's wildcards, as attributes.
Wildcards = Any


class Catalogue:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.registry = settings, Registry()
        self.studies = _studies(settings, self.registry)
        self.papers = [key for key, study in self.studies.items() if study.is_paper]
        self.extras = [key for key, x in self.studies.items() if not (x.is_paper or x.is_users)]
        self._parts: dict[tuple[type, bool], Registry[Any]] = {
            (kind, with_users): Registry(kind, with_users=with_users)
            for kind, with_users in product((Degradation, Metric), (False, True))
        }
        self.finder = ImageFinder(Manifest(), settings.image_folders)
        self.pictures: dict[str, PictureFile] = {}
        self._batches: dict[str, list[str]] = {}
        for study in self.studies.values():
            self.pictures |= study.files | study.tuning_files
            self._batches |= study.batches
        self._batch_of = {image: name for name, each in self._batches.items() for image in each}

    @cached_property
    def longest_running(self) -> set[str]:
        """The methods that a paper runs on, past their own end, in every draw of an image."""
        experiments = (each for key in self.papers for each in self.studies[key].paper.experiments)
        return {x.method for each in experiments for x in each.solvers if x.extend_all_on}

    def parts(self, kind: type[Degradation | Metric], w: Wildcards) -> Registry[Any]:
        """Those that a job's study can name. A user's never take the place of a paper's."""
        return self._parts[kind, self.studies[w.paper].is_users]

    def images_in(self, batch: str) -> list[str]:
        """An image's name stands for a batch of one. Those of the manifest are in no other."""
        return self._batches.get(batch, [batch])

    def experiment(self, w: Wildcards) -> Experiment:
        """A job's experiment, narrowed to its batch."""
        whole = self.studies[w.paper].experiment(w.experiment)
        return replace(whole, images=self.images_in(w.batch))

    def solver(self, w: Wildcards) -> Solver:
        return self.studies[w.paper].solver(w.experiment, w.solver)

    def batches(self, experiments: Iterable[Experiment]) -> Iterator[dict[str, str]]:
        """The wildcards of each batch of each experiment."""
        for each in experiments:
            for batch in dict.fromkeys(self._batch_of.get(image, image) for image in each.images):
                yield {"experiment": each.name, "batch": batch}

    def runs(self, experiments: Iterable[Experiment]) -> Iterator[dict[str, str]]:
        """The wildcards of each solver on each of those batches."""
        for each in experiments:
            for batch, solver in product(self.batches([each]), each.solvers):
                yield batch | {"solver": solver.name}


def _studies(settings: Settings, registry: Registry[Method]) -> dict[str, Study]:
    registry.give_up(settings.external_methods)
    for name, entry in settings.external_methods.items():
        is_clear = ("format" in entry) != ("folder" in entry)
        require(is_clear, f"the external method {name!r} needs either a format or a folder")
        require(name not in registry.names, f"the external method {name!r} is in methods/ too")
    studies, external = find_papers(), settings.external_methods
    leaderboard = Leaderboard(registry)
    for name in PROTOCOLS:
        key = name
        while key in settings.benchmarks:  # a user's benchmark keeps its name
            key += "_"
        studies[key] = Protocol(key, name, registry.given_up)
    for key, entries in settings.add_to_papers.items():
        if key not in studies:
            raise unknown("paper", key, studies)
        # Built-in methods join a paper as the config gives them: tuning on each image takes long.
        as_given = leaderboard.committed if studies[key].is_paper else ()
        studies[key].add(solvers_of(entries, registry, external, ["method"], as_given))
        for name in (solver.method for solver in studies[key].added):
            is_saved = "folder" in external.get(name, {})
            require(not is_saved, f"{name} is a folder of results, so only a benchmark can take it")
    studies |= {
        "leaderboard": leaderboard,
        "records": Protocol("records", "records", registry.given_up),
    }
    for key, entry in settings.benchmarks.items():
        require(key not in (*studies, *_RESERVED), f"a benchmark cannot be called {key!r}")
        studies[key] = Benchmark(key, {"seed": settings.seed} | entry, registry, external)
    return studies
