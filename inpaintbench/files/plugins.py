"""Import the code of a study folder as it is on the disk now."""

import importlib
import os
import sys
import zlib
from collections.abc import Iterable, Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

from inpaintbench.files.locations import is_installed

_PACKAGE, _VARIABLE = "inpaintbench.plugins_", "INPAINTBENCH_PLUGINS_"
# The modules that the hook below has imported, and the state of each file that they depend on.
_imported: set[str] = set()
_states: dict[Path, object] = {}


def import_from(folder: Path, file: Path) -> ModuleType:
    """Import `file` as part of a package made of `folder`, so that relative imports work."""
    number = f"{zlib.crc32(bytes(folder)):08x}"
    # The folder is noted in the environment, so that a process that a method spawns can import the
    # method's file too.
    os.environ[_VARIABLE + number] = str(folder)
    importlib.invalidate_caches()
    parts = [part for part in file.relative_to(folder).with_suffix("").parts if part != "__init__"]
    return importlib.import_module(".".join([_PACKAGE + number, *parts]))


def folder_of(module: str) -> str:
    """Return the folder from which `import_from` has imported a module, if it has."""
    package = module.split(".", 2)[:2]
    is_plugin = module.startswith(_PACKAGE)
    return os.getenv(".".join(package).replace(_PACKAGE, _VARIABLE), "") if is_plugin else ""


def module_in(folder: Path, name: str) -> ModuleType:
    """Import the file `name`.py of a study's folder."""
    folder = folder.absolute()
    return import_from(folder.parent, folder / f"{name}.py")


def use_study_folder(goes_last: bool = False) -> None:
    """Let code import the working folder's modules by their plain names.

    With `goes_last`, that folder loses any early place on Python's path, from which a script such
    as statistics.py would shadow what the libraries import.
    """
    here, earlier = str(Path.cwd()), PluginFolders.study
    if earlier not in ("", here):
        _forget()
        if sys.path[-1:] == [earlier]:
            sys.path.pop()
    if goes_last and here not in os.environ.get("PYTHONPATH", "").split(os.pathsep):
        sys.path[:] = [folder for folder in sys.path if folder not in ("", here)]
    if here not in sys.path:
        sys.path.append(here)
    PluginFolders.study = here


def watch(files: Iterable[Path]) -> None:
    """Note the state of data that imported code may have read."""
    for file in files:
        _states.setdefault(file, _state(file))


def forget_if_edited() -> None:
    """Have the study's modules imported anew if a file of theirs has changed, as in a notebook."""
    if any(_state(file) != state for file, state in _states.items()):
        _forget()


def _forget() -> None:
    for name in _imported:
        module, (parent, _, child) = sys.modules.pop(name, None), name.rpartition(".")
        if module and getattr(sys.modules.get(parent), child, None) is module:
            delattr(sys.modules[parent], child)
    _imported.clear()
    _states.clear()


def _state(file: Path) -> object:
    try:
        status = file.stat()
        return file.read_bytes() if file.suffix == ".py" else (status.st_ino, status.st_ctime_ns)
    except OSError:
        return None


class _FromSource(SourceFileLoader):
    """Compile a module every time, since bytecode misses an edit of equal size and date."""

    def get_code(self, fullname: str) -> CodeType:
        source = self.get_data(self.path)
        _imported.add(fullname)
        _states[Path(self.path)] = source
        return self.source_to_code(source, self.path)


class PluginFolders:
    """Find the packages of `import_from`, and the modules of the `study` folder. An import hook."""

    study = ""

    def find_spec(self, name: str, path: Sequence[str] | None = None, *_: Any) -> ModuleSpec | None:
        """Find a module of a study folder, and note its file so that a change is seen."""
        if name.startswith(_PACKAGE) and (folder := os.getenv(name.replace(_PACKAGE, _VARIABLE))):
            package = ModuleSpec(name, None, is_package=True)
            package.submodule_search_locations = [folder]
            return package
        if name.startswith(_PACKAGE) or any(map(self._is_in_study, path or ())):
            spec = PathFinder.find_spec(name, path)
        else:
            spec = None if path else self._in_study(name)
        if not spec or type(spec.loader) is not SourceFileLoader:
            return None
        if not is_installed(Path(spec.loader.path)):
            spec.loader = _FromSource(name, spec.loader.path)
        return spec

    def _is_in_study(self, folder: str) -> bool:
        is_inside = bool(self.study) and str(folder).startswith(self.study + os.sep)
        return is_inside and not is_installed(Path(folder))

    def _in_study(self, name: str) -> ModuleSpec | None:
        """Find a plain name in the study. It comes before an installed one for the user's code."""
        if not self.study or name in sys.stdlib_module_names:
            return None
        if not (own := PathFinder.find_spec(name, [self.study])) or not own.origin:
            return None
        usual = PathFinder.find_spec(name)
        if not usual or usual.origin in (None, own.origin):
            return own
        return own if is_installed(Path(usual.origin)) and not is_installed(_importer()) else None


def _importer() -> Path:
    """Return the file whose `import` statement the hook is serving."""
    frame = sys._getframe(3)
    while frame.f_back and frame.f_globals.get("__name__", "").startswith(("importlib", "_frozen")):
        frame = frame.f_back
    return Path(frame.f_code.co_filename)
