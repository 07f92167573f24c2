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
_TEXT_KEYS = ("label", "latex", "images", "tune_on", "file", "image_folders")


@dataclass(frozen=True)
class Settings:
    draws: int
    image_folders: list[str]
    add_to_papers: dict[str, list[Any]]
    external_methods: dict[str, dict[str, str]]
    benchmarks: dict[str, dict[str, Any]]


class _StrictLoader(yaml.SafeLoader):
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
        update_config(values, more)
    errors = list(Draft202012Validator(schema).iter_errors(values))
    # A misspelt key also makes a required one go missing, but is the better thing to say.
    misspelt = [error for error in errors if error.validator == "additionalProperties"]
    if errors:
        raise _explained(best_match(misspelt or errors))
    config |= values | {"draws": int(values["draws"])}
    return Settings(**{each.name: config[each.name] for each in fields(Settings)})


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
    return InpaintbenchError(f"config key {where!r}: {error.message}")


def _read(path: Path) -> dict[str, Any]:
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
