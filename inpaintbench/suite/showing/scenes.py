"""Index the pictures that the report's viewer shows of a study.

A scene is an image under a case. Its layers are the degraded image, the restorations from the best
to the worst, and the clean image.
"""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

INDEX = "viewer.json"
# The keys of these two layers. No solver can have them.
DEGRADED, CLEAN = "~degraded", "~clean"
Scene = dict[str, Any]


def read_scenes(folder: Path) -> tuple[list[Scene], dict[str, list[str]]]:
    """Read a study's scenes, and the provenance of their results.

    Both are empty if an earlier release exported the folder.
    """
    if not (folder / INDEX).exists():
        return [], {}
    index = json.loads((folder / INDEX).read_bytes())
    return index["scenes"], index["run"]


def scene_of(scenes: Sequence[Scene], place: Sequence[str]) -> Scene | None:
    """Return the first scene of an image, or the scene of an image and a case."""
    fitting = (x for x in scenes if [x["image"], x["case"]][: len(place)] == list(place))
    return next(fitting, None) if place else None
