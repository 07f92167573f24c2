"""What a method's results rest on."""

import ast

import pytest
from project import ROOT

from inpaintbench import InpaintbenchError
from inpaintbench.registry import Registry
from inpaintbench.suite import fingerprint, imports
from inpaintbench.suite.meaning import needed_for

METHOD = "import inpaintbench as ib\n{}\n@ib.method(label='A', cite='B'{})\ndef mine(p): ...\n"


@pytest.fixture
def digest(tmp_path, monkeypatch):
    """Writes files into a study folder, and gives the fingerprint of its method."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "elsewhere"))

    def forget():
        for each in (*vars(fingerprint).values(), *vars(imports).values()):
            getattr(each, "cache_clear", lambda: None)()

    def written(files):
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(text.encode())
        forget()
        return fingerprint.code_digest(tmp_path / "methods/mine.py")

    yield written
    forget()


@pytest.mark.parametrize(
    ("line", "argument", "file"),
    [
        ("import helper", "", "helper.py"),
        ("from helper import *", "", "helper.py"),
        ("import first", "", "second.py"),
        ("from tools.deep import net", "", "tools/deep/net.py"),
        ("import tools.deep.net", "", "tools/__init__.py"),
        ("from methods.helper import x", "", "methods/helper.py"),
        ("from . import helper", "", "methods/helper.py"),
        ("import helper", "", "methods/helper.py"),
        ("import helper", "", "elsewhere/helper.py"),
        ("import importlib; importlib.import_module('helper')", "", "helper.py"),
        ("", ", files=['w.npy']", "w.npy"),
        ("", ", files='w.npy'", "methods/w.npy"),
        ("", ", files=['model']", "model/layers/1.bin"),
        ("import pathlib", ", files=[pathlib.Path(__file__).with_name('w')]", "methods/w"),
    ],
)
def test_a_fingerprint_follows(digest, line, argument, file):
    others = {"first.py": "import second", "tools/deep/__init__.py": "", "tools/deep/net.py": ""}
    before = digest(others | {"methods/mine.py": METHOD.format(line, argument), file: "x = 1"})
    assert digest({"unused.py": "x = 1"}) == before
    assert digest({file: "x = 2"}) != before


def test_a_fingerprint_follows_the_old_names_of_kernels(digest, tmp_path):
    digest({"methods/mine.py": METHOD.format("from inpaintbench.bm3d import denoise", "")})
    assert "filtering.py" in {file.name for file in imports.closure([tmp_path / "methods/mine.py"])}


@pytest.mark.parametrize("start", ["", "\ufeff"])
def test_a_fingerprint_overlooks_labels_and_nothing_else(digest, start):
    source = start + METHOD.format("# é", ", oracle=False").replace("\n", "\r\n")
    before = digest({"methods/mine.py": source})
    assert digest({"methods/mine.py": source.replace("'A'", "'Été'\r\n ' 2'")}) == before
    assert digest({"methods/mine.py": source.replace("False", "True")}) != before


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [
        ("x = 1", "# A comment.\n\nx = (1)  # another", False),
        ('"""Do."""', '"""Do more.\n\n    At length."""', False),
        ('"""Do."""', "", False),
        ("x = 1", "x = 1.0", True),
        ("x = 1", "x = True", True),
        ("x = 1", "x = None", True),
        ("'text'", "'other'", True),
        ("[0:]", "[:0]", True),
        ("    return", "        return", True),
    ],
)
def test_an_edit_counts_only_if_it_can_change_a_result(digest, old, new, counts):
    helper = 'x = 1\ndef f():\n    """Do."""\n    if x:\n        f()\n    return \'text\'[0:]\n'
    before = digest({"methods/mine.py": METHOD.format("import helper", ""), "helper.py": helper})
    assert (digest({"helper.py": helper.replace(old, new)}) != before) == counts


def test_a_script_that_reads_its_docstring_rests_on_it(digest):
    before = digest({"methods/mine.py": METHOD.format("import cli", ""), "cli.py": "'a'; __doc__"})
    assert digest({"cli.py": "'b'; __doc__"}) != before


def test_a_module_is_cut_down_to_all_that_some_names_need():
    code = (
        "from a import b, c\nK = 2\ndef f(): return g()\ndef g(): return K * b\ndef h(): return c"
    )
    needed = ast.unparse(needed_for(ast.parse(code), ["f"]))
    assert needed.split() == code.replace(", c", "").partition("def h")[0].split()


def test_a_missing_file_of_a_method_is_named(digest):
    digest({"methods/mine.py": METHOD.format("", ", files=['wieghts.npy']")})
    with pytest.raises(InpaintbenchError, match=r"method 'mine' needs wieghts\.npy"):
        Registry().load("mine")


def under(digest, tmp_path, line):
    digest({"methods/mine.py": METHOD.format(line, ""), "helper.py": "import inpaintbench as ib"})
    found = fingerprint.files_under(tmp_path / "methods/mine.py")
    return {file.relative_to(ROOT).as_posix() for file in found if file.is_relative_to(ROOT)}


def test_through_the_package_a_method_rests_on_no_more_than_a_built_in_one(digest, tmp_path):
    contract = imports.closure([ROOT / "inpaintbench/contract.py"])
    expected = {file.relative_to(ROOT).as_posix() for file in contract}
    assert under(digest, tmp_path, "") == expected | {"inpaintbench/__init__.py"}
    assert not fingerprint.kernel_modules(tmp_path / "methods/mine.py")


@pytest.mark.parametrize(
    ("line", "file"),
    [
        ("ib.Framelet", "inpaintbench/kernels/framelet/kernels.py"),
        ("from inpaintbench import Framelet", "inpaintbench/kernels/framelet/kernels.py"),
        (
            "from helper import ib as other; other.Framelet",
            "inpaintbench/kernels/framelet/frame.py",
        ),
        ("import inpaintbench; inpaintbench.bm3d_denoise", "inpaintbench/kernels/bm3d/frame.py"),
        ("def f(p): ib.solve(p, 'fia')", "methods/framelet/fia.py"),
        ("ib.inpaint", "methods/framelet/framelet_sb.py"),
    ],
)
def test_a_name_of_the_package_brings_in_its_own_code(digest, tmp_path, line, file):
    assert file not in under(digest, tmp_path, "")
    assert file in (used := under(digest, tmp_path, line))
    assert "inpaintbench/pictures/tiff/writing.py" not in used or line == "ib.inpaint"


@pytest.mark.parametrize("line", ["getattr(ib, 'Frame' + 'let')", "from inpaintbench import *"])
def test_if_its_use_is_unclear_all_of_the_package_counts(digest, tmp_path, line):
    assert "inpaintbench/kernels/framelet/kernels.py" in under(digest, tmp_path, line)
