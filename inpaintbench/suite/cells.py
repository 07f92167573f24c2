"""The cells of a table."""

from collections.abc import Callable, Iterable, Sequence
from typing import Self

from inpaintbench.wording import printed

Best = Callable[[Iterable[float]], float]


class Cell(str):
    """Make a table's text `bold` or `underlined`, or give it another form for `latex`.

    A `spread` and a `mark`, such as an asterisk, are printed after it.
    """

    bold: bool
    underlined: bool
    spread: str
    mark: str
    latex: str

    def __new__(
        cls,
        text: str,
        *,
        bold: bool = False,
        underlined: bool = False,
        spread: str = "",
        mark: str = "",
        latex: str = "",
    ) -> Self:
        cell = super().__new__(cls, text)
        cell.bold = bold or getattr(text, "bold", False)
        cell.underlined = underlined or getattr(text, "underlined", False)
        cell.spread, cell.mark, cell.latex = spread, mark, latex
        return cell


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
