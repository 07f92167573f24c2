"""Choose the point of a grid that wins."""

import json
import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from statistics import fmean

from inpaintbench.files.rows import Row
from inpaintbench.suite.describing.winners import EVERY_IMAGE, Winners

# Scores tie if they differ by less than the last printed digit. Without ties, a baseline would be
# made slow for no visible gain.
_TIES = {"psnr": 0.01, "snr": 0.01, "psnr_b": 0.01}


def choose(
    trials: Iterable[Row], earlier: Winners, metric: str = "psnr", higher_is_better: bool = True
) -> Winners:
    """Choose the point with the best score in each search.

    Among ties, the fewest iterations win.

    If no point gave a score, the first is taken, so that its run can say why. A method that
    declined them all keeps its defaults.
    """

    def merit(row: Row) -> float:
        score = float(row[metric] or "nan")
        return -math.inf if math.isnan(score) else score if higher_is_better else -score

    searches = defaultdict(list)
    for trial in sorted(trials, key=merit, reverse=True):
        searches[trial["image"], trial["case"], trial["solver"]].append(trial)
    winners: Winners = {}
    for key, ranked in searches.items():
        ties = [row for row in ranked if merit(row) >= merit(ranked[0]) - _TIES.get(metric, 0)]
        point = json.loads(min(ties, key=lambda row: float(row["iterations"] or 0))["parameters"])
        point = {} if all(row.get("declined") for row in ranked) else point
        # What was found on the real image is worth more than a search on its stand-in.
        keep = ranked[0]["stand_in"] and earlier.get(key, {}).keys() == point.keys()
        winners[key] = earlier[key] if keep else point
    return winners


def left_out(trials: Sequence[Row], metric: str) -> set[tuple[str, str]]:
    """Find the (case, image) pairs that cannot tell points apart, unless a case has no others.

    On those, no point gave a score, or some point gave one that is infinite or NaN.
    """
    scores = defaultdict(list)
    for trial in trials:
        scores[trial["case"], trial["image"]].append(trial[metric])
    given = {key: [float(each) for each in own if each] for key, own in scores.items()}
    unfit = {key for key, own in given.items() if not (own and all(map(math.isfinite, own)))}
    with_others = {case for case, _ in given.keys() - unfit}
    return {(case, image) for case, image in unfit if case in with_others}


def pooled(trials: Sequence[Row], metric: str, for_each_image: bool = False) -> list[Row]:
    """Average each point's trials over the draws and the images.

    A point that ever failed gets no score.
    """
    points = defaultdict(list)
    for trial in trials:
        image = trial["image"] if for_each_image else EVERY_IMAGE
        points[image, trial["case"], trial["solver"], trial["parameters"]].append(trial)
    return [
        rows[0]
        | {"image": image, "iterations": str(fmean(int(x["iterations"] or 0) for x in rows))}
        | {"declined": "yes" if all(row.get("declined") for row in rows) else ""}
        | {metric: str(fmean(float(row[metric] or "nan") for row in rows))}
        for (image, *_), rows in points.items()
    ]
