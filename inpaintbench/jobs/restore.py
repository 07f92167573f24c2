"""Run one solver on an experiment's problems, for a batch of images."""

import functools
import traceback
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from inpaintbench.contract import Method
from inpaintbench.errors import Declined, InpaintbenchError, OtherKind, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import read_lists, write_list
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, FLAG, JSON, parse
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.winners import EVERY_IMAGE, read_winners
from inpaintbench.suite.fingerprint import code_digest
from inpaintbench.suite.job_settings import Run
from inpaintbench.suite.running import solving
from inpaintbench.suite.running.damage import problem_of
from inpaintbench.suite.running.guard import guarded, guarded_load
from inpaintbench.suite.showing.latex import as_latex_text


def main(words: list[str]) -> None:
    given = parse(
        words,
        settings=JSON,
        images=FILE,
        problems=FILE,
        first_stage=FILES,
        tuned=FILES,
        output=FILE,
        force=FLAG,
    )
    run, files = Run(**given.settings), {}
    restorer = _Restorer(run, given.first_stage, given.tuned)
    for clean, drawn in zip(read_lists([given.images]), read_lists([given.problems]), strict=True):
        (image,) = clean.read()
        entries = [restorer.entry(problem, image) for problem in drawn.read()]
        files[drawn.image] = file = drawn.path.parent / "runs" / f"{run.solver}.npz"
        if run.problems:
            cache.update_some(file, entries, run.problem_names, given.force)
        else:
            cache.update(file, "results", entries, given.force)
    write_list(given.output, "results", files, problems=run.problem_names)


class _Restorer:
    """The maker of one solver's results. `tuned` has the winners of this run's search."""

    def __init__(self, run: Run, first_stages: Sequence[Path], tuned: Sequence[Path]) -> None:
        self._run, registry = run, Registry(Method, with_users=not run.only_built_in)
        self._method = functools.cache(lambda: guarded_load(registry, run.method, run.timeout))
        self._winners = {key: x for path in tuned for key, x in read_winners(path).items()}
        self._tuning_notes = {row["case"]: row.get("note", "") for row in read_rows(tuned)}
        earlier = (record for listed in read_lists(first_stages) for record in listed.read())
        self._first_stages = {record.metadata["problem_sha256"]: record for record in earlier}
        label, oracle, detail = run.method, False, f" ({run.detail})" if run.detail else ""
        code = code_digest(solving.SOURCE, registry.source(run.method).file)
        # If it cannot be loaded, each of its results says why.
        with suppress(InpaintbenchError, SystemExit):
            label, oracle = self._method().label, self._method().oracle
        self._metadata: dict[str, Any] = {
            "method": run.method,
            "solver": run.solver,
            "label": (run.label or label) + detail,
            "oracle": oracle,
            "latex": run.latex and run.latex + as_latex_text(detail),
            "code": code,
        }

    def entry(self, problem: store.Record, image: store.Record) -> cache.CacheEntry:
        run, metadata = self._run, problem.metadata | self._metadata
        del metadata["key"]
        metadata |= {"winner": run.winners.get(metadata["case"], {}), "tuned": ""}
        if key := run.searched.get(metadata["case"]):
            where = "other pictures" if key[0] == EVERY_IMAGE else "each image"
            winner = self._winners.get((key[0], key[1], key[2]), {})
            metadata |= {"winner": winner, "tuned": where if winner else ""}
        metadata["tuning_note"] = self._tuning_notes.get(metadata["case"], "")
        parameters = {**metadata["winner"], **run.parameters}
        keep_parts = metadata["draw"] == 1 and run.keep_parts
        names = ("started", "code", "image_sha256", "problem_sha256", "seed", "draw")
        return cache.CacheEntry(
            metadata,
            [*(metadata[name] for name in names), run.method, parameters, keep_parts, run.limit],
            lambda: self._solved(problem, image, parameters, keep_parts),
        )

    def _solved(
        self,
        problem: store.Record,
        image: store.Record,
        parameters: dict[str, Any],
        keep_parts: bool,
    ) -> store.Entry:
        print("{image} {case} draw {draw}".format(**problem.metadata), flush=True)
        absent: dict[str, Any] = {"parameters": parameters}
        if problem.why_absent:
            return absent, {}
        clean = store.as_image(image)
        clean.flags.writeable = False
        first, limit = self._first_stages.get(problem.metadata["problem_sha256"]), self._run.limit
        try:
            method, drawn = self._method(), problem_of(problem, image)
            with guarded("run", problem.metadata["key"], timeout=self._run.timeout):
                return solving.solved(method, drawn, clean, parameters, keep_parts, limit, first)
        except Declined as reason:
            print("declined:", reason)
            absent |= {"declined": str(reason), "is_other_kind": isinstance(reason, OtherKind)}
        except (Exception, SystemExit) as error:
            if not self._run.allow_failure:
                where = f"{self._run.solver} failed on {image.metadata['title']}"
                raise InpaintbenchError(f"{where}: {in_one_line(error)}") from error
            traceback.print_exc()
            absent["failed"] = in_one_line(error)
        return absent, {}
