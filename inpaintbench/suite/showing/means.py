"""Build the usual table of a paper: mean scores, laid out as its author wants."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from inpaintbench.averages import (
    LEAST_PAIRS,
    SIGNIFICANCE,
    can_be_significant,
    deviation_of,
    mean_of,
    tested_differences,
)
from inpaintbench.suite.cells import Cell, places
from inpaintbench.suite.dimensions import COSTS, DIMENSIONS, check_dimensions
from inpaintbench.suite.quoted import Quoted
from inpaintbench.suite.results import Results
from inpaintbench.suite.showing.tables import Table
from inpaintbench.wording import counted, listed, printed

_SIGNS = "†‡§¶"


class _Place(NamedTuple):
    """Say where a number belongs in a table.

    An empty name stands for all, and a `method` may be quoted.
    """

    set: str
    case: str
    picture: str
    metric: str
    method: tuple[bool, str] = (False, "")


@dataclass(frozen=True, kw_only=True)
class MeansTable:
    """Describe a table of mean scores. Called with `Results`, it gives the `Table`.

    The best is bold and the second underlined.

    Parameters
    ----------
    rows, columns : list of str
        What goes down and what across, of `method`, `set`, `case`, `picture` and `metric`. The
        means are taken over what neither names.
    metrics : list of str
        Those to show, which may include `seconds` and `iterations`. The default is all that are
        scored.
    decimals : dict
        For some metrics, another number of decimals.
    methods : list of str
        The solvers to show. The default is all.
    sets : dict
        The images of each set. The default is a benchmark's own sets.
    spread : bool
        Whether each mean has its standard deviation.
    baseline : str
        A solver. An asterisk then marks what differs from it significantly.
    quoted : list
        Values from other papers, as `read_quoted` gives them.
    origin : bool
        Whether a column tells the quoted rows from the others, in the place of signs.
    caption : str
        The first words of the caption, which goes on to explain the marks.
    wide : bool
        See `Table`.
    """

    rows: Sequence[str] = ("method",)
    columns: Sequence[str] = ("set", "case")
    metrics: Sequence[str] = ()
    decimals: Mapping[str, int] = field(default_factory=dict)
    methods: Sequence[str] = ()
    sets: Mapping[str, Sequence[str]] = field(default_factory=dict)
    spread: bool = False
    baseline: str = ""
    quoted: Sequence[Quoted] = ()
    origin: bool = False
    caption: str = ""
    wide: bool | None = None

    def __call__(self, results: Results) -> Table:
        """Make the table from the results."""
        check_dimensions(self.rows, self.columns)
        return _Means(self, results).table()


def testing_in_words(sizes: Mapping[str, tuple[int, int]]) -> tuple[str, list[str]]:
    """Say how the methods are tested against a baseline, and where the pictures are too few.

    `sizes` has the counts of the pictures and of the comparisons in each set.
    """
    lacks = []
    for name, (pictures, comparisons) in sizes.items():
        few = f"With {counted(pictures, 'picture')}, {name or 'the set'}"
        if pictures < LEAST_PAIRS:
            lacks.append(f"{few} is too small for a test, which needs {LEAST_PAIRS}.")
        elif not can_be_significant(pictures, comparisons):
            lacks.append(f"{few} is too small for a single lead to pass Holm's correction.")
    if not any(pictures >= LEAST_PAIRS for pictures, _ in sizes.values()):
        return "", lacks
    most = counted(max(comparisons for _, comparisons in sizes.values()), "comparison")
    test = "Wilcoxon's two-sided signed-rank test over the pictures"
    return f"{test}, with Holm's correction for {most}", lacks


class _Means:
    """Compute and arrange the numbers of one MeansTable."""

    def __init__(self, layout: MeansTable, results: Results) -> None:
        self._layout, self._results = layout, results
        self._solvers = layout.methods or results.solvers
        self._sets = {x: results.within(own) for x, own in layout.sets.items()} or results.by_set
        described = {each["name"]: each for each in (*COSTS, *results.metrics)}
        names = layout.metrics or [each["name"] for each in results.metrics]
        self._metrics = {name: described[name] for name in names}
        self._decimals = {x: results.decimals(own) for x, own in self._metrics.items()}
        self._decimals |= layout.decimals
        self._down, self._across = (
            [name for name in side if name != "set" or any(self._sets)]
            for side in (layout.rows, layout.columns)
        )
        self._down = self._down or ["set"]
        if "metric" not in (*self._down, *self._across) and (len(names) > 1 or not self._across):
            self._across.append("metric")
        self._shown = {*self._down, *self._across}
        self._quoted = [x for x in layout.quoted if self._has_place_for(x)]
        sources = list(dict.fromkeys(each.source for each in self._quoted))
        self._signs = {x: _SIGNS[n % 4] * (1 + n // 4) for n, x in enumerate(sources)}
        self._tested: dict[str, tuple[int, int]] = {}

    def table(self) -> Table:
        cells = {
            place._replace(method=method): cell
            for place, own, cases in self._groups()
            for method, cell in self._rivals(place, own, cases).items()
        }
        names = self._names()
        found = {(self._key(x, self._down), self._key(x, self._across)): cells[x] for x in cells}
        rows = _in_order({row for row, _ in found}, [names[x] for x in self._down])
        columns = _in_order({column for _, column in found}, [names[x] for x in self._across])

        def labels(key: tuple[Any, ...], side: Sequence[str]) -> list[str]:
            own = [names[name][value] for name, value in zip(side, key, strict=True)]
            if self._layout.origin and "method" in side:
                own.append(self._origin_of(key[side.index("method")]))
            return own

        def block_of(row: tuple[Any, ...]) -> object:
            if len(row) > 1:
                return row[0]
            # A rule parts the quoted methods from the others, and the pictures from their mean.
            return row[0][0] if self._down == ["method"] else row[0] == ""

        blocks = [
            [[*labels(x, self._down), *(found.get((x, y), "") for y in columns)] for x in run]
            for _, run in groupby(rows, block_of)
        ]
        corner = [DIMENSIONS[name] for name in self._down]
        corner += ["From"] if self._layout.origin and "method" in self._down else []
        headings: list[Any] = [
            *corner,
            *(tuple(labels(column, self._across)) for column in columns),
        ]
        return Table(self._caption(), headings, blocks, wide=self._layout.wide, labels=len(corner))

    @staticmethod
    def _key(place: _Place, side: Sequence[str]) -> tuple[Any, ...]:
        return tuple(place._asdict()[name] for name in side)

    def _groups(self) -> Iterator[tuple[_Place, Results, list[str]]]:
        """Yield each place at which the methods compete, with its pictures and its cases."""
        results, every_case = self._results, list(filter(self._results.usable, self._results.cases))
        cases = {x: [x] for x in every_case} if "case" in self._shown else {"": every_case}
        for name, whole in (self._sets if "set" in self._shown else {"": results}).items():
            for case, own in cases.items():
                images = whole.usable_in(own)
                singles = images if "picture" in self._shown else []
                parts = {image: whole.within([image]) for image in singles} | {"": whole}
                for picture, part in parts.items() if images else ():
                    for metric in self._metrics:
                        yield _Place(name, case, picture, metric), part, own

    def _rivals(self, place: _Place, own: Results, cases: list[str]) -> dict[Any, Cell]:
        """Make the cells of all methods at one place."""
        metric, decimals = self._metrics[place.metric], self._decimals[place.metric]
        is_cost, samples = metric in COSTS, own.samples(cases, place.metric)
        quoted = {x.method: x for x in self._quoted if self._place_of(x) == place}
        texts = {(True, name): each.value for name, each in quoted.items()}
        texts |= {
            (False, x): printed(mean_of(samples[x].tolist()), decimals) for x in self._solvers
        }
        marks = {(True, name): self._own_sign(each) for name, each in quoted.items()}
        if self._layout.baseline and not (is_cost or place.picture):
            marks |= {(False, name): "*" for name in self._significant(place, own, cases)}
        spreads = {(False, x): printed(deviation_of(samples[x]), decimals) for x in self._solvers}
        spreads = spreads if self._layout.spread and not is_cost else {}
        best = {True: max, False: min, None: None}[metric["higher_is_better"]]
        ranked = [is_quoted or not own.is_oracle(name) for is_quoted, name in texts]
        return {
            x: Cell(
                texts[x],
                bold=rank == 1,
                underlined=rank == 2,
                spread=spreads.get(x, ""),
                mark=marks.get(x, ""),
            )
            for x, rank in zip(texts, places(list(texts.values()), best, ranked), strict=True)
        }

    def _significant(self, place: _Place, own: Results, cases: list[str]) -> list[str]:
        samples, baseline = own.by_picture(cases, place.metric), self._layout.baseline
        tests = tested_differences(samples, baseline)
        if tests:
            size = len(samples[baseline]), len(tests)
            self._tested[place.set] = min(size, self._tested.get(place.set, size))
        return [name for name, test in tests.items() if test.p_holm < SIGNIFICANCE]

    def _has_place_for(self, quoted: Quoted) -> bool:
        """Tell whether a value is of a set, a case and a metric that are shown by themselves."""
        sides = ("set", quoted.set, list(self._sets)), ("case", quoted.case, self._results.cases)
        return quoted.metric in self._metrics and all(
            value in values and (name in self._shown or len(values) == 1)
            for name, value, values in sides
        )

    def _place_of(self, quoted: Quoted) -> _Place:
        own_set = quoted.set if "set" in self._shown else ""
        return _Place(own_set, quoted.case if "case" in self._shown else "", "", quoted.metric)

    def _signs_of(self, method: str) -> list[str]:
        sources = (each.source for each in self._quoted if each.method == method)
        return [] if self._layout.origin else [self._signs[x] for x in dict.fromkeys(sources)]

    def _own_sign(self, quoted: Quoted) -> str:
        """Mark a value with its source, if its method's name does not tell which that is."""
        return self._signs[quoted.source] if len(self._signs_of(quoted.method)) > 1 else ""

    def _origin_of(self, method: tuple[bool, str]) -> str:
        is_quoted, name = method
        return (
            "published" if is_quoted else "oracle" if self._results.is_oracle(name) else "run here"
        )

    def _names(self) -> dict[str, dict[Any, str]]:
        """Map each value of each dimension to its heading, in the order of the table."""
        results = self._results
        quoted = {
            (True, x.method): x.method + "".join(self._signs_of(x.method)) for x in self._quoted
        }
        pictures = results.images if "picture" in self._shown else []
        return {
            "method": quoted | {(False, x): results.label(x) for x in self._solvers},
            "set": {name: name for name in self._sets} | {"": "All"},
            "case": {name: name for name in results.cases},
            "picture": {image: results.title(image) for image in pictures} | {"": "Mean"},
            "metric": {name: metric["label"] for name, metric in self._metrics.items()},
        }

    def _caption(self) -> str:
        layout, results = self._layout, self._results
        sentences = [layout.caption or self._opening()]
        if "case" not in self._shown and len(results.cases) > 1:
            sentences.append(f"Each mean covers {listed(results.cases)}.")
        if "set" not in self._shown and len(self._sets) > 1:
            sentences.append(f"The pictures of {listed(self._sets)} are taken together.")
        if layout.spread:
            singles = "picture" in self._shown or any(
                len(x.images) == 1 for x in self._sets.values()
            )
            over = "the pictures, or over the draws of a single one" if singles else "the pictures"
            sentences.append(f"The ± is the standard deviation over {over}.")
        sentences.append("The best is bold, and the second underlined.")
        if oracles := [results.label(x) for x in self._solvers if results.is_oracle(x)]:
            sentences.append(f"Not ranked, for seeing the clean image: {listed(oracles)}.")
        if layout.baseline:
            baseline = results.label(layout.baseline)
            test, lacks = testing_in_words(self._tested)
            marks = f"An asterisk marks a significant difference from {baseline}"
            sentences += [f"{marks}: p < {SIGNIFICANCE} in {test}."] if test else []
            sentences += lacks or ([] if test else [f"Nothing could be tested against {baseline}."])
        if layout.origin and self._signs:
            sentences.append(f"Published values: {listed(self._signs)}.")
        else:
            sentences += (f"{x} Quoted from {y.rstrip('.')}." for y, x in self._signs.items())
        return " ".join(sentences)

    def _opening(self) -> str:
        what = "scores" if "metric" in self._shown else next(iter(self._metrics.values()))["label"]
        sizes = (
            f"the {counted(len(own.images), 'picture')} of {x}"
            if x
            else counted(len(own.images), "picture")
            for x, own in self._sets.items()
        )
        return f"Mean {what} over {listed(sizes)}."


def _in_order(
    keys: set[tuple[Any, ...]], names: Sequence[Mapping[Any, str]]
) -> list[tuple[Any, ...]]:
    """Sort the keys of rows or columns as `names` lists the values of each of their dimensions."""
    ranks = [{value: rank for rank, value in enumerate(own)} for own in names]
    return sorted(keys, key=lambda key: [own[x] for own, x in zip(ranks, key, strict=True)])
