"""When, where and with which libraries a result is solved."""

import platform
import re
import sys
from contextlib import suppress
from datetime import UTC, datetime
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any

from inpaintbench.files.version import __version__

_LIBRARIES = {
    **{name: name for name in ("numpy", "scipy", "numba", "bm3d", "curvelets")},
    "pywt": "PyWavelets",
    "skimage": "scikit-image",
    "cv2": "opencv-contrib-python-headless",
}
_version = cache(version)


def provenance() -> dict[str, Any]:
    """The fields of a result's metadata."""
    today = datetime.now(UTC).date().isoformat()
    return {"date": today, "machine": _machine(), "versions": _versions()}


@cache
def _machine() -> str:
    """Without its name, as results are passed on."""
    system = f"{platform.system()} {platform.machine()}"
    with suppress(OSError):
        if model := re.search(r"model name\s*: (.+)", Path("/proc/cpuinfo").read_text()):
            return f"{model[1].strip()}, {system}"
    return system


def _versions() -> dict[str, str]:
    """Of Python, this package, and the numerical libraries that the run has loaded."""
    versions = {"inpaintbench": __version__, "python": platform.python_version()}
    for module, package in _LIBRARIES.items():
        if module in sys.modules:
            with suppress(PackageNotFoundError):
                versions[package] = _version(package)
    return versions
