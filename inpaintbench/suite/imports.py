"""Find the files that a Python file imports, at any depth, without running it."""

import ast
import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from inpaintbench import _HOMES
from inpaintbench.files.locations import PACKAGE
from inpaintbench.files.moved import present_name


def closure(files: Iterable[Path], without_imports_of: Path | None = None) -> set[Path]:
    """Return `files`, and what they import from the library or from the user's folders."""
    found, waiting = set(), list(files)
    while waiting:
        if (file := waiting.pop()) not in found:
            found.add(file)
            waiting += [] if file == without_imports_of else _imports(file)
    return found


@cache
def parsed(file: Path) -> ast.Module:
    """Parse a Python file. A broken file, or one of another type, gives an empty module."""
    try:
        return ast.parse(file.read_bytes() if file.suffix == ".py" else "")
    except (SyntaxError, ValueError):
        # The job that imports the file reports the error.
        return ast.parse("")


@cache
def _imports(file: Path) -> list[Path]:
    if file == PACKAGE / "__init__.py":  # it loads each of its names only when that is used
        return []
    return imported_by(file, parsed(file))


@cache
def names_taken_by(file: Path) -> set[str]:
    """Return the names that a file may take from other modules."""
    nodes = _nodes(file, parsed(file))
    imported = (x.name for node in nodes if isinstance(node, ast.ImportFrom) for x in node.names)
    attributes = (node.attr for node in nodes if isinstance(node, ast.Attribute))
    return {*imported, *attributes, *_public_names(nodes)}


def imported_by(file: Path, code: ast.Module) -> list[Path]:
    """List the files that `code` imports, which is all or a part of what `file` holds."""
    found = [
        source
        for level, names in _imported(_nodes(file, code))
        for root in ([file.parents[level - 1]] if level else _roots(file, names[0]))
        if (source := _first_module(root, *names))
    ]
    if file.suffix == ".py" and not is_library(file):
        # Importing a module runs its package's own file first.
        package = file.parents[file.name == "__init__.py"]
        found += filter(None, [_first_module(package, "")])
    return found


def _nodes(file: Path, code: ast.Module) -> list[ast.AST]:
    # The library imports only by statements, which are far fewer than all nodes.
    return list(_statements(code) if is_library(file) else ast.walk(code))


def _imported(nodes: list[ast.AST]) -> Iterator[tuple[int, list[str]]]:
    """Yield each imported name's leading dots, and the modules that it may be or come from."""
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from ((0, [alias.name]) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = node.module or ""
            yield from ((node.level, [f"{module}.{alias.name}", module]) for alias in node.names)
        elif isinstance(node, ast.Call) and _is_import_by_text(node):
            yield 0, [ast.literal_eval(node.args[0])]
    yield from ((0, [_HOMES[name]]) for name in _public_names(nodes) & _HOMES.keys())


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    for field in ("body", "orelse", "finalbody", "handlers", "cases"):
        for child in getattr(node, field, ()):
            yield child
            yield from _statements(child)


def _public_names(nodes: list[ast.AST]) -> set[str]:
    """Find the names that code takes from the package, as in `ib.Framelet`, or all if unclear."""
    names, aliases = set(), {PACKAGE.name}
    for node in nodes:
        if isinstance(node, ast.Import):
            aliases |= {x.asname for x in node.names if x.name == PACKAGE.name and x.asname}
        elif isinstance(node, ast.ImportFrom) and node.module == PACKAGE.name:
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):  # a helper may pass the package on
            aliases |= {x.asname or x.name for x in node.names if x.name in ("ib", PACKAGE.name)}
        elif isinstance(node, ast.Call) and _is_import_by_text(node):
            names |= {"*"} if ast.literal_eval(node.args[0]) == PACKAGE.name else set()
    uses = {node for node in nodes if isinstance(node, ast.Name) and node.id in aliases}
    dotted = [node for node in nodes if isinstance(node, ast.Attribute) and node.value in uses]
    return (
        set(_HOMES) if "*" in names or len(dotted) < len(uses) else names | {x.attr for x in dotted}
    )


def _is_import_by_text(call: ast.Call) -> bool:
    name = getattr(call.func, "attr", None) or getattr(call.func, "id", None)
    text = getattr(call.args[0], "value", None) if call.args else None
    return name in ("import_module", "__import__") and isinstance(text, str)


def _roots(file: Path, name: str) -> list[Path]:
    """List the folders in which an imported name is sought. Installed packages are left out."""
    if name.split(".")[0] == PACKAGE.name:
        return [PACKAGE.parent]
    return [] if is_library(file) else [file.parent, *users_folders()]


@cache
def is_library(file: Path) -> bool:
    """Tell whether a file belongs to the library, and not to the methods or the workflow."""
    return file.is_relative_to(PACKAGE) and not file.is_relative_to(PACKAGE / "bundled")


@cache
def users_folders() -> list[Path]:
    """List the study folder, and the folders of sources on PYTHONPATH."""
    named = [Path(each).resolve() for each in os.environ.get("PYTHONPATH", "").split(os.pathsep)]
    sources = [folder for folder in named if not any(folder.glob("*.dist-info"))]
    return list(dict.fromkeys([Path.cwd(), *sources]))


@cache
def _first_module(root: Path, *names: str) -> Path | None:
    for name in names:
        place = root.joinpath(*present_name(name).split("."))
        module = [] if place == root else [place.parent / f"{place.name}.py"]
        for file in [place / "__init__.py", *module]:
            # The name is looked up in the folder's listing, as a class may differ from its module
            # only in case, which some file systems ignore.
            if file.name in _listing(file.parent):
                return file
    return None


@cache
def _listing(folder: Path) -> set[str]:
    return {path.name for path in folder.iterdir()} if folder.is_dir() else set()


def packages_imported_by(file: Path) -> set[str]:
    """Name the top-level packages and modules that a file imports by their plain names."""
    imports = _imported(_nodes(file, parsed(file)))
    return {names[0].partition(".")[0] for level, names in imports if not level}
