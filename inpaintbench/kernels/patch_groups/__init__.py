"""Groups of similar patches, and the filter that shrinks each group toward a low rank."""

from inpaintbench.kernels.patch_groups.groups import PatchGroups, Shrinkage

__all__ = ["PatchGroups", "Shrinkage"]
