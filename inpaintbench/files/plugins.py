"""Importing a file from a folder that is not on Python's path."""

import hashlib
import importlib
import sys
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path
from types import ModuleType


def import_from(folder: Path, file: Path) -> ModuleType:
    """Import `file` as part of a package made of `folder`, so that relative imports work."""
    package = f"inpaintbench_plugins_{hashlib.sha256(bytes(folder)).hexdigest()[:8]}"
    if package not in sys.modules:
        spec = ModuleSpec(package, None, is_package=True)
        spec.submodule_search_locations = [str(folder)]
        sys.modules[package] = module_from_spec(spec)
    importlib.invalidate_caches()
    parts = [part for part in file.relative_to(folder).with_suffix("").parts if part != "__init__"]
    return importlib.import_module(".".join([package, *parts]))
