"""Drawing the problems of an experiment's cases on a stored image."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation
from inpaintbench.degradations import Case, degrade
from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.pictures.names import Companions
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.suite.fingerprint import digest_of, fingerprint
from inpaintbench.suite.job_settings import Cases, Search

companions = cache(Companions)


@dataclass(frozen=True)
class Damage:
    """A case as one image gets it. `code` is a digest of the degradation and of the image's `file`.

    `reason` says why the image has no such file, if so. A `stand_in` names the degradation
    that takes the place of one whose file could not be had.
    """

    degradation: Case
    is_users: bool
    code: str
    file: str = ""
    reason: str = ""
    stand_in: str = ""

    @property
    def identity(self) -> list[Any]:
        """All that its problems depend on. Where its file lies plays no part."""
        return [self.degradation, self.code, self.reason, self.stand_in]

    def drawn(self, image: store.Record, draw: int) -> Problem:
        require(not image.why_absent, image.why_absent)
        require(not self.reason, self.reason)
        kind = _kind(self.degradation["kind"], self.is_users)
        clean, name = store.as_image(image), image.metadata["seeds_as"]
        return degrade(clean, self.degradation, image=name, draw=draw, kind=kind, file=self.file)


def damage_of(case: Case, image: store.Record, settings: Cases | Search) -> Damage:
    is_users = settings.is_users
    code = fingerprint(Path(__file__), _kinds(is_users).source(case["kind"]).file)
    if "file" not in case:
        return Damage(case, is_users, code)
    if is_users:
        masks, picture = companions(case["file"]), image.metadata["title"]
        if reason := masks.why_none(picture):
            return Damage(case, is_users, code, reason=reason)
        (path,) = masks.of(picture)
        return Damage(case, is_users, code + (digest_of(path) if path.is_file() else ""), str(path))
    if file := settings.files.get(case["file"]):
        real = {key: value for key, value in case.items() if key != "stand_in"}
        return Damage(real, is_users, code + digest_of(Path(file)), file)
    stand_in = case["stand_in"]
    return replace(damage_of(stand_in, image, settings), stand_in=stand_in["kind"])


def problem_of(record: store.Record, image: store.Record) -> Problem:
    """The stored problem, or the same again if no file can hold it."""
    if store.is_stored(record):
        return store.as_problem(record)
    damage: Mapping[str, Any] = record.metadata["problem"]["damage"]
    return Damage(**damage).drawn(image, record.metadata["draw"])


@cache
def _kinds(with_users: bool) -> Registry[Degradation]:
    return Registry(Degradation, with_users=with_users)


@cache
def _kind(name: str, with_users: bool) -> Degradation:
    return _kinds(with_users).load(name)
