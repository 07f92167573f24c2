"""Keep the old names of modules working, since users' copies of released methods import them."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    f"inpaintbench.{name}": f"inpaintbench.kernels.{name}"
    for name in (
        *("arrays", "bm3d", "curvelet", "directional", "dyadic_wavelet", "filling", "framelet"),
        *("gradient", "impulses", "nonlocal_tv", "patch_groups", "patch_search", "stopping"),
    )
} | {
    "inpaintbench.kernels.compiled_wavelet": "inpaintbench.compiled_wavelet",
    "inpaintbench.kernels.compression": "inpaintbench.compression",
}


def present_name(module: str) -> str:
    """Return the present name of a module that may have moved, or of one inside it."""
    for old, new in MOVED.items():
        if f"{module}.".startswith(f"{old}."):
            return new + module.removeprefix(old)
    return module


class OldNames:
    """Import a module under its old name, so that both names give the very same module."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        """Claim the import if the name is an old one."""
        loader: Any = self
        return ModuleSpec(name, loader) if present_name(name) != name else None

    def create_module(self, spec: ModuleSpec) -> None:
        """Let Python create a blank module, which `exec_module` then replaces."""
        return None

    def exec_module(self, module: ModuleType) -> None:
        """Replace the blank module by the one of the present name."""
        sys.modules[module.__name__] = import_module(present_name(module.__name__))
