"""Find methods, degradations and metrics. Their files are imported only when one is asked for."""

import ast
import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, Generic, TypeVar, overload

from inpaintbench.contract import Degradation, Method, Metric, Part
from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.files.folders import files_in
from inpaintbench.files.locations import METHODS, PACKAGE, module_name
from inpaintbench.files.plugins import forget_if_edited, import_from, use_study_folder, watch
from inpaintbench.kernels.setups import working_folder

Kind = TypeVar("Kind", bound=Part)
_BUILT_IN = {
    Method: [METHODS],
    Degradation: [PACKAGE / "degradations.py", PACKAGE / "pictures" / "degradations.py"],
    Metric: [PACKAGE / "metrics.py", PACKAGE / "perceptual.py"],
}
# In a checkout, the user's methods share a folder with ours. This file says which are ours.
BUILT_IN_METHODS = METHODS / "built_in.txt"
_DECORATORS = [kind.__name__.lower() for kind in _BUILT_IN]


@dataclass(frozen=True)
class Source:
    """Say where a part is defined, with its decorator's arguments as they are written."""

    folder: Path
    file: Path
    arguments: dict[str | None, ast.expr]

    def listed_as(self, name: str) -> str:
        """Return the line that the part has, or would have, in the list of built-in methods."""
        return f"{name} {self.file.relative_to(self.folder).as_posix()}"


class Registry(Generic[Kind]):
    """Find the built-in parts of one kind and, `with_users`, those in the working folder.

    Users keep theirs in `methods/`, `degradations/` and `metrics/`. `users_own` names those. One
    of them takes the place of a built-in part of its name, which is then among the `replaced`.
    """

    @overload
    def __init__(self: "Registry[Method]") -> None: ...
    @overload
    def __init__(self, kind: type[Kind], *, with_users: bool = True) -> None: ...
    def __init__(self, kind: Any = Method, *, with_users: bool = True) -> None:
        self._kind, self._word = kind, kind.__name__.lower()
        ours, theirs = _BUILT_IN[kind], Path(f"{self._word}s").resolve()
        self._sources = self._found(*ours)
        own = {} if theirs in (*ours, PACKAGE) or not with_users else self._found(theirs)
        unlisted = self._unlisted() if kind is Method else {}
        for name, sources in unlisted.items():
            if listed := [each for each in self._sources[name] if each not in sources]:
                self._sources[name] = listed
                own = {name: sources} | own if with_users else own
        self.users_own = {*own, *unlisted} if with_users else set()
        self.replaced = own.keys() & self._sources.keys()
        self._sources |= own

    def leave_out(self, names: Collection[str]) -> None:
        """Drop the built-in parts of these names, which the user has given to something else."""
        for name in self._sources.keys() & names:
            self.replaced.add(name)
            del self._sources[name]

    def _unlisted(self) -> dict[str, list[Source]]:
        """Find the methods in our folder that the list of built-in ones lacks."""
        lines = (
            BUILT_IN_METHODS.read_text("utf-8").splitlines() if BUILT_IN_METHODS.exists() else []
        )
        found = {
            name: [x for x in sources if x.listed_as(name) not in lines]
            for name, sources in self._sources.items()
        }
        return {name: sources for name, sources in found.items() if sources}

    @property
    def names(self) -> list[str]:
        """List the names of all parts, in sorted order."""
        return sorted(self._sources)

    def source(self, name: str) -> Source:
        """Return where a part is defined. A name that is unknown or defined twice is an error."""
        if name not in self._sources:
            raise unknown(self._word, name, self._sources)
        first, *others = self._sources[name]
        if others:
            places = f"{first.file} and in {others[0].file}"
            raise InpaintbenchError(f"{self._word} {name!r} is in {places}")
        return first

    def load(self, name: str) -> Kind:
        """Import a part's file, and return the part."""
        source, what = self.source(name), f"{self._word} {name!r}"
        if name in self.users_own:
            use_study_folder()
            forget_if_edited()
        try:
            if source.folder == source.file:
                module = import_module(module_name(source.file))
            else:
                with working_folder(remember_as=str(source.file)):
                    module = import_from(source.folder, source.file)
            found = getattr(module, name)
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise InpaintbenchError(f"{what} fails to import: {cause}") from error
        is_part = isinstance(found, self._kind)
        require(is_part, f"{name!r} in {source.file} needs @{self._word} outermost")
        for file in found.files:
            places = located(file, source.file)
            require(places, f"{what} needs {file}, which is neither beside it nor in this folder")
            inside = (x for place in places for x in files_in(place))
            watch(x for x in (*places, *inside) if x.is_file() and x.suffix != ".pyc")
        return found

    def declared(self, name: str, argument: str) -> Any:
        """Return an argument of a part's decorator.

        If its value is written out, the file is not imported.
        """
        written = self._sources[name][0].arguments
        if argument in written or None in written:
            with suppress(KeyError, ValueError, TypeError):
                return ast.literal_eval(written[argument])
            # If this fails, so does the part's job, which says why.
            with suppress(InpaintbenchError, SystemExit):
                return getattr(self.load(name), argument)
        return getattr(self._kind(print), argument)

    def written_defaults(self, name: str) -> dict[str, Any] | None:
        """Read a part's parameters without importing it.

        A default that is not written out is None.

        There is no answer if its file is broken, or if another decorator may have changed them.
        """
        with suppress(SyntaxError, ValueError):
            body = _parsed(self._sources[name][0].file.read_bytes()).body
            *_, found = (x for x in body if isinstance(x, ast.FunctionDef) and x.name == name)
            if len(found.decorator_list) == 1:
                own = found.args
                last = zip(
                    reversed(own.posonlyargs + own.args), reversed(own.defaults), strict=False
                )
                pairs = [*last, *zip(own.kwonlyargs, own.kw_defaults, strict=True)]
                return {argument.arg: _literal(value) for argument, value in pairs if value}
        return None

    def _found(self, *places: Path) -> dict[str, list[Source]]:
        sources = defaultdict(list)
        for place in places:
            for file in [place] if place.suffix == ".py" else sorted(place.rglob("*.py")):
                if not any(part.startswith(".") for part in file.relative_to(place).parts):
                    for name, arguments in _parts_in(file.read_bytes(), self._word).items():
                        sources[name].append(Source(place, file, arguments))
        return dict(sources)


def _literal(value: ast.expr) -> Any:
    with suppress(ValueError, TypeError):
        return ast.literal_eval(value)
    return None


def built_in_methods() -> str:
    """Return what BUILT_IN_METHODS should hold, if all the methods in our folder are ours."""
    ours = Registry(Method, with_users=False)
    return "".join(f"{ours.source(name).listed_as(name)}\n" for name in ours.names)


def method_of(named: Any) -> Method:
    """Return the method that a name stands for, or make one of a function."""
    if isinstance(named, str):
        return Registry().load(named)
    require(callable(named), f"a method is a name or a function, not {named!r}")
    return named if isinstance(named, Method) else Method(named)


def located(name: str, source: Path) -> list[Path]:
    """List the existing paths that a name in the `files` of a part in `source` can mean."""
    places = (folder / Path(name).expanduser() for folder in (source.parent, Path.cwd()))
    return [place for place in dict.fromkeys(places) if place.exists()]


def declarations(module: ast.Module) -> Iterator[tuple[str, str, dict[str | None, ast.expr]]]:
    """Yield the decorator, the name and the decorator's arguments of each part in a module."""
    for statement in module.body:
        if isinstance(statement, ast.FunctionDef):
            for decorator in statement.decorator_list:
                word = ast.unparse(getattr(decorator, "func", decorator)).split(".")[-1]
                if word in _DECORATORS:
                    keywords = getattr(decorator, "keywords", [])
                    yield word, statement.name, {each.arg: each.value for each in keywords}


@cache
def _parsed(source: bytes) -> ast.Module:
    return ast.parse(source)


@cache
def _parts_in(source: bytes, word: str) -> dict[str, dict[str | None, ast.expr]]:
    try:
        return {name: x for kind, name, x in declarations(_parsed(source)) if kind == word}
    except (SyntaxError, ValueError):
        # A broken file keeps its names, so that using one reports the syntax error.
        pattern = rf"^@(?:\w+\.)?{word}\b.*?^def (\w+)"
        names = re.findall(pattern, source.decode(errors="replace"), re.MULTILINE | re.DOTALL)
        return {name: {} for name in names}
