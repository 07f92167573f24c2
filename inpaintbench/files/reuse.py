"""Renewing a stored file, at the cost of only those records that it does not hold yet."""

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import store


@dataclass(frozen=True)
class Recipe:
    """How to `make` a record, which depends on nothing but its `ingredients`.

    `metadata` is the part of its description that needs no making, and is renewed in any case.
    """

    metadata: dict[str, Any]
    ingredients: Sequence[Any]
    make: Callable[[], store.Entry]

    @property
    def key(self) -> str:
        text = json.dumps(self.ingredients, sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:16]


def renew(path: Path, holds: str, recipes: Sequence[Recipe], afresh: bool) -> None:
    """Make `path` hold a record for each recipe. With `afresh`, none is kept."""
    earlier: list[store.Record] = []
    with suppress(InpaintbenchError):
        earlier = [] if afresh else store.read(path, holds)
    # What gave no image is tried again: the cause may lie outside the ingredients.
    kept = {record.metadata.get("key"): record for record in earlier if not record.why_absent}
    renewed = [kept[each.key].metadata | each.metadata for each in recipes if each.key in kept]
    if len(renewed) == len(recipes) and renewed == [record.metadata for record in earlier]:
        print("kept", path)
        return

    def entries() -> Iterator[store.Entry]:
        for recipe in recipes:
            record = kept.get(recipe.key)
            metadata, arrays = (record.metadata, record.arrays()) if record else recipe.make()
            yield {**metadata, **recipe.metadata, "key": recipe.key}, arrays

    store.write(path, holds, entries())
