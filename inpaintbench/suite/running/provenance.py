"""Record when, where and with which libraries a result is solved."""

import platform
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from importlib.metadata import PackageNotFoundError, packages_distributions, version
from pathlib import Path
from typing import Any

from inpaintbench.files.version import __version__
from inpaintbench.suite.imports import packages_imported_by

_NUMERICAL = ("numpy", "scipy", "numba", "bm3d", "curvelets", "pywt", "skimage", "cv2")
# Knowing these packages' names spares a search through all installed packages.
_USUAL_NAMES = {
    "pywt": "PyWavelets",
    "skimage": "scikit-image",
    "cv2": "opencv-contrib-python-headless",
    "PIL": "pillow",
    "yaml": "PyYAML",
}
_distributions = cache(packages_distributions)
_imported_by = cache(packages_imported_by)
_earlier: set[str] = set()


def note_imports_so_far() -> None:
    """Set the modules apart that the job itself has imported, before it loads a method."""
    _earlier.update(sys.modules)


def provenance(sources: Iterable[Path] = ()) -> dict[str, Any]:
    """Return the fields of a result's metadata. `sources` are the files of the method's code."""
    today = datetime.now(UTC).date().isoformat()
    return {"date": today, "machine": _machine(), "versions": _versions(sources)}


@cache
def _machine() -> str:
    """Describe the processor and system. The host name is left out, since users share results."""
    system = f"{platform.system()} {platform.machine()}"
    with suppress(OSError):
        if model := re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()):
            return f"{model[1].strip()}, {system}"
    return system


def _versions(sources: Iterable[Path]) -> dict[str, str]:
    """Find the versions of Python, this package, and every package that the method has imported."""
    names = {*_NUMERICAL, *(name for file in sources for name in _imported_by(file))}
    if _earlier:
        names |= {name for name in sys.modules.keys() - _earlier if "." not in name}
    versions = {"inpaintbench": __version__, "python": platform.python_version()}
    for name in sorted((names & sys.modules.keys()) - sys.stdlib_module_names - versions.keys()):
        versions |= _versions_of(name)
    return versions


@cache
def _versions_of(name: str) -> dict[str, str]:
    """Find the distributions that a module belongs to, or else the version that it states."""
    attributes = getattr(sys.modules[name], "__dict__", {})
    if name.startswith("_") or not (attributes.get("__file__") or attributes.get("__path__")):
        return {}
    with suppress(PackageNotFoundError):
        return {(package := _USUAL_NAMES.get(name, name)): version(package)}
    if packages := _distributions().get(name):
        return {package: version(package) for package in packages}
    return {name: str(attributes["__version__"])} if "__version__" in attributes else {}
