import os
import shutil
import subprocess
import sys
import tomllib
from itertools import product

import pytest
import yaml
from packaging.requirements import Requirement
from project import ROOT

from inpaintbench.files.plugins import import_from

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
DEPENDENCIES = [
    *PROJECT["dependencies"],
    *(each for extra in ("bm3d", "dev") for each in PROJECT["optional-dependencies"][extra]),
]


def test_the_conda_environment_is_in_step():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    expected = {*DEPENDENCIES, "pip", f"python{PROJECT['requires-python']},<3.14"}
    # On conda-forge, the plain name would bring Qt.
    expected = {each.replace("matplotlib", "matplotlib-base") for each in expected}
    assert {*conda, *pip["pip"]} == expected


def test_the_lock_pins_every_dependency_and_holds_no_address():
    text = (ROOT / "requirements.lock").read_text()
    pins = list(map(Requirement, text.splitlines()))
    for system, wanted in product(("linux", "darwin"), map(Requirement, DEPENDENCIES)):
        wanted_here, *pins_here = (
            x if not x.marker or x.marker.evaluate({"sys_platform": system}) else None
            for x in (wanted, *(pin for pin in pins if pin.name == wanted.name))
        )
        versions = [str(pin.specifier).removeprefix("==") for pin in pins_here if pin]
        if wanted_here:
            assert versions, wanted
            assert all(version in wanted.specifier for version in versions), wanted
    assert "://" not in text


@pytest.mark.parametrize("source", ["wheel", "git"])
@pytest.mark.slow
def test_installed_elsewhere_it_runs_the_workflow(tmp_path, source):
    if source == "wheel":
        build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
        subprocess.run(build, cwd=ROOT, check=True)
        (package,) = tmp_path.glob("*.whl")
    elif (ROOT / ".git").exists() and shutil.which("git"):
        package = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("this is no git checkout")
    site, study = tmp_path / "site", tmp_path / "my study"
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--disable-pip-version-check"]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, "-t", site, package], check=True
    )
    assert {path.name.split("-")[0] for path in site.iterdir()} == {
        "bin",
        "inpaintbench",
        "snakemake_logger_plugin_inpaintbench",
    }

    def run(*command, cwd=study):
        environment = os.environ | {"PYTHONPATH": str(site), "SNAKEMAKE_PROFILE": "none"}
        return subprocess.check_output(
            [sys.executable, *command], cwd=cwd, env=environment, text=True
        )

    assert (site / "inpaintbench/py.typed").exists()
    run(site / "bin/inpaintbench", "init", study, cwd=tmp_path)
    assert run("-c", "import inpaintbench; print(inpaintbench.SNAKEFILE)").startswith(str(site))
    assert "restore_dg3pd" in run("-m", "snakemake", "--dry-run", "reproduce")
    (study / "statistics.py").write_text("raise SystemExit('it hid the standard module')")
    run("-Pm", "snakemake", "paper_figures/preview/li2012/fig03.png")
    (study / "statistics.py").unlink()
    assert (study / "paper_figures/preview/li2012/fig03.pdf").exists()
    with pytest.raises(subprocess.CalledProcessError):
        run(site / "bin/inpaintbench", "init", ".")


FAKE_PYTHON = """#!/bin/sh
case "$1 $2" in
"-c import os"*) echo "$0" ;;
"-c import sys"*) [ -z "$TOO_NEW" ] ;;
"-m venv") rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python" ;;
"-m pip") echo "$*" >>"$CALLS"; [ -z "$BROKEN" ] ;;
esac
"""


FAKE_UV = """#!/bin/sh
echo "uv $*" >>"$CALLS"
[ -z "$UV_BROKEN" ] || exit 1
[ "$1" != venv ] || { mkdir -p "$7/bin"; cp "$(dirname "$0")/python3" "$7/bin/python"; }
"""


@pytest.fixture
def machine(tmp_path):
    """A clone, and a PATH with a mock of Python and no other."""
    root, programs, calls = tmp_path / "with space", tmp_path / "bin", tmp_path / "calls"
    root.mkdir()
    programs.mkdir()
    for name in ("run", "requirements.lock", "pyproject.toml"):
        shutil.copy(ROOT / name, root)
    for name in ("sh", "cat", "cksum", "cp", "dirname", "mkdir", "rm", "uname"):
        (programs / name).symlink_to(shutil.which(name))

    def add(name, text):
        (programs / name).write_text(text)
        (programs / name).chmod(0o755)

    def run(**variables):
        calls.write_text("")
        environment = {"PATH": str(programs), "CALLS": str(calls)} | variables
        command = [root / "run", "sh", "-c", 'command -v python; echo "$1"; exit 7', "-", "a  b"]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        return done, [line.split()[0] for line in calls.read_text().splitlines()]

    add("python3", FAKE_PYTHON)
    return root, add, run


def test_run_passes_over_a_python_that_the_lock_does_not_serve(machine):
    _, add, run = machine
    assert "install Python 3.13" in run(TOO_NEW="1")[0].stderr
    assert "PYTHON must name" in run(TOO_NEW="1", PYTHON="python3")[0].stderr
    add("python3.12", FAKE_PYTHON.replace('[ -z "$TOO_NEW" ]', "true"))
    assert run(TOO_NEW="1")[0].returncode == 7


@pytest.mark.parametrize(
    ("variables", "calls"),
    [({}, ["uv"] * 2), ({"TOO_NEW": "1"}, ["uv"] * 3), ({"UV_BROKEN": "1"}, ["uv", "-m"] * 2)],
)
def test_run_uses_uv_where_that_works(machine, variables, calls):
    _, add, run = machine
    add("uv", FAKE_UV)
    done, called = run(**variables)
    assert (done.returncode, called) == (7, calls)


def test_the_check_of_wheels_names_the_system_that_lacks_one():
    lacking = import_from(ROOT / "tools", ROOT / "tools/check_wheels.py").lacking
    files = [f"a-1-cp37-abi3-{x}.whl" for x in ("manylinux_2_28_x86_64", "macosx_15_0_arm64")]
    assert {x.split()[0] for x in lacking(Requirement("a==1"), files)} == {"Darwin"}
    assert not [*lacking(Requirement("a==1; sys_platform == 'linux'"), files)]
    assert not [*lacking(Requirement("a==1"), ["a-1-py3-none-any.whl"])]


@pytest.mark.slow
def test_a_picture_is_repaired_where_no_cache_can_be_written(tmp_path):
    for name in ("inpaintbench", "methods"):
        shutil.copytree(ROOT / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    # A file in the place of each folder stops even root.
    for folder in {file.parent for file in tmp_path.rglob("*.py")}:
        (folder / "__pycache__").touch()
    nowhere = str(tmp_path / "methods/__pycache__")
    environment = os.environ | dict.fromkeys(["HOME", "XDG_CACHE_HOME", "NUMBA_CACHE_DIR"], nowhere)
    code = "import inpaintbench as ib, numpy as np; print(ib.__file__, ib.inpaint({}, {})[0, 0])"
    command = [sys.executable, "-c", code.format("np.full((9, 9), 7, 'u1')", "np.eye(9)")]
    printed = subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)
    assert printed == f"{tmp_path / 'inpaintbench/__init__.py'} 7\n"


def test_in_a_conda_environment_a_job_uses_its_python_and_needs_no_installed_copy(tmp_path):
    python = tmp_path / "python"
    python.write_text(f'#!/bin/sh\necho other python\nexec "{sys.executable}" -ES "$@"\n')
    python.chmod(0o755)
    (tmp_path / "a.csv").write_text("x\n1\n")
    command = [sys.executable, "-m", "inpaintbench.jobs", "join_readings"]
    command += ["--readings", "a.csv", "a.csv"]
    environment = os.environ | {"PATH": str(tmp_path), "INPAINTBENCH_JOB_IN_CONDA": "1"}
    printed = subprocess.check_output(
        [*command, "--output", "b.csv"], cwd=tmp_path, env=environment
    )
    assert printed.startswith(b"other python")
    assert (tmp_path / "b.csv").read_text() == "x\n1\n1\n"


def test_run_builds_once_and_again_only_when_needed(machine):
    root, _, run = machine
    failed, _ = run(BROKEN="1")
    assert failed.returncode == 1
    assert "pip could not install" in failed.stderr
    done, installs = run()
    assert (done.returncode, len(installs)) == (7, 2)
    assert done.stdout == f"{root.resolve()}/.venv/bin/python\na  b\n"
    assert len(run()[1]) == 0
    (root / "pyproject.toml").write_text("changed")
    assert len(run()[1]) == 1
    (root / "requirements.lock").write_text("changed")
    assert len(run()[1]) == 2
