"""Read a config file, and point out where YAML would not read what was meant."""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise
from pathlib import Path
from typing import Any

import yaml

from inpaintbench.errors import InpaintbenchError, require

MOST_BYTES, MOST_LEVELS, MOST_VALUES = 10**6, 20, 10**5
TOO_DEEP = f"the config is nested more than {MOST_LEVELS} levels deep"
TOO_WIDE = f"the config holds over {MOST_VALUES:,} values"
_QUICK_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class StrictLoader(yaml.SafeLoader):
    """Load YAML, and refuse repeated keys, decimal commas and very deep nesting."""

    _level = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        """Compose a node as usual, but refuse one that is nested too deeply."""
        self._level += 1
        require(self._level <= MOST_LEVELS, TOO_DEEP)
        node = super().compose_node(parent, index)
        self._level -= 1
        return node

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        """Construct a mapping as usual, but refuse a repeated key or a decimal comma."""
        for (name, value), (key, nothing) in pairwise(node.value):
            # In braces, YAML reads `share: 0,5` as the share 0 and a key 5.
            if node.flow_style and str(key.value).isdigit() and nothing.value == "":
                line, right = key.start_mark.line + 1, f"{value.value}.{key.value}"
                typed = f"{name.value}: {value.value},{key.value}"
                raise InpaintbenchError(f"config line {line} has '{typed}'; write {right}")
        for key, count in Counter(str(key.value) for key, _ in node.value).items():
            require(count == 1, f"config key {key!r} is set twice")
        return super().construct_mapping(node, deep)


# YAML 1.1 takes 1e-3 for text.
StrictLoader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?\d+\.?\d*[eE][-+]?\d+$"), list("-+0123456789")
)


def read_config(path: Path) -> dict[str, Any]:
    """Read the config file, which is empty if it is not there."""
    if not path.exists():
        return {}
    require(path.stat().st_size <= MOST_BYTES, f"{path} is larger than {MOST_BYTES // 10**6} MB")
    # From bytes, PyYAML heeds a byte-order mark and reads UTF-16.
    text = path.read_bytes()
    with suppress(yaml.YAMLError):  # the slower reading names the mistake
        # A value takes three events at most: its key, its start and its end.
        events = islice(yaml.parse(text, _QUICK_LOADER), 3 * MOST_VALUES + 8)
        counted = yaml.ScalarEvent, yaml.CollectionStartEvent
        require(sum(isinstance(x, counted) for x in events) <= 2 * MOST_VALUES, TOO_WIDE)
    try:
        content = yaml.load(text, StrictLoader)
    except yaml.MarkedYAMLError as error:
        line = f" line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InpaintbenchError(f"{path}{line}: {error.problem}") from error
    except yaml.YAMLError as error:
        raise InpaintbenchError(f"{path} is not UTF-8 text; save it as such") from error
    require(isinstance(content, dict | None), f"{path} must hold lines of the form 'key: value'")
    return content or {}


def check_spelling(path: Path) -> None:
    """Refuse a number that YAML reads in another base, and warn of a blank seed.

    This looks at the text, so it also serves for the files that Snakemake has read.
    """
    with suppress(OSError, yaml.YAMLError):
        for key, node in _scalars(yaml.compose(path.read_bytes(), _QUICK_LOADER), "", set()):
            place = f"{path} line {node.start_mark.line + 1}"
            if node.tag.endswith(":int") and re.fullmatch(r"[-+]?0\d\d+", node.value):
                read, meant = int(node.value, 8), int(node.value)
                octal = f"{place} has {node.value}, which YAML reads as {read}; write {meant}"
                require(read == meant, octal)
            elif node.tag.endswith((":int", ":float")) and ":" in node.value:
                clock = f"{place} has {node.value}, which YAML reads as a time in seconds"
                require(key == "timeout", f"{clock}; put it in quotes if it is text")
            elif key == "seed" and node.tag.endswith(":null") and not node.value:
                advice = "the seed is blank, so there is none; write a number, or null"
                print(f"inpaintbench: warning: {place}: {advice}", file=sys.stderr)


def _scalars(node: Any, key: str, seen: set[int]) -> Iterator[tuple[str, Any]]:
    """Yield each value with its key, but none under `custom`, and none of an alias twice."""
    if id(node) in seen:
        return
    seen.add(id(node))
    if isinstance(node, yaml.MappingNode):
        for name, value in node.value:
            if key or name.value != "custom":
                yield from _scalars(value, str(name.value), seen)
    elif isinstance(node, yaml.SequenceNode):
        for value in node.value:
            yield from _scalars(value, key, seen)
    elif node:
        yield key, node
