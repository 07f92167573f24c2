"""Read and write `tuned.csv`, in which `tune` keeps the best parameters of each case."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from inpaintbench.files.rows import read_rows, write_rows

Key = tuple[str, str, str]  # the image, the case and the solver
Winners = dict[Key, dict[str, Any]]
EVERY_IMAGE = "*"  # in place of an image, where one winner serves them all
_COLUMNS = ("image", "case", "solver", "parameters")


def read_winners(path: Path, tuned_for: Mapping[Key, str] | None = None) -> Winners:
    """Read the winners. With `tuned_for`, leave out those of a search that has changed since.

    That maps each winner to a digest of its search as it is today. A row without a digest is taken
    on trust.
    """
    winners = {}
    for row in read_rows(filter(Path.exists, [path])):
        key, digest = (row["image"], row["case"], row["solver"]), row.get("tuned_for")
        if tuned_for is None or not digest or digest == tuned_for.get(key):
            winners[key] = _parse(row["parameters"])
    return winners


def write_winners(
    path: Path,
    winners: Winners,
    notes: Mapping[str, str] | None = None,
    tuned_for: Mapping[Key, str] | None = None,
) -> None:
    """Write the winners. `notes` say for some cases what their search lacked."""
    rows = [
        dict(zip(_COLUMNS, (*key, _format(winners[key])), strict=True))
        | ({"note": notes.get(key[1], "")} if notes else {})
        | ({"tuned_for": tuned_for[key]} if tuned_for else {})
        for key in sorted(winners)
    ]
    write_rows(path, rows, _COLUMNS)


def _format(parameters: Mapping[str, Any]) -> str:
    return " ".join(f"{name}={json.dumps(value)}" for name, value in parameters.items())


def _parse(text: str) -> dict[str, Any]:
    parameters, rest = {}, text.strip()
    while rest:
        name, _, rest = rest.partition("=")
        parameters[name], end = json.JSONDecoder().raw_decode(rest)
        rest = rest[end:].lstrip()
    return parameters
