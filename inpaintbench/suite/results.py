"""Read stored results for figures, tables and claims. Nothing here runs a solver."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from inpaintbench.averages import mean_of
from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.kernels.arrays import PEAK, Array, Mask, magnitude
from inpaintbench.problems import Problem
from inpaintbench.runner import Restoration
from inpaintbench.suite import notes
from inpaintbench.suite.cells import Best, Cell, score_key, with_best, with_html_data
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.running.receipts import mixed_versions
from inpaintbench.suite.stored import Declared, Stored, records_in, scores_in
from inpaintbench.suite.timing import timed_loading
from inpaintbench.wording import some_of

if TYPE_CHECKING:
    import pandas as pd

_Records = dict[tuple[Any, ...], store.Record]


class Results:
    """Read the stored results that a figure, a table or a claim is handed.

    Draws count from 1, and pictures show the first. `images`, `cases` and `solvers` list what it
    holds. `added` names the solvers that the config adds. `terms` are the values that the paper's
    readings give its claims, and `metrics` describes those that it shows. `entry` is what the
    config says of a benchmark's figure or table.
    """

    def __init__(self, stored: Stored, view: View, terms: Mapping[str, Any] | None = None) -> None:
        self.is_preview, self.added, self.metrics = view.is_preview, tuple(view.added), view.metrics
        self.terms, self.entry = dict(terms or {}), view.entry
        self._stored, self._caveat, self._read = stored, view.caveat, set[str]()
        self._missed: dict[str, str] = {}
        self._not_finite: dict[str, None] = {}
        self._images: dict[str, store.Record] = records_in(stored.images, view, "image")
        if view.by_title:
            pairs = sorted(self._images.items(), key=lambda pair: pair[1].metadata["title"])
            self._images = Declared(pairs)
        self._problems: _Records = records_in(stored.problems, view, "image", "case", "draw")
        self._runs: _Records = records_in(stored.runs, view, "image", "case", "solver", "draw")
        runs = [run.metadata for run in self._runs.values()]
        self._labels = Declared(
            (run["solver"], Cell(run["label"], latex=run.get("latex", ""))) for run in runs
        )
        self._oracles = {run["solver"] for run in runs if run["oracle"]}
        # If any draw has no result, no mean is given.
        self._absent = {key[:3]: run for key, run in self._runs.items() if run.why_absent}
        self._unusable = {
            key[:2]: x.why_absent for key, x in self._problems.items() if x.why_absent
        }
        declared = [name for part in view.reads or () for name in part["solvers"]]
        self.solvers = [x for x in dict.fromkeys([*declared, *self._labels]) if x in self._labels]
        self.images = list(self._images)
        drawn = dict.fromkeys(case for _, case, _ in self._problems)
        listed_first = [name for part in view.reads or () for name in part["cases"]]
        self.cases = [x for x in dict.fromkeys([*listed_first, *drawn]) if x in drawn]
        self._scores: dict[tuple[str, str, str], list[Row]] = Declared()
        for row in scores_in(stored.scores, view):
            self._scores.setdefault((row["image"], row["case"], row["solver"]), []).append(row)
        self._sets, scored = view.sets, self._scores.items() if view.sets else ()
        self._set_of = {image: rows[0]["set"] for (image, _, _), rows in scored}
        if view.sets:
            self.images = [image for own in self.by_set.values() for image in own.images]

    @property
    def by_set(self) -> dict[str, "Results"]:
        """Divide the results among a benchmark's sets. Without any, all have an empty name."""
        sets = {x: [i for i in self.images if self.set_of(i) == x] for x in self._sets or [""]}
        return {name: self.within(images) for name, images in sets.items() if images}

    def set_of(self, image: str) -> str:
        """Return the name of a picture's set, which is empty if the study has no sets."""
        return self._set_of.get(image, "")

    def within(
        self, images: Iterable[str] | None = None, solvers: Iterable[str] | None = None
    ) -> "Results":
        """Narrow the results to some images or solvers. What is read counts for the `caveats`."""
        narrowed = copy(self)
        narrowed.images = list(self.images if images is None else images)
        narrowed.solvers = list(self.solvers if solvers is None else solvers)
        return narrowed

    def metric(self, name: str = "") -> Mapping[str, Any]:
        """Describe one of the `metrics`, by default the first."""
        described = Declared((each["name"], each) for each in self.metrics)
        return described[name] if name else self.metrics[0]

    def with_reruns(
        self, reruns: "Results", stands_for: Mapping[str, str], terms: Mapping[str, Any]
    ) -> "Results":
        """Return these results under another reading.

        An image that it swaps in takes the name of the one that it replaces.
        """

        def renamed(entries: Mapping[Any, Any]) -> dict[Any, Any]:
            return {(stands_for.get(key[0], key[0]), *key[1:]): x for key, x in entries.items()}

        merged = copy(self)
        merged.terms = {**self.terms, **terms}
        merged._images = self._images | {stands_for.get(k, k): x for k, x in reruns._images.items()}
        merged._problems = self._problems | renamed(reruns._problems)
        merged._runs = self._runs | renamed(reruns._runs)
        merged._absent = self._absent | renamed(reruns._absent)
        merged._scores = self._scores | renamed(reruns._scores)
        return merged

    @property
    def stand_ins(self) -> dict[str, str]:
        """Map each image that could not be had to a sentence that names its stand-in."""
        images = self._images.items()
        return {name: notes.stand_in_note(x) for name, x in images if x.metadata["stand_in"]}

    @property
    def warnings(self) -> list[str]:
        """Say why what has been read so far may not be taken for real results, if so."""
        preview = ["PREVIEW: small crops and short runs, not results."] if self.is_preview else []
        stand_ins = notes.stand_in_notes(x for k, x in self._images.items() if k in self._read)
        mixed = mixed_versions([*self._stored.problems, *self._stored.runs, *self._stored.scores])
        return [*preview, *mixed, *stand_ins, *filter(None, [self._caveat])]

    @property
    def caveats(self) -> list[str]:
        """List the `warnings`, and all else that a caption must say of what has been read."""
        absent = [self._not_run(solver, why) for solver, why in self._missed.items()]
        stored = notes.notes_on(self._images, self._problems.values(), self._runs.values())
        return self.warnings + absent + list(self._not_finite) + stored

    @property
    def timing(self) -> list[str]:
        """Say in sentences whose times seem to include the loading of a model."""
        rows = ((key, row) for key, own in self._scores.items() for row in own if row["seconds"])
        runs = ((self._runs.get((*key, int(row["draw"]))), row["seconds"]) for key, row in rows)
        return timed_loading((run, float(seconds)) for run, seconds in runs if run)

    @property
    def tuning(self) -> list[str]:
        """Say in sentences which solvers were tuned in the run, if any were."""
        return notes.tuning_notes(run for key, run in self._runs.items() if key[2] in self.solvers)

    @property
    def provenance(self) -> dict[str, list[str]]:
        """List the distinct dates, machines and library versions that are stored with the runs."""
        runs = [run.metadata for run in self._runs.values()]
        versions = (f"{name} {x}" for run in runs for name, x in run.get("versions", {}).items())
        return {
            "dates": sorted({run["date"] for run in runs if "date" in run}),
            "machines": sorted({run["machine"] for run in runs if "machine" in run}),
            "versions": list(dict.fromkeys(versions)),
        }

    def ranked_on(self, case: str, column: str) -> list[str]:
        """List the usable images on which all solvers' scores are finite.

        A caveat names the rest.

        A solver that lacks a run, or has no finite score at all, costs the others no image.
        """
        images, unfit = self.usable(case), set[str]()
        for solver in self.solvers:
            if not any((image, case, solver) in self._absent for image in images):
                own = {x for x in images if not math.isfinite(self.mean(x, case, solver, column))}
                if len(own) < len(images):
                    unfit |= own
                elif math.isnan(self.mean(images[0], case, solver, column)):
                    note = f"{column} gives no number for {self.label(solver)} on {case}."
                    self._not_finite[note] = None
        if names := [self.title(image) for image in images if image in unfit]:
            note = f"The means of {column} on {case} leave out {some_of(names)}"
            self._not_finite[f"{note}, where it is infinite or NaN for some method."] = None
        return [image for image in images if image not in unfit]

    def missing_share(self, image: str, case: str, draw: int) -> float | None:
        """Return the share of missing pixels, or None if coefficients are missing."""
        return self._problems[image, case, draw].metadata.get("missing_share")

    def mask_name(self, image: str, case: str, draw: int) -> str:
        """Tell a problem's mask from the others, by its file or else by a digest."""
        metadata = self._problems[image, case, draw].metadata
        return metadata["mask_file"] or metadata.get("mask_sha256", "")

    def usable(self, case: str) -> list[str]:
        """List the images on which `case` could be drawn."""
        drawn = (image for image in self.images if (image, case, 1) in self._problems)
        return [image for image in drawn if (image, case) not in self._unusable]

    def usable_in(self, cases: Sequence[str]) -> list[str]:
        """List the images on which each of the `cases` was drawn."""
        shared = set(self.images).intersection(*map(self.usable, cases))
        return [image for image in self.images if image in shared]

    def by_picture(self, cases: Sequence[str], column: str) -> dict[str, Array]:
        """Return each solver's mean over the draws and `cases`, on each image that is ranked on."""
        images = self.usable_in(cases)
        if column not in ("seconds", "iterations"):
            ranked = set(images).intersection(*(self.ranked_on(case, column) for case in cases))
            images = [image for image in images if image in ranked]
        return {
            solver: np.array(
                [mean_of([self.mean(x, case, solver, column) for case in cases]) for x in images]
                or [math.nan]
            )
            for solver in self.solvers
        }

    def samples(self, cases: Sequence[str], column: str) -> dict[str, Array]:
        """Return what `by_picture` does, or the scores of the draws if there is just one image."""
        if len(images := self.usable_in(cases)) != 1 or len(cases) > 1:
            return self.by_picture(cases, column)
        # This call adds a caveat if the metric gives no number.
        self.ranked_on(cases[0], column)
        draws = {x: self.by_draw(images[0], cases[0], x, column) for x in self.solvers}
        return {solver: np.array([*own.values()]) for solver, own in draws.items()}

    def decimals(self, metric: Mapping[str, Any]) -> int:
        """Return the decimals that a metric declares, or enough for three digits of each mean."""
        if metric["decimals"] is not None:
            return metric["decimals"]
        parts = ((own, x) for own in self.by_set.values() for x in self.cases if own.usable(x))
        samples = (x for own, case in parts for x in own.samples([case], metric["name"]).values())
        means = (abs(mean_of(sample.tolist())) for sample in samples)
        least = min((mean for mean in means if 0 < mean < math.inf), default=1)
        return max(2 - math.floor(math.log10(least)), 0)

    def is_comparable(self, images: Iterable[str], case: str) -> bool:
        """Tell whether these are whole runs on the real images and masks."""
        descriptions = (self._problems[image, case, 1].metadata for image in images)
        return not self.is_preview and not any(metadata["stand_in"] for metadata in descriptions)

    def title(self, image: str) -> str:
        """Return the image's name in figures and tables."""
        metadata = self._images[self._noted(image)].metadata
        return metadata["title"] + (" (stand-in)" if metadata["stand_in"] else "")

    def full_title(self, image: str) -> str:
        """Return the image's title, with its set if it is in one."""
        return " of ".join(filter(None, [self.title(image), self.set_of(image)]))

    def label(self, solver: str) -> str:
        """Return the solver's name in figures and tables."""
        return self._labels[solver]

    def clean(self, image: str) -> Array:
        """Return the clean image, or its magnitude if it is complex."""
        return magnitude(store.as_image(self._images[self._noted(image)]))

    def problem(self, image: str, case: str, draw: int = 1) -> Problem:
        """Return the Problem that the methods were given."""
        return store.as_problem(self._problems[self._noted(image), case, draw])

    def degraded(self, image: str, case: str) -> Array:
        """Return the first draw's damage, as a figure shows it."""
        return store.as_degraded(self._problems[self._noted(image), case, 1])

    def winner(self, image: str, case: str, solver: str) -> dict[str, Any]:
        """Return the parameters that tuning chose for a run."""
        return self._runs[image, case, solver, 1].metadata.get("winner", {})

    def parameters(self, image: str, case: str, solver: str) -> dict[str, Any]:
        """Return all the parameters that a run had."""
        return self._runs[image, case, solver, 1].metadata.get("parameters", {})

    @property
    def trials(self) -> list[Row]:
        """List the rows of tuning's trials, if the Output names an experiment for tuning."""
        return read_rows(self._stored.trials)

    def is_tuned(self, solver: str) -> bool:
        """Tell whether tuning chose parameters for any of a solver's runs."""
        return any(
            run.metadata.get("winner") for key, run in self._runs.items() if key[2] == solver
        )

    def draws(self, image: str, case: str, solver: str) -> list[int]:
        """List the numbers of the draws that were scored."""
        return [int(row["draw"]) for row in self._scores[image, case, solver]]

    def psnr_trace(self, image: str, case: str, solver: str, draw: int) -> Array:
        """Return the PSNR after each iteration of a run."""
        return self._runs[self._noted(image), case, solver, draw].array("psnr_trace")

    def seconds_trace(self, image: str, case: str, solver: str, draw: int) -> Array:
        """Return the time that the method had taken after each iteration."""
        return self._runs[self._noted(image), case, solver, draw].array("seconds_trace")

    def restoration(self, image: str, case: str, solver: str, draw: int = 1) -> Restoration:
        """Return a run's `Restoration`: its image, traces and parts. Images have no phase here."""
        run = store.as_restoration(self._runs[self._noted(image), case, solver, draw])
        iterates = {count: magnitude(iterate) for count, iterate in run.checkpoints.items()}
        return replace(run, image=magnitude(run.image), checkpoints=iterates)

    def why_absent(self, image: str, case: str, solver: str) -> str:
        """Say why the solver gave no image, if so. Its scores are then NaN."""
        if not (run := self._absent.get((image, case, solver))):
            return ""
        if "unusable" not in run.metadata:
            self._missed[solver] = run.why_absent
        return run.why_absent

    def entrants(self, case: str) -> list[str]:
        """List the solvers that restored `case` on every image.

        The others get a caveat, unless they are meant for another kind of problem.
        """
        found = []
        for solver in self.solvers:
            runs = (self._absent.get((image, case, solver)) for image in self.usable(case))
            if not (absent := list(filter(None, runs))):
                found.append(solver)
            elif not absent[0].metadata.get("is_other_kind"):
                self._missed[solver] = absent[0].why_absent
        return found

    def is_oracle(self, solver: str) -> bool:
        """Tell whether a solver sees the clean image."""
        return solver in self._oracles

    def present(self, image: str, case: str, solvers: Iterable[str]) -> list[str]:
        """List `solvers` and then the added methods, without those that gave no image."""
        return [each for each in (*solvers, *self.added) if not self.why_absent(image, case, each)]

    def summary(self, image: str, case: str, solver: str) -> tuple[str, float, int, float]:
        """Return the label, and the PSNR, iterations and seconds of the first draw."""
        first = self._scores[self._noted(image), case, solver][0]
        iterations, seconds = int(first["iterations"]), float(first["seconds"] or "nan")
        psnr = first.get("psnr") or self.psnr_trace(image, case, solver, 1)[iterations - 1]
        return self.label(solver), float(psnr), iterations, seconds

    def caption(self, image: str, case: str, solver: str, label: str = "") -> str:
        """Put the summary into two lines for under a restoration, perhaps with another `label`."""
        own, psnr, iterations, seconds = self.summary(image, case, solver)
        return notes.panel_caption(label or own, psnr, iterations, seconds)

    def scores(self, image: str, case: str, solver: str, column: str = "psnr") -> "pd.Series":
        """Return a column of `scores.csv` as a pandas Series, by draw."""
        # pandas is imported here, since it is slow to load and few jobs need it.
        import pandas as pd

        return pd.Series(self.by_draw(image, case, solver, column))

    def mean(self, image: str, case: str, solver: str, column: str = "psnr") -> float:
        """Return the mean over the draws of a column of `scores.csv`."""
        return mean_of(list(self.by_draw(image, case, solver, column).values()))

    def lead(self, image: str, case: str, solver: str, rival: str, column: str = "psnr") -> Array:
        """Return the solver's score minus the rival's, on each draw that both have."""
        ours, theirs = (self.scores(image, case, each, column) for each in (solver, rival))
        return np.subtract(*(each.to_numpy(float) for each in ours.align(theirs, "inner")))

    def psnr_within(
        self, image: str, case: str, solver: str, region: Callable[[Any], Mask]
    ) -> Array:
        """Return each draw's PSNR over the pixels that `region` picks from its problem."""
        draws = self.scores(image, case, solver).index
        if self.why_absent(image, case, solver):
            return np.full(len(draws), np.nan)
        errors = [
            (self.restoration(image, case, solver, draw).image - self.clean(image))[
                region(self.problem(image, case, draw))
            ]
            for draw in draws
        ]
        squares = np.array([np.sum(each**2) / max(each.size, 1) for each in errors])
        return 10 * np.log10(PEAK**2 / np.maximum(squares, 1e-12))

    def cells(
        self,
        images: Sequence[str],
        case: str,
        solvers: Sequence[str],
        column: str = "psnr",
        decimals: int = 2,
        best: Best | None = max,
    ) -> list[str]:
        """Turn each solver's mean into a cell of a table. The best that is no oracle is bold."""
        means = [mean_of([self.mean(i, case, each, column) for i in images]) for each in solvers]
        cells = with_best(means, decimals, best, [each not in self._oracles for each in solvers])
        return [
            with_html_data(cell, score=score_key("+".join(images), case, solver, column))
            for cell, solver in zip(cells, solvers, strict=True)
        ]

    def _not_run(self, solver: str, why: str) -> str:
        """Say in a sentence why a solver was not run, and on which pictures unless on all."""
        own = (run for key, run in self._absent.items() if key[2] == solver)
        return notes.not_run_note(self.label(solver), why, own, self._images, len(self.images))

    def by_draw(self, image: str, case: str, solver: str, column: str) -> dict[int, float]:
        """Return a column of `scores.csv` as a dict, by draw."""
        self.why_absent(image, case, solver)
        rows = self._scores[self._noted(image), case, solver]
        if column not in rows[0]:
            raise InpaintbenchError(
                f"it reads {column}, which is not among the experiment's metrics"
            )
        return {int(row["draw"]): float(row[column] or "nan") for row in rows}

    def _noted(self, image: str) -> str:
        self._read.add(image)
        return image
