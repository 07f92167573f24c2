"""The one cache: a stored record is kept for as long as its key stays the same."""

import fcntl
import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.atomic import remove_partials


@dataclass(frozen=True)
class CacheEntry:
    """How to `make` a record, and all that it `depends_on`.

    `metadata` needs no making, and is brought up to date in any case.
    """

    metadata: dict[str, Any]
    depends_on: Sequence[Any]
    make: Callable[[], store.Entry]

    @cached_property
    def key(self) -> str:
        text = json.dumps(self.depends_on, sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]


def update(path: Path, holds: str, entries: Sequence[CacheEntry], force: bool) -> None:
    """Give `path` a record for each entry. Only those that it lacks are made, or all by `force`."""
    with _alone_with(path):
        earlier: list[store.Record] = []
        with suppress(InpaintbenchError):
            earlier = [] if force else store.read(path, holds)
        # What gave no image is tried again: the cause may lie outside the key.
        kept = {record.metadata.get("key"): record for record in earlier if not record.why_absent}
        updated = [kept[each.key].metadata | each.metadata for each in entries if each.key in kept]
        if len(updated) == len(entries) and updated == [record.metadata for record in earlier]:
            print("kept", path)
        else:
            remove_partials(path)
            store.write(path, holds, (_record(each, kept.get(each.key)) for each in entries))


def _record(entry: CacheEntry, kept: store.Record | None) -> store.Entry:
    metadata, arrays = (kept.metadata, kept.arrays()) if kept else entry.make()
    return {**metadata, **entry.metadata, "key": entry.key}, arrays


@contextmanager
def _alone_with(path: Path) -> Iterator[None]:
    """A picture's file may be asked for by itself and with its batch. The second job then waits."""
    path.parent.mkdir(parents=True, exist_ok=True)
    lock = path.with_name(f".{path.name}.lock")
    with lock.open("w") as file:
        with suppress(OSError):  # some network file systems have no locks
            fcntl.flock(file, fcntl.LOCK_EX)
        try:
            yield
        finally:
            lock.unlink(missing_ok=True)
