"""The `params` of the rules that show and judge results."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from inpaintbench.contract import Metric
from inpaintbench.errors import require
from inpaintbench.suite import job_settings as settings
from inpaintbench.suite.describing.experiments import Experiment
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.catalogue import Catalogue, Wildcards

_IN_VIEWER = ("psnr", "ssim")


def _folder_of(study: Study) -> str:
    """Name a study's folder from the working one, so that moving that changes no `params`."""
    is_inside = study.folder.is_relative_to(Path.cwd())
    return str(study.folder.relative_to(Path.cwd()) if is_inside else study.folder)


class Views:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def whole(self, w: Wildcards) -> str:
        """Describe all the results of a study."""
        return self._whole(w).as_json()

    def figure(self, w: Wildcards) -> str:
        return self._of_output(w, w.figure, "figures.py").as_json()

    def table(self, w: Wildcards) -> str:
        study, view = self._catalogue.study(w), self._of_output(w, w.table, "tables.py")
        metrics = self._metrics(w, study.table_metrics)
        return replace(view, metrics=metrics, notes=study.table_notes).as_json()

    def caption(self, w: Wildcards) -> str:
        return self._caption(w.paper, w.figure)

    def picture_figures(self, w: Wildcards) -> str:
        batch = self._catalogue.batch(w).images
        shown = [image for image in self._catalogue.study(w).shown if image in batch]
        return replace(self._whole(w), images=shown).as_json()

    def scenes(self, w: Wildcards) -> list[str]:
        study, scenes = self._catalogue.study(w), []
        outputs = (output for output in study.paper.outputs.values() if output.opens_viewer)
        in_figures = {case for x in outputs for each in x.experiments for case in each.cases}
        for experiment in (*study.examples, *study.viewed):
            cases = list(experiment.cases)
            if (
                study.is_judged
            ):  # a paper's cases differ by degrees, so the middle one stands for all
                cases = [x for x in cases if x in in_figures or x == cases[len(cases) // 2]]
            added = () if experiment in study.examples else study.added
            solvers = [solver.name for solver in (*experiment.solvers, *added)]
            usual = [name for name in _IN_VIEWER if name in experiment.metrics]
            metrics = self._metrics(w, study.table_metrics or usual or experiment.metrics[:1])
            scenes.append(settings.Scenes(experiment.images, cases, solvers, metrics).as_json())
        return scenes

    def section(self, key: str, fits: str = "") -> str:
        """Describe a study's page. `fits` is the file that says how its readings fit."""
        study = self._catalogue.studies[key]
        paper, names = study.paper, [*study.made_outputs, *(f"fig_{x}" for x in study.shown)]
        names = names if study.shown else sorted(names)
        scenes = {
            name: part.images if study.shown else [*part.images[:1], *list(part.cases)[:1]]
            for name in names
            for part in paper.outputs[name].experiments[:1]
            if paper.outputs[name].opens_viewer
        }
        title, count = paper.title, len(paper.experiments[0].images)
        if 0 < len(study.shown) < count:
            title = f"Figures and the viewer show the first {len(study.shown)} of {count} pictures."
        captions = {name: self._caption(key, name) for name in names}
        folder = _folder_of(study) if study.is_judged else ""
        return settings.Section(key, title, captions, scenes, folder, fits).as_json()

    def _caption(self, key: str, output: str) -> str:
        study = self._catalogue.studies[key]
        if picture := study.pooled.files.get(output.removeprefix("fig_")):
            return f"{picture.title}, in its first draw."
        return study.captions.get(output, "")

    def _metrics(self, w: Wildcards, names: Iterable[str]) -> list[dict[str, Any]]:
        declared = self._catalogue.parts.of(Metric, self._catalogue.study(w)).declared
        return [
            {"name": name}
            | {x: declared(name, x) for x in ("label", "higher_is_better", "decimals")}
            for name in names
        ]

    def _whole(self, w: Wildcards) -> settings.View:
        study = self._catalogue.study(w)
        by_title, names = bool(study.pooled.files), study.written_names
        return settings.View(_folder_of(study), bool(w.prefix), by_title, names=names)

    def _of_output(self, w: Wildcards, name: str, code: str) -> settings.View:
        study = self._catalogue.study(w)
        output = study.output(name)
        with mistakes_in(study.file("experiments.py")):
            require(study.existing(code), f"it lists {name}, but there is no {code} beside it")

        def described(part: Experiment) -> dict[str, Any]:
            # A folder may have too many pictures for a command line.
            is_all = part.images == study.experiment(part.name).images and study.pooled.files
            return (
                ({} if is_all else {"images": part.images})
                | {"cases": list(part.cases), "solvers": [solver.name for solver in part.solvers]}
                | ({"draws": part.draws} if part.draws and not part.more_draws else {})
            )

        added = tuple(solver.name for solver in study.added if output.shows_added)
        return replace(
            self._whole(w), reads=list(map(described, study.read_by(output))), added=added
        )
