"""Draw the problems of an experiment's cases on a stored image."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any

from inpaintbench.contract import Degradation
from inpaintbench.degradations import Case
from inpaintbench.errors import require
from inpaintbench.files import store
from inpaintbench.pictures.pairing import Companions, Named, paired
from inpaintbench.pictures.upright import degrade_upright
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.suite.fingerprint import code_digest, digest_of
from inpaintbench.suite.job_settings import Cases
from inpaintbench.suite.running.guard import guarded, guarded_load
from inpaintbench.suite.running.loading import WATCHER

# Scored draws count up from 1 and those of a search down from here, so no winner profits from the
# luck of a draw that it is scored on.
TUNING_DRAW = 0
companions = cache(Companions)


@dataclass(frozen=True)
class Damage:
    """Describe one draw of a case on one image, which is seeded by the name `image`.

    `code` is a digest of the degradation and of the image's `file`, and `reason` says why it has no
    such file, if so. A `stand_in` names the degradation that takes the place of one whose file
    could not be had.
    """

    degradation: Case
    image: str
    draw: int
    only_built_in: bool
    code: str
    file: str = ""
    reason: str = ""
    stand_in: str = ""

    @property
    def identity(self) -> list[Any]:
        """List all that the problem depends on. The place of its file is not among that."""
        return [self.degradation, self.image, self.draw, self.code, self.reason, self.stand_in]

    def drawn(self, image: store.Record, timeout: float | None = None) -> Problem:
        """Draw the problem on a stored image, guarded against crashes and within `timeout`."""
        require(not image.why_absent, image.why_absent)
        require(not self.reason, self.reason)
        kind, clean = _kind(self.degradation["kind"], self.only_built_in), store.as_image(image)
        if self.file:
            WATCHER.ignore(Path(self.file))
        with guarded("degrade", self.identity, timeout=timeout):
            return degrade_upright(clean, self.degradation, self.image, self.draw, kind, self.file)


def damage_of(case: Case, image: store.Record, draw: int, settings: Cases) -> Damage:
    """Describe one draw of a case on a stored image."""
    only_built_in, metadata = settings.only_built_in, image.metadata
    code = code_of(case["kind"], only_built_in)
    if is_of_manifest(case, settings.files):
        if file := settings.files[case["file"]]:
            real = {key: value for key, value in case.items() if key != "stand_in"}
            code += digest_of(Path(file))
            return Damage(real, metadata["seeds_as"], draw, only_built_in, code, file)
        stand_in = case["stand_in"]
        return replace(damage_of(stand_in, image, draw, settings), stand_in=stand_in["kind"])
    place = settings.places.get(metadata["image"], 0)
    named = Named(metadata["title"], metadata["seeds_as"], place, settings.seed)
    files = companions(case["file"]) if "file" in case else None
    own = paired(case, _kind(case["kind"], only_built_in), named, draw, files)
    code += digest_of(own.file) if own.file else ""
    return Damage(own.case, own.image, draw, only_built_in, code, str(own.file or ""), own.reason)


def code_of(kind: str, only_built_in: bool) -> str:
    """Digest the code that draws a kind of degradation."""
    return code_digest(Path(__file__), _kinds(only_built_in).source(kind).file)


def is_of_manifest(case: Case, files: Collection[str]) -> bool:
    """Tell whether a case names one of the manifest's `files`, and a stand-in to do without it."""
    return "stand_in" in case and str(case.get("file")) in files


def problem_of(record: store.Record, image: store.Record) -> Problem:
    """Read a stored problem, or draw it again if no file can hold it."""
    if store.is_stored(record):
        return store.as_problem(record)
    damage: Mapping[str, Any] = record.metadata["problem"]["damage"]
    return Damage(**damage).drawn(image)


@cache
def _kinds(only_built_in: bool) -> Registry[Degradation]:
    return Registry(Degradation, with_users=not only_built_in)


@cache
def _kind(name: str, only_built_in: bool) -> Degradation:
    return guarded_load(_kinds(only_built_in), name, None)
