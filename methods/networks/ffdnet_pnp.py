"""Use FFDNet, with its authors' weights, as the denoiser of a plug-and-play iteration."""

from collections.abc import Iterator

import numpy as np

from inpaintbench.contract import method
from inpaintbench.errors import require_positive
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.kernels.network import Network
from inpaintbench.kernels.opponent import components, image_of
from inpaintbench.problems import Problem, channels_inform_each_other
from inpaintbench.testsets.weights import network

from ..transform_domain.falling_noise import Schedule, Task, alternated, finished, task_of
from ..transform_domain.schedule import warm_start

# docs/leaderboard.md names the images on which these were chosen.
SCHEDULES: dict[Task, Schedule] = {
    "pixels": Schedule(iterations=40, sigmas=(42, 2.2), momentum=0.3, averaged=4),
    "noisy pixels": Schedule(iterations=30, sigmas=(5, 3.3), momentum=0, averaged=1),
    "wavelet": Schedule(iterations=40, sigmas=(18, 5), momentum=0.8, averaged=16),
    "fourier": Schedule(iterations=40, sigmas=(28, 1), momentum=0.5, averaged=4),
    "noisy fourier": Schedule(iterations=40, sigmas=(18, 1.5), momentum=0.65),
    "quantised": Schedule(iterations=8, sigmas=(1.5, 0.7), momentum=0.3, averaged=1),
}


def load() -> Network:
    """Load the network, which stays in memory."""
    return network("weights/FFDNet_gray.mat")


@method(
    label="FFDNet-PnP",
    cite="FFDNet: Zhang, Zuo and Zhang, IEEE Trans. Image Process. 27, 2018",
    colour=channels_inform_each_other,
    grid={"strength": [0.4, 0.55, 0.7, 0.85, 1.0, 1.2, 1.5, 2.0]},
    setup=load,
)
def ffdnet_pnp(
    problem: Problem, *, strength: float = 1.0, max_iterations: int = 100
) -> Iterator[Array]:
    """Run the iteration of `low_rank`, with FFDNet in the place of its groups of patches.

    The noise level that the network is told falls geometrically; `strength` scales it. Each
    iteration shows it another of the image's eight mirrored and rotated forms.
    """
    require_positive(strength=strength)

    def denoised(image: Array, sigma: float, _: Array, k: int) -> Array:
        turned = np.rot90(image[::-1] if k & 4 else image, k)
        back = np.rot90(_in_colour(turned, strength * sigma), -k)
        return back[::-1] if k & 4 else back

    schedule = SCHEDULES[task_of(problem)]
    for image in alternated(problem, warm_start(problem), denoised, schedule, max_iterations):
        yield finished(problem, image, schedule)


def ffdnet(image: Array, sigma: float) -> Array:
    """Denoise a grey image with FFDNet.

    The network takes the four 2x2 sub-images, column by column, and a plane of sigma.
    """
    height, width = image.shape
    even = np.pad(image / PEAK, [(0, height % 2), (0, width % 2)], mode="edge")
    places = [np.s_[row::2, column::2] for column in (0, 1) for row in (0, 1)]
    planes = [even[place] for place in places]
    clean = load()(np.stack([*planes, np.full_like(planes[0], sigma / PEAK)]))
    for place, plane in zip(places, clean, strict=True):
        even[place] = plane
    return PEAK * even[:height, :width]


def _in_colour(image: Array, sigma: float) -> Array:
    """Denoise any image with the grey network, bringing each opponent component to its range."""
    if image.shape[2:] != (3,):
        return image_of((ffdnet(plane, sigma) for plane in components(image)), image)
    scale, middle = 3**0.5, PEAK / 2
    parts = components((image - middle) / scale)
    return (
        image_of((ffdnet(x + middle, sigma / scale) - middle for x in parts), image) * scale
        + middle
    )
