"""Renew the parts of the docs that are generated. It solves nothing.

text:        what stands between `reference` comments
graph:       docs/rule-graph.svg, with Graphviz
screenshot:  the first page of results/report/, which shows only free images, with Chromium
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import ROOT
from inpaintbench.jobs.reference import GALLERY, requote_docs

GRAPH = ROOT / "docs/rule-graph.svg"
# Nearly every rule reads what these write.
UPKEEP = {"library_code", "compile_kernels", "start_study"}
Edges = set[tuple[str, str]]


def edges_of(rule_graph: str) -> Edges:
    """Read the edges of Snakemake's rule graph, with one rule for all methods and no shortcuts."""
    names = {
        number: re.sub(r"^restore_.+", "restore_(method)", name)
        for number, name in re.findall(r'(\d+)\[label = "(\w+)"', rule_graph)
    }
    edges = {(names[a], names[b]) for a, b in re.findall(r"(\d+) -> (\d+)", rule_graph)}
    edges = {(a, b) for a, b in edges if a != b and not {a, b} & UPKEEP}

    def reached(rule: str) -> set[str]:
        return {x for a, b in edges if a == rule for x in (b, *reached(b))}

    return {(a, b) for a, b in edges if not any(b in reached(y) for x, y in edges if x == a)}


def graph() -> None:
    printed = subprocess.check_output(["snakemake", "reproduce", "--rulegraph"], text=True)
    edges = "".join(f'"{a}" -> "{b}";' for a, b in sorted(edges_of(printed)))
    look = 'node [shape=box, style=rounded, fontname="sans-serif", fontsize=11, height=0.3];'
    source = f"digraph rules {{ ranksep=0.25; edge [color=grey40, arrowsize=0.7]; {look} {edges} }}"
    write_atomically(GRAPH, subprocess.check_output(["dot", "-Tsvg"], input=source, text=True))


def screenshot() -> None:
    page = (ROOT / "results/report/index.html").resolve(strict=True)
    switches = ["--headless", "--hide-scrollbars", "--window-size=1280,940"]
    switches += ["--no-sandbox"] if os.geteuid() == 0 else []  # it has none for root
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder, "report.png")
        command = ["chromium", *switches, f"--screenshot={picture}", page.as_uri()]
        subprocess.run(command, check=True, capture_output=True)
        write_atomically(GALLERY / picture.name, picture.read_bytes())


def main() -> None:
    steps = {"text": requote_docs, "graph": graph, "screenshot": screenshot}
    if not set(asked := sys.argv[1:] or ["text"]) <= steps.keys():
        sys.exit(f"choose from {', '.join(steps)}")
    os.chdir(ROOT)
    try:
        for name in asked:
            steps[name]()
    except FileNotFoundError as error:
        sys.exit(f"there is no {error.filename}")


if __name__ == "__main__":
    main()
