"""Plot every published value against its reproduction. It shows no test image."""

from pathlib import Path

from inpaintbench.files.locations import STYLES
from inpaintbench.files.rows import read_rows
from inpaintbench.suite.judging.verdicts import (
    VALUE_VERDICTS,
)
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    reads = {"scorecard": layout.SCORECARD[0].format(tier=w.tier)}
    return Job({"preview": bool(w.tier)}, reads, STYLES)


RULE = Rule(plan, layout.OVERVIEW)


def main(preview: bool, scorecard: Path, output: list[Path]) -> None:
    # Here, since planning imports this module and Matplotlib is slow to load.
    from inpaintbench.suite.showing.overview import overview
    from inpaintbench.suite.showing.plotting import save, use_style

    use_style()
    values = [row for row in read_rows([scorecard]) if row["metric"] != "claim"]
    if shown := [row for row in values if row["verdict"] in VALUE_VERDICTS]:
        left_out = len(values) - len(shown)
        note = f"{len(shown)} values. The other {left_out} are calibrated or not comparable."
        save(overview(shown, note), output)
    else:
        caveat = "PREVIEW: small crops and short runs" if preview else "These are stand-ins"
        shown = [row for row in values if row["reproduced"]]
        save(overview(shown, ""), output, [f"{caveat}, so no value is comparable."])
