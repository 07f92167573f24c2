"""Link the text on a paper's page to the figures, tables and readings that it names."""

import re
from collections.abc import Collection

from markupsafe import Markup, escape

_ROMAN = {"I": 1, "II": 2, "III": 3, "IV": 4}
_NUMBER = r"(?:\d+|I{1,3}|IV)\b"
_NAMED = re.compile(
    rf"(?P<kind>Figure|Table)s? {_NUMBER}(?:(?:, | and | to ){_NUMBER})*"
    r"|(?P<reading>\w+=\w+)"
    r"|(?:(?<=reading )|(?<=open point ))(?P<point>\w+)\b(?!=)"
    r"|(?<=the )(?P<findings>findings)"
)


def linked(text: str, anchors: Collection[str], page: str = "") -> Markup:
    """Turn `text` into HTML, with a link for each name that is among the `anchors` of `page`."""

    def link(words: str, anchor: str) -> Markup:
        if anchor not in anchors:
            return escape(words)
        return Markup('<a href="{}#{}">{}</a>').format(page, anchor, words)

    def marked(found: re.Match[str]) -> Markup:
        if found["findings"]:
            return link(found[0], "findings")
        if not found["kind"]:
            return link(found[0], reading_anchor(found[0]))
        form = "fig{:02}" if found["kind"] == "Figure" else "table{}"
        parts = re.findall(rf"(.*?\b({_NUMBER}))", found[0])
        first, *others = (
            (words, number, form.format(_ROMAN.get(number) or int(number)))
            for words, number in parts
        )
        rest = (words.removesuffix(number) + link(number, x) for words, number, x in others)
        return link(first[0], first[2]) + Markup().join(rest)

    pieces, end = [], 0
    for found in _NAMED.finditer(text):
        pieces += [text[end : found.start()], marked(found)]
        end = found.end()
    return Markup().join([*pieces, text[end:]])


def reading_anchor(name: str) -> str:
    """Return the anchor of an open point, or of one of its readings, named as `point=reading`."""
    return f"reading-{name.replace('=', '-')}"
