"""Read `datasets/manifest.yaml` into typed records."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from inpaintbench.errors import require, unknown
from inpaintbench.files.locations import MANIFEST


@dataclass(frozen=True)
class Source:
    """Name a source: a distribution on the package index with its hash, or a folder on the web."""

    name: str
    package: str = ""
    sha256: str = ""
    url: str = ""


@dataclass(frozen=True)
class SourceFile:
    """Name a file, which is called `member` in its source and `path` in a folder of images."""

    path: str
    source: Source
    member: str
    sha256: str
    licence: str


@dataclass(frozen=True)
class ImageEntry:
    """Describe an image that a `recipe` makes from a `file`, a `sample` or a `drawing`."""

    name: str
    title: str
    recipe: Sequence[str] = ()
    file: str = ""
    sample: str = ""
    drawing: str = ""
    licence: str = ""
    stand_in: str = ""


def check_hash(content: bytes, expected: str, what: object) -> None:
    """Refuse content whose SHA-256 is not the expected one."""
    found = hashlib.sha256(content).hexdigest()
    require(found == expected, f"{what} has the wrong hash: sha256 {found}, not {expected}")


def _read(path: Path) -> dict[str, Any]:
    # Every job on an image reads this, and the loader in C is ten times faster.
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


class Manifest:
    """Hold the `files` and the `images` of the manifest, by name."""

    def __init__(self, path: Path = MANIFEST) -> None:
        """Read the manifest, and add the entries of a `test_sets.yaml` beside it."""
        content = _read(path)
        for more in path.parent.glob("test_sets.yaml"):
            content = {key: content[key] | entries for key, entries in _read(more).items()}
        sources = {name: Source(name, **fields) for name, fields in content["sources"].items()}
        self.files = {
            name: SourceFile(name, **{**fields, "source": sources[fields["source"]]})
            for name, fields in content["files"].items()
        }
        self.images = {
            name: ImageEntry(name, **fields) for name, fields in content["images"].items()
        }

    def title_of(self, name: str) -> str:
        """Return an image's title. Any other name is returned as it is."""
        return self.images[name].title if name in self.images else name

    def image(self, name: str) -> ImageEntry:
        """Return the entry of the image with this name."""
        if name not in self.images:
            raise unknown("image", name, self.images)
        return self.images[name]
