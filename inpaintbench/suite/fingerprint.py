"""The files that code rests on, which Snakemake cannot see by itself, and their digests."""

import ast
import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from inpaintbench import contract
from inpaintbench.files.locations import PACKAGE, module_name
from inpaintbench.registry import Registry, declarations, located
from inpaintbench.suite.imports import closure, is_library, parsed

_LEAVE_RESULTS_ALONE = ("label", "cite", "grid", "resources")
_CALLS_BY_NAME = (PACKAGE / "api" / "experiments.py", PACKAGE / "api" / "repairs.py")


@cache
def fingerprint(*files: Path) -> str:
    """Changes when one of `files` does, or the code or a part's data under them."""
    return _combined(files, digest_of)


@cache
def fingerprint_without_labels(*files: Path) -> str:
    """The same, but blind to what a method declares that changes none of its results."""
    return _combined(files, _digest_without_labels)


@cache
def files_under(*files: Path) -> list[Path]:
    """`files`, all that they import, the built-in methods that they call, and their parts' data."""
    code = closure(files)
    code |= closure(_methods_called(code))
    return sorted(code | {each for file in code for each in _data_files(file)})


@cache
def by_origin(*files: Path) -> tuple[list[str], list[Path]]:
    """What is under `files`: a few modules that import all of the library's share, and the rest."""
    modules, covered, under = [], set[Path](), files_under(*files)
    for file in sorted(filter(is_library, under), key=lambda x: -len(_imported_by(x))):
        if file not in covered:
            modules.append(module_name(file))
            covered |= _imported_by(file)
    return modules, [file for file in under if file not in covered]


@cache
def _imported_by(file: Path) -> set[Path]:
    return closure([file])


@cache
def kernel_modules(*files: Path) -> list[str]:
    """The library modules under `files` that have a `warm_up` function to compile their kernels."""
    return [
        module_name(file)
        for file in files_under(*files)
        if is_library(file)
        and any(getattr(statement, "name", "") == "warm_up" for statement in parsed(file).body)
    ]


def _methods_called(code: set[Path]) -> list[Path]:
    """`ib.solve` and the repairs take a method by its name, which then stands in `code` as text."""
    if code.isdisjoint(_CALLS_BY_NAME):
        return []
    registry = Registry()
    naming = [x for x in code if not is_library(x) or x.name == "defaults.py"]
    nodes = (node for file in naming for node in ast.walk(parsed(file)))
    texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
    return [registry.source(name).file for name in registry.names if name in texts]


def _combined(files: tuple[Path, ...], digest: Callable[[Path], str]) -> str:
    lines = sorted(f"{_name(file)} {digest(file)}" for file in files_under(*files))
    return hashlib.sha256(ascii(lines).encode()).hexdigest()[:16]


def _name(file: Path) -> str:
    """What stays the same if the study folder is moved."""
    return file.name if file.is_absolute() else str(file)


@cache
def digest_of(file: Path) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


@cache
def _digest_without_labels(file: Path) -> str:
    written = (pair for *_, arguments in declarations(parsed(file)) for pair in arguments.items())
    words = [value for name, value in written if name in _LEAVE_RESULTS_ALONE]
    if not (words := list(filter(_is_literal, words))):
        return digest_of(file)
    lines = file.read_bytes().removeprefix(b"\xef\xbb\xbf").splitlines(keepends=True)
    for each in reversed(words):
        first, last = each.lineno - 1, (each.end_lineno or each.lineno) - 1
        rest = lines[first][: each.col_offset] + lines[last][each.end_col_offset :]
        lines[first : last + 1] = [rest]
    return hashlib.sha256(b"".join(lines)).hexdigest()


def _is_literal(value: ast.expr) -> bool:
    return not any(isinstance(node, ast.Name) for node in ast.walk(value))


@cache
def _data_files(source: Path) -> list[Path]:
    """The `files` of the parts in `source`; for a folder, all that is in it."""
    places = [
        place
        for kind, name, arguments in declarations(parsed(source))
        for argument in arguments.keys() & {"files", "conda"}
        for file in _file_names(kind, name, argument, arguments[argument])
        for place in located(file, source)
    ]
    inside = (file for place in places for file in (place, *place.rglob("*")))
    return [file for file in inside if file.is_file() and "__pycache__" not in file.parts]


def _file_names(word: str, name: str, argument: Any, value: ast.expr) -> list[str]:
    try:
        names = ast.literal_eval(value)
    except (ValueError, TypeError):
        registry = Registry(getattr(contract, word.title()))
        names = registry.declared(name, argument) if name in registry.names else ()
    names = names if isinstance(names, list | tuple | set) else [names]
    return [str(each) for each in names if each]
