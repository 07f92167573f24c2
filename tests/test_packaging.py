import os
import shutil
import subprocess
import sys
import tomllib

import pytest
import yaml
from packaging.requirements import Requirement
from project import ROOT

from inpaintbench.suite.planning.imports import closure

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
DEPENDENCIES = [
    *PROJECT["dependencies"],
    *(each for extra in PROJECT["optional-dependencies"].values() for each in extra),
]


def test_the_conda_environment_is_in_step():
    *conda, pip = yaml.safe_load((ROOT / "environment.yml").read_text())["dependencies"]
    expected = {*DEPENDENCIES, "pip", f"python{PROJECT['requires-python']}"}
    assert {*conda, *pip["pip"]} == expected


def test_the_lock_pins_every_dependency_and_holds_no_address():
    text = (ROOT / "requirements.lock").read_text()
    pins = [line.split(";")[0].strip().split("==") for line in text.splitlines()]
    for wanted in map(Requirement, DEPENDENCIES):
        versions = [version for name, version in pins if name == wanted.name]
        assert versions, wanted
        assert all(version in wanted.specifier for version in versions), wanted
    assert "://" not in text


@pytest.mark.parametrize("source", ["wheel", "git"])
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
    run("-m", "snakemake", "paper_figures/preview/li2012/fig03.png")
    assert (study / "paper_figures/preview/li2012/fig03.pdf").exists()
    with pytest.raises(subprocess.CalledProcessError):
        run(site / "bin/inpaintbench", "init", ".")


def test_no_method_depends_on_the_workflow_machinery():
    used = closure((ROOT / "methods").rglob("*.py"))
    assert ROOT / "inpaintbench/kernels/vectors.py" in used
    assert not [file for file in used if {"suite", "jobs"} & {*file.relative_to(ROOT).parts}]


FAKE_PYTHON = """#!/bin/sh
case "$1 $2" in
"-c import os"*) echo "$0" ;;
"-m venv") rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python" ;;
"-m pip") echo "$*" >>"$CALLS"; [ -z "$BROKEN" ] ;;
esac
"""


def test_run_builds_once_and_again_only_when_needed(tmp_path):
    root, python, calls = tmp_path / "with space", tmp_path / "python", tmp_path / "calls"
    root.mkdir()
    for name in ("run", "requirements.lock", "pyproject.toml"):
        shutil.copy(ROOT / name, root)
    python.write_text(FAKE_PYTHON)
    python.chmod(0o755)

    def run(**variables):
        calls.write_text("")
        environment = os.environ | {"PYTHON": str(python), "CALLS": str(calls)} | variables
        command = [root / "run", "sh", "-c", 'command -v python; echo "$1"; exit 7', "-", "a  b"]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
        return done, len(calls.read_text().splitlines())

    failed, _ = run(BROKEN="1")
    assert failed.returncode == 1
    assert "pip could not install" in failed.stderr
    done, installs = run()
    assert (done.returncode, installs) == (7, 2)
    assert done.stdout == f"{root.resolve()}/.venv/bin/python\na  b\n"
    assert run()[1] == 0
    (root / "pyproject.toml").write_text("changed")
    assert run()[1] == 1
    (root / "requirements.lock").write_text("changed")
    assert run()[1] == 2
