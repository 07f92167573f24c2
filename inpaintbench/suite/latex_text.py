"""Turn plain text into LaTeX that pdflatex compiles without any package."""

import re
import unicodedata

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho "
    "varsigma sigma tau upsilon varphi chi psi omega"
)
_CAPITALS = (
    "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P Sigma Sigma T Upsilon Phi X Psi Omega"
)
# The names of the mathematical signs in Unicode, and in TeX.
_SIGNS = {
    "LESS-THAN OR EQUAL TO": "leq",
    "GREATER-THAN OR EQUAL TO": "geq",
    "NOT EQUAL TO": "neq",
    "ALMOST EQUAL TO": "approx",
    "TILDE OPERATOR": "sim",
    "IDENTICAL TO": "equiv",
    "PROPORTIONAL TO": "propto",
    "MUCH LESS-THAN": "ll",
    "MUCH GREATER-THAN": "gg",
    "LEFT-POINTING DOUBLE ANGLE QUOTATION MARK": "ll",
    "RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK": "gg",
    "SINGLE LEFT-POINTING ANGLE QUOTATION MARK": "langle",
    "SINGLE RIGHT-POINTING ANGLE QUOTATION MARK": "rangle",
    "PLUS-MINUS SIGN": "pm",
    "MULTIPLICATION SIGN": "times",
    "DIVISION SIGN": "div",
    "MIDDLE DOT": "cdot",
    "DOT OPERATOR": "cdot",
    "BULLET": "bullet",
    "ASTERISK OPERATOR": "ast",
    "INFINITY": "infty",
    "NABLA": "nabla",
    "PARTIAL DIFFERENTIAL": "partial",
    "INCREMENT": "Delta",
    "N-ARY SUMMATION": "Sigma",
    "SQUARE ROOT": "surd",
    "ELEMENT OF": "in",
    "SCRIPT SMALL L": "ell",
    "MICRO SIGN": "mu",
    "GREEK PHI SYMBOL": "phi",
    "GREEK LUNATE EPSILON SYMBOL": "epsilon",
    "GREEK THETA SYMBOL": "vartheta",
    "LEFTWARDS ARROW": "leftarrow",
    "RIGHTWARDS ARROW": "rightarrow",
    "UPWARDS ARROW": "uparrow",
    "DOWNWARDS ARROW": "downarrow",
    "CHECK MARK": "surd",
    "BALLOT X": "times",
}


def _letters(first: str, names: str) -> dict[str, str]:
    """Spell an alphabet that begins at `first`. A letter that looks Latin has no command."""
    commands = (rf"$\{name}$" if len(name) > 1 else name for name in names.split())
    return {chr(ord(first) + place): command for place, command in enumerate(commands)}


_LATEX = {
    **{character: "\\" + character for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "*": "{*}",
    '"': "''",
    "\N{DOUBLE LOW-9 QUOTATION MARK}": ",,",
    "\N{SINGLE LOW-9 QUOTATION MARK}": ",",
    "\N{MINUS SIGN}": "$-$",
    "\N{PRIME}": "$'$",
    "\N{DOUBLE VERTICAL LINE}": r"$\|$",
    "°": r"$^\circ$",
    "†": r"$^\dagger$",
    "‡": r"$^\ddagger$",
    "§": r"$^\mathsection$",
    "¶": r"$^\mathparagraph$",
    **{digit: f"$^{value}$" for value, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{digit: f"$_{value}$" for value, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{unicodedata.lookup(name): rf"$\{command}$" for name, command in _SIGNS.items()},
    **_letters("\N{GREEK SMALL LETTER ALPHA}", _GREEK),
    **_letters("\N{GREEK CAPITAL LETTER ALPHA}", _CAPITALS),
}


def as_latex_text(text: str) -> str:
    """Escape all that LaTeX would read as a command, and spell the signs that it lacks."""
    opened = re.sub(r'(?<![^\s(\[])"', "``", unicodedata.normalize("NFC", text))
    return "".join(_LATEX.get(character, character) for character in opened)
