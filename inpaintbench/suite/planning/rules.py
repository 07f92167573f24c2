"""How a module of `jobs/` describes its rule, and each job of that rule."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

# A job's wildcards, as attributes.
Wildcards = Any


@dataclass(frozen=True)
class Job:
    """The arguments of the module's `main`: what it is `told`, and the files that it `reads`.

    The job runs again when either changes, or `main`'s own code, or the `sources`. So it should be
    told nothing that does not bear on its result. It waits for the files in `after`, unread.
    `images` narrows a batch, and `program` takes the place of `main`.
    """

    told: Mapping[str, Any] = field(default_factory=dict)
    reads: Mapping[str, str | Sequence[str]] = field(default_factory=dict)
    sources: Sequence[Path] = ()
    after: Sequence[str] = ()
    images: Sequence[str] | None = None
    program: Callable[..., None] | None = None


@dataclass(frozen=True)
class Exhibit:
    """How Snakemake's own report shows one output. `caption` is a file of `workflow/report/`."""

    output: str
    caption: str
    category: str
    labels: Mapping[str, str] | None = None


@dataclass(frozen=True)
class Rule:
    """A Snakemake rule. `plan` takes the catalogue and a job's wildcards, and gives the Job.

    A job of a `batch` rule writes `output` for each image of its batch. Snakemake sees only its
    receipt, and so deletes nothing that could be used again. An `update` is not deleted either.
    """

    plan: Callable[[Any, Wildcards], Job]
    output: Sequence[str]
    kind: Literal["files", "batch", "folder", "update"] = "files"
    name: str = ""  # by default its module's
    filed_as: str = ""  # what its log and receipt are named after; by default its first output
    wildcards: Mapping[str, str] = field(default_factory=dict)  # patterns that they must match
    params: Mapping[str, Callable[[Any, Wildcards], str]] = field(default_factory=dict)
    exhibit: Exhibit | None = None
    is_local: bool = False
    priority: int = 0
    threads: int = 1
    mem_mb: int = 1000
    runtime: int = 10
    resources: Mapping[str, int | str] = field(default_factory=dict)  # beside those two, or instead
    conda: str = "../../environment.yml"
