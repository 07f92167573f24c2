"""Draw an experiment's problems on a batch of images."""

import hashlib
import json
import traceback
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from inpaintbench.degradations import seed
from inpaintbench.errors import Caution, Crashed, InpaintbenchError, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.jobs.options import FILE, FLAG, JSON, parse
from inpaintbench.pictures.names import readable
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.fingerprint import code_digest
from inpaintbench.suite.job_settings import Cases
from inpaintbench.suite.running.damage import Damage, damage_of, is_of_manifest


def main(words: list[str]) -> None:
    given = parse(words, settings=JSON, images=FILE, started=FILE, output=FILE, force=FLAG)
    degrade(Cases(**given.settings), given.images, given.started, given.output, given.force)


def degrade(settings: Cases, images: Path, started: Path, output: Path, force: bool) -> None:
    code, start = code_digest(Path(__file__)), started.read_text().strip()

    def entries(image: store.Record) -> Iterator[cache.CacheEntry]:
        source = {x: image.metadata[x] for x in ("image", "image_sha256", "stand_in", "preview")}
        for name, case in settings.cases.items():
            for draw in range(1, settings.draws + 1):
                damage = damage_of(case, image, draw, settings)
                metadata = source | {"case": name, "draw": draw, "started": start}
                is_listed = is_of_manifest(case, settings.files)
                metadata["degradation"] = damage.degradation if is_listed else case
                metadata["stand_in"] = source["stand_in"] or damage.stand_in
                metadata["seed"] = seed(damage.image, damage.degradation, draw)
                metadata["mask_file"] = "" if is_listed else readable(damage.file)
                print(source["image"], name, "draw", draw, "seed", metadata["seed"])
                key = [code, image.metadata["key"], damage.identity]
                yield cache.CacheEntry(metadata, key, partial(_entry, image, damage, settings))

    files = {}
    for listed in read_lists([images]):
        files[listed.image] = output.parents[1] / listed.image / "problems.npz"
        cache.update(files[listed.image], "problems", list(entries(*listed.read())), force)
    write_list(output, "problems", files)


def _entry(image: store.Record, damage: Damage, settings: Cases) -> store.Entry:
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", Caution)
            problem = damage.drawn(image, settings.timeout)
        metadata, arrays = store.problem_entry({}, problem)
    except (Exception, SystemExit) as error:
        if not settings.allow_failure:
            where = f"{damage.degradation['kind']} on {image.metadata['title']}"
            raise InpaintbenchError(f"{where}: {in_one_line(error)}") from error
        traceback.print_exc()
        # A picture that does not fit is left out. Anything else is the degradation's failure.
        is_unfit = isinstance(error, InpaintbenchError) and not isinstance(error, Crashed)
        reason = readable(str(error) if is_unfit else in_one_line(error))
        return {"unusable": reason, "is_failure": not is_unfit, "problem_sha256": ""}, {}
    if metadata["problem"]["kind"] == store.UNSTORED:
        metadata["problem"]["damage"] = vars(damage)
    # Results stay valid for as long as this does, whatever drew the problem.
    digest = hashlib.sha256(json.dumps(metadata, default=repr).encode())
    for name, array in arrays.items():
        digest.update(f"{name} {array.dtype} {array.shape}".encode() + array.tobytes())
    found: dict[str, Any] = {"problem_sha256": digest.hexdigest()}
    found["notes"] = [str(each.message) for each in caught if each.category is Caution]
    if isinstance(problem, MissingPixels):
        found["missing_share"] = float(problem.missing.mean())
    return {**metadata, **found}, arrays
