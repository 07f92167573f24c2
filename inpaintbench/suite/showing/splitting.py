"""Split a table into pieces that fit a page, by an estimate of how LaTeX will set it."""

import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby

from inpaintbench.suite.cells import Cell
from inpaintbench.suite.showing.tables import Table, mark_of, spread_of

# In points, for Computer Modern at 8 pt.
GAP = 8
_NARROW, _BROAD = "fijlrtI.,:;()[]'!| ", "mwMW%±+-=<>"
# With a caption, this many lines fill a page of LaTeX's article.
_LINES_PER_PAGE = 46
# In a table that is too wide, text of more letters than these is broken into lines.
_LONGEST_LABEL, _LONGEST_HEADING = 24, 14


class Stacked(str):
    """Hold a text that is set in several `lines`."""

    lines: Sequence[str]


def width_of(table: Table) -> float:
    """Estimate the natural width of a table, in points."""
    return _Widths(table).of(range(len(table.columns)))


def pages_of(table: Table, room: float) -> list[list[Table]]:
    """Split a table into pages, each with pieces that are at most `room` points wide.

    Each piece repeats the columns that name a row. A single column is never split.
    """
    pages: list[list[Table]] = [[]]
    if width_of(table) > room:
        columns = [
            (*(_stacked(x, _LONGEST_LABEL) for x in groups), _stacked(own, _LONGEST_HEADING))
            for *groups, own in table.columns
        ]
        blocks = [
            [[_stacked(x, _LONGEST_LABEL) for x in row] for row in own] for own in table.blocks
        ]
        table = Table("", columns, blocks, labels=table.labels)
    for part in _parts_across(table, room):
        for piece in _parts_down(part):
            if pages[-1] and sum(map(_lines_of, [*pages[-1], piece])) > _LINES_PER_PAGE:
                pages.append([])
            pages[-1].append(piece)
    return pages


def _stacked(cell: str, most: int) -> str:
    """Break a long text into lines, unless it has marks or its own LaTeX."""
    if len(cell) <= most or (isinstance(cell, Cell) and any(vars(cell).values())):
        return cell
    stacked = Stacked(cell)
    stacked.lines = textwrap.wrap(cell, most, break_long_words=False, break_on_hyphens=False)
    return stacked if len(stacked.lines) > 1 else cell


def _height_of(row: Sequence[str]) -> int:
    return max(len(cell.lines) if isinstance(cell, Stacked) else 1 for cell in row)


class _Widths:
    """Estimate the widths of a table's columns."""

    def __init__(self, table: Table) -> None:
        self._columns = table.columns
        cells = zip((column[-1] for column in table.columns), *table.rows, strict=True)
        self._own = [GAP + max(map(_text_width, column)) for column in cells]

    def of(self, places: Sequence[int]) -> float:
        return self._under(places, 0) - GAP

    def _under(self, places: Sequence[int], level: int) -> float:
        """Sum some columns, which the headings of their groups from `level` on may widen."""
        if level == len(self._columns[0]) - 1:
            return sum(self._own[place] for place in places)
        groups = groupby(places, lambda place: self._columns[place][level])
        return sum(
            max(GAP + _text_width(x), self._under(list(run), level + 1)) for x, run in groups
        )


def _text_width(cell: str) -> float:
    def letter(x: str) -> float:
        return 2.9 if x in _NARROW else 6.9 if x in _BROAD else 6.1 if x.isupper() else 4.3

    if isinstance(cell, Stacked):
        return max(map(_text_width, cell.lines))
    boldness = 1.15 if isinstance(cell, Cell) and cell.bold else 1
    return boldness * sum(map(letter, cell)) + sum(map(letter, spread_of(cell) + mark_of(cell)))


def _parts_across(table: Table, room: float) -> Iterator[Table]:
    widths, count = _Widths(table), len(table.columns)
    numeric = [*table.numeric, True]
    labels = list(range(min(table.labels or max(numeric.index(True), 1), count - 1)))

    def groups_that_fit(places: list[int], level: int) -> Iterator[list[int]]:
        for _, run in groupby(places, lambda place: table.columns[place][level]):
            own = list(run)
            if level == len(table.columns[0]) - 1:
                yield from ([place] for place in own)
            elif table.columns[own[0]][level] and widths.of(labels + own) <= room:
                yield own
            else:
                yield from groups_that_fit(own, level + 1)

    def packed(most: float) -> list[list[int]]:
        parts: list[list[int]] = []
        for group in groups:
            if parts and widths.of(labels + parts[-1] + group) <= most:
                parts[-1] = parts[-1] + group
            else:
                parts.append(group)
        return parts

    groups = list(groups_that_fit(list(range(len(labels), count)), 0))
    # Taking the least room that needs no more parts makes the parts alike in width.
    choices = [packed(room * percent / 100) for percent in range(50, 101, 2)]
    for part in min(choices, key=len):
        kept = labels + part
        blocks = [[[row[place] for place in kept] for row in block] for block in table.blocks]
        yield Table("", [table.columns[place] for place in kept], blocks, labels=table.labels)


def _parts_down(table: Table) -> Iterator[Table]:
    """Split a table into pieces that each fit on a page, between its blocks where it can."""

    def piece(blocks: Sequence[Sequence[Sequence[str]]]) -> Table:
        return Table("", table.columns, blocks, labels=table.labels)

    most, blocks = _LINES_PER_PAGE - int(_lines_of(piece([[]]))), list[Sequence[Sequence[str]]]()
    for whole in table.blocks:
        count = max(most // max(map(_height_of, whole), default=1), 1)
        for block in (whole[start : start + count] for start in range(0, len(whole), count)):
            if blocks and _lines_of(piece([*blocks, block])) > _LINES_PER_PAGE:
                yield piece(blocks)
                blocks = []
            blocks.append(block)
    yield piece(blocks)


def _lines_of(table: Table) -> float:
    """Count a table's lines. A rule takes about half of one."""
    headings = zip(*table.columns, strict=True)
    return sum(map(_height_of, [*headings, *table.rows])) + 1.5 + len(table.blocks) / 2
