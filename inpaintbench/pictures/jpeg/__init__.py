"""Read and restore real JPEG files, as one Problem for each component."""

from inpaintbench.pictures.jpeg.restoring import restore

__all__ = ["restore"]
