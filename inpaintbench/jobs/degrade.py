"""Draw an experiment's problems on a batch of images."""

import hashlib
import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from inpaintbench.degradations import seed
from inpaintbench.errors import InpaintbenchError
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.suite.fingerprint import fingerprint
from inpaintbench.suite.job_settings import Cases
from inpaintbench.suite.running.damage import Damage, damage_of


def degrade(settings: Cases, images: Path, started: Path, output: Path, force: bool) -> None:
    code, start = fingerprint(Path(__file__)), started.read_text().strip()

    def entries(image: store.Record) -> Iterator[cache.CacheEntry]:
        source = {x: image.metadata[x] for x in ("image", "image_sha256", "stand_in", "preview")}
        for name, case in settings.cases.items():
            damage = damage_of(case, image, settings)
            for draw in range(1, settings.draws + 1):
                metadata = source | {"case": name, "degradation": damage.degradation, "draw": draw}
                metadata |= {"stand_in": source["stand_in"] or damage.stand_in, "started": start}
                metadata["seed"] = seed(image.metadata["seeds_as"], damage.degradation, draw)
                print(source["image"], name, "draw", draw, "seed", metadata["seed"])
                key = [code, image.metadata["key"], damage.identity, draw]
                yield cache.CacheEntry(metadata, key, partial(_entry, image, damage, draw))

    files = {}
    for listed in read_lists([images]):
        files[listed.image] = output.parents[1] / listed.image / "problems.npz"
        cache.update(files[listed.image], "problems", list(entries(*listed.read())), force)
    write_list(output, "problems", files)


def _entry(image: store.Record, damage: Damage, draw: int) -> store.Entry:
    try:
        metadata, arrays = store.problem_entry({}, damage.drawn(image, draw))
    except InpaintbenchError as error:
        if error.__cause__ or not damage.is_users:
            raise
        print("left out:", error)
        return {"unusable": str(error), "problem_sha256": ""}, {}
    if metadata["problem"]["kind"] == store.UNSTORED:
        metadata["problem"]["damage"] = vars(damage)
    # Results stay valid for as long as this does, whatever drew the problem.
    digest = hashlib.sha256(json.dumps(metadata, default=repr).encode())
    for name, array in arrays.items():
        digest.update(f"{name} {array.dtype} {array.shape}".encode() + array.tobytes())
    return {**metadata, "problem_sha256": digest.hexdigest()}, arrays
