"""Store a problem of the user's own kind without a pickle, as its attributes and its class."""

import ast
import dataclasses
import os
import sys
from collections.abc import Mapping
from contextlib import chdir, suppress
from functools import cached_property, reduce
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.errors import InpaintbenchError, in_one_line, require
from inpaintbench.files.plugins import folder_of, import_from, use_study_folder
from inpaintbench.kernels.arrays import Array
from inpaintbench.problems import Problem
from inpaintbench.transforms import TRANSFORMS

ARRAY = "own_"


def taken_apart(problem: Problem) -> tuple[dict[str, Any], dict[str, Array]]:
    """Describe a problem for JSON, and list its arrays. If that cannot be done, say why not."""
    kind, arrays = type(problem), {}
    if "<locals>" in kind.__qualname__:
        return {"unstored": f"{kind.__name__} is defined within a function"}, {}
    described: dict[str, Any] = {"class": _place_of(kind), "values": {}, "transforms": {}}
    for name, value in vars(problem).items():
        if name == "seed" or isinstance(getattr(kind, name, None), cached_property):
            continue
        if isinstance(value, np.ndarray) and not value.dtype.hasobject:
            arrays[ARRAY + name] = value
        elif type(value) in TRANSFORMS.values():
            described["transforms"][name] = [type(value).__name__, dataclasses.asdict(value)]
        elif (text := _literal(value)) is not None:
            described["values"][name] = text
        else:
            return {"unstored": f"its {name} is no array, number, text or list of those"}, {}
    return described, arrays


def put_together(described: Mapping[str, Any], arrays: Mapping[str, Array], study: Path) -> Problem:
    """Rebuild a problem, whose class is imported from the `study` folder."""
    reason = described.get("unstored", "an earlier release did not store its kind")
    require(
        "class" in described, f"this problem is not stored, as {reason}; ib.degrade draws it again"
    )
    problem = object.__new__(_imported(described["class"], study))
    own = {x.removeprefix(ARRAY): array for x, array in arrays.items() if x.startswith(ARRAY)}
    own |= {name: ast.literal_eval(text) for name, text in described["values"].items()}
    own |= {name: TRANSFORMS[x](**fields) for name, (x, fields) in described["transforms"].items()}
    vars(problem).update(own)
    return problem


def _literal(value: Any) -> str | None:
    """Write a value as Python that can be read back without running any, if that is possible."""
    text = repr(value.item() if isinstance(value, np.generic) else value)
    with suppress(ValueError, SyntaxError):
        ast.literal_eval(text)
        return text
    return None


def _place_of(kind: type) -> dict[str, str]:
    """Name a class by its module, or by its file if that is in a folder such as degradations/."""
    if folder := folder_of(kind.__module__):
        file = str(sys.modules[kind.__module__].__file__)
        return {
            "name": kind.__qualname__,
            "folder": os.path.relpath(folder),
            "file": os.path.relpath(file),
        }
    return {"name": kind.__qualname__, "module": kind.__module__}


def _imported(place: Mapping[str, str], study: Path) -> type[Problem]:
    try:
        with chdir(study):
            use_study_folder()
            if "file" in place:
                module = import_from(Path(place["folder"]).resolve(), Path(place["file"]).resolve())
            else:
                module = import_module(place["module"])
        kind: Any = reduce(getattr, place["name"].split("."), module)
    except Exception as error:
        where = f"{place['name']} from {place.get('file') or place['module']}"
        raise InpaintbenchError(f"cannot import the kind {where}: {in_one_line(error)}") from error
    require(isinstance(kind, type) and issubclass(kind, Problem), f"{place['name']} is no Problem")
    return kind
