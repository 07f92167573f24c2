"""End a run with the names of the parts that have failed, and of their pictures."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from inpaintbench.errors import require
from inpaintbench.files.atomic import write_atomically
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, parse
from inpaintbench.wording import some_of

_MOST_CAUSES = 5
# The part, the cause, the image, and the output of the job whose log has more.
Failure = tuple[str, str, str, Path]


def main(words: list[str]) -> None:
    given = parse(words, runs=FILES, scores=FILE, root=FILE, output=FILE)
    check_methods(given.runs, given.scores, given.root, given.output)


def check_methods(runs: Sequence[Path], scores: Path, root: Path, output: Path) -> None:
    """Report all failures, once everything else has been made."""
    rows, reasons, failures = read_rows([scores]), defaultdict(list), list(_of_methods(runs))
    batches = {}
    for path in runs:
        for listed in read_lists([path]):
            batches[listed.image] = batch = path.parents[1]
            for metadata in (record.metadata for record in listed.read()):
                case, reason = metadata["case"], metadata.get("unusable", "")
                reasons[case].append("" if metadata.get("is_failure") else reason)
                if metadata.get("is_failure"):
                    failures.append(
                        (f"the degradation {case}", reason, listed.image, batch / "problems")
                    )
    for row in rows:
        for name, cause in json.loads(row.get("not_scored") or "{}").items():
            batch = batches[row["image"]]
            scored = batch.parent / "scores" / batch.name
            failures.append((f"the metric {name}", cause, row["image"], scored))
    unfit = [f"{case} fits no picture: {why[0]}" for case, why in reasons.items() if all(why)]
    _require_none([*_lines(failures, {x["image"]: x["picture"] for x in rows}, root), *unfit])
    write_atomically(output, "No method failed.\n")


def require_no_failure(lists: Sequence[Path], root: Path) -> None:
    _require_none(_lines(list(_of_methods(lists)), {}, root))


def _of_methods(lists: Sequence[Path]) -> Iterator[Failure]:
    for path in lists:
        yield from (
            (path.stem, x.failed, x.image, path.with_suffix(""))
            for x in read_lists([path])
            if x.failed
        )


def _lines(failures: Sequence[Failure], titles: dict[str, str], root: Path) -> list[str]:
    """One for each cause of each part, but for no more than a few causes."""
    causes: dict[str, dict[str, list[tuple[str, Path]]]] = defaultdict(lambda: defaultdict(list))
    for part, cause, image, output in failures:
        causes[part][cause].append((titles.get(image, image), output))
    lines = []
    for part, own in causes.items():
        for cause, places in list(own.items())[:_MOST_CAUSES]:
            pictures = some_of(list(dict(places)))
            log = root / "results/logs" / places[0][1].relative_to(root / "results")
            lines.append(f"{part} failed: {cause} (on {pictures}); see {log}.log")
        if len(own) > _MOST_CAUSES:
            lines.append(f"{part} failed in {len(own) - _MOST_CAUSES} more ways; see scores.csv")
    return lines


def _require_none(lines: Sequence[str]) -> None:
    require(not lines, "\ninpaintbench: ".join(lines))
