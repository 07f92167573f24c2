"""A report: one page, and beside it a copy of every picture that it shows."""

import json
import shutil
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from PIL import Image

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.locations import WORKFLOW
from inpaintbench.files.rows import Row
from inpaintbench.files.version import __version__
from inpaintbench.suite.judging.verdicts import VERDICTS
from inpaintbench.suite.planning import layout

TEMPLATES = sorted((WORKFLOW / "report").glob("page.*"))
Section = dict[str, Any]


class Page:
    """The report at `output`, which is the file `name` of the layout."""

    def __init__(self, output: Path, name: str, tier: str) -> None:
        # Another workflow may have put a prefix before all paths.
        self.root = Path(output.as_posix().removesuffix(name))
        self._output, self._tier, self.pictures = output, tier, output.parent / "pictures"
        shutil.rmtree(self.pictures, ignore_errors=True)

    def section(
        self, key: str, title: str, outputs: Mapping[str, str], rows: Sequence[Row] = ()
    ) -> Section:
        """`outputs` has the caption of each figure and table, and `rows` is the scorecard."""
        scenes, copies = self.root / layout.SCENES.format(tier=self._tier, paper=key), self.pictures
        shutil.copytree(scenes, copies / key, ignore=shutil.ignore_patterns(".*", "*.json"))
        figures: list[dict[str, Any]] = []
        tables = []
        for name, caption in outputs.items():
            where = {"tier": self._tier, "paper": key, "figure": name, "table": name}
            number = len(figures) + 1 if name.startswith("fig_") else int(name.lstrip("figtable"))
            if name.startswith("fig"):
                copy = shutil.copy(self.root / layout.FIGURE[0].format(**where), copies / key)
                with Image.open(copy) as picture:
                    size = picture.size
                figures.append({"name": name, "number": number, "caption": caption, "size": size})
            else:
                fragment = (self.root / layout.TABLE[-1].format(**where)).read_text("utf-8")
                tables.append({"number": number, "html": fragment})
        own = [row for row in rows if row["paper"] == key]
        return {
            **{"key": key, "title": title, "figures": figures, "tables": tables, "rows": own},
            "counts": Counter(row["verdict"] for row in own),
            "scenes": json.loads((scenes / "index.json").read_bytes()),
        }

    def write(
        self, sections: Sequence[Section], papers: Sequence[Section] = (), agreement: str = ""
    ) -> None:
        templates = Environment(
            loader=FileSystemLoader(WORKFLOW / "report"),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        text = templates.get_template("page.html").render(
            sections=sections,
            papers=papers,
            scenes={section["key"]: section["scenes"] for section in sections},
            verdicts=VERDICTS,
            is_preview=bool(self._tier),
            agreement=agreement,
            version=__version__,
        )
        write_atomically(self._output, text)
        print("wrote", self._output)
