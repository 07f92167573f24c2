"""Judge one paper under each of its readings, and rule out those that the evidence is against."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from inpaintbench.files.rows import Row, write_rows
from inpaintbench.jobs.options import FILE, JSON, STORED, TEXT, parse, stored_in
from inpaintbench.suite.describing.experiments import Experiment
from inpaintbench.suite.describing.readings import ADOPTED, Point
from inpaintbench.suite.describing.study import Study
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.judging import fits, outcomes
from inpaintbench.suite.judging.claims import NOT_COMPARABLE
from inpaintbench.suite.judging.scorecard import Scorecard
from inpaintbench.suite.judging.verdicts import COLUMNS, TIMED
from inpaintbench.suite.results import Results
from inpaintbench.suite.stored import Stored
from inpaintbench.testsets.manifest import Manifest

READING_COLUMNS = ("paper", "point", "reading", "source", *COLUMNS[1:], "ruled_out_by")
# The scorecard's rows under each (point, other reading).
Judged = Mapping[tuple[str, str], Sequence[Row]]


def main(words: list[str]) -> None:
    """Run the job `paper_readings` with the options that its rule passes."""
    given = parse(
        words, name=TEXT, settings=JSON, readings=FILE, outcomes=FILE, fits=FILE, **STORED
    )
    view = View(**given.settings)
    study = Study(given.name, Path(view.folder))
    judge_readings(study, view, stored_in(given), given.readings, given.outcomes, given.fits)


def judge_readings(
    study: Study, view: View, files: Stored, moved: Path, checks: Path, evidence: Path
) -> None:
    """Write the rows that readings move to `moved`, then outcomes.csv and fits.csv."""

    def stored(experiments: Sequence[Experiment]) -> Results:
        folders = {moved.parent / each.name for each in experiments}
        problems, runs, scores = (
            [path for path in paths if not folders.isdisjoint(path.parents)]
            for paths in (files.problems, files.runs, files.scores)
        )
        images = [study.stored_name(image) for each in experiments for image in each.images]
        own = Stored(files.images if images else (), problems, runs, scores)
        return Results(own, replace(view, images=images), study.terms)

    results, judged = stored(study.paper.experiments), {}
    adopted = _rows(study, results)
    for other in study.alternatives:
        stands_for = {new: old for e in other.experiments for new, old in e.stands_for.items()}
        rows = _rows(study, results.with_reruns(stored(other.experiments), stands_for, other.terms))
        # Such a reading was run only as far as the printed values need, so it judges no claim.
        if other.is_contradicted:
            rows = [a if a["metric"] == "claim" else b for a, b in zip(adopted, rows, strict=True)]
        judged[other.point, other.name] = rows

    found = fits.read_fits(study.file("fits.csv"))
    if _has_real_images(results):
        found = {
            (point.name, row["reading"]): row
            for point in study.points
            if point.others
            for row in fits.fits_of(point, _by_reading(point, adopted, judged))
        }
    ruled_out = {key: row["ruled_out_by"] for key, row in found.items() if row["ruled_out_by"]}
    for point in (point for point, reading in ruled_out if reading == ADOPTED):
        print(f"warning: the adopted reading of {point} is ruled out; adopt the one that fits")
    standing = {key: rows for key, rows in judged.items() if key not in ruled_out}
    earlier = outcomes.read_outcomes(study.file("outcomes.csv"))
    rows = [
        row | {"ruled_out_by": ruled_out.get((point.name, row["reading"]), "")}
        for point in study.points
        for row in side_by_side(point, adopted, judged)
    ]
    write_rows(moved, rows, READING_COLUMNS)
    write_rows(checks, list(check_outcomes(adopted, standing, earlier)), outcomes.COLUMNS)
    write_rows(evidence, list(found.values()), fits.COLUMNS)


def side_by_side(point: Point, adopted: Sequence[Row], judged: Judged) -> Iterator[Row]:
    """Yield each row that an answer to `point` changes: as adopted, then under each such answer."""
    sources = {ADOPTED: point.source} | {other.name: other.source for other in point.others}
    for place, row in enumerate(adopted):
        others = {other.name: judged[point.name, other.name][place] for other in point.others}
        if moved := {name: each for name, each in others.items() if _differ(row, each)}:
            for name, each in {ADOPTED: row, **moved}.items():
                # What a note says of a cause is about the adopted reading.
                note = each["note"] if each["verdict"] == NOT_COMPARABLE else ""
                reading = {"point": point.name, "reading": name, "source": sources[name]}
                yield each | reading | {"note": note}


def check_outcomes(
    adopted: Sequence[Row], judged: Judged, earlier: outcomes.Outcomes
) -> Iterator[Row]:
    """Yield the outcome of each check under each reading that changes it.

    A check that could not be made here, as on a stand-in, keeps its `earlier` outcomes.
    """
    for place, row in enumerate(adopted):
        if row["metric"] != "claim":
            continue
        others = {reading: rows[place] for reading, rows in judged.items()}
        if any(each["verdict"] == NOT_COMPARABLE for each in (row, *others.values())):
            yield from earlier.get(outcomes.check_of(row), ())
            continue
        for (point, reading), other in others.items():
            if _differ(row, other):
                # Timings would change the file with every run.
                evidence = "" if TIMED in row["note"] else other["reproduced"]
                cells = row["verdict"], point, reading, evidence, other["verdict"]
                yield dict(zip(outcomes.COLUMNS, (*outcomes.check_of(row), *cells), strict=True))


def _rows(study: Study, results: Results) -> list[Row]:
    scorecard = Scorecard(study, results)
    return scorecard.values() + scorecard.checks()


def _by_reading(point: Point, adopted: Sequence[Row], judged: Judged) -> dict[str, Sequence[Row]]:
    return {ADOPTED: adopted} | {x.name: judged[point.name, x.name] for x in point.others}


def _has_real_images(results: Results) -> bool:
    """Tell whether this is a full run on the real images.

    Images with no known source do not count, as they are stand-ins in every run.
    """
    images = Manifest().images
    return not results.is_preview and not any(images[name].file for name in results.stand_ins)


def _differ(row: Row, other: Row) -> bool:
    return any(row[column] != other[column] for column in ("reproduced", "spread", "verdict"))
