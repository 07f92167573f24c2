"""The `params` of the rules: from a job's wildcards to its settings, as JSON."""

from collections.abc import Iterable
from dataclasses import asdict, replace
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation, Metric
from inpaintbench.pictures.names import safe_name, stem_of
from inpaintbench.pictures.pairing import Named, paired
from inpaintbench.suite import job_settings as settings
from inpaintbench.suite.planning.catalogue import Catalogue, Wildcards
from inpaintbench.suite.running import saved
from inpaintbench.suite.running.damage import TUNING_DRAW, companions
from inpaintbench.suite.running.scoring import described

PREVIEW_SIDE, PREVIEW_ITERATIONS = 96, 40
_IN_VIEWER = ("psnr", "ssim")


class Params:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._studies = catalogue, catalogue.studies

    def images(self, w: Wildcards) -> list[str]:
        sources = map(self.source_of, self._catalogue.images_in(w.batch))
        return [replace(x, side=PREVIEW_SIDE if w.prefix else None).as_json() for x in sources]

    def source_of(self, image: str) -> settings.ImageSource:
        if picture := self._catalogue.pictures.get(image):
            stem = "" if picture.stem == stem_of(picture.title) else picture.stem
            file, reading = str(picture.path), (picture.colour, picture.data_range)
            return settings.ImageSource(
                image, picture.title, file, picture.sha256, *reading, stem=stem
            )
        # Downloads it if need be: only then is it known whether a stand-in has to do.
        finder = self._catalogue.finder
        entry, title = finder.resolve(image), finder.manifest.image(image).title
        file = str(finder.resolve_file(entry.file)) if entry.file else ""
        return settings.ImageSource(image, title, file, entry=asdict(entry))

    def cases(self, w: Wildcards) -> str:
        return self._cases(w).as_json()

    def masks(self, w: Wildcards) -> list[Path]:
        """The files that the cases name or are paired with, in the scored draws and in tuning."""
        cases, kinds = self._cases(w), self._catalogue.parts(Degradation, w)
        if not cases.is_users:
            return list(map(Path, cases.files.values()))
        found = set()
        for case in (each for each in cases.cases.values() if "file" in each):
            kind, files = kinds.load(case["kind"]), companions(case["file"])
            for image in self._catalogue.images_in(w.batch):
                file = self._catalogue.pictures[image]
                named = Named(
                    file.title, safe_name(file.path), cases.places.get(image, 0), cases.seed
                )
                draws = [TUNING_DRAW] if w.experiment == "tuning" else range(1, cases.draws + 1)
                found |= {paired(case, kind, named, draw, files).file for draw in draws}
        return sorted(filter(None, found))

    def saved_results(self, w: Wildcards) -> list[Path]:
        """The files that are there of a folder of results."""
        if "folder" not in self._external(w):
            return []
        folder, cases = Path(self._external(w)["folder"]), self._cases(w)
        stems = [self._catalogue.pictures[x].stem for x in self._catalogue.images_in(w.batch)]
        is_only_case = len(cases.cases) == 1
        places = (
            place
            for case, stem, draw in product(cases.cases, stems, range(1, cases.draws + 1))
            for place in saved.places(folder, case, stem, draw, is_only_case)
        )
        return list(filter(Path.is_file, places))

    def _cases(self, w: Wildcards) -> settings.Cases:
        study, experiment = self._studies[w.paper], self._catalogue.experiment(w)
        by_order = any(case.get("pairing") == "order" for case in experiment.cases.values())
        usual = experiment.draws or self._catalogue.settings.draws
        return settings.Cases(
            cases=experiment.cases,
            draws=1 if w.prefix else max(usual, experiment.more_draws.get(w.batch, 0)),
            is_users=study.is_users,
            files=self._manifest_files(w),
            seed=study.seed,
            places={image: study.places[image] for image in experiment.images if by_order},
            timeout=study.timeout,
        )

    def _external(self, w: Wildcards) -> dict[str, str]:
        return self._catalogue.settings.external_methods[w.solver]

    def _manifest_files(self, w: Wildcards) -> dict[str, str]:
        cases = (
            () if self._studies[w.paper].is_users else self._catalogue.experiment(w).cases.values()
        )
        found = {
            x["file"]: self._catalogue.finder.resolve_file(x["file"]) for x in cases if "file" in x
        }
        return {name: str(path) for name, path in found.items() if path}

    def run(self, w: Wildcards) -> str:
        study, solver = self._studies[w.paper], self._catalogue.solver(w)
        experiment = self._catalogue.experiment(w)
        # Only the manifest's images have settings of their own, and each is a batch by itself.
        image = experiment.images[0]
        winners = {case: study.winner(experiment, image, case, solver) for case in experiment.cases}
        return settings.Run(
            method=solver.method,
            solver=solver.name,
            label=solver.label,
            latex=solver.latex,
            detail=solver.detail,
            parameters=solver.parameters,
            winners={case: winner for case, winner in winners.items() if winner},
            extend_to=solver.extend_to.get(image),
            extend_all=image in solver.extend_all_on,
            keep_parts=image in solver.parts_on,
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            allow_failure=solver in study.allow_failure,
            timeout=study.timeout,
        ).as_json()

    def external_run(self, w: Wildcards) -> str:
        solver = self._catalogue.solver(w)
        label = solver.label or self._external(w).get("label") or w.solver
        folder = self._external(w).get("folder", "")
        return settings.Run(w.solver, w.solver, label, solver.latex, folder=folder).as_json()

    def search(self, w: Wildcards) -> str:
        study, solver = self._studies[w.paper], self._catalogue.solver(w)
        experiment = self._catalogue.experiment(w)
        names = {case: experiment.tuning_key("", case, solver.name)[1] for case in experiment.cases}
        cases = {names[name]: case for name, case in experiment.cases.items()}
        return settings.Search(
            **vars(replace(self._cases(w), cases=cases, draws=experiment.tuning_draws)),
            method=solver.method,
            solver=solver.name,
            grid=solver.grid,
            tries_defaults=solver.tries_defaults,
            metric=experiment.metrics[0],
            parameters=solver.parameters,
            scoring=dict(study.scoring),
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            allow_failure=solver in study.allow_failure,
        ).as_json()

    def choice(self, w: Wildcards) -> str:
        study = self._studies[w.paper]
        metric = (study.paper.tuning or study.paper.experiments)[0].metrics[0]
        is_higher_better = self._catalogue.parts(Metric, w).declared(metric, "higher_is_better")
        return settings.Choice(metric, is_higher_better, for_each_image=study.is_paper).as_json()

    def scoring(self, w: Wildcards) -> str:
        experiment, study = self._catalogue.experiment(w), self._studies[w.paper]
        return settings.Scoring(
            paper=w.paper,
            experiment=w.experiment,
            metrics=experiment.metrics,
            scored_as=experiment.scored_as,
            is_users=study.is_users,
            scoring=dict(study.scoring),
            timeout=study.timeout,
        ).as_json()

    def figure(self, w: Wildcards) -> str:
        picture = w.figure.removeprefix("fig_")
        images = [picture] if picture in self._studies[w.paper].files else ()
        return replace(self._view(w, w.figure), images=images).as_json()

    def caption(self, w: Wildcards) -> str:
        return self._studies[w.paper].captions.get(w.figure, "A picture and its restorations.")

    def picture_figures(self, w: Wildcards) -> str:
        study, batch = self._studies[w.paper], self._catalogue.images_in(w.batch)
        shown = [image for image in study.shown if image in batch]
        return settings.View(study.folder, bool(w.prefix), is_users=True, images=shown).as_json()

    def table(self, w: Wildcards) -> str:
        study = self._studies[w.paper]
        notes = (described(study.scoring),) if study.scoring else ()
        metrics = self._metrics(w, study.table_metrics)
        return replace(self._view(w, w.table), metrics=metrics, notes=notes).as_json()

    def scenes(self, w: Wildcards) -> list[str]:
        study, scenes = self._studies[w.paper], []
        in_figures = {case for pairs in study.paper.scenes.values() for _, case in pairs}
        for experiment in (*study.examples, *study.viewed):
            cases = list(experiment.cases)
            if study.is_paper:  # whose cases differ by degrees, so the middle one stands for all
                cases = [x for x in cases if x in in_figures or x == cases[len(cases) // 2]]
            added = () if experiment in study.examples else study.added
            solvers = [solver.name for solver in (*experiment.solvers, *added)]
            names = study.table_metrics or [x for x in _IN_VIEWER if x in experiment.metrics]
            metrics = self._metrics(w, names)
            scenes.append(settings.Scenes(experiment.images, cases, solvers, metrics).as_json())
        return scenes

    def section(self, key: str) -> str:
        study = self._studies[key]
        outputs = {name: study.captions.get(name, "") for name in sorted(study.paper.outputs)}
        scenes = {name: pairs[0] for name, pairs in study.paper.scenes.items()}
        return settings.Section(key, study.paper.title, outputs, scenes).as_json()

    def benchmark_section(self, w: Wildcards) -> str:
        study = self._studies[w.paper]
        tables = [
            x for x in study.paper.outputs if x.startswith("table") and x not in study.on_request
        ]
        outputs = dict.fromkeys(tables, "") | study.captions
        for image in study.shown:
            outputs[f"fig_{image}"] = f"{study.files[image].title}, in its first draw."
        scenes = {f"fig_{image}": [image] for image in study.shown}
        shown, count = len(study.shown), len(study.files)
        some = f"Figures and the viewer show the first {shown} of {count} pictures."
        return settings.Section(w.paper, some if shown < count else "", outputs, scenes).as_json()

    def _metrics(self, w: Wildcards, names: Iterable[str]) -> list[dict[str, Any]]:
        declared = self._catalogue.parts(Metric, w).declared
        return [
            {"name": name}
            | {x: declared(name, x) for x in ("label", "higher_is_better", "decimals")}
            for name in names
        ]

    def _view(self, w: Wildcards, output: str) -> settings.View:
        study = self._studies[w.paper]
        added = tuple(solver.name for solver in study.sources_of(output)[1])
        return settings.View(study.folder, bool(w.prefix), study.is_users, added=added)
