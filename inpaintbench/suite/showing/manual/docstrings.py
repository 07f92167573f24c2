"""Write the docs' reference of the Python interface, the methods and the degradations."""

import inspect
import pkgutil
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import inpaintbench
from inpaintbench.contract import Degradation, Method
from inpaintbench.problems import Problem
from inpaintbench.registry import Registry
from inpaintbench.suite.results import Results

_SECTION = re.compile(r"^(\w+)\n-{3,}\n", re.MULTILINE)
_WIDTH = 88


def interface(of: str, members: str = "") -> str:
    """Document the public names, or `module:name` entries, that `of` lists.

    `members` are those to show of a class, or `*` for all.
    """
    parts: list[str] = []
    for path in of.split(","):
        is_public = path in inpaintbench.__all__
        found = pkgutil.resolve_name(f"inpaintbench:{path}" if is_public else path)
        name = f"ib.{path}" if is_public else found.__name__
        parts.append(f"### `{name}`")
        if (is_public or path.startswith("inpaintbench.study:")) and not _is_never_called(found):
            parts.append(f"```python\n{_call(name, found)}\n```")
        text, *sections = _SECTION.split(inspect.getdoc(found) or "")
        parts += [_prose(text), "\n".join(_members(found, members))]
        parts += map(_section, sections[::2], sections[1::2])
    return "\n\n".join(filter(None, parts))


def study(of: str, members: str = "") -> str:
    """Document some names of `inpaintbench.study`."""
    return interface(",".join(f"inpaintbench.study:{name}" for name in of.split(",")), members)


def methods() -> str:
    """Document every built-in method."""
    return "\n\n".join(map(_method, _built_in(Registry(Method, with_users=False))))


def degradations() -> str:
    """Document every built-in degradation, as a list."""
    return "\n".join(
        f"- **`{each.name}`** (`{', '.join(_arguments(each)[2:])}`). {_unwrapped_docstring(each)}"
        for each in _built_in(Registry(Degradation, with_users=False))
    )


def _built_in(registry: Registry[Any]) -> Iterator[Any]:
    return map(registry.load, registry.names)


def _method(method: Method) -> str:
    kinds = method.accepts if isinstance(method.accepts, tuple) else (method.accepts,)
    accepted = ", ".join(
        "every kind of real image" if x is Problem else f"`{x.__name__}`" for x in kinds
    )
    facts = {
        "Label": method.label,
        "Source": method.cite,
        "Solves": accepted + ("; it is an oracle" if method.oracle else ""),
        "Defaults": ", ".join(f"`{name}={x!r}`" for name, x in method.defaults.items()),
        "Tuning tries": ", ".join(f"`{name}={list(x)}`" for name, x in method.grid.items()),
    }
    lines = (f"- {name}: {text}" for name, text in facts.items() if text)
    return "\n\n".join(
        [f"### `{method.name}`", _prose(inspect.getdoc(method) or ""), "\n".join(lines)]
    )


def _is_never_called(found: Any) -> bool:
    return (
        found is Results
        or inspect.isabstract(found)
        or (inspect.isclass(found) and issubclass(found, Exception))
    )


def _members(owner: type, names: str) -> Iterator[str]:
    own = (x for x, member in vars(owner).items() if x[0] != "_" and hasattr(member, "__get__"))
    for name in own if names == "*" else filter(None, names.split(",")):
        member = getattr(owner, name)
        arguments = [x for x in _arguments(member) if x != "self"] if callable(member) else None
        call = name if arguments is None else f"{name}({', '.join(arguments)})"
        yield f"- `{call}`: {_unwrapped_docstring(member)}"


def _call(name: str, function: Any) -> str:
    arguments = ", ".join(_arguments(function, with_marks=True))
    if len(name + arguments) < _WIDTH:
        return f"{name}({arguments})"
    lines = textwrap.wrap(arguments, _WIDTH, initial_indent="    ", subsequent_indent="    ")
    return "\n".join([f"{name}(", *lines, ")"])


def _arguments(function: Any, with_marks: bool = False) -> list[str]:
    """List a function's arguments without annotations, and with a bare * or / only if asked."""
    parameters = inspect.signature(function).parameters.values()
    plain = [each.replace(annotation=each.empty, default=_default(each)) for each in parameters]
    return [str(inspect.Signature(plain))[1:-1]] if with_marks else list(map(str, plain))


def _default(parameter: inspect.Parameter) -> Any:
    """Return a parameter's default for printing. A class or a function is shown by its name."""
    default = parameter.default
    if repr(default) == "<factory>":  # of a dataclass, and ours all start as an empty dict
        return {}
    if callable(default) and default is not parameter.empty:
        name = default.__name__
        return _Name(f"ib.{name}" if name in inpaintbench.__all__ else name)
    return default


class _Name(str):
    __repr__ = str.__str__


def _section(title: str, text: str) -> str:
    if title == "Examples":
        return f"```pycon\n{text.strip()}\n```"
    lines = []
    for entry in re.split(r"\n(?=\S)", text.strip()):
        head, _, meaning = entry.partition("\n")
        name, _, kind = head.partition(" : ")
        meaning = _prose(" ".join(meaning.split()))
        if title == "Returns":
            lines.append(f"**Returns** {name}. {meaning}")
        else:
            lines.append(f"- `{name}`{kind and f' ({kind})'}{meaning and f': {meaning}'}")
    return "\n".join(lines)


def _unwrapped_docstring(documented: Any) -> str:
    return _prose(" ".join((inspect.getdoc(documented) or "").split()))


def _prose(text: str) -> str:
    """Escape the signs in formulas that Markdown would take for its own."""
    return re.sub(r"(`[^`]*`)|([*<])(?=\S)", lambda x: x[1] or f"\\{x[2]}", text.strip())
