"""Open the stored files that a job is handed, and select the records that it may read."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.lists import read_lists
from inpaintbench.files.rows import Row, read_rows
from inpaintbench.suite.job_settings import View

Value = TypeVar("Value")


@dataclass(frozen=True)
class Stored:
    """Name a job's inputs: lists of `images`, `problems` and `runs`, and `scores` and `trials`."""

    images: Sequence[Path] = ()
    problems: Sequence[Path] = ()
    runs: Sequence[Path] = ()
    scores: Sequence[Path] = ()
    trials: Sequence[Path] = ()


class Declared(dict[Any, Value]):
    """Hold results as a dictionary that explains the mistake if code asks for one that it lacks."""

    def __missing__(self, key: Any) -> Value:
        name = " ".join(map(str, key)) if isinstance(key, tuple) else key
        raise InpaintbenchError(
            f"it reads {name}, which no experiment has or its Output does not declare"
        )


def records_in(lists: Iterable[Path], view: View, *keys: str) -> Declared[store.Record]:
    """Index the records that the view may read by these keys of their metadata, the image first."""
    found = Declared[store.Record]()
    for listed in read_lists(dict.fromkeys(lists)):
        for record in listed.read() if not view.images or listed.image in view.images else ():
            # A picture's file goes by its path in the code of its study.
            record.metadata["image"] = view.names.get(listed.image, listed.image)
            if _is_read(record.metadata, view):
                key = tuple(record.metadata[name] for name in keys)
                found[key if len(key) > 1 else key[0]] = record
    return found


def scores_in(files: Iterable[Path], view: View) -> Iterator[Row]:
    """Yield the rows that the view may read, in the order of their draws."""
    for row in sorted(read_rows(dict.fromkeys(files)), key=lambda row: int(row["draw"])):
        row["image"] = view.names.get(row["image"], row["image"])
        if _is_read(row, view):
            yield row


def _is_read(fields: Mapping[str, Any], view: View) -> bool:
    if view.reads is None or "case" not in fields:
        return True
    return any(
        ("images" not in part or fields["image"] in part["images"])
        and fields["case"] in part["cases"]
        and ("solver" not in fields or fields["solver"] in part["solvers"])
        and ("draws" not in part or int(fields["draw"]) <= part["draws"])
        for part in view.reads
    )
