"""What jobs get from their rules' `params`. Each travels as JSON, in the option --settings."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Any


class JobSettings:
    def as_json(self: Any) -> str:
        """Without what is unset, so that commands and Snakemake's reasons stay short."""
        values = {each.name: (getattr(self, each.name), each) for each in fields(self)}
        given = {
            name: value
            for name, (value, each) in values.items()
            if value != (each.default_factory() if callable(each.default_factory) else each.default)
        }
        return json.dumps(given, default=str)


@dataclass(frozen=True)
class ImageSource(JobSettings):
    """A user's `file`, or an `entry` of the manifest. A preview takes a square of that `side`.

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
    """An experiment's degradations by name. Only a user's benchmark may name the user's own.

    `files` says where those files of the manifest are that the cases name and that could be had.
    `places` has each picture's place in its folder, if masks are paired by order.
    """

    cases: Mapping[str, Mapping[str, Any]]
    draws: int = 0
    is_users: bool = False
    files: Mapping[str, str] = field(default_factory=dict)
    seed: int | None = None
    places: Mapping[str, int] = field(default_factory=dict)
    timeout: float | None = None


@dataclass(frozen=True)
class Run(JobSettings):
    """A solver on one batch; see Solver. `winners` has each case's committed parameters.

    `limit` cuts a preview's runs short. With `allow_failure`, an error is stored as a result.
    An external method may have its results in a `folder`.
    """

    method: str
    solver: str
    label: str = ""
    latex: str = ""
    detail: str = ""
    parameters: Mapping[str, Any] = field(default_factory=dict)
    winners: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    extend_to: int | None = None
    keep_parts: bool = False
    limit: int | None = None
    allow_failure: bool = False
    timeout: float | None = None
    folder: str = ""
    extend_all: bool = False


@dataclass(frozen=True, kw_only=True)
class Search(Cases):
    """A solver's grid, and the metric that it is searched by, on `draws` that are never scored."""

    method: str
    solver: str
    grid: Mapping[str, Sequence[Any]]
    metric: str
    scoring: Mapping[str, Any] = field(default_factory=dict)
    parameters: Mapping[str, Any] = field(default_factory=dict)
    tries_defaults: bool = False
    limit: int | None = None
    allow_failure: bool = False


@dataclass(frozen=True)
class Choice(JobSettings):
    """What picks a winner, and whether each image has its own."""

    metric: str
    higher_is_better: bool
    for_each_image: bool


@dataclass(frozen=True)
class Scoring(JobSettings):
    paper: str
    experiment: str
    metrics: Sequence[str]
    scored_as: str = ""
    is_users: bool = False
    scoring: Mapping[str, Any] = field(default_factory=dict)
    timeout: float | None = None


@dataclass(frozen=True)
class View(JobSettings):
    """How a figure or table sees results. `folder` is that of its code, in `workflow/`.

    `images` narrows the results, and `notes` go under a table.
    For `added` and `metrics`, see Results.
    """

    folder: str
    is_preview: bool = False
    is_users: bool = False
    images: Sequence[str] = ()
    added: Sequence[str] = ()
    metrics: Sequence[Mapping[str, Any]] = ()
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Scenes(JobSettings):
    """What the report's viewer shows of one experiment. For `metrics`, see Results."""

    images: Sequence[str]
    cases: Sequence[str]
    solvers: Sequence[str]
    metrics: Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Section(JobSettings):
    """A study in a report. `outputs` has the caption of each figure and table.

    `scenes` has the image, and perhaps the case, on which a figure opens the viewer.
    """

    key: str
    title: str
    outputs: Mapping[str, str]
    scenes: Mapping[str, Sequence[str]] = field(default_factory=dict)
