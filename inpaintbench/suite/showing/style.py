"""Style all figures: Matplotlib's settings, the width, and each method's look and name."""

import re
import zlib
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib import colormaps, rcParams
from matplotlib.mathtext import MathTextParser
from matplotlib.rcsetup import cycler

from inpaintbench.files.locations import FIGURE_STYLE
from inpaintbench.kernels.arrays import Array
from inpaintbench.suite.job_settings import Style
from inpaintbench.suite.palette import listed_places, palette


@dataclass
class _InUse:
    """Hold the style of every figure that the process goes on to make, as Matplotlib's settings do.

    `names` maps those of the solvers' `labels` whose LaTeX can be set to that.
    """

    style: Style = field(default_factory=Style)
    labels: Sequence[str] = ()
    names: Mapping[str, str] = field(default_factory=dict)


_IN_USE = _InUse()


def use_style(style: Style, labels: Iterable[str] = ()) -> None:
    """Lay the user's style over ours. Those of the `labels` that have LaTeX are shown with it."""
    ours = {"axes.prop_cycle": cycler(color=[colour for colour, _, _ in palette()])}
    file = Path(style.matplotlib)
    theirs: Any = file if file.is_file() else style.matplotlib or {}
    matplotlib.style.use(["default", FIGURE_STYLE, ours, theirs])
    # These would change a figure's size or its layout behind our back.
    rcParams.update({"figure.autolayout": False, "figure.constrained_layout.use": False})
    rcParams["text.parse_math"] = False
    _IN_USE.style, _IN_USE.labels = style, list(labels)
    names = {str(label): getattr(label, "latex", "") for label in _IN_USE.labels}
    _IN_USE.names = {label: latex for label, latex in names.items() if _can_set(latex)}


def labels_in_use() -> Sequence[str]:
    """Return the labels of the solvers that the figure reads."""
    return _IN_USE.labels


def width_asked() -> float | None:
    """Return the width in inches that the figure must have, if the config sets one."""
    return _IN_USE.style.width


def is_styled() -> bool:
    """Tell whether the user has chosen the text's size or the width, so that no text may shrink."""
    return bool(_IN_USE.style.matplotlib or _IN_USE.style.width)


def latex_name(label: str) -> str:
    """Return the LaTeX of a method's label, or nothing if it has none that can be set."""
    return _IN_USE.names.get(label, "")


def _can_set(latex: str) -> bool:
    """Tell whether Matplotlib can set some LaTeX. By itself, it knows only most of the maths."""
    if not latex or rcParams["text.usetex"]:
        return bool(latex)
    with suppress(ValueError):
        MathTextParser("path").parse(latex)
        return not re.search(r"[\\{}~]", re.sub(r"\$.*?\$", "", latex))
    return False


def shades(count: int) -> Array:
    """Return colours from light to dark, for lines that differ by a number."""
    return colormaps["viridis"](np.linspace(0.8, 0, count))


def _look(place: int) -> tuple[Any, str, str]:
    """Return the colour, the dashes and the marker of a place. A style may set other colours."""
    _, dashes, marker = palette()[place % len(palette())]
    colours = rcParams["axes.prop_cycle"].by_key().get("color", ["black"])
    return colours[place % len(colours)], dashes, marker


def marker_style(place: int) -> dict[str, Any]:
    """Return the keyword arguments of `plot` for points that do not stand for methods."""
    colour, _, marker = _look(place)
    return {"color": colour, "marker": marker, "linestyle": "none", "markeredgewidth": 0.8}


def line_styles(solvers: Iterable[str], *, markers: bool = False) -> dict[str, dict[str, Any]]:
    """Return the keyword arguments of `plot` for each solver: its colour, dashes and marker.

    A method has one colour in all figures; if two share one, their dashes and markers differ. The
    variants that only our papers have take the colours that are left.
    """
    style, count, styles = _IN_USE.style, len(palette()), {}
    fixed, taken = {**listed_places(), **style.places}, Counter[int]()
    for solver in sorted(solvers, key=lambda solver: solver not in fixed):
        method = solver.partition("-")[0]
        own = fixed.get(method, zlib.crc32(method.encode()))
        places = [fixed[solver]] if solver in fixed else np.roll(range(count), -own).tolist()
        place = min(places, key=taken.__getitem__)
        _, dashes, marker = _look(place + taken[place])
        styles[solver] = {
            "color": style.colours.get(solver) or _look(place)[0],
            "linestyle": dashes,
            "marker": marker if markers else "",
        }
        taken[place] += 1
    return styles
