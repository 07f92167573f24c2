"""Compile one module's kernels, once, before the jobs that need them fan out."""

from importlib import import_module
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import PACKAGE
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    source = PACKAGE.parent.joinpath(*w.module.split(".")).with_suffix(".py")
    return Job({"module": w.module}, sources=[source])


RULE = Rule(plan, [layout.KERNELS], priority=2)


def main(module: str, code: str, output: Path) -> None:
    import_module(module).warm_up()
    write_atomically(output, f"{code}\n")
    print("compiled", module)
