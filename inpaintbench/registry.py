"""Finding methods by folder. Files are read, not imported, until a method is asked for."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from inpaintbench.contract import Method
from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.files.locations import METHODS
from inpaintbench.files.plugins import import_from


@dataclass(frozen=True)
class MethodSource:
    """Where a method is defined."""

    folder: Path
    file: Path


class Registry:
    """The built-in methods, and those in `methods/` of the working directory."""

    def __init__(self) -> None:
        self._sources: dict[str, list[MethodSource]] = defaultdict(list)
        for folder in dict.fromkeys([METHODS, Path("methods").resolve()]):
            for file in sorted(folder.rglob("*.py")):
                if not any(part.startswith(".") for part in file.relative_to(folder).parts):
                    for name in set(_declared_names(file)):
                        self._sources[name].append(MethodSource(folder, file))

    @property
    def names(self) -> list[str]:
        return sorted(self._sources)

    def source(self, name: str) -> MethodSource:
        if name not in self._sources:
            raise unknown("method", name, self._sources)
        first, *others = self._sources[name]
        if others:
            raise InpaintbenchError(f"method {name!r} is in {first.file} and in {others[0].file}")
        return first

    def load(self, name: str) -> Method:
        source = self.source(name)
        try:
            found = getattr(import_from(source.folder, source.file), name)
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise InpaintbenchError(f"method {name!r} fails to import: {cause}") from error
        require(isinstance(found, Method), f"{name!r} in {source.file} needs @method outermost")
        for file in found.files:
            require(
                located(file, source.file),
                f"method {name!r} needs {file}, which is neither beside it nor in this folder",
            )
        return found


def located(name: str, source: Path) -> list[Path]:
    """What a name in the `files` of a method in `source` can mean."""
    places = (folder / Path(name).expanduser() for folder in (source.parent, Path.cwd()))
    return [place for place in dict.fromkeys(places) if place.exists()]


def declarations(module: ast.Module) -> Iterator[tuple[str, ast.Call]]:
    """Each method's name, with the call of its decorator."""
    for statement in module.body:
        if isinstance(statement, ast.FunctionDef):
            for call in statement.decorator_list:
                if isinstance(call, ast.Call) and ast.unparse(call.func).split(".")[-1] == "method":
                    yield statement.name, call


def _declared_names(file: Path) -> list[str]:
    source = file.read_bytes()
    try:
        return [name for name, _ in declarations(ast.parse(source))]
    except (SyntaxError, ValueError):
        # A broken file keeps its names, so that using one reports the syntax error.
        pattern = r"^@(?:\w+\.)?method\(.*?^def (\w+)"
        return re.findall(pattern, source.decode(errors="replace"), re.MULTILINE | re.DOTALL)
