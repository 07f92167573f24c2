"""Judge one paper under each of its readings."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from inpaintbench.files.rows import Row, write_rows
from inpaintbench.suite.job_settings import View
from inpaintbench.suite.judging import outcomes
from inpaintbench.suite.judging.readings import ADOPTED, Point
from inpaintbench.suite.judging.scorecard import scorecard_rows
from inpaintbench.suite.judging.verdicts import COLUMNS, TIMED
from inpaintbench.suite.planning.experiments import Experiment
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results

READING_COLUMNS = ("paper", "point", "reading", "source", *COLUMNS[1:])
# The scorecard's rows under each (point, other reading).
Judged = Mapping[tuple[str, str], Sequence[Row]]


def judge_readings(
    paper: str, is_preview: bool, files: Sequence[Path], readings: Path, claims: Path
) -> None:
    """`readings` gets the rows that move, and `claims` what the paper's outcomes.csv is to hold."""
    study = Study(paper)

    def stored(experiments: Sequence[Experiment]) -> Results:
        folders = {readings.parent / each.name for each in experiments}
        images = {f"{image}.csv" for each in experiments for image in each.images}
        own = [path for path in files if not folders.isdisjoint(path.parents)]
        own += [path for path in files if path.parent.name == "images" and path.name in images]
        return Results.viewed(View(study.folder, is_preview), own, study.terms)

    results, judged = stored(study.paper.experiments), {}
    for other in study.alternatives:
        stands_for = {new: old for e in other.experiments for new, old in e.stands_for.items()}
        reread = results.with_reruns(stored(other.experiments), stands_for, other.terms)
        judged[other.point, other.name] = scorecard_rows(study, reread, {})
    adopted = scorecard_rows(study, results, {})
    rows = [row for point in study.points for row in side_by_side(point, adopted, judged)]
    write_rows(readings, rows, READING_COLUMNS)
    earlier = outcomes.read_outcomes(study.file("outcomes.csv"))
    write_rows(claims, list(claim_outcomes(adopted, judged, earlier)), outcomes.COLUMNS)


def side_by_side(point: Point, adopted: Sequence[Row], judged: Judged) -> Iterator[Row]:
    """Each row that an answer to `point` moves: as adopted, then under the answers that move it."""
    for place, row in enumerate(adopted):
        others = {other.name: judged[point.name, other.name][place] for other in point.others}
        if moved := {name: each for name, each in others.items() if _differ(row, each)}:
            for name, each in {ADOPTED: row, **moved}.items():
                source = point.source if name == ADOPTED else "ours"
                # What a note says of a cause is about the adopted reading.
                note = each["note"] if each["verdict"] == "not comparable" else ""
                yield each | {"point": point.name, "reading": name, "source": source, "note": note}


def claim_outcomes(
    adopted: Sequence[Row], judged: Judged, earlier: outcomes.Outcomes
) -> Iterator[Row]:
    """A claim that could not be judged here, as on a stand-in, keeps its `earlier` outcomes."""
    for place, row in enumerate(adopted):
        if row["metric"] != "claim":
            continue
        others = {reading: rows[place] for reading, rows in judged.items()}
        if any(each["verdict"] == "not comparable" for each in (row, *others.values())):
            yield from earlier.get(outcomes.claim_of(row), ())
            continue
        for (point, reading), other in others.items():
            if _differ(row, other):
                # Timings would change the file with every run.
                evidence = "" if TIMED in row["note"] else other["reproduced"]
                cells = row["verdict"], point, reading, evidence, other["verdict"]
                yield dict(zip(outcomes.COLUMNS, (*outcomes.claim_of(row), *cells), strict=True))


def _differ(row: Row, other: Row) -> bool:
    return any(row[column] != other[column] for column in ("reproduced", "spread", "verdict"))
