"""Write a report's folder: its pages, and a copy of every file that they show or offer."""

import shutil
from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.suite.job_settings import Section
from inpaintbench.suite.showing.scenes import Scene, read_scenes, scene_of


@dataclass(frozen=True)
class ShownOutput:
    """Hold what a page shows of a figure or of a table.

    A figure has a `size`, and may open the viewer on some `layers` of a `scene`. A table has its
    `html`, and the addresses of its `downloads` by their endings.
    """

    name: str
    number: int
    caption: str = ""
    size: tuple[int, int] = (0, 0)
    scene: Scene | None = None
    layers: Sequence[str] = ()
    html: str = ""
    downloads: Mapping[str, str] = field(default_factory=dict)

    @property
    def title(self) -> str:
        """Return the title, such as "Figure 3"."""
        return f"{'Table' if self.html else 'Figure'} {self.number}"


@dataclass(frozen=True)
class StudyPage:
    """Hold what the page of every study shows. `run` is the provenance of its results."""

    key: str
    title: str
    outputs: dict[str, ShownOutput]
    scenes: list[Scene]
    run: dict[str, list[str]]


class Report:
    """Write the report in `folder`, on the results under `root`.

    `prefix` is empty, or `preview/`.
    """

    def __init__(self, folder: Path, root: Path, prefix: str) -> None:
        self.results, self._figures = root / "results" / prefix, root / "paper_figures" / prefix
        self._folder = folder
        self._templates = Environment(
            loader=FileSystemLoader(WORKFLOW / "report"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._templates.globals["is_preview"] = bool(prefix)

    def gather(self, study: Section) -> StudyPage:
        """Copy a study's figures, tables and scenes."""
        key, exported = study.key, self.results / study.key / "scenes"
        ignored = shutil.ignore_patterns(".*", "*.json")
        copies = self._folder / "pictures" / key
        shutil.copytree(exported, copies, ignore=ignored, dirs_exist_ok=True)
        scenes, run = read_scenes(exported)
        outputs: dict[str, ShownOutput] = {}
        for name in study.outputs:
            is_table = name.startswith("table")
            digits = name.removeprefix("table" if is_table else "fig")
            before = (each.number for each in outputs.values() if bool(each.html) == is_table)
            number = int(digits) if digits.isdigit() else max(before, default=0) + 1
            if is_table:
                file = self._figures / key / f"{name}.html"
                downloads = {x: _as_download(file.with_suffix(f".{x}")) for x in ("csv", "tex")}
                html = file.read_text("utf-8")
                outputs[name] = ShownOutput(name, number, html=html, downloads=downloads)
                continue
            self.copy(f"{key}/{name}.png", f"{key}/{name}.pdf")
            with Image.open(copies / f"{name}.png") as picture:
                size, caption = picture.size, picture.info.get("Description", "")
            scene = scene_of(scenes, study.scenes.get(name, ()))
            outputs[name] = ShownOutput(
                name, number, caption, size, scene, study.layers.get(name, ())
            )
        return StudyPage(key, study.title, outputs, scenes, run)

    def copy(self, *names: str) -> None:
        """Copy files of `paper_figures/` into the report."""
        for name in names:
            shutil.copy(self._figures / name, self._folder / "pictures" / name)

    def write(self, name: str, template: str, **shown: Any) -> None:
        """Render a template as the page `name`."""
        text = self._templates.get_template(template).render(name=name, **shown)
        write_atomically(self._folder / f"{name}.html", text)
        print("wrote", self._folder / f"{name}.html")


def _as_download(file: Path) -> str:
    """Put a file into an address. A browser would show a linked file of text, and not save it."""
    return f"data:application/octet-stream;base64,{b64encode(file.read_bytes()).decode()}"
