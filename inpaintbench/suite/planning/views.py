"""Build the `params` of the rules that show and judge results."""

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


def _folder_of(study: Study) -> str:
    """Name a study's folder from the working one, so that moving that changes no `params`."""
    is_inside = study.folder.is_relative_to(Path.cwd())
    return str(study.folder.relative_to(Path.cwd()) if is_inside else study.folder)


class Views:
    """Compute the params of the rules that show and judge results, from a job's wildcards."""

    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def whole(self, w: Wildcards) -> str:
        """Describe all the results of a study."""
        return self._whole(w).as_json()

    def figure(self, w: Wildcards) -> str:
        """Describe the results that a figure reads, with its caption."""
        view = self._of_output(w, w.figure, "figures.py")
        return replace(view, caption=self._caption(w.paper, w.figure)).as_json()

    def style(self, w: Wildcards) -> str:
        """Describe the looks of a figure, or those of the figures of a benchmark's pictures."""
        study = self._catalogue.study(w)
        name = getattr(w, "figure", "")
        parts = study.read_by(study.output(name)) if name else study.paper.experiments
        solvers = (solver for part in parts for solver in part.solvers)
        return self._catalogue.styles.of(
            solvers, study.entries.get(name, {}).get("width")
        ).as_json()

    def table(self, w: Wildcards) -> str:
        """Describe the results that a table reads."""
        return self._of_output(w, w.table, "tables.py").as_json()

    def baseline(self, w: Wildcards) -> str:
        """Describe the comparison of all a benchmark's solvers with its baseline."""
        study = self._catalogue.study(w)
        reads = [self._described(study, part) for part in study.paper.experiments]
        metrics, entry = self._metrics(w, study.table_metrics), {"baseline": study.baseline}
        return replace(self._whole(w), reads=reads, metrics=metrics, entry=entry).as_json()

    def caption(self, w: Wildcards) -> str:
        """Return a figure's caption, for Snakemake's own report."""
        return self._caption(w.paper, w.figure)

    def picture_figures(self, w: Wildcards) -> str:
        """Describe the results that the figures of a batch's pictures read."""
        batch = self._catalogue.batch(w).images
        shown = [image for image in self._catalogue.study(w).shown if image in batch]
        view = self._of_output(w, f"fig_{shown[0]}", "figures.py") if shown else self._whole(w)
        return replace(view, images=shown).as_json()

    def scenes(self, w: Wildcards) -> list[str]:
        """Describe the scenes of each experiment that the viewer shows."""
        study, scenes = self._catalogue.study(w), []
        outputs = (output for output in study.paper.outputs.values() if output.opens_viewer)
        in_figures = {case for x in outputs for each in x.experiments for case in each.cases}
        for experiment, added in study.in_viewer:
            cases = list(experiment.cases)
            if study.is_judged:
                # A paper's cases differ by degrees, so the middle one stands for the rest.
                cases = [x for x in cases if x in in_figures or x == cases[len(cases) // 2]]
            solvers = [solver.name for solver in (*experiment.solvers, *added)]
            usual = [name for name in study.paper.viewer_metrics if name in experiment.metrics]
            metrics = self._metrics(w, study.table_metrics or usual or experiment.metrics[:1])
            scenes.append(settings.Scenes(experiment.images, cases, solvers, metrics).as_json())
        return scenes

    def section(self, key: str, fits: str = "") -> str:
        """Describe a study's page. `fits` is the file that says how its readings fit."""
        study = self._catalogue.studies[key]
        paper, names = study.paper, [*study.made_outputs, *(f"fig_{x}" for x in study.shown)]
        names = names if study.shown else sorted(names)
        scenes = {
            name: [*part.images[:1], *list(part.cases)[:1]]
            for name in names
            for part in paper.outputs[name].experiments[:1]
            if paper.outputs[name].opens_viewer
        }
        scenes |= {f"fig_{image}": [image] for image in study.shown}
        title, count = paper.title, len(paper.experiments[0].images)
        if 0 < len(study.shown) < count:
            title = f"Figures and the viewer show the first {len(study.shown)} of {count} pictures."
        folder = _folder_of(study) if study.is_judged else ""
        layers = {
            name: [solver.name for part in output.experiments for solver in part.solvers]
            for name, output in paper.outputs.items()
            if output.opens_viewer
            and any(part in study.viewed_in_figures for part in output.experiments)
        }
        return settings.Section(key, title, names, scenes, folder, fits, layers).as_json()

    def _caption(self, key: str, output: str) -> str:
        study = self._catalogue.studies[key]
        return study.entries.get(output, {}).get("caption") or study.captions.get(output, "")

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
        return settings.View(
            _folder_of(study), bool(w.prefix), by_title, names=names, sets=tuple(study.sets)
        )

    def _of_output(self, w: Wildcards, name: str, code: str) -> settings.View:
        study = self._catalogue.study(w)
        output = study.output(name)
        with mistakes_in(study.file("experiments.py")):
            require(study.existing(code), f"it lists {name}, but there is no {code} beside it")
        parts, entry = study.read_by(output), study.entries.get(name, {})
        scored = dict.fromkeys(metric for part in parts for metric in part.metrics)
        metrics = [x for x in entry.get("metrics", study.table_metrics or scored) if x in scored]
        # The other pictures of its pool are passed over.
        alone = parts[0].images if study.pooled.files and len(parts[0].images) == 1 else ()
        return replace(
            self._whole(w),
            images=alone,
            reads=[self._described(study, part) for part in parts],
            added=tuple(solver.name for solver in study.added if output.shows_added),
            metrics=self._metrics(w, metrics),
            notes=study.table_notes,
            caveat=study.summary["caveat"],
            entry=entry,
            sets=tuple(
                dict.fromkeys(filter(None, map(study.set_of, parts[0].images if parts else ())))
            ),
        )

    @staticmethod
    def _described(study: Study, part: Experiment) -> dict[str, Any]:
        # A folder may have too many pictures for a command line. Its pools stand for them.
        return (
            ({} if study.pooled.files else {"images": part.images})
            | {"cases": list(part.cases), "solvers": [solver.name for solver in part.solvers]}
            | ({"draws": part.draws} if part.draws and not part.more_draws else {})
        )
