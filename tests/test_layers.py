"""Imports run downward, from the last of the layers to the first."""

import ast

from project import ROOT

from inpaintbench.suite.imports import closure

LAYERS = [
    "errors wording files.atomic files.folders files.locations files.locks files.moved "
    "files.plugins files.rows files.typed_tables files.version",
    "kernels",
    "averages compiled_wavelet compression contract degradations metrics problems registry runner "
    "leaks perceptual transforms testsets files",
    "pictures",
    "api",
    "suite.__init__ suite.cells suite.fingerprint suite.imports suite.job_settings suite.meaning "
    "suite.dimensions suite.latex_text suite.palette suite.snakemake_internals",
    "suite.describing",
    "suite.quoted suite.running",
    "suite.planning",
    "suite.notes suite.stored suite.timing suite.results",
    "suite.judging",
    "suite.showing",
    "suite.closing suite.plan",
    "cli jobs study __init__ __main__",
]
FILES = sorted((ROOT / "inpaintbench").rglob("*.py"))


def layer(module):
    places = {name: place for place, names in enumerate(LAYERS) for name in names.split()}
    parts = module.split(".")[1:]
    return places.get(".".join(parts[:2]), places.get(parts[0]))


def imported(file):
    for node in ast.walk(ast.parse(file.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_no_import_runs_upward():
    for file in FILES:
        own = layer(".".join(file.relative_to(ROOT).with_suffix("").parts))
        for name in imported(file):
            if name.startswith("inpaintbench.") and name != "inpaintbench._HOMES":
                assert layer(name) <= own, f"{file} imports {name}"


def test_no_method_depends_on_the_workflow_machinery():
    used = closure((ROOT / "methods").rglob("*.py"))
    assert ROOT / "inpaintbench/kernels/vectors.py" in used
    assert not [file for file in used if {"suite", "jobs"} & {*file.relative_to(ROOT).parts}]


def test_judging_and_showing_need_no_planning():
    used = closure(file for file in FILES if file.parent.name in ("judging", "showing"))
    assert ROOT / "inpaintbench/suite/describing/study.py" in used
    assert not [file for file in used if file.parent.name == "planning"]


def test_experiments_figures_and_tables_and_their_helpers_import_nothing_from_the_suite():
    workflow, names = ROOT / "workflow", ("experiments.py", "figures.py", "tables.py")
    used = closure(file for name in names for file in workflow.rglob(name))
    own = [file for file in used if file.is_relative_to(workflow)]
    assert workflow / "papers/he2014/pictures.py" in own
    assert not [(x, name) for x in own for name in imported(x) if "inpaintbench.suite" in name]
