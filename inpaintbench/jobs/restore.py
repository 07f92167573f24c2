"""Run one solver on an experiment's problems, for a batch of images."""

import functools
import traceback
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from inpaintbench.contract import Method
from inpaintbench.errors import Damaged, Declined, InpaintbenchError, OtherKind, in_one_line
from inpaintbench.files import cache, store
from inpaintbench.files.lists import Listed, read_lists, write_list
from inpaintbench.files.rows import read_rows
from inpaintbench.jobs.options import FILE, FILES, FLAG, JSON, parse
from inpaintbench.registry import Registry
from inpaintbench.suite.describing.winners import EVERY_IMAGE, read_winners
from inpaintbench.suite.fingerprint import code_digest
from inpaintbench.suite.job_settings import Run
from inpaintbench.suite.latex_text import as_latex_text
from inpaintbench.suite.running import solving
from inpaintbench.suite.running.damage import problem_of
from inpaintbench.suite.running.guard import guarded, guarded_load, guarded_setup
from inpaintbench.suite.running.loading import WATCHER, is_current
from inpaintbench.suite.running.provenance import note_imports_so_far, provenance
from inpaintbench.suite.running.receipts import Failure, write_receipt
from inpaintbench.suite.running.repeating import line_for, problem_call, solve_call


def main(words: list[str]) -> None:
    """Run the job `restore` with the options that its rule passes."""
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
    run, files, records, failures = Run(**given.settings), {}, [], []
    restorer = _Restorer(run, given.first_stage, given.tuned)
    for clean, drawn in zip(read_lists([given.images]), read_lists([given.problems]), strict=True):
        (image,) = clean.read()
        entries = [restorer.entry(problem, image) for problem in drawn.read()]
        files[drawn.image] = file = drawn.path.parent / "runs" / f"{run.solver}.npz"
        if run.problems:
            cache.update_some(file, entries, run.problem_names, given.force)
        else:
            cache.update(file, "results", entries, given.force)
        for record in Listed(drawn.image, "results", file, problems=run.problem_names).read():
            records.append(metadata := record.metadata)
            if cause := metadata.get("failed"):
                title = image.metadata["title"]
                failures.append(Failure(run.solver, cause, title, metadata["repeat"]))
    write_list(given.output, "results", files, problems=run.problem_names)
    write_receipt(given.output, records, failures, {run.method: restorer.code})


class _Restorer:
    """Make the results of one solver. `tuned` has the winners of this run's search."""

    def __init__(self, run: Run, first_stages: Sequence[Path], tuned: Sequence[Path]) -> None:
        self._run, registry = run, Registry(Method, with_users=not run.only_built_in)
        self._method = functools.cache(lambda: guarded_load(registry, run.method, run.timeout))
        self._winners = {key: x for path in tuned for key, x in read_winners(path).items()}
        self._tuning_notes = {row["case"]: row.get("note", "") for row in read_rows(tuned)}
        earlier = (record for listed in read_lists(first_stages) for record in listed.read())
        self._first_stages = {record.metadata["problem_sha256"]: record for record in earlier}
        label, oracle, detail = run.method, False, f" ({run.detail})" if run.detail else ""
        self.code = code_digest(solving.SOURCE, registry.source(run.method).file)
        note_imports_so_far()
        # If it cannot be loaded, each of its results says why.
        with suppress(InpaintbenchError, SystemExit):
            label, oracle = self._method().label, self._method().oracle
        self._is_oracle, self._has_run = oracle, False
        self._metadata: dict[str, Any] = {
            "method": run.method,
            "solver": run.solver,
            "label": (run.label or label) + detail,
            "oracle": oracle,
            "latex": run.latex and run.latex + as_latex_text(detail),
            "code": self.code,
        }

    def entry(self, problem: store.Record, image: store.Record) -> cache.CacheEntry:
        run, metadata = self._run, problem.metadata | self._metadata
        for name in ("key", "loaded", "drawn_by"):  # these are the problem's own
            metadata.pop(name, None)
        metadata |= {"winner": run.winners.get(metadata["case"], {}), "tuned": ""}
        if key := run.searched.get(metadata["case"]):
            where = "other pictures" if key[0] == EVERY_IMAGE else "each image"
            winner = self._winners.get((key[0], key[1], key[2]), {})
            metadata |= {"winner": winner, "tuned": where if winner else ""}
        metadata["tuning_note"] = self._tuning_notes.get(metadata["case"], "")
        parameters = {**metadata["winner"], **run.parameters}
        keep_parts = run.keep_all_parts or (metadata["draw"] == 1 and run.keep_parts)
        names = ("started", "code", "image_sha256", "problem_sha256", "seed", "draw")
        kept = keep_parts, sorted(run.checkpoints)
        return cache.CacheEntry(
            metadata,
            [*(metadata[name] for name in names), run.method, parameters, kept, run.limit],
            lambda: self._solved(problem, image, parameters, keep_parts),
            is_current,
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
        run, first = self._run, self._first_stages.get(problem.metadata["problem_sha256"])
        try:
            method, drawn = self._method(), problem_of(problem, image)
            guarded_setup(method, drawn, run.timeout)
            with guarded("run", problem.metadata["key"], timeout=run.timeout):
                metadata, arrays = solving.solved(
                    method, drawn, clean, parameters, keep_parts, run.limit, first, run.checkpoints
                )
            found = {"loaded": WATCHER.loaded(), **provenance(WATCHER.python_files())}
            # Without a setup, this run may have paid for loading a model.
            found |= {"is_first_run": not (self._has_run or method.setup), "values": clean.size}
            self._has_run = True
            return {**metadata, **found}, arrays
        except Damaged:
            raise
        except Declined as reason:
            print("declined:", reason)
            absent |= {"declined": str(reason), "is_other_kind": isinstance(reason, OtherKind)}
        except (Exception, SystemExit) as error:
            call = solve_call(problem_call(problem), image, run.method, self._is_oracle, parameters)
            cause, repeat = in_one_line(error), line_for(problem.path.parents[2], call)
            if not run.allow_failure:
                where = f"{run.solver} failed on {image.metadata['title']}"
                raise InpaintbenchError(f"{where}: {cause}\ninpaintbench: {repeat}") from error
            traceback.print_exc()
            print(repeat)
            absent |= {"failed": cause, "repeat": repeat}
        return absent, {}
