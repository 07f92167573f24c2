"""Report what we measured beyond the paper's claims."""

from collections.abc import Iterator

from inpaintbench.study import (
    Finding,
    Results,
)
from inpaintbench.suite.judging.evidence import gap
from inpaintbench.suite.judging.rankings import TIE_MARGIN, by_sign
from inpaintbench.wording import span

from .experiments import (
    ALL_KNOWN,
    BARBARA,
    BEST,
    DEFAULT_GAMMAS,
    IMAGES,
    LOCAL,
    LONG_RUNS,
    with_gamma,
)


def findings(results: Results) -> Iterator[Finding]:
    traces = [results.restoration(image, "fourier", LONG_RUNS[BEST]).psnr_trace for image in IMAGES]
    peaks = span((int(trace.argmax()) + 1 for trace in traces), "d")
    losses = [trace[-1] - trace.max() for trace in traces]
    evidence = f"It peaks after {peaks} iterations, and after 3000 is {gap(losses)} that peak."
    fate = "can get worse" if min(losses) < -TIE_MARGIN["psnr"] else "does not get worse"
    conclusion = f"On Fourier data, IDTDI-BM3D {fate} if it runs on"
    yield Finding(IMAGES, "fourier", BEST, conclusion, evidence)

    scores = results.scores("slope", "wavelet", BEST)
    evidence = f"Over {len(scores)} masks, IDTDI-BM3D scores {span(scores, '.1f')} dB."
    conclusion = (
        f"On Slope, the wavelet mask moves the PSNR by {scores.max() - scores.min():.0f} dB"
    )
    yield Finding(["slope"], "wavelet", BEST, conclusion, evidence)

    run = "slope", "all_known", ALL_KNOWN.solvers[0].name
    local = max(results.mean("slope", "noisy_fourier", rival) for rival in LOCAL)
    if evidence := results.why_absent(*run):
        conclusion = "What BM3D can gain on Slope's Fourier data was not measured"
    else:
        room = results.mean(*run) - local
        conclusion = f"Noise 1 would leave BM3D {room:.1f} dB to gain on Slope's Fourier data"
        evidence = (
            f"With all of the data at noise 1, the bm3d package reaches {results.mean(*run):.1f} "
            f"dB. With the paper's mask, the best of ADM, ICTDI-∇ and W has {local:.1f} dB."
        )
    yield Finding(["slope"], "fourier", BEST, conclusion, evidence)

    costs = [
        results.lead(BARBARA, "fourier", with_gamma(method, 1).name, method)[0]
        for method in DEFAULT_GAMMAS
    ]
    evidence = f"With gamma 1 the three methods are {gap(costs)} their PSNR with the paper's gamma."
    conclusion = f"A small gamma {by_sign(costs, 'raises', 'lowers', 'need not lower')} the PSNR"
    yield Finding([BARBARA], "fourier", "+".join(DEFAULT_GAMMAS), conclusion, evidence)
