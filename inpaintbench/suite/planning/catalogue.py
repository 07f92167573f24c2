"""All that can be run, and which files hold its results. Jobs are planned from this."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Method, Metric
from inpaintbench.errors import require, unknown
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.additions import Benchmark, solvers_of
from inpaintbench.suite.planning.experiments import Experiment, Solver
from inpaintbench.suite.planning.extras import PROTOCOLS, Leaderboard, Protocol
from inpaintbench.suite.planning.fingerprint import kernel_modules
from inpaintbench.suite.planning.folders import PictureFile
from inpaintbench.suite.planning.rules import Wildcards
from inpaintbench.suite.planning.settings import Settings
from inpaintbench.suite.planning.studies import Study, find_papers
from inpaintbench.testsets.finder import ImageFinder
from inpaintbench.testsets.manifest import Manifest

# Targets, and folders of results/.
_RESERVED = (
    *("reproduce", "preview", "tune"),
    *("gallery", "images", "kernels", "logs", "reference", "report"),
)


class BatchFile(str):
    """The path of one image's file. To have it made, ask Snakemake for its batch's `receipt`."""

    receipt: str
    log: str


class Catalogue:
    """`asked` gives the targets of this call, once Snakemake has read the Snakefile."""

    def __init__(self, settings: Settings, asked: Callable[[], Iterable[str]]) -> None:
        self.settings, self._asked, self.registry = settings, asked, Registry()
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

    @property
    def targets(self) -> set[str]:
        return set(self._asked())

    def parts(self, kind: type[Degradation | Metric], w: Wildcards) -> Registry[Any]:
        """Those that a job's study can name. A user's never take the place of a paper's."""
        return self._parts[kind, self.studies[w.paper].is_users]

    def images_in(self, batch: str) -> list[str]:
        """An image of the manifest is a batch by itself, as papers share such images."""
        return self._batches.get(batch, [batch])

    def experiment(self, w: Wildcards) -> Experiment:
        """A job's experiment, narrowed to its batch."""
        whole = self.studies[w.paper].experiment(w.experiment)
        return replace(whole, images=self.images_in(w.batch))

    def file(self, pattern: str, image: str, **wildcards: str) -> str:
        """Where `pattern` keeps something about an image."""
        wildcards |= {"image": image, "batch": self._batch_of.get(image, image)}
        if pattern not in layout.MADE_IN_BATCHES:
            return pattern.format(**wildcards)
        path = BatchFile(pattern.format(**wildcards))
        path.receipt = layout.receipt_of(layout.batched(pattern)).format(**wildcards)
        path.log = layout.log_of(layout.batched(pattern)).format(**wildcards)
        return path

    def files(
        self,
        pattern: str,
        w: Wildcards,
        experiments: Sequence[Experiment],
        solvers: Sequence[Solver] | None = None,
    ) -> list[str]:
        """`pattern` for every image and solver, each path once. By default the experiments' own."""
        paths = []
        for each in experiments:
            names = [one.name for one in (each.solvers if solvers is None else solvers)]
            for image, name in product(each.images, names if "{solver}" in pattern else [""]):
                where = {"tier": w.tier, "paper": w.paper, "experiment": each.name, "solver": name}
                paths.append(self.file(pattern, image, **where))
        return list(dict.fromkeys(paths))

    def results(
        self, w: Wildcards, experiments: Sequence[Experiment], guests: Sequence[Solver] = ()
    ) -> dict[str, list[str]]:
        """The files that `Results` reads."""
        return {
            "images": self.files(layout.IMAGE, w, experiments),
            "problems": self.files(layout.PROBLEMS, w, experiments),
            "runs": self.files(layout.RUNS, w, experiments)
            + self.files(layout.RUNS, w, experiments, guests),
            "scores": self.files(layout.BATCH_SCORES, w, experiments)
            + self.files(layout.GUEST_SCORES, w, experiments, guests),
        }

    def kernels(self, *sources: Path) -> list[str]:
        """What has to be compiled before `sources` run."""
        return [layout.KERNELS.format(module=module) for module in kernel_modules(*sources)]

    def of_each_paper(self, pattern: str, tier: str) -> list[str]:
        return [pattern.format(tier=tier, paper=key) for key in self.papers]

    def products(self, key: str, tier: str) -> list[str]:
        """The scores, figures, tables and verdicts of a study."""
        study = self.studies[key]
        patterns = [layout.SCORES, layout.SCENES]
        patterns += [layout.PAPER_SCORECARD, layout.PAPER_FINDINGS] if study.is_paper else []
        paths = [pattern.format(tier=tier, paper=key) for pattern in patterns]
        of_pictures = {f"fig_{image}" for image in study.files}
        for name in (name for name in study.paper.outputs if name not in of_pictures):
            formats = layout.FIGURE if name.startswith("fig") else layout.TABLE
            paths += [x.format(tier=tier, paper=key, figure=name, table=name) for x in formats]
        figure = layout.PICTURE_FIGURE[0]
        return paths + [self.file(figure, image, tier=tier, paper=key) for image in study.shown]


def declared(paths: Sequence[str]) -> list[str]:
    """What to ask of Snakemake so that `paths` are made."""
    return list(dict.fromkeys(getattr(path, "receipt", path) for path in paths))


def _studies(settings: Settings, registry: Registry[Method]) -> dict[str, Study]:
    for name in settings.external_methods:
        require(name not in registry.names, f"the external method {name!r} is in methods/ too")
    studies, external = find_papers(), settings.external_methods
    leaderboard = Leaderboard(registry)
    for name in PROTOCOLS:
        key = name
        while key in settings.benchmarks:  # a user's benchmark keeps its name
            key += "_"
        studies[key] = Protocol(key, name)
    for key, entries in settings.add_to_papers.items():
        if key not in studies:
            raise unknown("paper", key, studies)
        # Built-in methods join a paper as the config gives them: tuning on each image takes long.
        as_given = leaderboard.committed if studies[key].is_paper else ()
        studies[key].invite(solvers_of(entries, registry, external, ["method"], as_given))
    studies |= {"leaderboard": leaderboard, "records": Study("records", "records")}
    for key, entry in settings.benchmarks.items():
        require(key not in (*studies, *_RESERVED), f"a benchmark cannot be called {key!r}")
        studies[key] = Benchmark(key, entry, registry, external)
    return studies
