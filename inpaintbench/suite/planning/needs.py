"""What a method asks of its rules: threads, resources and a conda environment."""

from collections.abc import Mapping
from typing import Any

from inpaintbench.contract import Method
from inpaintbench.errors import require
from inpaintbench.registry import Registry, located


def needs_of(registry: Registry[Method], name: str) -> dict[str, Any]:
    """Arguments of Rule."""
    threads, resources, conda = (
        registry.declared(name, each) for each in ("threads", "resources", "conda")
    )
    is_count = isinstance(threads, int) and threads >= 1
    require(is_count, f"the threads of {name} must be a whole number above 0, not {threads!r}")
    require(
        isinstance(resources := resources or {}, Mapping)
        and all(str(x).isidentifier() and isinstance(resources[x], int | str) for x in resources),
        f'the resources of {name} must be like {{"mem_mb": 8000, "gpu": 1}}, not {resources!r}',
    )
    needs = {"threads": threads, "resources": resources}
    if conda:
        files = located(str(conda), registry.source(name).file)
        is_name = not str(conda).endswith((".yml", ".yaml"))
        require(files or is_name, f"the conda environment of {name}, {conda}, is not there")
        needs["conda"] = str(files[0] if files else conda)
    return needs
