"""Judge one paper under each of its readings, and put the claims' outcomes into its folder."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from inpaintbench.files.locations import IS_CHECKOUT
from inpaintbench.files.rows import Row, read_rows, write_rows
from inpaintbench.suite.judging import outcomes
from inpaintbench.suite.judging.readings import ADOPTED, Point
from inpaintbench.suite.judging.scorecard import JUDGED_BY, scorecard_rows
from inpaintbench.suite.judging.verdicts import COLUMNS, TIMED
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.experiments import Experiment
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import Study
from inpaintbench.suite.results import Results

READING_COLUMNS = ("paper", "point", "reading", "source", *COLUMNS[1:])
# The scorecard's rows under each (point, other reading).
Judged = Mapping[tuple[str, str], Sequence[Row]]


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    return Job(
        {"paper": w.paper, "preview": bool(w.tier)},
        catalogue.results(w, list(study.experiments.values())),
        study.existing(*JUDGED_BY),
    )


RULE = Rule(plan, [layout.PAPER_READINGS])


def main(
    paper: str,
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: Path,
) -> None:
    study = Study(paper)

    def stored(experiments: Sequence[Experiment]) -> Results:
        names = {each.name for each in experiments}
        shown = {image for each in experiments for image in each.images}
        # How many folders lie between each kind of file and that of its experiment.
        files = (
            [path for path in paths if path.parents[depth].name in names]
            for paths, depth in ((problems, 1), (runs, 2), (scores, 1))
        )
        own_problems, own_runs, own_scores = files
        own_images = [path for path in images if path.stem in shown]
        return Results(own_images, own_problems, own_runs, own_scores, preview, terms=study.terms)

    results, judged = stored(study.paper.experiments), {}
    for other in study.alternatives:
        stands_for = {new: old for e in other.experiments for new, old in e.stands_for.items()}
        reread = results.with_reruns(stored(other.experiments), stands_for, other.terms)
        judged[other.point, other.name] = scorecard_rows(study, reread, {})
    adopted = scorecard_rows(study, results, {})
    rows = [row for point in study.points for row in side_by_side(point, adopted, judged)]
    write_rows(output, rows, READING_COLUMNS)

    # Not a declared output: Snakemake deletes those before a job, and when it fails.
    file = study.file("outcomes.csv")
    kept = list(claim_outcomes(adopted, judged, outcomes.read_outcomes(file)))
    if IS_CHECKOUT and not preview and kept != read_rows(filter(Path.exists, [file])):
        write_rows(file, kept, outcomes.COLUMNS)
        print("updated", file)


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
