"""Search for similar patches. The searches differ in which pairs can share their sums.

`grid` serves BM3D, `window` the groups of any size, `dictionary` and `region` DG3PD's texture.
"""

from inpaintbench.kernels.patch_search.dictionary import PatchDictionary
from inpaintbench.kernels.patch_search.region import nearest_centres

__all__ = ["PatchDictionary", "nearest_centres"]
