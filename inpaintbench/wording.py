"""Put numbers and lists into words, for evidence and notes."""

import math
from collections.abc import Iterable, Sequence


def span(values: Iterable[float], style: str) -> str:
    """Print the range of some values, or one number if the lowest and highest print alike."""
    ordered = sorted(values)
    return " to ".join(dict.fromkeys([format(ordered[0], style), format(ordered[-1], style)]))


def slashed(values: Iterable[float], style: str = "") -> str:
    """Print values with slashes between them."""
    return "/".join(format(value, style) for value in values)


def listed(phrases: Iterable[str]) -> str:
    """Join phrases as a sentence lists them: "a, b and c"."""
    *rest, last = phrases
    return f"{', '.join(rest)} and {last}" if rest else last


def some_of(names: Sequence[str], most: int = 5) -> str:
    """List some names, but only the first few if there are many."""
    return listed(
        names if len(names) <= most else [*names[: most - 1], f"{len(names) - most + 1} more"]
    )


def counted(count: int, noun: str) -> str:
    """Put a count before a noun, which gets an s unless the count is 1."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def printed(value: float, decimals: int, sign: str = "") -> str:
    """Print a number, with no minus before a zero. NaN is a blank, and `sign` may be a plus."""
    return "" if math.isnan(value) else f"{value:{sign}z.{decimals}f}"
