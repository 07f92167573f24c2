"""The cells of a table."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Self


class Cell(str):
    """Make a table's text `bold`, put a `spread` after it, or give it another form for `latex`."""

    bold: bool
    spread: str
    latex: str

    def __new__(cls, text: str, *, bold: bool = False, spread: str = "", latex: str = "") -> Self:
        cell = super().__new__(cls, text)
        cell.bold, cell.spread, cell.latex = bold or getattr(text, "bold", False), spread, latex
        return cell


def with_best(
    values: Sequence[float],
    decimals: int = 2,
    best: Callable[[Iterable[float]], float] = max,
    ranked: Sequence[bool] | None = None,
) -> list[str]:
    """Turn numbers into cells, with the `best` in bold and NaN as a blank.

    All that print like the best are bold. `ranked` says for each whether it competes.
    """
    cells = ["" if math.isnan(value) else f"{value:.{decimals}f}" for value in values]
    pairs = list(zip(cells, [True] * len(cells) if ranked is None else ranked, strict=True))
    rivals = [float(cell) for cell, counts in pairs if cell and counts]
    return [
        Cell(cell, bold=True) if cell and counts and float(cell) == best(rivals) else cell
        for cell, counts in pairs
    ]
