"""The files that a Python file imports, at any depth, found without running it."""

import ast
import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from inpaintbench.files.locations import PACKAGE
from inpaintbench.files.moved import present_name

# What a job learns from the catalogue is in its order, so the code behind it does not count.
_NOT_FOLLOWED = PACKAGE / "suite" / "planning" / "catalogue.py"


def closure(files: Iterable[Path]) -> set[Path]:
    """`files`, and what they import from the library or from the user's folders."""
    found, waiting = set(), list(files)
    while waiting:
        if (file := waiting.pop()) not in found and file != _NOT_FOLLOWED:
            found.add(file)
            waiting += _imports(file)
    return found


@cache
def parsed(file: Path) -> ast.Module:
    try:
        return ast.parse(file.read_bytes() if file.suffix == ".py" else "")
    except (SyntaxError, ValueError):
        # The job that imports the file reports the error.
        return ast.parse("")


@cache
def _imports(file: Path) -> list[Path]:
    found = [
        source
        for level, names in _imported(file)
        for root in ([file.parents[level - 1]] if level else _roots(file, names[0]))
        if (source := _first_module(root, names))
    ]
    if file.suffix == ".py" and not _is_library(file):
        # Importing a module runs its package's own file first.
        package = file.parents[file.name == "__init__.py"]
        found += filter(None, [_first_module(package, [""])])
    return found


def _imported(file: Path) -> Iterator[tuple[int, list[str]]]:
    """For each imported name, its leading dots and the modules that it may be or come from."""
    for node in ast.walk(parsed(file)):
        if isinstance(node, ast.Import):
            yield from ((0, [alias.name]) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = node.module or ""
            yield from ((node.level, [f"{module}.{alias.name}", module]) for alias in node.names)
        elif isinstance(node, ast.Call) and _is_import_by_text(node):
            yield 0, [ast.literal_eval(node.args[0])]


def _is_import_by_text(call: ast.Call) -> bool:
    name = getattr(call.func, "attr", None) or getattr(call.func, "id", None)
    text = getattr(call.args[0], "value", None) if call.args else None
    return name in ("import_module", "__import__") and isinstance(text, str)


def _roots(file: Path, name: str) -> list[Path]:
    """Where a plain name is looked for. Installed packages are left out."""
    if name.split(".")[0] == PACKAGE.name:
        return [PACKAGE.parent]
    return [] if _is_library(file) else [file.parent, *_users_folders()]


def _is_library(file: Path) -> bool:
    return file.is_relative_to(PACKAGE)


@cache
def _users_folders() -> list[Path]:
    named = [Path(each).resolve() for each in os.environ.get("PYTHONPATH", "").split(os.pathsep)]
    sources = [folder for folder in named if not any(folder.glob("*.dist-info"))]
    return list(dict.fromkeys([Path.cwd(), *sources]))


def _first_module(root: Path, names: list[str]) -> Path | None:
    for name in names:
        place = root.joinpath(*present_name(name).split("."))
        for file in [place / "__init__.py", *[place.parent / f"{place.name}.py"] * (place != root)]:
            # Compared by listing, as a class may differ from its module only in case.
            if file.name in _listing(file.parent):
                return file
    return None


@cache
def _listing(folder: Path) -> set[str]:
    return {path.name for path in folder.iterdir()} if folder.is_dir() else set()
