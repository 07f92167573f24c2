"""Word the last lines of a call of Snakemake: the result of its targets, and where to look."""

import csv
import locale
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from inpaintbench.files.rows import read_rows
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.showing.summary import tallies


def closing_words(catalogue: Catalogue, targets: Collection[str]) -> str:
    """Describe the result of each target, for the end of a run."""
    parts: list[str] = []
    for target in sorted(targets):
        # A rule of the user's may have the name of one of ours.
        with suppress(FileNotFoundError):
            parts += list(_result_of(target, catalogue))
    return encodable("\n\n".join(dict.fromkeys(parts)))


def encodable(text: str) -> str:
    """Escape what Snakemake's log file cannot hold, as that is written in the locale's encoding."""
    encoding = locale.getpreferredencoding(False)
    return text.encode(encoding, "backslashreplace").decode(encoding)


def _result_of(target: str, catalogue: Catalogue) -> Iterator[str]:
    if target in catalogue.studies:
        yield from _result_of_study(catalogue.studies[target])
    elif target in ("reproduce", "report"):
        yield _verdicts("results", catalogue.studies)
        agreement = Path("results/agreement.md").read_text("utf-8").splitlines()
        rows = " See results/agreement.md." if len(agreement) > 1 else ""
        yield f"{agreement[0]}{rows}\nOpen results/report/index.html"
    elif target == "preview":
        yield (
            "A preview has small crops and short runs, and so no verdicts.\n"
            "Open results/preview/report/index.html"
        )
    elif target == "reference":
        yield _verdicts("results/reference", catalogue.studies)
        yield f"{_changes(target)}\nThe reference is in results/reference/, and the docs quote it."
    elif target == "readings":
        for log in sorted(Path("results/logs").glob("*/readings.log")):
            lines = log.read_text("utf-8").splitlines()
            yield from (f"{log.parent.name}: {x}" for x in lines if x.startswith("warning:"))
        yield f"{_changes(target)}\nWhat each other reading moves is in results/readings.csv"
    elif target == "tune":
        yield f"{_changes(target)}\nThe winners are in results/<paper>/tuned.csv"
    elif target.startswith("results/") and Path(target).name == "inputs":
        yield (
            f"The damaged pictures are in {target}\n"
            + Path(target, "README.txt").read_text("utf-8").strip()
        )
    elif target == "clean":
        yield Path(".snakemake/clean.log").read_text("utf-8").strip()


def _changes(target: str) -> str:
    """Return the log of what a target has written into the source tree."""
    log = Path(f"results/logs/{target}.log").read_text("utf-8")
    return log.strip() or "No committed file has changed."


def _result_of_study(study: Study) -> Iterator[str]:
    results, figures = f"results/{study.key}", f"paper_figures/{study.key}"
    rows, table = f"{results}/scores.csv", Path(figures, "table1.csv")
    if study.is_judged and read_rows([Path(results, "scorecard.csv")]):
        rows = f"{results}/scorecard.csv"
        yield _verdicts(results, {study.key: study})
    elif "table1" in study.paper.outputs:
        with table.open(encoding="utf-8", newline="") as file:
            yield _aligned(list(csv.reader(file)))
    shown = f"Figures and tables are in {figures}/, and every" if study.paper.outputs else "Every"
    lines = [f"{shown} row is in {rows}", f"Open {results}/report/index.html"]
    scored = study.paper.experiments[0].images if study.shown else ()
    if rest := [image for image in scored if image not in study.shown]:
        outputs = study.paper.outputs
        names = (name for name, x in outputs.items() if x is outputs[f"fig_{rest[0]}"])
        example = f"{figures}/{min(names, key=len)}.png"
        lines.append(f"{len(rest)} pictures have no figure yet; name one as a target: {example}")
    yield "\n".join(lines)


def _verdicts(folder: str, studies: Mapping[str, Study]) -> str:
    rows, claims = (read_rows([Path(folder, name)]) for name in ("scorecard.csv", "claims.csv"))
    parts = [_aligned([table.headings, *table.rows]) for table in tallies(rows, claims)]
    keys = (key for key in dict.fromkeys(row["paper"] for row in rows) if key in studies)
    caveats = [f"{key}: {caveat}" for key in keys if (caveat := studies[key].summary["caveat"])]
    return "\n\n".join([*parts, *caveats])


def _aligned(rows: Sequence[Sequence[str]]) -> str:
    """Align a table's text to the left and its numbers to the right.

    Notes go below, and spreads are left out.
    """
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
