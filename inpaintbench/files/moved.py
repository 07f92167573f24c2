"""The old names of modules that released methods import, since users start from copies of those."""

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
    """What a module, or one inside it, is called today."""
    for old, new in MOVED.items():
        if f"{module}.".startswith(f"{old}."):
            return new + module.removeprefix(old)
    return module


class OldNames:
    """An import hook, under which an old name gives the very module that the new one does."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        loader: Any = self
        return ModuleSpec(name, loader) if present_name(name) != name else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(present_name(module.__name__))
