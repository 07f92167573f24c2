from pathlib import Path

import pytest

from inpaintbench import InpaintbenchError
from inpaintbench.suite.planning.settings import read_settings


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **overrides):
        (tmp_path / "config.yaml").write_bytes(text.encode(encoding))
        return read_settings(tmp_path / "config.yaml", overrides)

    return read


def test_the_shipped_config_states_the_defaults(read):
    assert read_settings(Path(__file__).parents[1] / "config/config.yaml", {}) == read("")


def test_the_command_line_overrides_the_file(read):
    assert read("draws: 5").draws == 5
    assert read("draws: 5", draws=2).draws == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(read, encoding):
    settings = read("draws: 2\r\nimage_folders: [é]\r\n", encoding)
    assert (settings.draws, settings.image_folders) == (2, ["é"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("drawz: 3", "config key 'drawz'; did you mean 'draws'"),
        ("draws: many", "config key 'draws': 'many' is not of type 'integer'"),
        ("draws: 0", "config key 'draws'"),
        ("image_folders: [1]", "config key 'image_folders.0'"),
        ("format_version: 2", "config key 'format_version'"),
        ("draws: 1\ndraws: 2", "'draws' is set twice"),
        ("draws: 3\n\tx", "line 2"),
        ("benchmarks: {a: {imags: x}}", "key in benchmarks.a: 'imags'; did you mean 'images'"),
        ("add_to_papers: {li2012: [{methd: x}]}", "did you mean 'method'"),
        ("benchmarks: {a b: {}}", "benchmarks"),
        ("- draws", "key: value"),
        ("image_folders: [é]", "not UTF-8"),
    ],
)
def test_errors_name_the_cause_in_one_line(read, text, message):
    with pytest.raises(InpaintbenchError, match=message) as caught:
        read(text, "cp1252")
    assert "\n" not in str(caught.value)
