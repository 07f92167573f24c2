"""Drawing the problems of an experiment's cases on a stored image."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from inpaintbench.contract import Degradation
from inpaintbench.degradations import Case, degrade
from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry


@dataclass(frozen=True)
class Damage:
    """A case as one image gets it. `code` is a digest of the degradation and of the image's `file`.

    `complaint` says why the image has no such file, if so. A `stand_in` names the degradation
    that takes the place of one whose file could not be had.
    """

    degradation: Case
    is_users: bool
    code: str
    file: str = ""
    complaint: str = ""
    stand_in: str = ""

    def drawn(self, image: store.Record, draw: int) -> Problem:
        require(not image.why_absent, image.why_absent)
        require(not self.complaint, self.complaint)
        kind, name = _kind(self.degradation["kind"], self.is_users), image.metadata["seeds_as"]
        clean = store.as_image(image)
        return degrade(clean, self.degradation, image=name, draw=draw, kind=kind, file=self.file)


def problem_of(record: store.Record, image: store.Record) -> Problem:
    """The stored problem, or the same again if no file can hold it."""
    if store.is_stored(record):
        return store.as_problem(record)
    damage: Mapping[str, Any] = record.metadata["problem"]["damage"]
    return Damage(**damage).drawn(image, record.metadata["draw"])


@cache
def _kind(name: str, with_users: bool) -> Degradation:
    return Registry(Degradation, with_users=with_users).load(name)
