"""Locate the workflow, the built-in methods and the image manifest."""

import os
from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries these folders inside the package; a checkout has them beside it.
IS_CHECKOUT = not (PACKAGE / "bundled").is_dir()
ROOT = PACKAGE.parent if IS_CHECKOUT else PACKAGE / "bundled"
METHODS = ROOT / "methods"
WORKFLOW = ROOT / "workflow"
STYLES = FIGURE_STYLE, METHOD_STYLES = (
    WORKFLOW / "style" / "figures.mplstyle",
    WORKFLOW / "style" / "methods.yaml",
)
ENVIRONMENT = ROOT / "environment.yml"
SNAKEFILE = WORKFLOW / "Snakefile"
MANIFEST = ROOT / "datasets" / "manifest.yaml"
_STANDARD_LIBRARY = Path(os.__file__).parent


def module_name(file: Path) -> str:
    """Return the name under which a file of the package is imported."""
    return ".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts)


def is_installed(file: Path) -> bool:
    """Tell whether a file is part of Python, of an installed package, or of this one."""
    if not {"site-packages", "dist-packages"}.isdisjoint(file.parts):
        return True
    return file.is_relative_to(PACKAGE) or file.is_relative_to(_STANDARD_LIBRARY)
