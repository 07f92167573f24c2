"""List the methods on the command line."""

import inspect

from inpaintbench.contract import Method
from inpaintbench.errors import InpaintbenchError
from inpaintbench.problems import ImpulseNoise, MissingPixels, QuantisedCoefficients
from inpaintbench.registry import Registry

_COMMANDS = {
    "inpaint": MissingPixels,
    "remove-impulses": ImpulseNoise,
    "dejpeg": QuantisedCoefficients,
}


def methods(name: str | None) -> None:
    """Print a list of all methods, or describe the one that is named."""
    registry = Registry()
    if name:
        _describe(registry.load(name))
        return
    width = max(map(len, registry.names))
    print(f"{'NAME':{width}}  {'LABEL':25} WORKS WITH")
    for each in registry.names:
        try:
            method = registry.load(each)
        except InpaintbenchError as error:
            print(f"{each:{width}}  {error}")
        else:
            print(f"{each:{width}}  {method.label:25} {_uses(method)}")


def _uses(method: Method) -> str:
    commands = [name for name, kind in _COMMANDS.items() if issubclass(kind, method.accepts)]
    return ", ".join(commands) if commands and not method.oracle else "the workflow only"


def _describe(method: Method) -> None:
    print(f"{method.name}: {method.label}. Works with {_uses(method)}.")
    for paragraph in filter(None, (method.cite, inspect.getdoc(method.function))):
        print(f"\n{paragraph}")
    if method.defaults:
        print("\nParameters, with their defaults:")
    for name, default in method.defaults.items():
        tuned = f"; tuning tries {list(method.grid[name])}" if name in method.grid else ""
        print(f"  {name}={default}{tuned}")
