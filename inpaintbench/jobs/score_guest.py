"""Score a method that the config adds to a paper, apart, so that nothing else reruns."""

from inpaintbench.jobs.score import main, plan_for
from inpaintbench.suite.planning import layout
from inpaintbench.suite.planning.catalogue import Catalogue
from inpaintbench.suite.planning.rules import Job, Rule, Wildcards

__all__ = ["RULE", "main"]


def plan(catalogue: Catalogue, w: Wildcards) -> Job:
    return plan_for(catalogue, w, [catalogue.studies[w.paper].solver(w.experiment, w.solver)])


RULE = Rule(plan, [layout.GUEST_SCORES])
