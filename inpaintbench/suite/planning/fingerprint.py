"""Digests of source code and all that it imports or declares, which Snakemake does not see."""

import ast
import hashlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files.locations import PACKAGE
from inpaintbench.registry import Registry, declarations, located
from inpaintbench.suite.planning.imports import closure, parsed


@cache
def fingerprint(*files: Path) -> str:
    """Changes when one of `files` does, or the code or a method's data under them."""
    return _combined(files, _digest)


@cache
def fingerprint_without_labels(*files: Path) -> str:
    """The same, but blind to the words that name a method and change none of its results."""
    return _combined(files, _digest_without_labels)


@cache
def kernel_modules(*files: Path) -> list[str]:
    """The library modules under `files` that have a `warm_up` function to compile their kernels."""
    return sorted(
        ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts)
        for file in closure(files)
        if file.is_relative_to(PACKAGE)
        and any(getattr(statement, "name", "") == "warm_up" for statement in parsed(file).body)
    )


def _combined(files: tuple[Path, ...], digest: Callable[[Path], str]) -> str:
    code = closure(files)
    data = {each for file in code for each in _data_files(file)}
    lines = sorted(f"{file.name} {digest(file)}" for file in code | data)
    return hashlib.sha256(ascii(lines).encode()).hexdigest()[:16]


@cache
def _digest(file: Path) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()


@cache
def _digest_without_labels(file: Path) -> str:
    words = [x for _, name, x in _arguments(file) if name in ("label", "cite")]
    if not (words := [each for each in words if isinstance(each, ast.Constant)]):
        return _digest(file)
    lines = file.read_bytes().removeprefix(b"\xef\xbb\xbf").splitlines(keepends=True)
    for each in reversed(words):
        first, last = each.lineno - 1, (each.end_lineno or each.lineno) - 1
        rest = lines[first][: each.col_offset] + lines[last][each.end_col_offset :]
        lines[first : last + 1] = [rest]
    return hashlib.sha256(b"".join(lines)).hexdigest()


@cache
def _data_files(source: Path) -> list[Path]:
    """The `files` of the methods in `source`; for a folder, all that is in it."""
    places = [
        place
        for method, argument, value in _arguments(source)
        if argument == "files"
        for name in _file_names(method, value)
        for place in located(name, source)
    ]
    inside = (file for place in places for file in (place, *place.rglob("*")))
    return [file for file in inside if file.is_file() and "__pycache__" not in file.parts]


def _file_names(method: str, value: ast.expr) -> list[str]:
    with suppress(ValueError, TypeError):
        names = ast.literal_eval(value)
        return [names] if isinstance(names, str) else list(map(str, names))
    # Only running the file tells. If that fails, so does the method's job, which says why.
    with suppress(InpaintbenchError, SystemExit):
        return list(Registry().load(method).files)
    return []


def _arguments(source: Path) -> Iterator[tuple[str, str | None, ast.expr]]:
    for method, decorator in declarations(parsed(source)):
        yield from ((method, each.arg, each.value) for each in decorator.keywords)
