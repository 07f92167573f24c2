"""Draw the figures that show images."""

from collections.abc import Callable

from matplotlib.figure import Figure

from inpaintbench.kernels.arrays import Array, Mask
from inpaintbench.kernels.framelet import Framelet
from inpaintbench.metrics import snr, ssim
from inpaintbench.study import (
    Panel,
    Region,
    Results,
    image_grid,
    image_table,
)

from .experiments import (
    BARCODE,
    CAMERAMAN,
    FEWEST,
    IMAGES,
    LINE_IMAGES,
    METHODS,
    SHARES,
    STAGES,
    case_name,
)

REGIONS = {CAMERAMAN: Region(45, 110), BARCODE: Region(60, 50, 96)}


def _scored(results: Results, image: str, pixels: Array) -> Panel:
    clean = results.clean(image)
    return Panel(
        pixels, f"SNR {snr(clean, pixels):.2f} dB\nSSIM (range 1) {ssim(clean, pixels, 1):.3f}"
    )


def _observed(results: Results, image: str, case: str) -> Panel:
    return Panel(results.problem(image, case).degraded())


def _restored(results: Results, image: str, case: str) -> list[Panel]:
    return [
        Panel.blank(results.clean(image), "Not run")
        if results.why_absent(image, case, solver)
        else _scored(results, image, results.restoration(image, case, solver).image)
        for solver in (*METHODS, *results.added)
    ]


def _labels(results: Results) -> list[str]:
    return [results.label(solver) for solver in (*METHODS, *results.added)]


def _by_share(row: Callable[[str], list[Panel]], columns: list[str]) -> Figure:
    return image_table({f"PR = {share}%": row(case_name(share, 5)) for share in SHARES}, columns)


def _stages(results: Results, case: str, method: str) -> list[Panel]:
    parts = results.restoration(CAMERAMAN, case, method).parts
    return [_scored(results, CAMERAMAN, parts[f"stage{s + 1}"]) for s in range(STAGES[method])]


def _stage_titles(method: str) -> list[str]:
    return ["Stage 1 (SB)", *(f"Stage {stage}" for stage in range(2, STAGES[method] + 1))]


def fig03(results: Results) -> Figure:
    """Show the test images."""
    panels = [Panel(results.clean(image), results.title(image)) for image in IMAGES]
    return image_grid([panels], columns=3)


def fig07(results: Results) -> Figure:
    """Show the stages of ISD-SB."""
    return _by_share(
        lambda case: [_observed(results, CAMERAMAN, case), *_stages(results, case, "isd_sb")],
        ["Observed", *_stage_titles("isd_sb")],
    )


def fig08(results: Results) -> Figure:
    """Show the stages of JLISD-SB."""
    return _by_share(lambda case: _stages(results, case, "jlisd_sb"), _stage_titles("jlisd_sb"))


def fig09(results: Results) -> Figure:
    """Show the results of the five methods."""
    return _by_share(
        lambda case: [
            _observed(results, CAMERAMAN, case),
            *_restored(results, CAMERAMAN, case),
        ],
        ["Observed", *_labels(results)],
    )


def fig10(results: Results) -> Figure:
    """Show the results of Figure 9, enlarged."""
    zoom = REGIONS[CAMERAMAN].zoom
    return _by_share(
        lambda case: [zoom(panel.pixels) for panel in _restored(results, CAMERAMAN, case)],
        _labels(results),
    )


def _supports(results: Results, draw: Callable[[Framelet, Mask], Panel]) -> Figure:
    rows, frame, stages = {}, Framelet("linear", 4), (1, 2, 3)
    for method in STAGES:
        parts = results.restoration(CAMERAMAN, case_name(FEWEST, 5), method).parts
        rows[results.label(method)] = [draw(frame, parts[f"support{stage}"]) for stage in stages]
    return image_table(rows, [f"After stage {stage}" for stage in stages])


def fig11(results: Results) -> Figure:
    """Show W^T of the detected supports, each stretched over the grey scale."""
    return _supports(
        results,
        lambda frame, support: Panel.stretched(
            frame.synthesise(support),
            f"{support[1:].mean():.2%} of high-pass coefficients",
        ),
    )


def fig12(results: Results) -> Figure:
    """Show the clean image, rebuilt from its coefficients on the detected supports alone."""
    clean = results.clean(CAMERAMAN)
    return _supports(
        results,
        lambda frame, support: _scored(
            results, CAMERAMAN, frame.synthesise(frame.analyse(clean) * support)
        ),
    )


def fig13(results: Results) -> Figure:
    """Show the results under irregular lines, whole and enlarged."""
    whole = {
        image: [_observed(results, image, "lines"), *_restored(results, image, "lines")]
        for image in LINE_IMAGES
    }
    rows = {results.title(image): panels for image, panels in whole.items()}
    for image, panels in whole.items():
        rows[f"{results.title(image)}, enlarged"] = [REGIONS[image].zoom(p.pixels) for p in panels]
    return image_table(rows, ["Observed", *_labels(results)])
