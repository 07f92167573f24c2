"""Imports run downward, from the last of the layers to the first."""

import ast

from project import ROOT

from inpaintbench.suite.imports import closure

LAYERS = [
    "errors files.atomic files.locations files.moved files.plugins files.rows files.version",
    "kernels",
    "compiled_wavelet compression contract degradations metrics problems registry runner "
    "transforms testsets files",
    "pictures",
    "api",
    "suite",
    "cli jobs __init__ __main__",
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
