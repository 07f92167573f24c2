"""What a method asks of its rules: threads, resources and a conda environment."""

from collections.abc import Mapping
from dataclasses import dataclass

from inpaintbench.contract import Method
from inpaintbench.errors import require
from inpaintbench.files.locations import ENVIRONMENT
from inpaintbench.registry import Registry, located


@dataclass(frozen=True)
class Needs:
    threads: int
    resources: Mapping[str, int | str]
    conda: str


def needs_of(registry: Registry[Method], name: str, uses_conda: bool) -> Needs:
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
    files = located(str(conda), registry.source(name).file) if conda else []
    is_name = not str(conda).endswith((".yml", ".yaml"))
    require(files or is_name, f"the conda environment of {name}, {conda}, is not there")
    # Snakemake asks conda about a named environment even if it is not to use any.
    named = conda if conda and uses_conda else ENVIRONMENT
    return Needs(threads, resources, str(files[0] if files else named))
