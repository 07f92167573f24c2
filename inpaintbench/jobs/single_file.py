"""Hand over one file of a batch, to a target that names it or to a rule of the user's."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def rules(catalogue: Catalogue) -> Iterator[Rule]:
    patterns = {"image": layout.IMAGE, "problems": layout.PROBLEMS, "runs": layout.RUNS}
    for name, pattern in patterns.items():
        # Its log and receipt must not take the place of those of a batch of one image.
        apart = pattern.replace(".npz", "_single.npz")
        yield Rule(
            partial(plan, pattern),
            [pattern],
            "update",
            name=f"single_file_{name}",
            filed_as=apart,
            is_local=True,
        )


def plan(pattern: str, catalogue: Catalogue, w: Wildcards) -> Job:
    return Job(after=[catalogue.file(pattern, **dict(w.items()))])


def main(output: Path) -> None:
    print(output, "was made with its batch")
