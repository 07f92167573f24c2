"""The file `tuned.csv`, in which `tune` keeps the best parameters of each case."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from inpaintbench.files.rows import read_rows, write_rows

# (image, case, solver) -> parameters
Winners = dict[tuple[str, str, str], dict[str, Any]]
EVERY_IMAGE = "*"  # in place of an image, where one winner serves them all
_COLUMNS = ("image", "case", "solver", "parameters")


def read_winners(path: Path) -> Winners:
    rows = read_rows(filter(Path.exists, [path]))
    return {(row["image"], row["case"], row["solver"]): _parse(row["parameters"]) for row in rows}


def write_winners(path: Path, winners: Winners, notes: Mapping[str, str] | None = None) -> None:
    """`notes` say for some cases what their search lacked."""
    rows = [
        dict(zip(_COLUMNS, (*key, _format(winners[key])), strict=True))
        | ({"note": notes.get(key[1], "")} if notes else {})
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
