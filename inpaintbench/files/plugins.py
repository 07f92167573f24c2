"""Importing a file from a folder that is not on Python's path."""

import importlib
import os
import zlib
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType
from typing import Any

_PACKAGE, _VARIABLE = "inpaintbench.plugins_", "INPAINTBENCH_PLUGINS_"


def import_from(folder: Path, file: Path) -> ModuleType:
    """Import `file` as part of a package made of `folder`, so that relative imports work."""
    number = f"{zlib.crc32(bytes(folder)):08x}"
    # In the environment, so that a process that a method spawns can import the method's file too.
    os.environ[_VARIABLE + number] = str(folder)
    importlib.invalidate_caches()
    parts = [part for part in file.relative_to(folder).with_suffix("").parts if part != "__init__"]
    return importlib.import_module(".".join([_PACKAGE + number, *parts]))


def module_in(folder: Path, name: str) -> ModuleType:
    """Import the file `name`.py of a study's folder."""
    folder = folder.absolute()
    return import_from(folder.parent, folder / f"{name}.py")


class PluginFolders:
    """An import hook that finds those packages."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        folder = name.startswith(_PACKAGE) and os.getenv(name.replace(_PACKAGE, _VARIABLE))
        if not folder:
            return None
        spec = ModuleSpec(name, None, is_package=True)
        spec.submodule_search_locations = [folder]
        return spec
