"""From the config's entries to solvers and benchmarks."""

import hashlib
import inspect
import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.suite.planning.batches import batches_of
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.studies import Study

_ENDINGS = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp")
_LEAST_SIDE = 11  # of the window of SSIM


def solvers_of(
    entries: Sequence[str | Mapping[str, Any]], methods: Collection[str]
) -> list[Solver]:
    """A solver for each entry, and for each point of its grid."""
    solvers = []
    for item in entries:
        entry: Mapping[str, Any] = {"method": item} if isinstance(item, str) else item
        if entry["method"] not in methods:
            raise unknown("method", entry["method"], methods)
        grid, label = entry.get("grid", {}), entry.get("label", "")
        for values in product(*grid.values()):
            point = dict(zip(grid, values, strict=True))
            parameters = entry.get("parameters", {}) | point
            variant = re.sub(r"[^\w.]+", "_", _listed(parameters).replace("-", "m"), flags=re.ASCII)
            detail = _listed(point if label else parameters)
            solvers.append(Solver(entry["method"], parameters, variant, label=label, detail=detail))
    for name, count in Counter(solver.name for solver in solvers).items():
        require(count == 1, f"the config lists {name} twice with the same parameters")
    return solvers


def _listed(parameters: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={value}" for name, value in parameters.items())


class Benchmark(Study):
    """A user's comparison. It is run like a paper, with the outputs of `workflow/benchmark/`."""

    def __init__(self, key: str, entry: Mapping[str, Any], methods: Collection[str]) -> None:
        super().__init__(key, "benchmark")
        self._entry, self._solvers = entry, solvers_of(entry["methods"], methods)
        for degradation in entry["degradations"].values():
            _check(degradation)
        folder = Path(entry["images"]).expanduser()
        require(folder.is_dir(), f"benchmark {key}: the images {entry['images']!r} are no folder")
        pictures = list(_pictures(folder))
        require(pictures, f"benchmark {key}: {folder} holds no picture that can be read")
        self.files = {name: path for name, path, _ in pictures}
        self.batches = batches_of(folder, {name: pixels for name, _, pixels in pictures})

    @cached_property
    def paper(self) -> Paper:
        cases, draws = self._entry["degradations"], self._entry.get("draws")
        experiment = Experiment(
            "images", list(self.files), cases, self._solvers, draws and int(draws)
        )
        outputs = dict.fromkeys(["table1", "table2", "fig_curves"], (experiment,))
        outputs |= {f"fig_{name}": (replace(experiment, images=[name]),) for name in self.files}
        return Paper(self.key, [experiment], outputs)

    @property
    def tolerated(self) -> Sequence[Solver]:
        return self._solvers


def _check(degradation: Mapping[str, Any]) -> None:
    from inpaintbench.degradations import DEGRADATIONS

    kind = degradation["kind"]
    if kind not in DEGRADATIONS:
        raise unknown("degradation", kind, DEGRADATIONS)
    parameters = dict(list(inspect.signature(DEGRADATIONS[kind]).parameters.items())[2:])
    for name, value in degradation.items():
        if name != "kind":
            if name not in parameters:
                raise unknown(f"{kind} parameter", name, parameters)
            wanted = parameters[name].annotation
            fits = isinstance(value, wanted if wanted in (str, bool, int) else int | float)
            require(fits, f"{kind} parameter {name!r} cannot be {value!r}")
    for name, parameter in parameters.items():
        is_given = name in degradation or parameter.default is not parameter.empty
        require(is_given, f"the degradation {kind} needs {name!r}")


def _pictures(folder: Path) -> Iterator[tuple[str, Path, int]]:
    """Each picture's name, safe in paths and shared by no other, its file, and its pixel count."""
    from inpaintbench.pictures.reading import sides_of

    for path in sorted(folder.iterdir()):
        try:
            is_named_like_one = path.suffix.lower() in _ENDINGS and not path.name.startswith(".")
            require(is_named_like_one, "it is no picture")
            sides = sides_of(path)
            require(min(sides) >= _LEAST_SIDE, f"it is under {_LEAST_SIDE} pixels on a side")
        except InpaintbenchError as error:
            reason = str(error).replace(str(path), "it")
            print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
            continue
        plain = unicodedata.normalize("NFKD", path.stem).encode("ascii", "ignore").decode().lower()
        digest = hashlib.sha256(bytes(path)).hexdigest()[:6]
        yield "_".join([*re.findall("[a-z0-9]+", plain[:40]), digest]), path, sides[0] * sides[1]
