"""Run DnCNN-3 with its authors' weights."""

from inpaintbench.contract import method
from inpaintbench.kernels.arrays import PEAK, Array
from inpaintbench.kernels.network import Network
from inpaintbench.problems import QuantisedCoefficients
from inpaintbench.testsets.weights import network


def load() -> Network:
    """Load the network, which stays in memory."""
    return network("weights/DnCNN3.mat")


@method(
    label="DnCNN-3",
    accepts=QuantisedCoefficients,
    cite="Zhang, Zuo, Chen, Meng and Zhang, IEEE Trans. Image Process. 26, 2017",
    setup=load,
)
def dncnn3(problem: QuantisedCoefficients) -> Array:
    """Decode to 8 bits, and subtract the artefacts that 20 convolutions find in that image.

    It was trained on grey JPEG files, and sees nothing of the file but its decoded pixels.
    """
    artefacts = load()
    decoded = (problem.start() + 0.501).clip(0, PEAK) // 1
    return decoded - PEAK * artefacts(decoded[None] / PEAK)[0]
