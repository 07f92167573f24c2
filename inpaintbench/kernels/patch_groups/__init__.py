"""Group similar patches, and shrink each group toward a low rank."""

from inpaintbench.kernels.patch_groups.groups import PatchGroups, Shrinkage

__all__ = ["PatchGroups", "Shrinkage"]
