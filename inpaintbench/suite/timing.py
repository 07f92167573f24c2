"""Tell when the times of a method include the loading of its model."""

from collections import defaultdict
from collections.abc import Iterable
from statistics import median

from inpaintbench.files import store

# A first run is slow if it takes this many times as long as the later ones, and this much more.
_FACTOR, _SECONDS = 3, 0.25


def timed_loading(runs: Iterable[tuple[store.Record, float]]) -> list[str]:
    """Name the solvers whose first run in every job is slow. Each run comes with its seconds."""
    firsts, rates = defaultdict(list), defaultdict(list)
    for record, seconds in runs:
        metadata = record.metadata
        if "is_first_run" in metadata:
            label, work = metadata["label"], metadata["values"] * metadata["iterations"]
            if metadata["is_first_run"]:
                firsts[label].append((metadata["case"], work, seconds))
            else:
                rates[label, metadata["case"]].append(seconds / work)
    notes = []
    for label, own in firsts.items():
        pairs = [
            (x, work * median(rates[label, case])) for case, work, x in own if rates[label, case]
        ]
        if pairs and all(x > max(_FACTOR * usual, usual + _SECONDS) for x, usual in pairs):
            extra = median(x - usual for x, usual in pairs)
            notes.append(
                f"Warning: the first run of {label} in each job took {extra:.1f} s more than the "
                "others, which its time includes. If it loads a model, do that in a setup."
            )
    return notes
