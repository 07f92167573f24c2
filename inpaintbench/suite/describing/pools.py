"""Divide a folder's pictures into pools: batches of pictures, each of which is worth a job."""

import hashlib
from collections.abc import Mapping
from math import ceil, log2
from pathlib import Path

# Starting a job costs about as much as a quick method on this many pixels.
BATCH_PIXELS = 2**17
# Snakemake's own work grows faster than the count of jobs.
MOST_BATCHES = 64


def pools_of(folder: Path, pixels: Mapping[str, int], ending: str = "") -> dict[str, list[str]]:
    """List each pool's pictures. A picture's name decides its pool, so a new one moves no other.

    Only when the pixels have doubled does every pool split in two.
    """
    wanted = min(max(sum(pixels.values()) / BATCH_PIXELS, 2), MOST_BATCHES)
    count, batches = 2 ** ceil(log2(wanted)), dict[str, list[str]]()
    stem = hashlib.sha256(bytes(folder)).hexdigest()[:6]
    for name in pixels:
        number = int.from_bytes(hashlib.sha256(name.encode()).digest()[:4]) % count
        batches.setdefault(f"batch{number + 1}of{count}_{stem}{ending}", []).append(name)
    return batches
