"""From the config's entries to solvers and benchmarks."""

import hashlib
import inspect
import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any

from inpaintbench.errors import require, unknown
from inpaintbench.suite.planning.experiments import Experiment, Paper, Solver
from inpaintbench.suite.planning.studies import Study

_ENDINGS = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".webp")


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
        self.files = dict(_pictures(folder))
        require(self.files, f"benchmark {key}: {folder} holds no picture that can be read")

    @cached_property
    def paper(self) -> Paper:
        cases, draws = self._entry["degradations"], self._entry.get("draws")
        experiment = Experiment(
            "images", list(self.files), cases, self._solvers, draws and int(draws)
        )
        outputs = ["table1", "table2", "fig_curves", *(f"fig_{image}" for image in self.files)]
        return Paper(self.key, [experiment], dict.fromkeys(outputs, (experiment,)))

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


def _pictures(folder: Path) -> Iterator[tuple[str, Path]]:
    """Each picture, under a name that is safe in paths and that no other file shares."""
    from inpaintbench.pictures.reading import why_not_a_picture

    for path in sorted(folder.iterdir()):
        is_named_like_one = path.suffix.lower() in _ENDINGS and not path.name.startswith(".")
        if reason := why_not_a_picture(path, 11) if is_named_like_one else "it is no picture":
            print(f"inpaintbench: skipping {path}: {reason}", file=sys.stderr)
            continue
        plain = unicodedata.normalize("NFKD", path.stem).encode("ascii", "ignore").decode().lower()
        digest = hashlib.sha256(bytes(path)).hexdigest()[:6]
        yield "_".join([*re.findall("[a-z0-9]+", plain[:40]), digest]), path
