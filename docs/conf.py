"""Build the manual as a site, with `sphinx-build -c docs . site`. Its pages stay plain Markdown."""

import re

from sphinx.application import Sphinx

from inpaintbench import __version__

project, release = "inpaintbench", __version__
extensions = ["myst_parser"]
myst_heading_anchors = 3
root_doc = "README"
include_patterns = ["README.md", "docs/*.md", "datasets/README.md", "results/reference/**.md"]
exclude_patterns = [".*", "site"]
html_theme, html_title = "furo", f"inpaintbench {release}"
html_show_copyright = html_copy_source = False


def add_navigation(app: Sphinx, name: str, source: list[str]) -> None:
    """Turn the README's table of pages into the sidebar, without the reference's tables."""
    if name == root_doc:
        pages = re.findall(r"\]\(([\w/-]+)\.md\)", source[0].partition("\n## Manual")[2])
        source[0] += "\n".join(["", "```{toctree}", ":hidden:", *pages, "```"])
    elif name.startswith("results/"):
        title = "" if source[0].startswith("#") else f"# {name.split('/', 2)[2]}\n\n"
        source[0] = f"---\norphan: true\nnosearch: true\n---\n{title}{source[0]}"


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_navigation)
