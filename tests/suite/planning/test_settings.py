import pytest
from project import ROOT

from inpaintbench import InpaintbenchError
from inpaintbench.suite.planning.settings import merge_config


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", **overrides):
        (tmp_path / "config.yaml").write_bytes(text.encode(encoding))
        return merge_config(overrides, tmp_path / "config.yaml")

    return read


def test_the_shipped_config_states_the_defaults(read):
    assert merge_config({}, ROOT / "config/config.yaml") == read("")


def test_the_command_line_overrides_the_file(read):
    assert read("draws: 5").draws == 5
    assert read("draws: 5", draws=2).draws == 2


ALIASES = "custom:\n  a0: &a0 [1]" + "".join(
    f"\n  a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)
)
WIDE = "custom: {" + ",".join(f"k{number:x}: 1" for number in range(101_000)) + "}"
ENTRY = "{images: a, degradations: {half: {kind: random_pixels, share: 0.5}}, methods: [fia]}"


def test_overrides_merge_key_by_key(read):
    settings = read(f"benchmarks: {{t: {ENTRY}, u: {ENTRY}}}", benchmarks={"t": {"draws": 2}})
    assert settings.benchmarks["t"] == settings.benchmarks["u"] | {"draws": 2}


def test_numbers_in_braces_on_the_command_line_are_numbers_and_names_stay_text(tmp_path):
    (tmp_path / "c.yaml").write_text(f"benchmarks: {{t: {ENTRY}}}")
    typed = {"images": "2024", "colour": "true", "degradations": {"half": {"share": "1e-1"}}}
    config = {"benchmarks": {"t": typed}}
    entry = merge_config(dict(config), tmp_path / "c.yaml", config).benchmarks["t"]
    assert (entry["images"], entry["colour"]) == ("2024", True)
    assert entry["degradations"] == {"half": {"kind": "random_pixels", "share": 0.1}}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_as_windows_saves_them(read, encoding):
    settings = read("draws: 2\r\nimage_folders: [é]\r\n", encoding)
    assert (settings.draws, settings.image_folders) == (2, ["é"])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("drawz: 3", "config key 'drawz'; did you mean 'draws'"),
        ("samples: [a]", "keys of your own go under 'custom'"),
        ("draws: many", "config key 'draws': 'many' is not of type 'integer'"),
        ("draws: 0", "config key 'draws'"),
        ("image_folders: [1]", "config key 'image_folders.0'"),
        ("format_version: 2", "config key 'format_version'"),
        ("draws: 1\ndraws: 2", "'draws' is set twice"),
        ("draws: 3\n\tx", "line 2"),
        ("benchmarks: {a: {imags: x}}", "key in benchmarks.a: 'imags'; did you mean 'images'"),
        ("add_to_papers: {li2012: [{methd: x}]}", "did you mean 'method'"),
        ("benchmarks: {a b: {}}", "benchmarks"),
        (f"benchmarks: {{a: {ENTRY.replace('half', '10')}}}", "put it in quotes, as '10'"),
        pytest.param("draws: " + "[" * 3000 + "]" * 3000, "more than 20 levels", id="deep"),
        pytest.param("#" * 2_000_000, "larger than 1 MB", id="large"),
        ("custom: &a {a: *a}", "more than 20 levels"),
        pytest.param(ALIASES, "over 100,000 values", id="aliases"),
        pytest.param(WIDE, "over 100,000 values", id="wide"),
        ("draws: 010", "line 1 has 010, which YAML reads as 8; write 10"),
        ("seed: 1:30", "which YAML reads as a time"),
        ("- draws", "key: value"),
        ("image_folders: [é]", "not UTF-8"),
    ],
)
def test_errors_name_the_cause_in_one_line(read, text, message):
    with pytest.raises(InpaintbenchError, match=message) as caught:
        read(text, "cp1252")
    assert "\n" not in str(caught.value)


def test_a_blank_seed_is_named(read, capsys):
    assert read("seed:\n").seed is None
    assert "line 1: the seed is blank" in capsys.readouterr().err
