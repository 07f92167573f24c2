"""Compiling LaTeX with pdflatex, and reading what it has set."""

import re
import shutil
import subprocess

import pytest

needs_latex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="pdflatex or pdftotext is not installed",
)


def compiled(file):
    """Compile a document until its references are filled in, and return the log."""
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape"]
    for _ in range(2):
        done = subprocess.run([*command, file.name], cwd=file.parent, capture_output=True)
        assert done.returncode == 0, done.stdout[-2000:]
    return file.with_suffix(".log").read_text("latin-1")


def words_in(pdf):
    """List each word of a PDF file with its width in points."""
    boxes = subprocess.check_output(["pdftotext", "-bbox", pdf, "-"], text=True)
    found = re.findall(r'<word xMin="(.+?)".*? xMax="(.+?)".*?>(.*)</word>', boxes)
    return [(word, float(right) - float(left)) for left, right, word in found]
