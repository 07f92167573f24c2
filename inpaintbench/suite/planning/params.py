"""Turn a job's wildcards into the `params` of the rules that solve and score."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import cache
from itertools import product
from pathlib import Path
from types import SimpleNamespace

from inpaintbench import perceptual
from inpaintbench.contract import Degradation, Metric
from inpaintbench.errors import require
from inpaintbench.pictures.names import safe_name, stem_of
from inpaintbench.pictures.pairing import Named, paired
from inpaintbench.suite import job_settings as settings
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.catalogue import Catalogue, Wildcards
from inpaintbench.suite.planning.sets import case_in_set
from inpaintbench.suite.running import saved
from inpaintbench.suite.running.damage import TUNING_DRAW, companions, is_of_manifest

PREVIEW_SIDE, PREVIEW_ITERATIONS = 96, 40


class Params:
    """Compute the params of the rules that solve and score, as JSON, from a job's wildcards."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._readers = cache(self._readers_of_saved)
        self._backbone = cache(lambda: perceptual.backbone(catalogue.finder))

    def images(self, w: Wildcards) -> list[str]:
        """Describe the source of each image that a job prepares."""
        sources = map(self.source_of, self._catalogue.stored_images(w.batch))
        return [replace(x, side=PREVIEW_SIDE if w.prefix else None).as_json() for x in sources]

    def source_of(self, image: str) -> settings.ImageSource:
        """Describe where an image comes from: a user's file, or the manifest."""
        if picture := self._catalogue.picture(image):
            stem = "" if picture.stem == stem_of(picture.title) else picture.stem
            file, reading = str(picture.path), (picture.colour, picture.data_range)
            return settings.ImageSource(
                image, picture.title, file, picture.sha256, *reading, stem=stem
            )
        # This downloads the image if need be, as only then is it known whether a stand-in has to
        # do.
        finder = self._catalogue.finder
        entry, title = finder.resolve(image), finder.manifest.image(image).title
        file = str(finder.resolve_file(entry.file)) if entry.file else ""
        return settings.ImageSource(image, title, file, entry=asdict(entry))

    def cases(self, w: Wildcards) -> str:
        """Describe the cases that a job draws."""
        return self._cases(w).as_json()

    def masks(self, w: Wildcards) -> list[Path]:
        """List the files that the cases name or are paired with, in the draws that are scored."""
        cases = self._cases(w)
        return self._masks(w, cases, range(1, cases.draws + 1))

    def tuning_masks(self, w: Wildcards) -> list[Path]:
        """List those files for the draws of a search."""
        count = self._catalogue.experiment(w).tuning_draws
        return self._masks(w, self._cases(w), range(TUNING_DRAW, TUNING_DRAW - count, -1))

    def _masks(self, w: Wildcards, cases: settings.Cases, draws: range) -> list[Path]:
        study = self._catalogue.study(w)
        found: set[Path | None] = {Path(file) for file in cases.files.values() if file}
        for case in cases.cases.values():
            if "file" in case and not is_of_manifest(case, cases.files):
                kind = self._catalogue.parts.of(Degradation, study).load(case["kind"])
                for image in self._catalogue.batch(w).images:
                    named, files = self._named(w, image, cases), companions(case["file"])
                    found |= {paired(case, kind, named, draw, files).file for draw in draws}
        return sorted(filter(None, found))

    def _named(self, w: Wildcards, image: str, cases: settings.Cases) -> Named:
        study = self._catalogue.study(w)
        place = cases.places.get(study.stored_name(image), 0)
        if file := study.pictures.get(image):
            return Named(file.title, safe_name(file.path), place, cases.seed)
        return Named(self._catalogue.finder.manifest.title_of(image), image, place, cases.seed)

    def saved_results(self, w: Wildcards) -> list[Path]:
        """List the files that are there of a folder of results."""
        if "folder" not in self._external(w):
            return []
        folder, cases = Path(self._saved_folder(w)), self._cases(w)
        sources = map(
            self.source_of, self._catalogue.stored_images(self._catalogue.batch(w).source)
        )
        stems = [source.stem or stem_of(source.title) for source in sources]
        is_only_case = len(cases.cases) == 1
        places = (
            place
            for case, stem, draw in product(cases.cases, stems, range(1, cases.draws + 1))
            for place in saved.places(folder, case, stem, draw, is_only_case)
        )
        return list(filter(Path.is_file, places))

    def rival_batches(self, w: Wildcards) -> list[dict[str, str]]:
        """List the wildcards of the other batches that look for results in the same saved files."""
        readers, own = self._readers(self._catalogue.solver(w).method), (w.paper, w.batch)
        rivals = {x for file in self.saved_results(w) for x in readers[file]} - {own}
        # A picture that is a batch by itself is in a pool too.
        whole = self._catalogue.batches(w).of_images(self._catalogue.batch(w).images)
        rivals -= {(w.paper, batch.name) for batch in whole}
        return [{"paper": key, "experiment": "images", "batch": x} for key, x in sorted(rivals)]

    def _readers_of_saved(self, method: str) -> dict[Path, set[tuple[str, str]]]:
        """Map each saved file of a method to the benchmarks and batches that look for it."""
        readers = defaultdict(set)
        for key in self._catalogue.settings.benchmarks:
            study = self._catalogue.studies[key]
            (whole,) = study.paper.experiments
            for solver in (each for each in whole.solvers if each.method == method):
                w = SimpleNamespace(paper=key, experiment=whole.name, solver=solver.name)
                for batch in self._catalogue.batches(w).of_images(whole.images):
                    w.batch = batch.name
                    for file in self.saved_results(w):
                        readers[file].add((key, batch.name))
        return readers

    def _cases(self, w: Wildcards) -> settings.Cases:
        study, batch = self._catalogue.study(w), self._catalogue.batch(w)
        whole, finder = study.experiment(w.experiment), self._catalogue.finder
        cases = {x: case_in_set(whole.cases[x], self._set(w)) for x in batch.cases or whole.cases}
        names = [x["file"] for x in cases.values() if is_of_manifest(x, finder.manifest.files)]
        places = {}
        if any(case.get("pairing") == "order" for case in cases.values()):
            order = study.pooled.places or {x: place for place, x in enumerate(whole.images)}
            places = {study.stored_name(image): order[image] for image in batch.images}
        return settings.Cases(
            cases=cases,
            draws=self._catalogue.batches(w).draws(whole, batch.images[0]),
            only_built_in=study.only_built_in,
            allow_failure=study.allow_failure,
            files={name: str(finder.resolve_file(name) or "") for name in names},
            seed=study.seed,
            places=places,
            timeout=study.timeout,
        )

    def _external(self, w: Wildcards) -> dict[str, str]:
        return self._catalogue.settings.external_methods[self._catalogue.solver(w).method]

    def _saved_folder(self, w: Wildcards) -> str:
        """Return the folder of an external method's saved results, or its set's subfolder."""
        folder, name = self._external(w).get("folder", ""), self._set(w)
        return str(saved.subfolder(Path(folder), name)) if folder and name else folder

    def _set(self, w: Wildcards) -> str:
        return self._catalogue.study(w).set_of(self._catalogue.batch(w).images[0])

    def sets_of_pools(self, w: Wildcards) -> str:
        """Map the pools of a benchmark to the sets that they are in."""
        study = self._catalogue.study(w)
        sets = {pool: study.set_of(images[0]) for pool, images in study.pooled.pools.items()}
        return json.dumps({pool: name for pool, name in sets.items() if name})

    def run(self, w: Wildcards) -> str:
        """Describe the runs of a job's solver, with its tuned parameters."""
        study, batch = self._catalogue.study(w), self._catalogue.batch(w)
        solver, searches = self._catalogue.solver(w), self._catalogue.searches[w.paper]
        # A pool's pictures share their winners, so the first stands for all.
        keys = searches.keys(self._catalogue.solved(w), solver)
        winners = {case: searches.committed.get(key) for case, key in keys.items()}
        return settings.Run(
            method=solver.method,
            solver=solver.name,
            label=solver.label,
            latex=solver.latex,
            detail=solver.detail,
            parameters=solver.parameters,
            winners={case: winner for case, winner in winners.items() if winner},
            searched={case: keys[case] for case, winner in winners.items() if winner is None},
            problems=batch.problems_of(solver.name) or (),
            keep_parts=batch.images[0] in solver.parts_on,
            keep_all_parts=solver.keeps_parts,
            checkpoints=tuple(solver.checkpoints),
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            allow_failure=solver in study.may_fail,
            only_built_in=self._catalogue.parts.passes_over_users(study, solver.method),
            timeout=study.timeout,
        ).as_json()

    def external_run(self, w: Wildcards) -> str:
        """Describe the results of an external method that a job imports."""
        solver = self._catalogue.solver(w)
        return settings.Run(
            method=solver.method,
            solver=solver.name,
            label=solver.label or self._external(w).get("label") or w.solver,
            latex=solver.latex,
            problems=self._catalogue.batch(w).problems_of(solver.name) or (),
            folder=self._saved_folder(w),
        ).as_json()

    def search(self, w: Wildcards) -> str:
        """Describe the grid that a job searches."""
        study, solver = self._catalogue.study(w), self._catalogue.solver(w)
        experiment, searches = self._catalogue.experiment(w), self._catalogue.searches[w.paper]
        whole, image = self._cases(w), experiment.images[0]
        self._require_metrics(study, experiment.metrics[:1])
        keys = {name: searches.key(experiment, image, name, solver.name) for name in whole.cases}
        cases = {keys[name][1]: case for name, case in whole.cases.items()}
        return settings.Search(
            **vars(replace(whole, cases=cases, draws=experiment.tuning_draws)),
            method=solver.method,
            solver=solver.name,
            grid=solver.grid,
            tries_defaults=study.paper.every_method,
            metric=experiment.metrics[0],
            parameters=solver.parameters,
            scoring=dict(experiment.scoring),
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            is_built_in=self._catalogue.parts.passes_over_users(study, solver.method),
            may_fail=solver in study.may_fail,
            tuned_for={x[1]: searches.digests[x] for x in keys.values() if x in searches.digests},
        ).as_json()

    def choice(self, w: Wildcards) -> str:
        """Say by which metric a job picks the winners of a search."""
        study = self._catalogue.study(w)
        searches = self._catalogue.searches[w.paper].of(getattr(w, "solver", ""))
        metric, *others = {each.metrics[0] for each in searches} or {"psnr"}
        require(
            not others, f"{study.key} tunes by several metrics; list the same one first in each"
        )
        is_higher_better = self._catalogue.parts.of(Metric, study).declared(
            metric, "higher_is_better"
        )
        return settings.Choice(metric, is_higher_better, not study.paper.tuning).as_json()

    def scoring(self, w: Wildcards) -> str:
        """Say how a job scores its runs."""
        experiment, study = self._catalogue.experiment(w), self._catalogue.study(w)
        self._require_metrics(study, experiment.metrics)
        return settings.Scoring(
            paper=w.paper,
            experiment=w.experiment,
            metrics=experiment.metrics,
            scoring=dict(experiment.scoring),
            only_built_in=study.only_built_in,
            allow_failure=study.allow_failure,
            more_columns=study.more_columns,
            set=self._set(w),
            timeout=study.timeout,
        ).as_json()

    def _require_metrics(self, study: Study, names: Sequence[str]) -> None:
        """Refuse a metric that is not installed, while the jobs are still being planned."""
        if "lpips" in names and "lpips" not in self._catalogue.parts.of(Metric, study).users_own:
            self._backbone()

    def order(self, w: Wildcards) -> str:
        """Give the order in which a job joins a study's scores."""
        study = self._catalogue.study(w)
        experiments = study.paper.experiments
        return settings.Order(
            solvers={
                x.name: [each.name for each in (*x.solvers, *study.added)] for x in experiments
            },
            cases={x.name: list(x.cases) for x in experiments},
            by_title=bool(study.pooled.files),
            sets=tuple(study.sets),
        ).as_json()
