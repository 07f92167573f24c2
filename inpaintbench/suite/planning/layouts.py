"""Turn the tables and figures that a benchmark's config describes into outputs."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.pictures.names import stem_of
from inpaintbench.suite.describing.experiments import Experiment, Output, Solver
from inpaintbench.suite.describing.pictures import PictureFile, Pictures
from inpaintbench.suite.dimensions import COSTS, check_dimensions
from inpaintbench.suite.quoted import read_quoted
from inpaintbench.wording import listed

Entry = Mapping[str, Any]
# The keys of each kind of figure, beside those that all have. The first few are required.
_KEYS = {
    "quality_time": ((), ("metric", "methods")),
    "convergence": ((), ("x", "methods", "picture")),
    "sensitivity": (("method", "parameter"), ("metric",)),
    "panels": (("picture",), ("crop", "error", "metric", "methods")),
}
_KEYS_OF_ALL = ("kind", "caption", "width", "set", "sets", "case", "cases")


def solvers_named(name: str, solvers: Sequence[Solver]) -> list[Solver]:
    """Find the solvers that the config means by a name: a solver's own, a label, or a method's."""
    return (
        [solver for solver in solvers if solver.name == name]
        or [solver for solver in solvers if solver.label == name]
        or [solver for solver in solvers if solver.method == name]
    )


class Layouts:
    """Build the figures and tables of a benchmark, which scores `whole` on its `sets` of pictures.

    `outputs` has what each reads, and `entries` what its job is told.
    """

    def __init__(
        self,
        where: str,
        config: Entry,
        whole: Experiment,
        tuning: Sequence[Experiment],
        sets: Mapping[str, Pictures],
    ) -> None:
        self._config, self._whole, self._tuning, self._sets = config, whole, tuning, sets
        self._metrics = list(config.get("metrics", ("psnr", "ssim")))
        self.outputs = dict.fromkeys(["table1", "table2", "table3", "fig_curves"], Output(whole))
        self.entries: dict[str, Entry] = {"fig_curves": {"kind": "convergence", "options": {}}}
        with _mistakes_at(f"{where}, baseline"):
            self.baseline = self._baseline(config["baseline"]) if "baseline" in config else ""
        if self.baseline:
            self.outputs["table_baseline"] = Output(whole)
            self.entries["table_baseline"] = {"kind": "baseline", "baseline": self.baseline}
        for name, entry in config.get("tables", {}).items():
            with _mistakes_at(f"{where}, table {name}"):
                require(not f"_{name}".endswith("_tabular"), "its name cannot end in tabular")
                self._add(f"table_{name}", *self._table(entry or {}))
        for name, entry in config.get("figures", {}).items():
            with _mistakes_at(f"{where}, figure {name}"):
                self._add(f"fig_{name}", *self._figure(entry))

    def add_pictures(self) -> set[str]:
        """Add each picture's figure, and return the further names that lead to those."""
        wanted = []
        for name, pictures in self._sets.items():
            for image, file in pictures.files.items():
                output = Output(replace(self._whole, images=[image], draws=1), opens_viewer=True)
                self.outputs[f"fig_{image}"] = output
                names = {stem_of(file.title), file.title}
                names |= {f"{name}_{each}" for each in names if name}
                wanted += [(re.sub(r"\W", "_", f"fig_{each}"), output) for each in names]
        counts = Counter(name for name, _ in wanted)
        own = {name: x for name, x in wanted if counts[name] == 1 and name not in self.outputs}
        self.outputs |= own
        return set(own)

    def _add(self, name: str, output: Output, entry: Entry) -> None:
        self.outputs[name], self.entries[name] = output, entry

    def _baseline(self, name: str) -> str:
        first, *others = self._solvers([name])
        choices = listed(solver.name for solver in (first, *others))
        require(not others, f"{name} stands for {choices}; name one of those")
        require(len(self._whole.solvers) > 1, "there is no other method to test against it")
        return first.name

    def _table(self, entry: Entry) -> tuple[Output, Entry]:
        part, sides = self._narrowed(entry), _sides(entry)
        check_dimensions(*sides)
        metrics = _as_list(entry.get("metrics", self._metrics))
        _require_among("metric", metrics, [*self._whole.metrics, *(x["name"] for x in COSTS)])
        _require_among("metric of decimals", entry.get("decimals", {}), metrics)
        shown = [solver.name for solver in part.solvers]
        options = {"rows": sides[0], "columns": sides[1], "metrics": metrics, "wide": False}
        options |= {x: entry[x] for x in ("decimals", "spread", "caption", "wide") if x in entry}
        if entry.get("significance", self.baseline in shown):
            require(self.baseline, "significance needs the benchmark's baseline")
            # Holm's correction counts all methods, so that all tables agree with comparisons.csv.
            options |= {"baseline": self.baseline, "methods": shown}
            part = replace(part, solvers=self._whole.solvers)
        found = {"kind": "means", "options": options, "metrics": metrics, "shown": shown}
        if "quoted" in entry:
            found["quoted"] = self._quoted(entry, part, [*sides[0], *sides[1]])
        return Output(part), found

    def _quoted(self, entry: Entry, part: Experiment, dimensions: Collection[str]) -> str:
        """Check a table's file of quoted values, and return its path."""
        path = Path(entry["quoted"]).expanduser()
        require(path.is_file(), f"there is no file {entry['quoted']!r}")
        values = read_quoted(path)
        with _mistakes_at(str(path)):
            for each in values:
                require(each.set or "" in self._sets, f"a value of {each.method} has no set")
                require(
                    not each.set or "" not in self._sets, "the images have no sets; leave set blank"
                )
                _require_among("set", [each.set], self._sets)
                _require_among("case", [each.case], self._whole.cases)
                _require_among("metric", [each.metric], self._whole.metrics)
        for name, count in (("set", len(self._sets_of(entry))), ("case", len(part.cases))):
            is_apart = name in dimensions or count == 1
            require(is_apart, f"quoted values need {name} among its rows or columns")
        return str(path)

    def _figure(self, entry: Entry) -> tuple[Output, Entry]:
        _require_among("kind", [kind := entry["kind"]], _KEYS)
        required, optional = _KEYS[kind]
        _require_among(f"{kind} key", entry, [*_KEYS_OF_ALL, *required, *optional])
        for key in required:
            require(key in entry, f"{kind} needs the key {key}")
        part, metric = self._narrowed(entry), entry.get("metric", self._metrics[0])
        _require_among("metric", [metric], self._whole.metrics)
        options = {x: entry[x] for x in ("x", "error", "parameter") if x in entry}
        if "picture" in entry:
            file = self._picture(entry)
            part = replace(part, images=[file.name])
            options |= {"crop": _checked_crop(entry["crop"], file)} if "crop" in entry else {}
        if kind == "panels":
            require(len(part.cases) == 1, f"name one case, of {listed(part.cases)}")
            part = replace(part, draws=1)
        parts = self._swept(entry, part, metric) if kind == "sensitivity" else [part]
        options |= {"method": parts[0].solvers[0].method} if "method" in entry else {}
        found = {"kind": kind, "options": options, "metrics": [metric]}
        found |= {x: entry[x] for x in ("caption", "width") if x in entry}
        return Output(*parts, opens_viewer=kind == "panels"), found

    def _swept(self, entry: Entry, part: Experiment, metric: str) -> list[Experiment]:
        """Return the runs, and perhaps the search, in which a method's parameter varies."""
        name, parameter = entry["method"], entry["parameter"]
        solvers = [x for x in part.solvers if x.method == name] or self._solvers([name])
        if swept := [x for x in solvers if len(x.grid.get(parameter, ())) > 1][:1]:
            require(
                metric == self._whole.metrics[0], f"tuning scores {self._whole.metrics[0]} alone"
            )
            return [replace(each, solvers=swept) for each in (part, *self._tuning)]
        given = [solver.parameters for solver in solvers]
        varied = {x for own in given for x in own if len({str(y[x]) for y in given if x in y}) > 1}
        varied |= {x for solver in solvers for x in solver.grid if len(solver.grid[x]) > 1}
        require(varied, f"{name} has no grid")
        _require_among(f"{name} grid parameter", [parameter], varied)
        return [replace(part, solvers=[x for x in solvers if parameter in x.parameters])]

    def _narrowed(self, entry: Entry) -> Experiment:
        """Narrow the benchmark to the sets, cases and methods that an entry names, in its order."""
        cases = _one_or_more(entry, "case", self._whole.cases)
        images = [image for name in self._sets_of(entry) for image in self._sets[name].files]
        part = replace(self._whole.only(cases=cases), images=images)
        names = _as_list(entry.get("methods", []))
        return replace(part, solvers=self._solvers(names)) if names else part

    def _sets_of(self, entry: Entry) -> list[str]:
        has_sets = "" not in self._sets or not entry.keys() & {"set", "sets"}
        require(has_sets, "the benchmark's images have no sets")
        return _one_or_more(entry, "set", self._sets)

    def _solvers(self, names: Sequence[str]) -> list[Solver]:
        solvers, found = self._whole.solvers, dict[str, Solver]()
        for name in names:
            if not (meant := solvers_named(name, solvers)):
                raise unknown(
                    "method", name, {y for x in solvers for y in (x.method, x.label) if y}
                )
            found |= {solver.name: solver for solver in meant}
        return list(found.values())

    def _picture(self, entry: Entry) -> PictureFile:
        """Find the picture that an entry names, with or without its ending and its set."""
        name = entry["picture"]
        files = [(x, file) for x in self._sets_of(entry) for file in self._sets[x].files.values()]
        for spelt in (str, stem_of):
            meant = [(x, f) for x, f in files if name in (spelt(f.title), f"{x}/{spelt(f.title)}")]
            if meant:
                titles = listed("/".join(filter(None, [x, file.title])) for x, file in meant)
                require(len(meant) == 1, f"{name} stands for {titles}; name one of those")
                return meant[0][1]
        raise unknown("picture", name, {file.title for _, file in files})


@contextmanager
def _mistakes_at(where: str) -> Iterator[None]:
    try:
        yield
    except InpaintbenchError as error:
        raise InpaintbenchError(f"{where}: {error}") from None


def _sides(entry: Entry) -> tuple[list[str], list[str]]:
    """Return a table's rows and columns. A side that is not given takes what the other leaves."""
    rows, columns = (_as_list(entry.get(side, [])) for side in ("rows", "columns"))
    left = [name for name in ("set", "case", "method") if name not in (*rows, *columns)]
    if "rows" in entry:
        return rows, columns if "columns" in entry else left
    if "columns" in entry:
        return left, columns
    return ["method"], ["set", "case"]


def _checked_crop(crop: Mapping[str, int], file: PictureFile) -> dict[str, int]:
    top, left, size = (int(crop[key]) for key in ("top", "left", "size"))
    # The header does not say which side is the height, and reading the whole picture takes time. So
    # that is done only if the crop may not fit.
    if max(top, left) + size > min(file.sides):
        height, width = file.read_shape()
        sides = f"{file.title}, which is {height} pixels high and {width} wide"
        require(top + size <= height and left + size <= width, f"the crop reaches out of {sides}")
    return {"top": top, "left": left, "size": size}


def _one_or_more(entry: Entry, key: str, choices: Collection[str]) -> list[str]:
    """Return the names under a key or under its plural, or else all the choices."""
    require(not entry.keys() >= {key, f"{key}s"}, f"it has both {key} and {key}s")
    names = _as_list(entry.get(key, entry.get(f"{key}s", list(choices))))
    _require_among(key, names, choices)
    return names


def _as_list(value: str | Sequence[str]) -> list[str]:
    return [value] if isinstance(value, str) else list(value)


def _require_among(what: str, names: Collection[str], choices: Collection[str]) -> None:
    for name in names:
        if name not in choices:
            raise unknown(what, name, choices)
