"""Define what jobs get from their rules' `params`. It travels as JSON, in the option --settings."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any


class JobSettings:
    """Serve as the base of all settings that a rule passes to its job."""

    def as_json(self: Any) -> str:
        """Write the settings as JSON.

        Defaults are left out, so that commands and Snakemake's reasons stay short.
        """
        values = {each.name: (getattr(self, each.name), each) for each in fields(self)}
        given = {
            name: value
            for name, (value, each) in values.items()
            if value != (each.default_factory() if callable(each.default_factory) else each.default)
        }
        return json.dumps(given, default=str)


@dataclass(frozen=True)
class ImageSource(JobSettings):
    """Name the source of an image: a user's `file`, or an `entry` of the manifest.

    A preview takes a square of the given `side`.

    `stem` names the picture among exported files, if that is not its title less the ending.
    """

    name: str
    title: str
    file: str = ""
    sha256: str = ""
    colour: bool | None = None
    data_range: float | None = None
    entry: Mapping[str, Any] = field(default_factory=dict)
    side: int | None = None
    stem: str = ""


@dataclass(frozen=True)
class Cases(JobSettings):
    """Hold an experiment's degradations by name.

    For `only_built_in` and `allow_failure`, see Study.

    `files` has the path of each file of the manifest that the cases name, which is empty if it
    cannot be had. `places` has each picture's place in its folder, if masks are paired by order.
    """

    cases: Mapping[str, Mapping[str, Any]]
    draws: int = 0
    only_built_in: bool = False
    allow_failure: bool = False
    files: Mapping[str, str] = field(default_factory=dict)
    seed: int | None = None
    places: Mapping[str, int] = field(default_factory=dict)
    timeout: float | None = None


@dataclass(frozen=True)
class Run(JobSettings):
    """Describe the runs of a solver on one batch; see Solver.

    `winners` has each case's committed parameters.

    For the other tuned cases, `searched` has the key of the winner that this run has found.
    `problems` has the case and the draw of each run, unless the batch has them all.
    `keep_parts` is for the first draw, and `keep_all_parts` for every one.
    `limit` cuts a preview's runs short. With `allow_failure`, an error is stored as a result.
    With `only_built_in`, the user's method of that name is passed over.
    An external method may have its results in a `folder`.
    """

    method: str
    solver: str
    label: str = ""
    latex: str = ""
    detail: str = ""
    parameters: Mapping[str, Any] = field(default_factory=dict)
    winners: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    searched: Mapping[str, Sequence[str]] = field(default_factory=dict)
    problems: Sequence[Sequence[Any]] = ()
    keep_parts: bool = False
    keep_all_parts: bool = False
    checkpoints: Sequence[int] = ()
    limit: int | None = None
    allow_failure: bool = False
    timeout: float | None = None
    folder: str = ""
    only_built_in: bool = False

    @property
    def problem_names(self) -> list[tuple[str, int]]:
        """List the case and the draw of each run as tuples, which JSON turns into lists."""
        return [(case, draw) for case, draw in self.problems]


@dataclass(frozen=True, kw_only=True)
class Search(Cases):
    """Describe the search of a solver's grid by a metric, on `draws` that are never scored.

    `is_built_in` and `may_fail` are for its method what `only_built_in` and `allow_failure` are for
    its degradations and its metric. `tuned_for` has a digest of the search of each case.
    """

    method: str
    solver: str
    grid: Mapping[str, Sequence[Any]]
    metric: str
    scoring: Mapping[str, Any] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    tries_defaults: bool = False
    limit: int | None = None
    is_built_in: bool = False
    may_fail: bool = False
    tuned_for: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Choice(JobSettings):
    """Name the metric that picks a winner, and say whether each image has its own."""

    metric: str
    higher_is_better: bool
    for_each_image: bool


@dataclass(frozen=True)
class Scoring(JobSettings):
    """Say how an experiment's runs are scored; see Experiment and Study."""

    paper: str
    experiment: str
    metrics: Sequence[str]
    scoring: Mapping[str, Any] = field(default_factory=dict)
    only_built_in: bool = False
    allow_failure: bool = False
    more_columns: Sequence[str] = ()
    set: str = ""
    timeout: float | None = None


@dataclass(frozen=True)
class Order(JobSettings):
    """Give the order of a study's scores, which batches mix: each experiment's solvers and cases.

    Pictures of folders go by their `sets` and `by_title`, and other images stay as they come.
    """

    solvers: Mapping[str, Sequence[str]]
    cases: Mapping[str, Sequence[str]]
    by_title: bool = False
    sets: Sequence[str] = ()


@dataclass(frozen=True)
class View(JobSettings):
    """Say which results a figure, a table or a claim sees. `folder` is that of its code.

    `images` narrows the results. So does `reads`, each of whose entries has `cases` and `solvers`,
    and perhaps `images` and a number of `draws`. `names` maps the stored names of pictures to those
    that the code knows. `notes` go into the caption, which for a figure opens with `caption`.
    `caveat` is a warning that a paper puts on all of its figures and tables.
    `sets` names a benchmark's sets in order. For `added`, `metrics` and `entry`, see Results.
    """

    folder: str
    is_preview: bool = False
    by_title: bool = False
    images: Sequence[str] = ()
    reads: Sequence[Mapping[str, Any]] | None = None
    names: Mapping[str, str] = field(default_factory=dict)
    added: Sequence[str] = ()
    metrics: Sequence[Mapping[str, Any]] = ()
    notes: Sequence[str] = ()
    caption: str = ""
    caveat: str = ""
    sets: Sequence[str] = ()
    entry: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Style(JobSettings):
    """Say how a figure looks: a `matplotlib` style that is laid over ours, and a `width` in inches.

    A solver has the colour that `colours` gives it, or else that of its `places` in the palette.
    `checksum` is that of the style's file.
    """

    matplotlib: str = ""
    checksum: str = ""
    width: float | None = None
    colours: Mapping[str, str] = field(default_factory=dict)
    places: Mapping[str, int] = field(default_factory=dict)


@dataclass(frozen=True)
class Scenes(JobSettings):
    """Say what the report's viewer shows of one experiment. For `metrics`, see Results."""

    images: Sequence[str]
    cases: Sequence[str]
    solvers: Sequence[str]
    metrics: Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Section(JobSettings):
    """Describe a study's page in a report. `outputs` names its figures and tables.

    `scenes` has the image, and perhaps the case, on which a figure opens the viewer, and `layers`
    has the solvers to show there if they are not the usual ones. A study that is judged has
    its `folder`, and may have a file of `fits`.
    """

    key: str
    title: str
    outputs: Sequence[str]
    scenes: Mapping[str, Sequence[str]] = field(default_factory=dict)
    folder: str = ""
    fits: str = ""
    layers: Mapping[str, Sequence[str]] = field(default_factory=dict)
