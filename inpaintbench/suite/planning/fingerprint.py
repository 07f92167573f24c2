"""Digests of source code and all that it imports, since Snakemake does not see imports."""

import ast
import hashlib
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from inpaintbench.files.locations import PACKAGE


@cache
def fingerprint(*files: Path) -> str:
    """Changes when one of `files`, or library or sibling code under it, changes."""
    digests = sorted(hashlib.sha256(file.read_bytes()).digest() for file in closure(files))
    return hashlib.sha256(b"".join(digests)).hexdigest()[:16]


@cache
def kernel_modules(*files: Path) -> list[str]:
    """The library modules under `files` that have a `warm_up` function to compile their kernels."""
    return sorted(
        ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts)
        for file in closure(files)
        if file.is_relative_to(PACKAGE)
        and any(getattr(statement, "name", "") == "warm_up" for statement in _parsed(file).body)
    )


def closure(files: Iterable[Path]) -> set[Path]:
    """`files`, and what they import from the library or by relative import, at any depth."""
    found, waiting = set(), list(files)
    while waiting:
        if (file := waiting.pop()) not in found:
            found.add(file)
            waiting += _imports(file)
    return found


@cache
def _parsed(file: Path) -> ast.Module:
    try:
        return ast.parse(file.read_bytes() if file.suffix == ".py" else "")
    except (SyntaxError, ValueError):
        # The job that imports the file reports the error.
        return ast.parse("")


@cache
def _imports(file: Path) -> list[Path]:
    return [source for names in _imported(file) if (source := _first_module(names))]


def _imported(file: Path) -> Iterator[list[Path]]:
    """For each imported name, the modules that it may stand for or come from."""
    for node in ast.walk(_parsed(file)):
        if isinstance(node, ast.Import):
            for alias in node.names:
                if alias.name.split(".")[0] == PACKAGE.name:
                    yield [PACKAGE.parent.joinpath(*alias.name.split("."))]
        elif isinstance(node, ast.ImportFrom):
            parts = node.module.split(".") if node.module else []
            if node.level or parts[0] == PACKAGE.name:
                base = file.parents[node.level - 1] if node.level else PACKAGE.parent
                for alias in node.names:
                    yield [base.joinpath(*parts, alias.name), base.joinpath(*parts)]


def _first_module(names: list[Path]) -> Path | None:
    files = (file for name in names for file in (name.with_suffix(".py"), name / "__init__.py"))
    # Compared by listing, as a class may differ from its module only in case.
    return next((file for file in files if file.name in _listing(file.parent)), None)


@cache
def _listing(folder: Path) -> set[str]:
    return {path.name for path in folder.iterdir()} if folder.is_dir() else set()
