"""Describe each method's rules: their name, their studies, and their threads and resources."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from inpaintbench.contract import Method
from inpaintbench.errors import require
from inpaintbench.files.locations import ENVIRONMENT
from inpaintbench.registry import Registry, located
from inpaintbench.suite.planning.catalogue import Catalogue

_GROWTH, _USUAL_GROWTH = "mem_mb_per_megapixel", 60


@dataclass(frozen=True)
class MethodRule:
    """Describe the rule `restore_<name>` of a method, and its like for tuning.

    `constraints` say which jobs are its own.
    """

    name: str
    method: str
    constraints: dict[str, str]
    threads: int
    resources: Mapping[str, int | str]
    conda: str
    mb_per_megapixel: int


def method_rules(catalogue: Catalogue, uses_conda: bool) -> Iterator[MethodRule]:
    """Yield a rule for each method. A built-in one gets a `_` more if the user has its name."""
    parts = catalogue.parts
    names = {*parts.methods.names, *parts.external}
    for method in parts.methods.names:
        yield _rule(parts.methods, method, method, studies_using(catalogue, method), uses_conda)
    for method in sorted(parts.methods.replaced):
        name, studies = method, studies_using(catalogue, method, built_in=True)
        while name in names:
            name += "_"
        names.add(name)
        yield _rule(parts.built_in_methods, name, method, studies, uses_conda)


def studies_using(catalogue: Catalogue, method: str, built_in: bool = False) -> str:
    """Return a pattern for the studies in which a method's name means the user's, or ours."""
    parts, studies = catalogue.parts, catalogue.studies
    keys = (key for key, x in studies.items() if parts.passes_over_users(x, method) == built_in)
    return "|".join(keys) or "(?!)"


def _rule(
    registry: Registry[Method], name: str, method: str, studies: str, uses_conda: bool
) -> MethodRule:
    threads, resources, conda = (
        registry.declared(method, each) for each in ("threads", "resources", "conda")
    )
    is_count = isinstance(threads, int) and threads >= 1
    require(is_count, f"the threads of {method} must be a whole number above 0, not {threads!r}")
    require(
        isinstance(resources := resources or {}, Mapping)
        and all(str(x).isidentifier() and isinstance(resources[x], int | str) for x in resources),
        f'the resources of {method} must be like {{"mem_mb": 8000, "gpu": 1}}, not {resources!r}',
    )
    files = located(str(conda), registry.source(method).file) if conda else []
    is_name = not str(conda).endswith((".yml", ".yaml"))
    require(files or is_name, f"the conda environment of {method}, {conda}, is not there")
    # Snakemake asks conda about a named environment even if it is not to use any.
    named = conda if conda and uses_conda else ENVIRONMENT
    constraints = {"paper": studies, "solver": rf"{method}(-[\w.]+)?"}
    growth = resources.get(_GROWTH, _USUAL_GROWTH)
    require(isinstance(growth, int), f"the {_GROWTH} of {method} must be a whole number")
    resources = {key: amount for key, amount in resources.items() if key != _GROWTH}
    environment = str(files[0] if files else named)
    return MethodRule(name, method, constraints, threads, resources, environment, growth)
