"""The file `tuned.csv`, in which `tune` keeps the best parameters of each case."""

import csv
import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically

# (image, case, solver) -> parameters
Winners = dict[tuple[str, str, str], dict[str, Any]]
EVERY_IMAGE = "*"  # in place of an image, where one winner serves them all


def read_winners(path: Path) -> Winners:
    if not path.exists():
        return {}
    with path.open(newline="", encoding="utf-8-sig") as file:
        return {
            (row["image"], row["case"], row["solver"]): _parse(row["parameters"])
            for row in csv.DictReader(file)
        }


def write_winners(path: Path, winners: Winners) -> None:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["image", "case", "solver", "parameters"])
    writer.writerows([*key, _format(winners[key])] for key in sorted(winners))
    write_atomically(path, text.getvalue())


def _format(parameters: Mapping[str, Any]) -> str:
    return " ".join(f"{name}={json.dumps(value)}" for name, value in parameters.items())


def _parse(text: str) -> dict[str, Any]:
    parameters, rest = {}, text.strip()
    while rest:
        name, _, rest = rest.partition("=")
        parameters[name], end = json.JSONDecoder().raw_decode(rest)
        rest = rest[end:].lstrip()
    return parameters
