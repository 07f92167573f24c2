"""Measure a figure's text, and break it into lines that fit."""

import re
from collections.abc import Iterator
from functools import lru_cache
from weakref import WeakKeyDictionary

from matplotlib.font_manager import FontProperties
from matplotlib.text import Text
from matplotlib.textpath import text_to_path

from inpaintbench.suite.showing.style import latex_name

# Where a line may break, from the best to the worst: between words, but not before a unit; between
# all words; within a name; and anywhere.
_BREAKS = (r"(?<= )(?!(?:dB|s)\b)", r"(?<= )", r"(?<=[_=,/-])", r"(?<=.)")
_UNWRAPPED = WeakKeyDictionary[Text, str]()


def inches_of(line: str, font: FontProperties) -> float:
    """Measure a line as it will be set, which for a method's label may be as its LaTeX."""
    return _inches(latex_name(line) or line, font.copy(), bool(latex_name(line)))


def height_of(text: Text) -> float:
    """Return the height of all the lines of a text, in inches."""
    return len(text.get_text().splitlines()) * 1.25 * float(text.get_fontsize()) / 72


def wrap(text: Text, inches: float, for_a_word: float = 0) -> None:
    """Break a text into lines of this width. One long word may take `for_a_word` instead."""
    whole, font = _UNWRAPPED.setdefault(text, text.get_text()), text.get_fontproperties()
    longest = max((inches_of(word, font) for word in whole.split() if for_a_word), default=0)
    text.set_text(wrapped(whole, font, max(inches, min(longest, for_a_word))))


def wrapped(text: str, font: FontProperties, inches: float) -> str:
    """Return a text with the line breaks that make it fit. No letter is dropped."""
    return "\n".join(x.rstrip() for line in text.split("\n") for x in _lines(line, font, inches))


def _lines(line: str, font: FontProperties, inches: float, level: int = 0) -> Iterator[str]:
    if level == len(_BREAKS) or inches_of(line.rstrip(), font) <= inches:
        yield line
        return
    current = ""
    for word in filter(None, re.split(_BREAKS[level], line)):
        if current and inches_of((current + word).rstrip(), font) > inches:
            yield current
            current = ""
        *full, current = [current + word] if current else _lines(word, font, inches, level + 1)
        yield from full
    yield current


@lru_cache(maxsize=4096)
def _inches(line: str, font: FontProperties, is_maths: bool) -> float:
    if is_maths and line.count("$") >= 2:
        try:
            return text_to_path.get_text_width_height_descent(line, font, True)[0] / 72
        except ValueError:  # only LaTeX itself can set it
            line = re.sub(r"\\[a-z]+|[${}]", "", line)
    # A letter that this font lacks comes from another, and is seldom wider than a square.
    plain = "".join(x if x < "\u2e80" else "W" for x in line)
    return text_to_path.get_text_width_height_descent(plain, font, False)[0] / 72 if line else 0
