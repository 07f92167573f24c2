"""The `params` of the rules: from a job's wildcards to its settings, as JSON."""

from dataclasses import asdict, replace

from inpaintbench.contract import Metric
from inpaintbench.suite import job_settings as settings
from inpaintbench.suite.planning.catalogue import Catalogue, Wildcards

PREVIEW_SIDE, PREVIEW_ITERATIONS = 96, 40


class Params:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue, self._studies = catalogue, catalogue.studies

    def images(self, w: Wildcards) -> list[str]:
        sources = map(self.source_of, self._catalogue.images_in(w.batch))
        return [replace(x, side=PREVIEW_SIDE if w.prefix else None).as_json() for x in sources]

    def source_of(self, image: str) -> settings.ImageSource:
        if picture := self._catalogue.pictures.get(image):
            path, reading = picture.path, (picture.colour, picture.data_range)
            return settings.ImageSource(image, path.name, str(path), picture.sha256, *reading)
        # Downloads it if need be: only then is it known whether a stand-in has to do.
        finder = self._catalogue.finder
        entry, title = finder.resolve(image), finder.manifest.image(image).title
        file = finder.resolve_file(entry.file) if entry.file else ""
        return settings.ImageSource(image, title, str(file), entry=asdict(entry))

    def cases(self, w: Wildcards) -> str:
        experiment = self._catalogue.experiment(w)
        draws = 1 if w.prefix else experiment.draws or self._catalogue.settings.draws
        is_users = self._studies[w.paper].is_users
        return settings.Cases(experiment.cases, draws, is_users, self.manifest_files(w)).as_json()

    def manifest_files(self, w: Wildcards) -> dict[str, str]:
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
            keep_parts=image in solver.parts_on,
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            allow_failure=solver in study.allow_failure,
        ).as_json()

    def external_run(self, w: Wildcards) -> str:
        solver = self._catalogue.solver(w)
        label = solver.label or self._catalogue.settings.external_methods[w.solver].get("label")
        return settings.Run(w.solver, w.solver, label or w.solver, solver.latex).as_json()

    def search(self, w: Wildcards) -> str:
        study, solver = self._studies[w.paper], self._catalogue.solver(w)
        experiment = self._catalogue.experiment(w)
        names = {case: experiment.tuning_key("", case, solver.name)[1] for case in experiment.cases}
        return settings.Search(
            method=solver.method,
            solver=solver.name,
            grid=solver.grid,
            cases={names[name]: case for name, case in experiment.cases.items()},
            metric=experiment.metrics[0],
            parameters=solver.parameters,
            is_users=study.is_users,
            files=self.manifest_files(w),
            limit=PREVIEW_ITERATIONS if w.prefix else None,
            allow_failure=solver in study.allow_failure,
        ).as_json()

    def choice(self, w: Wildcards) -> str:
        study = self._studies[w.paper]
        metric = (study.paper.tuning or study.paper.experiments)[0].metrics[0]
        is_higher_better = self._catalogue.parts(Metric, w).declared(metric, "higher_is_better")
        return settings.Choice(metric, is_higher_better, for_each_image=study.is_paper).as_json()

    def scoring(self, w: Wildcards) -> str:
        experiment, is_users = self._catalogue.experiment(w), self._studies[w.paper].is_users
        metrics, scored_as = experiment.metrics, experiment.scored_as
        return settings.Scoring(w.paper, w.experiment, metrics, scored_as, is_users).as_json()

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
        declared = self._catalogue.parts(Metric, w).declared
        metrics = [
            {"name": name}
            | {x: declared(name, x) for x in ("label", "higher_is_better", "decimals")}
            for name in self._studies[w.paper].table_metrics
        ]
        return replace(self._view(w, w.table), metrics=metrics).as_json()

    def scenes(self, w: Wildcards) -> list[str]:
        study, scenes = self._studies[w.paper], []
        for experiment in study.viewed:
            cases = list(experiment.cases)
            # A paper's cases differ by degrees, so the middle one stands for all.
            chosen = [cases[len(cases) // 2]] if study.is_paper else cases
            solvers = [solver.name for solver in (*experiment.solvers, *study.added)]
            scenes.append(settings.Scenes(experiment.images, chosen, solvers).as_json())
        return scenes

    def section(self, key: str) -> str:
        study = self._studies[key]
        outputs = {name: study.captions.get(name, "") for name in sorted(study.paper.outputs)}
        return settings.Section(key, study.paper.title, outputs).as_json()

    def benchmark_section(self, w: Wildcards) -> str:
        study = self._studies[w.paper]
        outputs = {"table1": "", "table2": "", **study.captions}
        for image in study.shown:
            outputs[f"fig_{image}"] = f"{study.files[image].path.name}, in its first draw."
        shown, count = len(study.shown), len(study.files)
        some = f"Figures and the viewer show the first {shown} of {count} pictures."
        return settings.Section(w.paper, some if shown < count else "", outputs).as_json()

    def _view(self, w: Wildcards, output: str) -> settings.View:
        study = self._studies[w.paper]
        added = tuple(solver.name for solver in study.sources_of(output)[1])
        return settings.View(study.folder, bool(w.prefix), study.is_users, added=added)
