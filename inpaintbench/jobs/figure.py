"""Draw one figure from stored results."""

from pathlib import Path

from inpaintbench.files.locations import STYLES
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Exhibit, Job, Rule, Wildcards
from inpaintbench.suite.planning.studies import module_in
from inpaintbench.suite.results import Results


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    study = catalogue.studies[w.paper]
    experiments, guests = study.sources_of(w.figure)
    told = {"folder": study.folder, "name": w.figure, "preview": bool(w.tier)}
    return Job(
        told | {"guests": [guest.name for guest in guests]},
        catalogue.results(w, experiments, guests),
        [study.file("figures.py"), *STYLES],
    )


def caption(catalogue: Catalogue, w: Wildcards) -> str:
    return catalogue.studies[w.paper].captions.get(w.figure, "A picture and its restorations.")


RULE = Rule(
    plan,
    layout.FIGURE,
    params={"caption": caption},
    exhibit=Exhibit(layout.FIGURE[0], "figure.rst", "{paper}", {"output": "{figure}"}),
    mem_mb=2000,
)


def main(
    folder: str,
    name: str,
    guests: list[str],
    preview: bool,
    images: list[Path],
    problems: list[Path],
    runs: list[Path],
    scores: list[Path],
    output: list[Path],
) -> None:
    # Here, since planning imports this module and Matplotlib is slow to load.
    from inpaintbench.suite.showing.plotting import save, use_style

    use_style()
    results = Results(images, problems, runs, scores, preview, guests)
    figure = getattr(module_in(folder, "figures"), name)(results)
    save(figure, output, results.caveats)
