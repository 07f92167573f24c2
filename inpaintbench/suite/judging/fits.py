"""Decide which readings the evidence rules out. The target `readings` keeps that in `fits.csv`."""

import math
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.describing.readings import ADOPTED, Point
from inpaintbench.suite.judging.verdicts import VALUE_VERDICTS, name_of

COLUMNS = (
    *("point", "reading", "values", "fitting"),
    *("ruled_out_by", "only_other_fits", "only_this_fits", "calibrated"),
)
BY_SOURCE = "source"
# A row for each (point, reading), the adopted ones too.
Fits = Mapping[tuple[str, str], Row]


def read_fits(*paths: Path) -> Fits:
    """Read those of the given `fits.csv` files that exist."""
    return {(row["point"], row["reading"]): row for row in read_rows(filter(Path.exists, paths))}


def fits_of(point: Point, rows: Mapping[str, Sequence[Row]]) -> Iterator[Row]:
    """Yield a row for each reading of a point: how many values it fits, and what rules it out.

    `rows` has the same printed values under each reading of the point.

    A reading fits clearly fewer values than another if the other's lead is at least twice its
    standard error, which is the root of the count of values that fit only one of the two.
    """
    touched = [
        dict(zip(rows, versions, strict=True))
        for versions in zip(*rows.values(), strict=True)
        if all(row["verdict"] in VALUE_VERDICTS for row in versions)
        and len({row["reproduced"] for row in versions}) > 1
    ]
    fitting = {
        name: {name_of(each[name]) for each in touched if each[name]["verdict"] == "matches"}
        for name in rows
    }
    contradicted = {other.name for other in point.others if other.is_contradicted}
    overruled = {other.name for other in point.others if point.needs_values_against(other)}
    not_run = {other.name for other in point.others if not other.experiments}
    for name, own in fitting.items():
        row = dict.fromkeys(COLUMNS, "") | {"point": point.name, "reading": name}
        if touched and name not in not_run:
            row |= {"values": str(len(touched)), "fitting": str(len(own))}
        # The adopted reading is named if it is among those that rule this one out.
        for other in (each for each in rows if each not in contradicted):
            gained, lost = fitting[other] - own, own - fitting[other]
            if gained and len(gained) - len(lost) >= 2 * math.sqrt(len(gained) + len(lost)):
                row |= {"ruled_out_by": other}
                row |= {"only_other_fits": str(len(gained)), "only_this_fits": str(len(lost))}
                if name in overruled:
                    row["calibrated"] = "; ".join(sorted(fitting[ADOPTED] - own))
                break
        yield row | ({"ruled_out_by": BY_SOURCE} if name in contradicted else {})


def calibrated_values(fits: Fits) -> dict[str, str]:
    """Map each printed value that made us adopt a reading to that reading's point."""
    return {x: row["point"] for row in fits.values() for x in row["calibrated"].split("; ") if x}


def in_words(fit: Row | None, contradicted: str = "") -> str:
    """Describe the evidence for and against one reading, in sentences."""
    if not fit:
        return ""
    sentences = [contradicted] if fit["ruled_out_by"] == BY_SOURCE else []
    if fit["values"]:
        values = "value" if fit["values"] == "1" else "values"
        sentences.append(f"It fits {fit['fitting']} of {fit['values']} printed {values}.")
    if fit["ruled_out_by"] not in ("", BY_SOURCE):
        other = fit["ruled_out_by"]
        rival = "the adopted reading" if other == ADOPTED else f"{fit['point']}={other}"
        only_this = "none" if fit["only_this_fits"] == "0" else fit["only_this_fits"]
        sentences.append(
            f"{fit['only_other_fits']} fit only {rival}, and {only_this} only this one."
        )
    return " ".join(sentences)
