"""Cache results: a stored record is reused for as long as its key stays the same."""

import hashlib
import json
import pickle
import tempfile
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store
from inpaintbench.files.atomic import remove_partials
from inpaintbench.files.locks import locked

UNSOLVED = "no target has needed it yet"


@dataclass(frozen=True)
class CacheEntry:
    """Describe how to `make` a record, and all that it `depends_on`.

    `metadata` costs nothing to compute, so it is renewed even in a record that is reused.
    `is_current` gets the metadata of a stored record, and checks dependencies that became known
    only while that was made.

    `metadata` needs no making, and is brought up to date in any case. `is_current` is given the
    metadata of a stored record, and checks what became known only in making it.
    """

    metadata: dict[str, Any]
    depends_on: Sequence[Any]
    make: Callable[[], store.Entry]
    is_current: Callable[[Mapping[str, Any]], bool] = lambda metadata: True

    @cached_property
    def key(self) -> str:
        """Return a digest of all that the record depends on."""
        text = json.dumps(self.depends_on, sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]


def update(path: Path, holds: str, entries: Sequence[CacheEntry], force: bool) -> None:
    """Give `path` a record for each entry. Only those that it lacks are made, or all by `force`."""
    with locked(path, "lock"):
        earlier = [] if force else _read(path, holds)
        kept = _by_key(earlier, entries)
        if _are_stored(entries, kept, earlier):
            print("kept", path)
        else:
            remove_partials(path)
            store.write(path, holds, (_record(each, kept.get(each.key)) for each in entries))


def update_some(
    path: Path,
    entries: Sequence[CacheEntry],
    problems: Collection[store.ProblemName],
    force: bool,
) -> None:
    """Update a file of results like `update`, but only its records of some `problems`.

    Other jobs may do the same for other problems meanwhile. A record that none has made yet says
    so, and thus each record keeps its number.
    """
    names = [store.problem_name(each.metadata) for each in entries]
    own = [each for each, name in zip(entries, names, strict=True) if name in problems]
    # The results wait in a file without a name, so that one at a time is in memory.
    with locked(path, "lock", is_shared=True), tempfile.TemporaryFile(dir=path.parent) as waiting:
        found: dict[str, int] = {}

        def put_aside(key: str, made: store.Entry) -> None:
            found[key] = waiting.tell()
            pickle.dump(made, waiting)

        with locked(path, "merge.lock"):
            earlier = _read(path, "results")
            kept = {} if force else _by_key(earlier, own)
            is_in_order = [store.problem_name(x.metadata) for x in earlier] == names
            stored = [x for x in earlier if store.problem_name(x.metadata) in problems]
            if is_in_order and _are_stored(own, kept, stored):
                print("kept", path)
                return
            # Another job's merge may drop a record that is kept under another name.
            for key in kept:
                put_aside(key, (kept[key].metadata, kept[key].arrays()))
        for each in own:
            if each.key not in found:
                put_aside(each.key, each.make())
        with locked(path, "merge.lock"):
            others = {store.problem_name(x.metadata): x for x in _read(path, "results")}

            def merged(entry: CacheEntry, name: store.ProblemName) -> store.Entry:
                if name in problems:
                    waiting.seek(found[entry.key])
                    return _described(entry, pickle.load(waiting))
                if name in others:
                    return others[name].metadata, others[name].arrays()
                return entry.metadata | {"declined": UNSOLVED}, {}

            remove_partials(path)
            store.write(path, "results", map(merged, entries, names))


def _read(path: Path, holds: str) -> list[store.Record]:
    """Read the records of a file, of which a damaged one has none."""
    with suppress(InpaintbenchError):
        if store.is_whole(path):
            store.damage_mark(path).unlink(missing_ok=True)
            return store.read(path, holds)
    return []


def _by_key(
    records: Sequence[store.Record], entries: Sequence[CacheEntry]
) -> dict[str, store.Record]:
    """Find the records that `entries` can keep."""
    # A record without an image is never reused, since the cause of the failure may lie outside its
    # key.
    found = {x.metadata.get("key", ""): x for x in records if not x.why_absent}
    return {
        x.key: found[x.key]
        for x in entries
        if x.key in found and x.is_current(found[x.key].metadata)
    }


def _are_stored(
    entries: Sequence[CacheEntry], kept: dict[str, store.Record], records: Sequence[store.Record]
) -> bool:
    """Tell whether `records` are just what `entries` would store."""
    updated = [kept[each.key].metadata | each.metadata for each in entries if each.key in kept]
    return len(updated) == len(entries) and updated == [record.metadata for record in records]


def _record(entry: CacheEntry, kept: store.Record | None) -> store.Entry:
    return _described(entry, (kept.metadata, kept.arrays()) if kept else entry.make())


def _described(entry: CacheEntry, made: store.Entry) -> store.Entry:
    metadata, arrays = made
    return {**metadata, **entry.metadata, "key": entry.key}, arrays
