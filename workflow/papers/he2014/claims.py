"""Measure each published value, and check the claims that rank the five methods."""

from collections.abc import Iterator, Sequence
from itertools import product

import numpy as np

from inpaintbench.kernels.arrays import Array
from inpaintbench.kernels.gradient import gradient
from inpaintbench.study import (
    Claims,
    Comparison,
    Measured,
    Results,
)
from inpaintbench.suite.judging.claims import Check
from inpaintbench.suite.judging.rankings import MOST, SOME, ahead, under

from . import stage_claims
from .experiments import (
    CAMERAMAN,
    IDENTIFIED,
    LINE_IMAGES,
    METHODS,
    NOISE_SWEEP,
    PROPOSED,
    SHARES,
    STAGES,
    TABLE_CASES,
    case_name,
)

# The published SSIMs fit a range of 1, and not the usual 255.
PRINTED_COLUMNS = {"snr": "snr", "ssim": "ssim_range1"}
BASELINES, BAR_PATTERNS = ("sb", "mdal"), ("checkerboard", "barcode")
TABLES, SWEEP_CASES = "table1+table2", [case_name(30, noise) for noise in NOISE_SWEEP]
EDGE_SHARE = 0.1  # of the pixels, those with the steepest gradient

claims = Claims(stage_claims.claims)


def _tables(results: Results, metric: str = "snr") -> Comparison:
    """Compare on the 24 cases of Tables I and II that are on real images."""
    return Comparison(results, IDENTIFIED, TABLE_CASES, column=PRINTED_COLUMNS[metric], name=metric)


@claims.add(
    section="IV-B",
    words="an overall better performance",
    statement="Support detection is overall better than SB",
    main=True,
    item=TABLES,
    share=MOST,
)
def better_than_sb(results: Results) -> Iterator[Check]:
    for method, metric in product(STAGES, PRINTED_COLUMNS):
        yield _tables(results, metric).beats(method, rival="sb", share=MOST)


@claims.add(
    section="IV-B",
    words="much better performance over MDAL",
    statement="In most cases support detection is much better than MDAL",
    item=TABLES,
    share=MOST,
)
def much_better_than_mdal(results: Results) -> Iterator[Check]:
    for method, metric in product(PROPOSED, PRINTED_COLUMNS):
        much = results.terms["much"][metric]
        yield _tables(results, metric).beats(method, rival="mdal", by=much, share=MOST)


@claims.add(
    section="V",
    words="further improve the recovery quality",
    statement="JLISD-SB improves on ISD-SB",
    item=TABLES,
)
def joint_levels_improve(results: Results) -> Iterator[Check]:
    # The tables' own SSIMs are often the other way round, so this is about the SNR.
    yield _tables(results).beats("jlisd_sb", rival="isd_sb")


@claims.add(
    section="IV-A",
    words="ideal golden upper bound",
    statement="IISD-SB is an upper bound for ISD-SB and JLISD-SB",
    item=TABLES,
)
def oracle_bounds(results: Results) -> Iterator[Check]:
    for method in PROPOSED:
        yield _tables(results).beats("iisd_sb", rival=method)


@claims.add(
    section="IV-B",
    words="sometimes achieves even better",
    statement="On bar patterns MDAL is sometimes better",
    item=TABLES,
)
def mdal_on_bars(results: Results) -> Iterator[Check]:
    for image in BAR_PATTERNS:
        bars = Comparison(results, [image], TABLE_CASES, column="snr", name="snr")
        yield bars.beats("mdal", rival="jlisd_sb", share=SOME)


@claims.add(
    section="IV-B",
    words="as reflected by the SSIM values",
    statement="On Cameraman JLISD-SB has a higher SSIM than SB and MDAL",
    item="fig10",
)
def sharper_edges(results: Results) -> Iterator[Check]:
    cases = [case_name(share, 5) for share in SHARES]
    figure = Comparison(results, [CAMERAMAN], cases, column=PRINTED_COLUMNS["ssim"], name="noise_5")
    for rival in BASELINES:
        yield figure.beats("jlisd_sb", rival=rival)


@claims.add(
    section="IV-B",
    words="better preserving the edges",
    statement="Under lines, the other four methods keep edges better than SB",
    item="fig13",
)
def edges_under_lines(results: Results) -> Iterator[Check]:
    def on_edges(image: str, solver: str) -> Array:
        steepness = np.hypot(*gradient(results.clean(image), periodic=False))
        edges = steepness >= max(np.quantile(steepness, 1 - EDGE_SHARE), 1)
        return results.psnr_within(image, "lines", solver, lambda _: edges)

    for image in LINE_IMAGES:
        lines = Comparison(
            results, [image], ["lines"], where=f"On the edges of {results.title(image)}"
        )
        of_sb = on_edges(image, "sb")
        for method in ("mdal", *STAGES):
            lead = ahead(
                [on_edges(image, method) - of_sb], subject=results.label(method), rival="SB"
            )
            yield lines.check(lead, of=method, against=["sb"])


@claims.add(
    section="IV-B",
    words="a better SNR over ISD methods",
    statement="Under lines, MDAL has the better SNR on bars",
    item="fig13",
)
def snr_under_lines(results: Results) -> Iterator[Check]:
    bars = Comparison(results, ["barcode"], ["lines"], column="snr")
    yield bars.beats_all("mdal", rivals=PROPOSED)


@claims.add(
    section="IV-B",
    words="achieves a better SSIM value",
    statement="Under lines, JLISD-SB has the better SSIM on bars",
    item="fig13",
)
def ssim_under_lines(results: Results) -> Iterator[Check]:
    bars = Comparison(results, ["barcode"], ["lines"], column=PRINTED_COLUMNS["ssim"])
    yield bars.beats("jlisd_sb", rival="mdal")


@claims.add(
    section="IV-B",
    words="better performance in most cases",
    statement="At most noise levels support detection beats SB and MDAL",
    item="fig14+fig15",
    share=MOST,
)
def better_at_most_noise_levels(results: Results) -> Iterator[Check]:
    for metric, method, rival in product(PRINTED_COLUMNS, PROPOSED, BASELINES):
        sweep = Comparison(
            results, IDENTIFIED, SWEEP_CASES, column=PRINTED_COLUMNS[metric], name=metric
        )
        yield sweep.beats(method, rival=rival, share=MOST)


@claims.add(
    section="IV-B",
    words="quality is linear",
    statement="The SNR falls linearly with the noise",
    item="fig14",
)
def falls_linearly(results: Results) -> Iterator[Check]:
    for image, method in product(IDENTIFIED, METHODS):
        curve = np.array([results.scores(image, x, method, "snr")[1] for x in SWEEP_CASES])
        line = np.polyval(np.polyfit(NOISE_SWEEP, curve, deg=1), NOISE_SWEEP)
        fall, label = curve[0] - curve[-1], results.label(method)
        found = f"{label} falls by {fall:.1f} dB, and strays by {{}} from a straight line"
        allowed = results.terms["off_the_line"] or results.terms["share_of_fall"] * fall
        straight = under(abs(curve - line).max(), round(allowed, 2), found=found)
        measured = straight if fall > 0.1 else Measured(False, f"{label} does not fall")
        yield Comparison(results, [image], SWEEP_CASES, name="missing_30").check(
            measured, of=method
        )


def mean_lead(results: Results, cases: Sequence[str], rival: str) -> Array:
    """Return the mean lead of the two proposed methods over a rival, by draw."""
    runs = product(IDENTIFIED, cases, PROPOSED)
    return np.mean([results.lead(*run, rival, "snr") for run in runs], axis=0)


@claims.add(
    section="IV-B",
    words="MDAL method shrinks",
    statement="The lead of support detection shrinks as the noise grows",
    item="fig14",
)
def lead_shrinks(results: Results) -> Iterator[Check]:
    sweep = Comparison(results, IDENTIFIED, SWEEP_CASES, name="missing_30")
    for rival in BASELINES:
        without, with_noise = (mean_lead(results, [SWEEP_CASES[k]], rival)[0] for k in (0, -1))
        subject = f"without noise, the mean lead over {results.label(rival)}"
        shrinks = ahead([without - with_noise], subject=subject, rival="that at noise 10")
        yield sweep.check(shrinks, of="isd_sb", against=["jlisd_sb", rival])
