"""What each job is told to do. `w` is a job's wildcards.

A spec is a job's one Snakemake parameter, so the job runs again exactly when its spec changes. It
holds a fingerprint of the job's code, and nothing that does not bear on the result.
"""

import hashlib
import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from inpaintbench.errors import require
from inpaintbench.files.locations import PACKAGE, WORKFLOW
from inpaintbench.registry import Registry
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.fingerprint import fingerprint
from inpaintbench.suite.planning.inputs import Inputs
from inpaintbench.suite.planning.settings import Settings
from inpaintbench.suite.planning.studies import Study
from inpaintbench.testsets.finder import ImageFinder

PREVIEW_SIDE = 96
PREVIEW_ITERATIONS = 40


class Specs:
    def __init__(
        self,
        studies: dict[str, Study],
        registry: Registry,
        finder: ImageFinder,
        settings: Settings,
        inputs: Inputs,
    ) -> None:
        self._studies, self._registry = studies, registry
        self._finder, self._settings, self._inputs = finder, settings, inputs

    def image(self, w: Any) -> str:
        """Downloads the image if need be: only then is it known whether a stand-in has to do."""
        side = PREVIEW_SIDE if w.tier else None
        for study in self._studies.values():
            if file := study.files.get(w.image):
                digest = hashlib.sha256(file.read_bytes()).hexdigest()
                return _spec(
                    "own_image", name=w.image, file=str(file), file_sha256=digest, side=side
                )
        entry = self._finder.resolve(w.image)
        return _spec(
            "image",
            name=w.image,
            title=self._finder.manifest.image(w.image).title,
            entry=asdict(entry),
            file_sha256=self._finder.manifest.files[entry.file].sha256 if entry.file else "",
            side=side,
        )

    def kernels(self, w: Any) -> str:
        source = PACKAGE.parent.joinpath(*w.module.split(".")).with_suffix(".py")
        return _spec("kernels", source, module=w.module)

    def degrade(self, w: Any) -> str:
        experiment = self._studies[w.paper].experiment(w.experiment)
        draws = 1 if w.tier else experiment.draws or self._settings.draws
        return _spec("degrade", cases=experiment.cases, draws=draws)

    def restore(self, w: Any) -> str:
        study = self._studies[w.paper]
        solver, parameters = study.solver(w.experiment, w.solver), {}
        experiment = study.experiment(w.experiment)
        for case in experiment.cases:
            tuned = solver.name if solver.grid else solver.tuned_as
            winner = study.winners.get(experiment.tuning_key(w.image, case, tuned), {})
            require(
                not tuned or (winner and winner.keys() >= solver.grid.keys()),
                f"{w.paper}: {tuned} is not tuned for {w.image} {case}; run the target tune",
            )
            parameters[case] = {**winner, **solver.parameters}
        return _spec(
            "restore",
            self._registry.source(solver.method).file,
            method=solver.method,
            solver=solver.name,
            label=solver.label,
            detail=solver.detail,
            parameters=parameters,
            extend_to=solver.extend_to.get(w.image),
            keep_parts=w.image in solver.parts_on,
            is_tolerated=solver in study.tolerated,
            limit=PREVIEW_ITERATIONS if w.tier else None,
        )

    def export(self, w: Any) -> str:
        return _spec("export")

    def adopt(self, w: Any) -> str:
        label = self._studies[w.paper].solver(w.experiment, w.solver).label
        declared = self._settings.external_methods[w.solver]
        return _spec("adopt", solver=w.solver, label=label or declared.get("label", w.solver))

    def check(self, w: Any) -> str:
        return _spec("check")

    def search(self, w: Any) -> str:
        study = self._studies[w.paper]
        experiment, solver = study.experiment(w.experiment), study.solver(w.experiment, w.solver)
        return _spec(
            "search",
            self._registry.source(solver.method).file,
            method=solver.method,
            solver=solver.name,
            cases={
                experiment.tuning_key(w.image, case, solver.name)[1]: degradation
                for case, degradation in experiment.cases.items()
            },
            parameters=solver.parameters,
            grid=solver.grid,
        )

    def choose(self, w: Any) -> str:
        return _spec("choose", paper=w.paper)

    def score(self, w: Any) -> str:
        more = self._studies[w.paper].experiment(w.experiment).more_scores
        return _spec("score", paper=w.paper, experiment=w.experiment, more=more)

    def join(self, w: Any) -> str:
        return _spec("join")

    def figure(self, w: Any) -> str:
        return self._output("figure", w, w.figure, *sorted((WORKFLOW / "style").iterdir()))

    def table(self, w: Any) -> str:
        published = self._studies[w.paper].file("").glob("published.csv")
        return self._output("table", w, w.table, *published)

    def caption(self, w: Any) -> str:
        """Not a spec: Snakemake's own report shows it."""
        return self._studies[w.paper].captions.get(w.figure, "A figure of your benchmark.")

    def scenes(self, w: Any) -> str:
        study, shown = self._studies[w.paper], []
        for experiment in study.open_experiments:
            cases = list(experiment.cases)
            # A paper's cases differ by degrees, so the middle one stands for all.
            chosen = [cases[len(cases) // 2]] if study.is_paper else cases
            solvers = [solver.name for solver in (*experiment.solvers, *study.guests)]
            shown += [(image, case, solvers) for image in experiment.images for case in chosen]
        return _spec("scenes", shown=shown, preview=bool(w.tier))

    def report(self, w: Any) -> str:
        extras = self._inputs.extras_on_disk(w.tier)
        studies = [
            {
                "key": key,
                "title": study.paper.title,
                "outputs": {
                    name: study.captions.get(name, "") for name in sorted(study.paper.outputs)
                },
            }
            for key, study in self._studies.items()
            if study.is_paper or key in extras
        ]
        changed = max(
            (Path(p).stat().st_mtime for paths in extras.values() for p in paths), default=0
        )
        sources = sorted((WORKFLOW / "report").glob("page.*"))
        for name in ("experiments.py", "readings.yaml", "outcomes.csv"):
            sources += sorted(WORKFLOW.glob(f"papers/*/{name}"))
        return _spec("report", *sources, studies=studies, tier=w.tier, extras_changed=changed)

    def agree(self, w: Any) -> str:
        reference = Path(layout.REFERENCE, "scorecard.csv")
        return _spec("agree", *filter(Path.exists, [reference]), reference=str(reference))

    def reference(self, w: Any) -> str:
        return _spec("reference")

    def judge(self, w: Any) -> str:
        return self._judging("judge", w, "findings.py", "outcomes.csv")

    def paper_readings(self, w: Any) -> str:
        return self._judging("paper_readings", w)

    def overview(self, w: Any) -> str:
        return _spec("overview", *sorted((WORKFLOW / "style").iterdir()), preview=bool(w.tier))

    def summarise(self, w: Any) -> str:
        papers = (each for each in self._studies.values() if each.is_paper)
        titles = {study.key: study.paper.title for study in papers}
        return _spec("summarise", titles=titles, preview=bool(w.tier))

    def _judging(self, job: str, w: Any, *more: str) -> str:
        names = ("claims.py", "published.csv", "notes.yaml", "readings.yaml", *more)
        sources = filter(Path.exists, map(self._studies[w.paper].file, names))
        return _spec(job, *sources, paper=w.paper, preview=bool(w.tier))

    def _output(self, job: str, w: Any, name: str, *sources: Path) -> str:
        study = self._studies[w.paper]
        guests = [guest.name for guest in study.guests if name in study.paper.open_to_guests]
        settings = {"folder": study.folder, "name": name, "guests": guests, "preview": bool(w.tier)}
        return _spec(job, study.file(f"{job}s.py"), *sources, **settings)


def _spec(job: str, *sources: Path, **settings: Any) -> str:
    code = fingerprint(PACKAGE / "jobs" / f"{job}.py", *sources)
    return json.dumps({"job": job, "code": code, **settings}, default=str)
