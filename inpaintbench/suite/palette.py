"""List the colours that figures give to methods."""

from functools import cache
from typing import Any

import yaml

from inpaintbench.files.locations import METHOD_STYLES


def palette() -> list[tuple[str, str, str]]:
    """List the colours, each with its dashes and its marker."""
    return _looks()["palette"]


def listed_places() -> dict[str, int]:
    """Map the built-in methods that our figures show to their places in the palette."""
    return _looks()["methods"]


@cache
def _looks() -> dict[str, Any]:
    return yaml.safe_load(METHOD_STYLES.read_bytes())
