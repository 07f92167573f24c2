"""The files that each named target stands for."""

from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue, declared


def of_study(catalogue: Catalogue, key: str, tier: str = "") -> list[str]:
    """All that one paper or benchmark produces."""
    study = catalogue.studies[key]
    last = [layout.BENCHMARK_REPORT] * study.is_users + [layout.CHECKED] * bool(study.tolerated)
    return declared(catalogue.products(key, tier)) + [x.format(tier=tier, paper=key) for x in last]


def of_each_paper(catalogue: Catalogue, tier: str = "") -> list[str]:
    return [path for key in catalogue.papers for path in of_study(catalogue, key, tier)]


def of_reproduction(catalogue: Catalogue, tier: str = "") -> list[str]:
    joined = [*layout.SCORECARD, layout.FINDINGS, *layout.OVERVIEW, layout.REPORT]
    joined += [] if tier else [layout.AGREEMENT]
    return [*of_each_paper(catalogue, tier), *(pattern.format(tier=tier) for pattern in joined)]


def of_tuning(catalogue: Catalogue) -> list[str]:
    ours = (*catalogue.papers, *catalogue.extras)
    return [layout.TUNED.format(paper=key) for key in ours if catalogue.studies[key].searches]
