"""Derive each figure's style from the config, with one colour for each method throughout."""

import logging
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from functools import cached_property
from logging.handlers import BufferingHandler
from math import dist
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError, in_one_line, require, unknown
from inpaintbench.suite.describing.experiments import Solver
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.fingerprint import digest_of
from inpaintbench.suite.job_settings import Style
from inpaintbench.suite.palette import listed_places, palette
from inpaintbench.suite.planning.layouts import solvers_named

_USUAL_FILE = Path("matplotlibrc")


class Styles:
    """Decide the looks of all figures in a study folder.

    `methods` names all methods that there are.
    """

    def __init__(
        self, config: Mapping[str, Any], studies: Collection[Study], methods: Collection[str]
    ) -> None:
        self._studies, self._width = studies, config.get("width")
        self._sheet = _checked_sheet(config["matplotlib"]) if "matplotlib" in config else ""
        if not self._sheet and _USUAL_FILE.is_file():
            self._sheet = str(_USUAL_FILE)
        self._colours = self._solvers_colours(config.get("colours", {}), methods)

    def of(self, solvers: Iterable[Solver] = (), width: float | None = None) -> Style:
        """Return the style of a figure that shows `solvers`, and perhaps has its own `width`."""
        names = sorted({name for solver in solvers for name in (solver.name, solver.method)})
        file = Path(self._sheet)
        return Style(
            matplotlib=self._sheet,
            checksum=digest_of(file)[:16] if file.is_file() else "",
            width=width or self._width,
            colours={name: self._colours[name] for name in names if name in self._colours},
            places={name: self._places[name] for name in names if name in self._places},
        )

    @cached_property
    def _groups(self) -> list[list[Solver]]:
        """List the solvers that meet in each study that the user has written or added to."""
        groups = []
        for study in (each for each in self._studies if each.added or not each.only_built_in):
            with suppress(InpaintbenchError):  # a mistake is named when its paper is asked for
                own = study.open_experiments if study.only_built_in else study.paper.experiments
                groups.append([*(x for each in own for x in each.solvers), *study.added])
        return groups

    def _solvers_colours(
        self, given: Mapping[str, str], methods: Collection[str]
    ) -> dict[str, str]:
        colours: dict[str, str] = {}
        for name, colour in given.items():
            from matplotlib.colors import is_color_like

            hint = ', as in "#d62728", which needs its quotes'
            require(is_color_like(colour), f"style: {name} needs a colour{hint}, not {colour!r}")
            meant = [x.name for group in self._groups for x in solvers_named(name, group)]
            if not meant and name not in methods:
                labels = {x.label for group in self._groups for x in group if x.label}
                raise unknown("method in style.colours:", name, {*methods, *labels})
            colours |= dict.fromkeys([*meant, name], colour)
        return colours

    @cached_property
    def _places(self) -> dict[str, int]:
        """Give each solver the place in the palette that the fewest of its rivals have."""
        rivals, usual = defaultdict[str, set[str]](set), listed_places()
        for group in self._groups:
            for solver in group:
                rivals[solver.name].update(each.name for each in group)
        places = {name: _nearest_place(colour) for name, colour in self._colours.items()}
        # The methods of our papers get their colours first, and the variants of a method last.
        for name in sorted(rivals, key=lambda name: (name not in usual, "-" in name)):
            taken = Counter(places[rival] for rival in rivals[name] if rival in places)
            choices = [*([usual[name]] if name in usual else []), *range(len(palette()))]
            places.setdefault(name, min(choices, key=taken.__getitem__))
        return places


def _nearest_place(colour: str) -> int:
    """Find the colour of the palette that is most like one, so that rivals keep clear of it."""
    from matplotlib.colors import to_rgb

    gaps = [dist(to_rgb(colour), to_rgb(own)) for own, _, _ in palette()]
    return gaps.index(min(gaps))


def _checked_sheet(name: str) -> str:
    """Check a style's file, or the name of one that comes with Matplotlib, and return that."""
    import matplotlib

    if not (file := Path(name).expanduser()).is_file():
        from matplotlib.style import available

        require(name in available, f"style: there is no file {name!r}, nor a style of that name")
        return name
    # Matplotlib only logs a line that it cannot use, and goes on.
    logger, lines = logging.getLogger("matplotlib"), BufferingHandler(10**6)
    lines.setLevel(logging.WARNING)
    logger.addHandler(lines)
    try:
        matplotlib.rc_params_from_file(file, use_default_template=False)
    except (OSError, ValueError) as error:
        raise InpaintbenchError(f"style: {name} cannot be read: {in_one_line(error)}") from None
    finally:
        logger.removeHandler(lines)
    for record in lines.buffer:
        raise InpaintbenchError(f"style: {record.getMessage().strip().splitlines()[0]}")
    return str(file)
