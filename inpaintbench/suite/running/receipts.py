"""Keep a receipt for each job among Snakemake's records. It says what loaded, and what failed.

Like a compiler's dependency file, it tells the next call whether the job is due. If those records
are lost, every job runs once, and writes its receipt again from the results that it keeps.
"""

import json
import os
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.store import FORMAT_VERSION
from inpaintbench.suite.running.loading import CHANGED, WATCHER, current_digest
from inpaintbench.wording import some_of

RECEIPTS = Path(".snakemake/receipts")
_MOST_CAUSES = 5
_CODE_OF = "the code of "


@dataclass(frozen=True)
class Failure:
    """Describe a `part` that has failed on a picture.

    `repeat` is a line of Python that tries it again.
    """

    part: str
    cause: str
    picture: str
    repeat: str = ""


@dataclass(frozen=True)
class Receipt:
    """Record what a job loaded and what failed in it.

    `size` is that of its output. `sources` and `loaded` have digests of files; see Watcher.

    A search `is_unfinished` if a failure left some picture without any score. `left_out` has
    the pictures that a case does not fit, which is nobody's failure.
    """

    size: int | None = None
    sources: Mapping[str, str] = field(default_factory=dict)
    loaded: Mapping[str, str] = field(default_factory=dict)
    failures: Sequence[Failure] = ()
    is_unfinished: bool = False
    left_out: Sequence[Failure] = ()


def receipt_of(output: Path) -> Path:
    """Return the path of an output's receipt, which mirrors its own from the study folder."""
    parts = ("_up" if part == ".." else part for part in Path(os.path.relpath(output)).parts)
    return RECEIPTS.joinpath(*parts).with_suffix(".json")


def write_receipt(
    output: Path,
    records: Iterable[Mapping[str, Any]] = (),
    failures: Sequence[Failure] = (),
    code: Mapping[str, str] | None = None,
    is_unfinished: bool = False,
    left_out: Sequence[Failure] = (),
) -> None:
    """Write the receipt of this job, given the metadata of its `records`, new or kept.

    `code` has the digest of each part's code, with all that it uses of the library.
    """
    loaded = WATCHER.loaded()
    for name, digest in (pair for each in records for pair in each.get("loaded", {}).items()):
        loaded[name] = digest if loaded.get(name, digest) == digest else CHANGED
    sources = WATCHER.sources | {_CODE_OF + name: digest for name, digest in (code or {}).items()}
    _write(
        output, Receipt(output.stat().st_size, sources, loaded, failures, is_unfinished, left_out)
    )


def read_receipt(output: Path) -> Receipt:
    """Read an output's receipt. An absent one says nothing, and a damaged one fits no output."""
    try:
        content = json.loads(receipt_of(output).read_bytes())
        for name in ("failures", "left_out"):
            content[name] = [Failure(**each) for each in content[name]]
        return Receipt(**{each.name: content[each.name] for each in fields(Receipt)})
    except FileNotFoundError:
        return Receipt()
    except (OSError, ValueError, LookupError, TypeError):
        return Receipt(size=-1)


def is_due(output: Path) -> bool:
    """Tell whether a job has to run again: for a failure, a cut-off output or a changed file."""
    receipt = read_receipt(output)
    if (
        receipt.failures
        or receipt.is_unfinished
        or receipt.size not in (None, output.stat().st_size)
    ):
        return True
    return any(current_digest(name) != digest for name, digest in receipt.loaded.items())


def accept(output: Path) -> None:
    """Take the loaded files as they are now, for --touch."""
    if (receipt := read_receipt(output)).loaded:
        _write(output, replace(receipt, loaded={x: current_digest(x) for x in receipt.loaded}))


def _write(output: Path, receipt: Receipt) -> None:
    content = {"format_version": FORMAT_VERSION, **asdict(receipt)}
    write_atomically(receipt_of(output), json.dumps(content))


def mixed_versions(outputs: Iterable[Path]) -> list[str]:
    """Warn of the files of which the jobs behind `outputs` did not all see the same version."""
    digests = defaultdict(set)
    for receipt in map(read_receipt, dict.fromkeys(outputs)):
        for name, digest in (*receipt.sources.items(), *receipt.loaded.items()):
            digests[name].add(digest)
    names = [name for name, seen in digests.items() if len(seen) > 1 or CHANGED in seen]
    names = [name for name in names if not name.startswith(_CODE_OF)] or names
    advice = "changed during the run, so the results may mix two versions; run it again"
    return [f"Warning: {some_of(names)} {advice}."] if names else []


def left_out_lines(outputs: Iterable[Path]) -> list[str]:
    """Name the pictures that are left out of a case, for each of the first few reasons."""
    pictures = defaultdict(list)
    for each in (x for output in outputs for x in read_receipt(output).left_out):
        pictures[each.part, each.cause].append(each.picture)
    lines = [f"{some_of(x)}: left out of {case} ({why})." for (case, why), x in pictures.items()]
    more = len(lines) - _MOST_CAUSES
    return [*lines[:_MOST_CAUSES], f"There are {more} more such notes."] if more > 1 else lines


def failure_lines(outputs: Iterable[Path], root: Path) -> list[str]:
    """Describe each cause of each part's failure, but no more than a few causes of one part."""
    causes: dict[str, dict[str, list[tuple[Failure, Path]]]] = defaultdict(
        lambda: defaultdict(list)
    )
    for output in dict.fromkeys(outputs):
        for failure in read_receipt(output).failures:
            causes[failure.part][failure.cause].append((failure, output))
    lines = []
    for part, own in causes.items():
        for cause, places in list(own.items())[:_MOST_CAUSES]:
            first, output = places[0]
            pictures = some_of(list(dict.fromkeys(failure.picture for failure, _ in places)))
            log = root / "results/logs" / output.relative_to(root / "results").with_suffix(".log")
            lines.append(f"{part} failed: {cause} (on {pictures}); see {log}")
            if first.repeat:
                lines.append(first.repeat)
        if len(own) > _MOST_CAUSES:
            lines.append(f"{part} failed in {len(own) - _MOST_CAUSES} more ways; see scores.csv")
    return lines
