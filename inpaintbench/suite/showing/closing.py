"""What a call of Snakemake ends with: the result of its targets, and where to look."""

import csv
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.showing.quoting import verdict_counts


def closing_words(catalogue: Catalogue) -> str:
    parts: list[str] = []
    for target in sorted(catalogue.targets) or ["reproduce"]:
        # A user's Snakefile may have another default target, and --until may stop short of ours.
        with suppress(FileNotFoundError):
            parts += list(_about(target, catalogue))
    return "\n\n".join(dict.fromkeys(parts))


def _about(target: str, catalogue: Catalogue) -> Iterator[str]:
    if target in catalogue.studies:
        yield from _about_study(catalogue.studies[target])
    elif target in ("reproduce", "report"):
        yield _verdicts(layout.SCORECARD[0].format(tier=""))
        agreement = Path(layout.AGREEMENT).read_text("utf-8").splitlines()
        rows = f" See {layout.AGREEMENT}." if len(agreement) > 1 else ""
        yield f"{agreement[0]}{rows}\nOpen {layout.REPORT.format(tier='')}"
    elif target == "preview":
        report = layout.REPORT.format(tier=layout.PREVIEW)
        yield f"A preview has small crops and short runs, and so no verdicts.\nOpen {report}"
    elif target == "reference":
        yield _verdicts(f"{layout.REFERENCE}/scorecard.csv")
        yield f"The reference is in {layout.REFERENCE}/, and the docs quote it."
    elif target == "readings":
        yield f"What each other reading moves is in {layout.READINGS.format(tier='')}"
    elif target == "tune":
        yield f"The winners are in {layout.TUNED.format(paper='<paper>')}"


def _about_study(study: Study) -> Iterator[str]:
    where = {"tier": "", "paper": study.key, "table": "table1"}
    table = Path(layout.TABLE[0].format(**where))
    if study.is_paper:
        yield _verdicts(rows := layout.PAPER_SCORECARD.format(**where))
    else:
        rows = layout.SCORES.format(**where)
        with table.open(encoding="utf-8", newline="") as file:
            yield _aligned(list(csv.reader(file)))
    lines = [f"Figures and tables are in {table.parent}/, and every row is in {rows}"]
    if study.is_users:
        lines.append(f"Open {layout.BENCHMARK_REPORT.format(**where)}")
    if rest := list(study.files)[len(study.shown) :]:
        example = layout.PICTURE_FIGURE[0].format(**where, image=rest[0])
        lines.append(f"{len(rest)} pictures have no figure yet; name one as a target: {example}")
    yield "\n".join(lines)


def _verdicts(scorecard: str) -> str:
    table = verdict_counts(read_rows([Path(scorecard)]))
    return _aligned([table.headings, *table.rows])


def _aligned(rows: Sequence[Sequence[str]]) -> str:
    """Text to the left and numbers to the right. Notes go below, and spreads are left out."""
    notes, padded = list[str](), []
    for column in zip(*rows, strict=True):
        if column[0] == "Note":
            notes += column[1:2]
        if column[0] == "Note" or column[0].endswith(" SD"):
            continue
        is_numeric = all(cell[:1] in "0123456789+-" for cell in column[1:])
        width = max(map(len, column))
        padded.append([cell.rjust(width) if is_numeric else cell.ljust(width) for cell in column])
    return "\n".join([*("  ".join(row).rstrip() for row in zip(*padded, strict=True)), *notes])
