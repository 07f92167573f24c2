"""Format the cells of a table."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Self

from inpaintbench.wording import printed

Best = Callable[[Iterable[float]], float]


class Cell(str):
    """Make a table's text `bold` or `underlined`, or give it another form for `latex`.

    A `spread` and a `mark`, such as an asterisk, are printed after it. With an `order`, the report
    sorts the cell by that number, and not by its text.
    """

    bold: bool
    underlined: bool
    spread: str
    mark: str
    latex: str
    html_data: Mapping[str, str]

    def __new__(
        cls,
        text: str,
        *,
        bold: bool = False,
        underlined: bool = False,
        spread: str = "",
        mark: str = "",
        latex: str = "",
        order: float = math.nan,
    ) -> Self:
        """Make the cell. It keeps the emphasis of a `text` that is a cell already."""
        cell = super().__new__(cls, text)
        cell.bold = bold or getattr(text, "bold", False)
        cell.underlined = underlined or getattr(text, "underlined", False)
        cell.spread, cell.mark, cell.latex = spread, mark, latex
        sorting = {} if math.isnan(order) else {"order": f"{order:.6g}"}
        cell.html_data = {**getattr(text, "html_data", {}), **sorting}
        return cell


def with_html_data(text: str, **data: str) -> Cell:
    """Give a cell `data-` attributes, which the report's pages read."""
    cell = text if isinstance(text, Cell) else Cell(text)
    cell.html_data = {**cell.html_data, **data}
    return cell


def score_key(image: str, case: str, solver: str, column: str) -> str:
    """Name the score in a cell, so that a paper's page can put the printed value beside it."""
    return f"{image} {case} {solver} {column}"


def with_best(
    values: Sequence[float],
    decimals: int = 2,
    best: Best | None = max,
    ranked: Sequence[bool] | None = None,
) -> list[str]:
    """Turn numbers into cells, with the `best` in bold and NaN as a blank.

    All that print like the best are bold. `ranked` says for each whether it competes.
    """
    cells = [printed(value, decimals) for value in values]
    found = places(cells, best, [True] * len(cells) if ranked is None else ranked)
    return [Cell(cell, bold=place == 1) for cell, place in zip(cells, found, strict=True)]


def places(cells: Sequence[str], best: Best | None, ranked: Sequence[bool]) -> list[int]:
    """Return 1 for each of the best numbers, 2 for each of the next best, and 0 for the rest."""
    values = [float(x) if x and counts else None for x, counts in zip(cells, ranked, strict=True)]
    rivals, found = {value for value in values if value is not None}, dict[float | None, int]()
    for place in (1, 2):
        if best and rivals:
            found[leader := best(rivals)] = place
            rivals.remove(leader)
    return [found.get(value, 0) for value in values]
