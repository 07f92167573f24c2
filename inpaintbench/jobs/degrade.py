"""Draw an experiment's problems on a batch of images."""

import hashlib
import json
import traceback
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from inpaintbench.degradations import seed
from inpaintbench.errors import Caution, Crashed, Damaged, InpaintbenchError, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.jobs.options import FILE, FLAG, JSON, parse
from inpaintbench.pictures.names import readable
from inpaintbench.problems import MissingPixels
from inpaintbench.suite.fingerprint import code_digest
from inpaintbench.suite.job_settings import Cases
from inpaintbench.suite.running.damage import Damage, code_of, damage_of, is_of_manifest
from inpaintbench.suite.running.loading import WATCHER, is_current
from inpaintbench.suite.running.receipts import Failure, write_receipt
from inpaintbench.suite.running.repeating import degrade_call, line_for


def main(words: list[str]) -> None:
    """Run the job `degrade` with the options that its rule passes."""
    given = parse(words, settings=JSON, images=FILE, started=FILE, output=FILE, force=FLAG)
    degrade(Cases(**given.settings), given.images, given.started, given.output, given.force)


def degrade(settings: Cases, images: Path, started: Path, output: Path, force: bool) -> None:
    """Draw and store the problems of each image of a batch, reusing those that are current."""
    code, start = code_digest(Path(__file__)), started.read_text().strip()
    study = started.parent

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
                metadata["drawn_by"] = call = degrade_call(
                    image, case, draw, settings.seed, damage.file
                )
                key = [code, image.metadata["key"], damage.identity]
                make = partial(_entry, image, damage, settings, line_for(study, call))
                yield cache.CacheEntry(metadata, key, make, is_current)

    files, records, failures, unfit = {}, [], [], []
    for listed in read_lists([images]):
        files[listed.image] = file = output.parents[1] / listed.image / "problems.npz"
        (image,) = listed.read()
        cache.update(file, "problems", list(entries(image)), force)
        records += (drawn := [record.metadata for record in store.read(file, "problems")])
        for each in (metadata for metadata in drawn if "unusable" in metadata):
            case, cause, title = each["case"], each["unusable"], image.metadata["title"]
            if each["is_failure"]:
                line = line_for(study, each["drawn_by"])
                failures.append(Failure(f"the degradation {case}", cause, title, line))
            elif each["draw"] == 1:
                unfit.append(Failure(case, cause, title))
    write_list(output, "problems", files)
    kinds = {case["kind"] for case in settings.cases.values()}
    codes = {kind: code_of(kind, settings.only_built_in) for kind in kinds}
    write_receipt(output, records, failures, codes, left_out=unfit)


def _entry(image: store.Record, damage: Damage, settings: Cases, repeat: str) -> store.Entry:
    try:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", Caution)
            problem = damage.drawn(image, settings.timeout)
        metadata, arrays = store.problem_entry({}, problem)
    except Damaged:
        raise
    except (Exception, SystemExit) as error:
        if not settings.allow_failure:
            where = f"{damage.degradation['kind']} on {image.metadata['title']}"
            raise InpaintbenchError(
                f"{where}: {in_one_line(error)}\ninpaintbench: {repeat}"
            ) from error
        traceback.print_exc()
        # A picture that does not fit is left out. Anything else is the degradation's failure.
        is_unfit = isinstance(error, InpaintbenchError) and not isinstance(error, Crashed)
        reason = readable(str(error) if is_unfit else in_one_line(error))
        return {"unusable": reason, "is_failure": not is_unfit, "problem_sha256": ""}, {}
    if metadata["problem"]["kind"] == store.UNSTORED:
        metadata["problem"]["damage"] = vars(damage)
    # The results stay valid for as long as this digest stays the same, whatever code drew the
    # problem.
    digest = hashlib.sha256(json.dumps(metadata, default=repr).encode())
    for name, array in arrays.items():
        digest.update(f"{name} {array.dtype} {array.shape}".encode())
        digest.update(np.ascontiguousarray(array).data)
    found: dict[str, Any] = {"problem_sha256": digest.hexdigest(), "loaded": WATCHER.loaded()}
    found["notes"] = [str(each.message) for each in caught if each.category is Caution]
    if isinstance(problem, MissingPixels):
        found["missing_share"] = float(problem.missing.mean())
        found["mask_sha256"] = hashlib.sha256(problem.missing.data).hexdigest()
    return {**metadata, **found}, arrays
