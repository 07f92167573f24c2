"""Reading the config file and checking it against its schema."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, fields
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator
from jsonschema.exceptions import ValidationError, best_match
from snakemake.utils import update_config

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.files.locations import WORKFLOW

SCHEMA = WORKFLOW / "schemas" / "config.schema.yaml"
_TEXT_KEYS = ("label", "latex", "images", "tune_on", "file", "folder", "image_folders")
MOST_BYTES, MOST_LEVELS, MOST_VALUES = 10**6, 20, 10**5
_TOO_DEEP = f"the config is nested more than {MOST_LEVELS} levels deep"


@dataclass(frozen=True)
class Settings:
    draws: int
    seed: int | None
    image_folders: list[str]
    add_to_papers: dict[str, list[Any]]
    external_methods: dict[str, dict[str, str]]
    benchmarks: dict[str, dict[str, Any]]


class _StrictLoader(yaml.SafeLoader):
    _level = 0

    def compose_node(self, parent: Any, index: Any) -> Any:
        self._level += 1
        require(self._level <= MOST_LEVELS, _TOO_DEEP)
        node = super().compose_node(parent, index)
        self._level -= 1
        return node

    def construct_mapping(self, node: Any, deep: bool = False) -> Any:
        for (name, value), (key, nothing) in pairwise(node.value):
            # In braces, YAML reads `share: 0,5` as the share 0 and a key 5.
            if node.flow_style and str(key.value).isdigit() and nothing.value == "":
                line, right = key.start_mark.line + 1, f"{value.value}.{key.value}"
                typed = f"{name.value}: {value.value},{key.value}"
                raise InpaintbenchError(f"config line {line} has '{typed}'; write {right}")
        keys = [key.value for key, _ in node.value]
        for key in keys:
            require(keys.count(key) == 1, f"config key {key!r} is set twice")
        return super().construct_mapping(node, deep)


# YAML 1.1 takes 1e-3 for text.
_StrictLoader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[-+]?\d+\.?\d*[eE][-+]?\d+$"), list("-+0123456789")
)


def merge_config(
    config: dict[str, Any], path: Path | None, command_line: Mapping[str, Any] | None = None
) -> Settings:
    """Put the schema's defaults and the file under `config`, key by key, as `configfile:` does.

    That directive needs the file to be there, and takes a key that is set twice in silence.
    `command_line` is the part of `config` that came from --config.
    """
    schema = yaml.safe_load(SCHEMA.read_bytes())
    values = {key: rules["default"] for key, rules in schema["properties"].items()}
    for more in (_read(path) if path else {}, config, _typed(command_line or {})):
        _require_small(more)
        update_config(values, more)
    errors = list(Draft202012Validator(schema).iter_errors(values))
    # A misspelt key also makes a required one go missing, but is the better thing to say.
    misspelt = [error for error in errors if error.validator == "additionalProperties"]
    if errors:
        raise _explained(best_match(misspelt or errors))
    config |= values | {"draws": int(values["draws"])}
    return Settings(**{each.name: config[each.name] for each in fields(Settings)})


def _require_small(config: Mapping[str, Any]) -> None:
    """With YAML's aliases, a short file can hold itself, or billions of values."""
    waiting: list[tuple[Any, int]] = [(config, 1)]
    for value, level in waiting:
        require(level <= MOST_LEVELS, _TOO_DEEP)
        require(len(waiting) <= MOST_VALUES, f"the config holds over {MOST_VALUES:,} values")
        inner = value.values() if isinstance(value, Mapping) else value
        waiting += (
            [(each, level + 1) for each in inner] if isinstance(value, Mapping | list) else []
        )


def _typed(value: Any, key: str = "") -> Any:
    """Inside braces, --config leaves numbers and truth values as text."""
    if isinstance(value, Mapping):
        return {name: _typed(each, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_typed(each, key) for each in value]
    if isinstance(value, str) and key not in _TEXT_KEYS and re.fullmatch(r"[-+.\w]+", value):
        with suppress(yaml.YAMLError):
            if isinstance(read := yaml.load(value, _StrictLoader), int | float | None):
                return read
    return value


def _explained(error: ValidationError) -> InpaintbenchError:
    where = ".".join(map(str, error.absolute_path))
    if error.validator == "additionalProperties":
        allowed = error.schema["properties"]
        stranger = next(key for key in error.instance if key not in allowed)
        if where:
            return unknown(f"key in {where}:", stranger, allowed)
        message = unknown("config key", stranger, allowed)
        return InpaintbenchError(f"{message} (keys of your own go under 'custom')")
    if "propertyNames" in error.schema_path and not isinstance(name := error.instance, str):
        form = f", as '{name}'" if type(name) in (int, float) else ""
        return InpaintbenchError(
            f"config key {where!r}: the name {name} is no text; put it in quotes{form}"
        )
    return InpaintbenchError(f"config key {where!r}: {error.message}")


def _read(path: Path) -> dict[str, Any]:
    size = path.stat().st_size if path.exists() else 0
    require(size <= MOST_BYTES, f"{path} is larger than {MOST_BYTES // 10**6} MB")
    try:
        # From bytes, PyYAML heeds a byte-order mark and reads UTF-16.
        content = yaml.load(path.read_bytes(), _StrictLoader) if path.exists() else None
    except yaml.MarkedYAMLError as error:
        line = f" line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InpaintbenchError(f"{path}{line}: {error.problem}") from error
    except yaml.YAMLError as error:
        raise InpaintbenchError(f"{path} is not UTF-8 text; save it as such") from error
    require(isinstance(content, dict | None), f"{path} must hold lines of the form 'key: value'")
    return content or {}
