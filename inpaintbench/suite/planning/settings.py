"""Merge the parts of the config, and check it against its schema."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator
from jsonschema.exceptions import ValidationError, best_match
from snakemake.utils import update_config

from inpaintbench.errors import InpaintbenchError, require, unknown
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.suite.planning.config_files import (
    MOST_LEVELS,
    MOST_VALUES,
    TOO_DEEP,
    TOO_WIDE,
    StrictLoader,
    check_spelling,
    read_config,
)

SCHEMA = WORKFLOW / "schemas" / "config.schema.yaml"
_TEXT_KEYS = (
    *("label", "latex", "images", "tune_on", "file", "folder", "image_folders"),
    *("caption", "picture", "quoted", "matplotlib", "set", "sets", "case", "cases"),
)


@dataclass(frozen=True)
class Settings:
    """Hold the merged and checked config."""

    draws: int
    seed: int | None
    image_folders: list[str]
    add_to_papers: dict[str, list[Any]]
    external_methods: dict[str, dict[str, str]]
    benchmarks: dict[str, dict[str, Any]]
    style: dict[str, Any]


def merge_config(
    config: dict[str, Any],
    path: Path | None,
    command_line: Mapping[str, Any] | None = None,
    other_files: Sequence[Path] = (),
) -> Settings:
    """Put the schema's defaults and the file under `config`, key by key, as `configfile:` does.

    That directive needs the file to be there, and takes a key that is set twice in silence.
    `command_line` is the part of `config` that came from --config, and `other_files` gave the rest.
    """
    schema = yaml.safe_load(SCHEMA.read_bytes())
    values = {key: rules["default"] for key, rules in schema["properties"].items()}
    for more in (read_config(path) if path else {}, config, _typed(command_line or {})):
        _require_small(more)
        update_config(values, more)
    for file in dict.fromkeys(filter(None, [path, *other_files])):
        check_spelling(file)
    errors = list(Draft202012Validator(schema).iter_errors(values))
    # A misspelt key also makes a required one go missing, but the misspelling is the more helpful
    # error.
    misspelt = [error for error in errors if error.validator == "additionalProperties"]
    if errors:
        raise _explained(best_match(misspelt or errors))
    config |= values | {"draws": int(values["draws"])}
    return Settings(**{each.name: config[each.name] for each in fields(Settings)})


def _require_small(config: Mapping[str, Any]) -> None:
    """Refuse a config that is too deep or too large.

    With YAML's aliases, a short file can hold itself, or billions of values.
    """
    waiting: list[tuple[Any, int]] = [(config, 1)]
    for value, level in waiting:
        require(level <= MOST_LEVELS, TOO_DEEP)
        require(len(waiting) <= MOST_VALUES, TOO_WIDE)
        inner = value.values() if isinstance(value, Mapping) else value
        waiting += (
            [(each, level + 1) for each in inner] if isinstance(value, Mapping | list) else []
        )


def _typed(value: Any, key: str = "") -> Any:
    """Convert text to numbers and truth values. Inside braces, --config leaves those as text."""
    if isinstance(value, Mapping):
        return {name: _typed(each, name) for name, each in value.items()}
    if isinstance(value, list):
        return [_typed(each, key) for each in value]
    if isinstance(value, str) and key not in _TEXT_KEYS and re.fullmatch(r"[-+.\w]+", value):
        if re.fullmatch(r"[-+]?[0-9]+", value):  # YAML would read 050 as octal
            return int(value)
        with suppress(yaml.YAMLError):
            if isinstance(read := yaml.load(value, StrictLoader), int | float | None):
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
    if where.startswith("style.colours.") and error.instance is None:
        return InpaintbenchError(f'config key {where!r}: put the colour in quotes, as in "#d62728"')
    return InpaintbenchError(f"config key {where!r}: {error.message}")
