"""Find fonts for the letters that Matplotlib's own lacks, so that any script can be read."""

from contextlib import suppress
from functools import cache
from pathlib import Path

from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text


def find_fonts(artist: Artist) -> None:
    """Fall back on this machine's fonts. A letter that none has is spelt as its code point."""
    for text in artist.findobj(Text):
        if not text.get_text().isascii():
            own = _letters(font_manager.findfont(text.get_fontproperties()))
            letters = {ord(each) for each in text.get_text() if not each.isascii()}
            lacking = {letter: _family_with(letter) for letter in letters - own}
            families = sorted(set(filter(None, lacking.values())))
            text.set_fontfamily([*text.get_fontfamily(), *families])
            spelt = {x: f"<U+{x:04X}>" for x, family in lacking.items() if not family}
            text.set_text(text.get_text().translate(spelt))


@cache
def _family_with(letter: int) -> str:
    for file in _installed():
        if letter in _letters(file):
            with suppress(OSError, RuntimeError, NotImplementedError):
                # Matplotlib's list may be older than the font.
                font_manager.fontManager.addfont(file)
                return FT2Font(file).family_name
    return ""


@cache
def _installed() -> list[str]:
    def is_plain(file: str) -> bool:
        return not any(word in Path(file).stem for word in ("Bold", "Italic", "Oblique", "Serif"))

    return sorted(font_manager.findSystemFonts(), key=lambda file: (not is_plain(file), file))


@cache
def _letters(file: str) -> frozenset[int]:
    with suppress(OSError, RuntimeError):
        if (font := FT2Font(file)).scalable:
            return frozenset(font.get_charmap())
    return frozenset()
