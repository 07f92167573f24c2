"""Load a study: a paper, one of our comparisons, or a benchmark of the config."""

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from inpaintbench.errors import require, unknown
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.plugins import module_in
from inpaintbench.suite.describing.experiments import Experiment, Output, Paper, Solver
from inpaintbench.suite.describing.mistakes import mistakes_in
from inpaintbench.suite.describing.pictures import PictureFile, Pictures, named_pictures
from inpaintbench.suite.describing.readings import Alternative, Point, points_of, reading_of

# A study cannot have these keys, as they are targets or folders of results/.
_RESERVED = (
    *("reproduce", "preview", "tune"),
    *("gallery", "images", "kernels", "logs", "reference", "report"),
)


def is_key(name: str) -> bool:
    """Tell whether a study can have this name, which is a target and a folder of results."""
    return bool(re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)) and name not in _RESERVED


def read_paper(study: "Study") -> Paper:
    """Import the `PAPER` of a study's folder."""
    paper = getattr(module_in(study.folder, "experiments"), "PAPER", None)
    require(isinstance(paper, Paper), "it needs a line such as PAPER = Paper(title, experiments)")
    assert paper
    return paper


@dataclass(eq=False)
class Study:
    """Describe a study: experiments with their outputs, whose code and data lie in `folder`.

    `describe` gives its Paper, when that is first needed. The other fields say how it behaves.
    """

    key: str
    folder: Path
    describe: Callable[["Study"], Paper] = read_paper
    is_judged: bool = False  # whether it has a scorecard
    only_built_in: bool = False  # whether a name in its folder always means the built-in part
    added: Sequence[Solver] = ()  # by the config, to be shown beside its own solvers
    allow_failure: bool = False  # whether any part that fails costs only its own cells
    pooled: Pictures = field(default_factory=Pictures)  # a folder's pictures, which share jobs
    seed: int | None = None
    timeout: float | None = None
    more_columns: Sequence[str] = ()  # of scores.csv
    table_metrics: Sequence[str] = ()
    table_notes: Sequence[str] = ()
    on_request: Collection[str] = ()  # outputs that its target leaves out
    sets: Mapping[str, Sequence[str]] = field(default_factory=dict)  # the pictures of each
    entries: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # see Results.entry
    baseline: str = ""  # the solver that the others are tested against

    def file(self, name: str) -> Path:
        """Return the path of a file in the study's folder."""
        return self.folder / name

    def existing(self, *names: str) -> list[Path]:
        """List those of the named files that exist in the study's folder."""
        return list(filter(Path.exists, map(self.file, names)))

    @cached_property
    def paper(self) -> Paper:
        """Return the study's Paper, which is read when it is first needed."""
        with mistakes_in(self.file("experiments.py")):
            return self.describe(self)

    @cached_property
    def points(self) -> list[Point]:
        """List what the paper leaves open."""
        entries, paper = self.read_yaml("readings.yaml", dict), self.paper
        with mistakes_in(self.file("readings.yaml")):
            return points_of(entries, paper)

    @property
    def alternatives(self) -> list[Alternative]:
        """List the answers to all open points, apart from the adopted ones."""
        return [other for point in self.points for other in point.others]

    @property
    def terms(self) -> dict[str, Any]:
        """Return the values that claims look up, under the adopted readings."""
        return {name: value for point in self.points for name, value in point.terms.items()}

    @property
    def under_all_readings(self) -> list[Experiment]:
        """List the paper's experiments, and those that other readings run again."""
        reruns = (each for other in self.alternatives for each in other.experiments)
        return [*self.paper.experiments, *reruns]

    @cached_property
    def experiments(self) -> dict[str, Experiment]:
        """Name all its experiments, with those for tuning and its example."""
        return {x.name: x for x in (*self.under_all_readings, *self.paper.tuning, *self.examples)}

    @property
    def examples(self) -> list[Experiment]:
        """List the paper's example, if it has one."""
        return [self.paper.example] if self.paper.example else []

    @cached_property
    def captions(self) -> dict[str, str]:
        """Map the name of each figure to its caption in `captions.yaml`."""
        return {name: str(text) for name, text in self.read_yaml("captions.yaml", dict).items()}

    @cached_property
    def summary(self) -> dict[str, Any]:
        """Return a paper's `doi`, its `idea`, its `caveat` and the `causes` of what differs."""
        blank: dict[str, Any] = {"doi": "", "idea": "", "caveat": "", "causes": []}
        given = self.read_yaml("summary.yaml", dict).items()
        summary = blank | {key: value for key, value in given if value is not None}
        with mistakes_in(self.file("summary.yaml")):
            for key in ("doi", "idea", "caveat"):
                require(isinstance(summary[key], str), f"the {key} must be text")
            causes = summary["causes"]
            is_whole = isinstance(causes, list) and all(
                isinstance(x, dict) and x.get("cause") and "detail" in x for x in causes
            )
            require(is_whole, "the causes must be a list, each with a cause and a detail")
        # Journals print a DOI as an address or after "doi:", and the report adds its own address.
        doi = re.sub(r"(?i)^((https?://)?(dx\.)?doi\.org/|doi:\s*)", "", summary["doi"].strip())
        return summary | {"doi": doi}

    def read_yaml(self, name: str, kind: type) -> Any:
        """Read a file of its folder that holds a `dict` or a `list`. An absent one is empty."""
        with mistakes_in(file := self.file(name)):
            content = (yaml.safe_load(file.read_bytes()) if file.exists() else None) or kind()
            form = "'key: value'" if kind is dict else "'- entry'"
            require(isinstance(content, kind), f"it must hold lines of the form {form}")
            return content

    @cached_property
    def pictures(self) -> Mapping[str, PictureFile]:
        """Map each of its images that is a picture file, and no test image, to that file."""
        if self.pooled.files:
            return self.pooled.files
        readers: list[Experiment | Output] = [*self.experiments.values()]
        images = (x for each in (*readers, *self.paper.outputs.values()) for x in each.images)
        with mistakes_in(self.file("experiments.py")):
            return named_pictures(images, self.paper.colour)

    @cached_property
    def most_values(self) -> int:
        """Count the pixels of its largest picture file, times three if it is read in colour."""
        files = self.pictures.values()
        return max((math.prod(x.sides) * (3 if x.colour else 1) for x in files), default=0)

    def stored_name(self, image: str) -> str:
        """Return the name under which an image is stored, which for a file is not its path."""
        return self.pictures[image].name if image in self.pictures else image

    @property
    def written_names(self) -> dict[str, str]:
        """Map each stored name that differs from the one in `experiments.py` back to that."""
        return {x.name: image for image, x in self.pictures.items() if x.name != image}

    def set_of(self, image: str) -> str:
        """Return the name of a picture's set, which is empty if it is in none."""
        return self._sets_by_image.get(image, "")

    @cached_property
    def _sets_by_image(self) -> dict[str, str]:
        return {image: name for name, images in self.sets.items() for image in images}

    @cached_property
    def shown(self) -> list[str]:
        """List the pooled pictures whose figures are made unasked: the first few of each set."""
        if not self.pooled.files:
            return []
        sets = self.sets.values() or [self.paper.experiments[0].images]
        return [
            image for own in sets for image in own[: max(self.paper.most_viewed // len(sets), 1)]
        ]

    @property
    def made_outputs(self) -> list[str]:
        """List the outputs that its target makes, each by a job of its own."""
        names = (name for name in self.paper.outputs if name not in self.on_request)
        return [name for name in names if name.removeprefix("fig_") not in self.pooled.files]

    @property
    def is_lenient(self) -> bool:
        """Tell whether the failure of one of its own solvers costs only that solver's cells."""
        return self.allow_failure or self.paper.every_method

    @property
    def may_fail(self) -> Sequence[Solver]:
        """List the solvers whose failure is recorded and reported, and holds up nothing else."""
        return [*self.paper.experiments[0].solvers, *self.added] if self.is_lenient else self.added

    def means_built_in(self, method: str) -> bool:
        """Tell whether the method's name comes from our folder, and so passes over the user's."""
        is_added = any(solver.method == method for solver in self.added)
        return self.only_built_in and not (is_added or self.paper.every_method)

    @cached_property
    def open_experiments(self) -> list[Experiment]:
        """List the experiments that added methods run on."""
        outputs = (output for output in self.paper.outputs.values() if output.shows_added)
        names = {each.name for output in outputs for each in output.experiments if each.solvers}
        return [each for each in self.paper.experiments if each.name in names]

    @property
    def viewed(self) -> list[Experiment]:
        """List what the report's viewer shows: the open experiments, or all if none is open."""
        shown = self.open_experiments or self.paper.experiments
        return [replace(x, images=self.shown or x.images[: self.paper.most_viewed]) for x in shown]

    @property
    def viewed_in_figures(self) -> list[Experiment]:
        """List what the figures that open the viewer read beyond `viewed`, such as longer runs."""
        names = {each.name for each in self.viewed}
        outputs = (output for output in self.paper.outputs.values() if output.opens_viewer)
        parts = (part for output in outputs for part in output.experiments)
        return [part for part in parts if part.name not in names]

    @property
    def in_viewer(self) -> list[tuple[Experiment, Sequence[Solver]]]:
        """Pair each experiment in the viewer with the added methods that it shows as well."""
        return [
            *((each, ()) for each in self.examples),
            *((each, self.added) for each in self.viewed),
            *((each, ()) for each in self.viewed_in_figures),
        ]

    def first_stages(self, own: Experiment, solver: Solver) -> list[Experiment]:
        """List the runs of `solver`'s first stage on the problems of `own`, in any experiment."""
        if not solver.first_stage:
            return []
        reading = reading_of(self.experiments[own.name])
        reruns = [x for x in self.experiments.values() if reading_of(x) == reading]
        return [
            replace(
                own,
                name=other.name,
                images=[image for image in own.images if image in other.images],
                cases={name: case for name, case in own.cases.items() if name in other.cases},
                solvers=[each for each in other.solvers if each.name == solver.first_stage],
            )
            for other in (reruns if reading else self.paper.experiments)
        ]

    def experiment(self, name: str) -> Experiment:
        """Return the experiment of this name, which may be that of a reading or of tuning."""
        if name not in self.experiments:
            raise unknown(f"{self.key} experiment", name, self.experiments)
        return self.experiments[name]

    def output(self, name: str) -> Output:
        """Return the figure or table of this name."""
        if name not in self.paper.outputs:
            raise unknown(f"{self.key} output", name, self.paper.outputs)
        return self.paper.outputs[name]

    def read_by(self, output: Output) -> list[Experiment]:
        """List the runs that an output reads, with those of the added methods that it shows."""
        added = self.added if output.shows_added else ()
        return [
            replace(each, solvers=[*each.solvers, *added]) if each.solvers and added else each
            for each in output.experiments
            if not self.is_search(each)
        ]

    def is_search(self, experiment: Experiment) -> bool:
        """Tell whether an experiment is one for tuning, which has trials and no scored runs."""
        return any(each.name == experiment.name for each in self.paper.tuning)

    def solver(self, experiment: str, name: str) -> Solver:
        """Return a solver of an experiment by its name, or one that the config adds."""
        solvers = {each.name: each for each in (*self.added, *self.experiment(experiment).solvers)}
        if name not in solvers:
            raise unknown(f"{experiment} solver", name, solvers)
        return solvers[name]


def folders_in(parent: Path) -> dict[str, Path]:
    """Find the folders of studies in `parent`, by their names."""
    files = sorted(parent.glob("[!.]*/experiments.py"))
    return {file.parent.name: file.parent for file in files}


def built_in_papers() -> dict[str, Study]:
    """Map the key of each of our papers to its study."""
    folders = folders_in(WORKFLOW / "papers")
    return {key: Study(key, x, is_judged=True, only_built_in=True) for key, x in folders.items()}
