"""Find the files that code depends on, which Snakemake cannot see by itself, and digest them."""

import ast
import hashlib
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from inpaintbench import contract
from inpaintbench.files.folders import files_in
from inpaintbench.files.locations import METHODS, PACKAGE, WORKFLOW, module_name
from inpaintbench.registry import Registry, declarations, located
from inpaintbench.suite.imports import (
    closure,
    imported_by,
    is_library,
    names_taken_by,
    parsed,
    users_folders,
)
from inpaintbench.suite.meaning import digest_of_meaning, needed_for

_METRICS = PACKAGE / "metrics.py"
_CALLS_BY_NAME = (PACKAGE / "api" / "experiments.py", PACKAGE / "api" / "repairs.py")


@cache
def fingerprint(*files: Path) -> str:
    """Digest every byte of `files`, and of the code and the parts' data under them."""
    return _combined((_name(file), digest_of(file)) for file in files_under(*files))


@cache
def code_digest(*files: Path, metric: str = "") -> str:
    """Digest what can change the results of `files`, for the keys of stored records.

    That leaves out comments, docstrings and labels, and the built-in metrics that go unused.
    `metric` names one that is looked up by its name.
    """
    # The package's own file is only a table of its public names.
    under = _under(files, without_imports_of=_METRICS) - {PACKAGE / "__init__.py"}
    digests = {}
    if _METRICS in under:
        names = {metric}.union(*map(names_taken_by, under - {_METRICS}))
        used = needed_for(parsed(_METRICS), names)
        under |= closure(imported_by(_METRICS, used))
        digests[_METRICS] = digest_of_meaning(used)
    digests |= {file: meaning_of(file) for file in under - {_METRICS}}
    declared = {x: name for file in under for x, name in _data_files(file).items()}
    return _combined((declared.get(x) or _name(x), digest) for x, digest in digests.items())


@cache
def files_under(*files: Path) -> list[Path]:
    """List `files`, all that they import, the built-in methods that they call, and their data."""
    return sorted(_under(files))


def _under(files: tuple[Path, ...], without_imports_of: Path | None = None) -> set[Path]:
    code = closure(files, without_imports_of)
    code |= closure(_methods_called(code), without_imports_of)
    return code | {each for file in code for each in _data_files(file)}


@cache
def by_origin(*files: Path) -> tuple[list[str], list[Path]]:
    """Split the dependencies of `files` into library modules and other files.

    The modules are few, and between them import all of the library that is needed.
    """
    modules, covered, under = [], set[Path](), files_under(*files)
    for file in sorted(filter(is_library, under), key=lambda x: -len(_closure_of(x))):
        if file not in covered:
            modules.append(module_name(file))
            covered |= _closure_of(file)
    return modules, [file for file in under if file not in covered]


@cache
def _closure_of(file: Path) -> set[Path]:
    return closure([file])


@cache
def kernel_modules(*files: Path) -> list[str]:
    """List the library modules under `files` that have a `warm_up` to compile their kernels."""
    return [
        module_name(file)
        for file in files_under(*files)
        if is_library(file)
        and any(getattr(statement, "name", "") == "warm_up" for statement in parsed(file).body)
    ]


def _methods_called(code: set[Path]) -> list[Path]:
    """List the files of the methods that `code` may call by name, as through `ib.solve`."""
    if code.isdisjoint(_CALLS_BY_NAME):
        return []
    registry = Registry()
    naming = [x for x in code if not is_library(x) or x.name == "defaults.py"]
    nodes = (node for file in naming for node in ast.walk(parsed(file)))
    texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
    return [registry.source(name).file for name in registry.names if name in texts]


def _combined(digests: Iterable[tuple[str, str]]) -> str:
    lines = sorted(f"{name} {digest}" for name, digest in digests)
    return hashlib.sha256(ascii(lines).encode()).hexdigest()[:16]


@cache
def _name(file: Path) -> str:
    """Name a file by its place in our folders or the user's, so that those may move."""
    ours = {METHODS: "methods", WORKFLOW: "workflow", PACKAGE: PACKAGE.name}
    for folder, name in (ours | dict.fromkeys(users_folders(), "")).items():
        if file.is_relative_to(folder):
            return str(name / file.relative_to(folder))
    return str(file)


@cache
def digest_of(file: Path) -> str:
    """Hash the content of a file."""
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


@cache
def meaning_of(file: Path) -> str:
    """Digest the code in a file. Data, and code that does not parse, count byte for byte."""
    if not (parsed(file).body or _is_blank(file)):
        return digest_of(file)
    # A script may take its options from its docstring.
    reads_docstrings = not is_library(file) and b"__doc__" in file.read_bytes()
    try:
        return digest_of_meaning(parsed(file), with_docstrings=reads_docstrings)
    except RecursionError:  # as from a generated sum of hundreds of terms
        return digest_of(file)


def _is_blank(file: Path) -> bool:
    """Tell whether a Python file holds comments at most."""
    return file.suffix == ".py" and not re.sub(rb"#.*", b"", file.read_bytes()).strip()


@cache
def _data_files(source: Path) -> dict[Path, str]:
    """Find the `files` of the parts in `source`, each named by its place in what is declared."""
    places = [
        place
        for kind, name, arguments in declarations(parsed(source))
        for argument in arguments.keys() & {"files", "conda"}
        for file in _file_names(kind, name, argument, arguments[argument])
        for place in located(file, source)
    ]
    return {
        file: str(Path(_name(place).removeprefix(f"{place.parent}/"), file.relative_to(place)))
        for place in places
        for file in (files_in(place, with_hidden=True) if place.is_dir() else [place])
        if file.is_file() and "__pycache__" not in file.parts
    }


def _file_names(word: str, name: str, argument: Any, value: ast.expr) -> list[str]:
    try:
        names = ast.literal_eval(value)
    except (ValueError, TypeError):
        registry = Registry(getattr(contract, word.title()))
        names = registry.declared(name, argument) if name in registry.names else ()
    names = names if isinstance(names, list | tuple | set) else [names]
    return [str(each) for each in names if each]
